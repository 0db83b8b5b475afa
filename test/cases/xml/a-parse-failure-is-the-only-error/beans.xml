<beans>
  <import resource="broken.xml"/>
  <bean id="till" class="Shop"><constructor-arg ref="store"/></bean>
</beans>
