<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean id="transactionManager" class="org.springframework.jdbc.support.JdbcTransactionManager" autowire="byType"/>
  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate" p:dataSource-ref="dataSource"/>
  <bean id="texts" class="org.springframework.context.support.ReloadableResourceBundleMessageSource"
        p:basename="classpath:messages" p:cacheSeconds="10"/>
</beans>
