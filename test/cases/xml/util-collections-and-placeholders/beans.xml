<beans xmlns:util="http://www.springframework.org/schema/util" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:context="http://www.springframework.org/schema/context">
  <context:property-placeholder location="classpath:db.properties, more.properties"/>
  <context:property-placeholder location="absent.properties" ignore-resource-not-found="true"/>
  <util:list id="numbers"><value>80</value><value>${db.size}</value><value>80</value></util:list>
  <util:set id="typed" value-type="java.lang.Integer"><value>1</value></util:set>
  <util:map id="staff"><entry key="head"><bean class="Teacher" p:name="Ada"/></entry></util:map>
  <util:properties id="settings" location="settings.properties"><prop key="colour">blue</prop><prop key="size">L</prop></util:properties>
  <bean id="school" class="School" p:names-ref="numbers" p:ports-ref="numbers" p:unique-ref="numbers" p:staff-ref="staff"
        p:by-role-ref="staff" p:settings-ref="settings" p:url="db://${db.host}/${db.name:shop}" p:size="${db.size}"/>
</beans>
