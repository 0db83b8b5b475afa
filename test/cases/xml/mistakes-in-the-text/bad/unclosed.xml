<beans>
  <bean id="dao" class="Dao">
</beans>
