<beans>
  <bean id="door" class="Door"><constructor-arg value="007"/><constructor-arg value="12"/></bean>
  <bean id="label" class="Label" factory-method="of"><constructor-arg ref="square"/></bean>
  <bean id="square" class="Square"/>
</beans>
