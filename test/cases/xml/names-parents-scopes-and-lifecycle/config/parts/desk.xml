<beans default-lazy-init="true">
  <bean id="ticket" class="Ticket" scope="prototype"/>
  <bean id="desk" class="Desk"><lookup-method name="next" bean="ticket"/><lookup-method name="other"/></bean>
</beans>
