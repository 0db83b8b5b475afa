<?xml version="1.0" encoding="UTF-8"?>
<!-- What ShopConfig declares and scans, written out. -->
<beans xmlns="http://www.springframework.org/schema/beans"
       xmlns:c="http://www.springframework.org/schema/c"
       xmlns:aop="http://www.springframework.org/schema/aop"
       xmlns:tx="http://www.springframework.org/schema/tx">

  <bean id="sql" class="hairspring/sql#SqlTemplate" c:dataSource-ref="dataSource"/>
  <bean id="transactionManager" class="hairspring/sql#DataSourceTransactionManager" c:_0-ref="dataSource"/>
  <tx:annotation-driven transaction-manager="transactionManager"/>

  <bean id="schema" class="shop.Schema" c:sql-ref="sql"/>

  <bean id="repository" abstract="true" c:sql-ref="sql"/>
  <bean id="books" class="shop.SqlBookRepository" parent="repository" depends-on="schema"/>
  <bean id="accounts" class="shop.SqlAccountRepository" parent="repository" depends-on="schema"/>

  <bean id="bookService" class="shop.BookService">
    <constructor-arg ref="books"/>
    <constructor-arg ref="accounts"/>
  </bean>
  <bean id="bookController" class="shop.BookController" autowire="constructor"/>

  <bean class="shop.LoggingAspect"/>
  <aop:aspectj-autoproxy/>
</beans>
