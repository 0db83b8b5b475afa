<beans xmlns:p="http://www.springframework.org/schema/p" default-init-method="open" default-destroy-method="close">
  <bean id="template" abstract="true" p:name="template"><property name="tags"><list><value>base</value></list></property></bean>
  <bean id="first" name="one,uno; eins" class="Part" parent="template" p:name="first" depends-on="second" primary="true">
    <property name="tags"><list merge="true"><value>own</value></list></property>
  </bean>
  <alias name="un" alias="premier"/>
  <alias name="uno" alias="un"/>
  <bean id="second" class="Part" parent="template" p:name="second" init-method="begin">
    <property name="inner"><bean class="Part" p:name="inner" init-method=""/></property>
  </bean>
  <bean id="late" parent="premier" p:name="late" lazy-init="true" destroy-method=""/>
  <import resource="parts/*.xml"/>
  <import resource="classpath:config/parts/desk.xml"/>
  <beans profile="dev, test"><bean id="stage" class="Part" p:name="dev"/></beans>
  <beans profile="!dev"><bean id="stage" class="Part" p:name="other"/></beans>
</beans>
