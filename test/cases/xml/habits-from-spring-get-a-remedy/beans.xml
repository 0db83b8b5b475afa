<beans xmlns:context="http://www.springframework.org/schema/context">
  <bean class="org.springframework.orm.jpa.JpaTransactionManager"/>
  <bean class="org.springframework.beans.factory.config.PropertyPlaceholderConfigurer"><property name="placeholderPrefix" value="%"/></bean>
  <bean class="org.springframework.context.support.ResourceBundleMessageSource"/>
  <bean class="java.util.ArrayList"/>
  <bean class="java.lang.Thread"/>
  <bean id="a" class="Mailer" depends-on="zz"><property name="headers"><value>none</value></property></bean>
  <context:component-scan base-package="com.nowhere"/>
</beans>
