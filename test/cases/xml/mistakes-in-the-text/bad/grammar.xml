<beans xmlns:aop="http://www.springframework.org/schema/aop" default-lazy-init="yes">
  <bean id="a" clas="Dao" singleton="true" autowire="byname">
    <proprety name="x" value="1"/>
    <property value="1"/>
    <property name="y">text</property>
    <aop:scoped-proxy/>
    <replaced-method name="x" replacer="y"/>
    <constructor/>
  </bean>
  <property name="stray" value="1"/>
</beans>
