<beans>
  <bean class="Mailer"><property name="headers"><ref local="a"/></property></bean>
</beans>
