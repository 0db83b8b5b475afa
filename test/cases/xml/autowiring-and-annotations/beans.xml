<beans xmlns="http://www.springframework.org/schema/beans" xmlns:ctx="http://www.springframework.org/schema/context"
       xmlns:c="http://www.springframework.org/schema/c" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
       xsi:schemaLocation="http://www.springframework.org/schema/beans spring-beans.xsd">
  <ctx:annotation-config/>
  <ctx:component-scan base-package="app">
    <ctx:include-filter type="assignable" expression="app.extra.Plugin"/>
    <ctx:exclude-filter type="annotation" expression="org.springframework.stereotype.Controller"/>
    <ctx:exclude-filter type="regex" expression=".*\.Legacy.*"/>
  </ctx:component-scan>
  <bean id="main" class="app.Dao" c:id="main" primary="true"/>
  <bean id="backup" class="app.Dao" c:id="backup"/>
  <bean id="title" class="app.Dao" c:id="aside" autowire-candidate="false"/>
  <bean class="app.Mailer"/>
  <bean id="explicit" class="app.ByName" autowire="byName" p:explicit-ref="title"/>
  <bean class="app.ByConstructor" autowire="constructor" c:title="t"/>
  <bean class="app.Mixed" p:dao-ref="backup" p:title="from XML"/>
  <bean id="tuned" class="app.extra.Tuned" p:level="2"/>
  <beans default-autowire="byType"><bean class="app.ByType"/></beans>
</beans>
