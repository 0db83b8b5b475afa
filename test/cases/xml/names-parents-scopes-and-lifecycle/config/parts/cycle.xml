<beans>
  <bean id="left" class="Left"><property name="right" ref="right"/></bean>
  <bean id="right" class="Right"><property name="left" ref="left"/></bean>
</beans>
