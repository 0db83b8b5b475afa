<beans>
  <bean id="source" class="Sources" factory-method="open"/>
  <bean id="manager" class="hairspring/sql#DataSourceTransactionManager"><constructor-arg ref="source"/></bean>
  <bean id="sql" class="hairspring/sql#SqlTemplate"><constructor-arg ref="source"/></bean>
  <bean id="ada" class="Employee"><property name="dept.name" value="x"/></bean>
</beans>
