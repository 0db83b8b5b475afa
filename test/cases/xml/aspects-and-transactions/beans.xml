<beans xmlns:aop="http://www.springframework.org/schema/aop" xmlns:tx="http://www.springframework.org/schema/tx">
  <bean class="shop.Calculator"/>
  <bean class="shop.Orders"/>
  <bean class="shop.Stock"/>
  <bean class="shop.Audit"/>
  <bean id="log" class="shop.Log"/>
  <bean id="timer" class="shop.Timer"/>
  <bean id="manager" class="shop.Manager"/>
  <bean id="spare" class="shop.Manager"/>
  <aop:aspectj-autoproxy proxy-target-class="true"/>
  <tx:annotation-driven transaction-manager="manager"/>
  <tx:advice id="rules" transaction-manager="manager">
    <tx:attributes>
      <tx:method name="find*" read-only="true" propagation="SUPPORTS" no-rollback-for="java.lang.Exception"/>
      <tx:method name="place" timeout="5" no-rollback-for="shop.Soft"/>
    </tx:attributes>
  </tx:advice>
  <aop:config>
    <aop:pointcut id="sums" expression="execution(* shop.Calculator.*(..)) and not execution(* toString())"/>
    <aop:advisor advice-ref="rules" pointcut="within(shop.Orders)"/>
    <aop:advisor advice-ref="timer" pointcut-ref="sums" order="2"/>
    <aop:aspect ref="log" order="1">
      <aop:around method="around" pointcut-ref="sums"/>
      <aop:before method="before" pointcut="sums() &amp;&amp; bean(*)"/>
      <aop:after-returning method="returned" returning="result" pointcut-ref="sums"/>
      <aop:after-throwing method="threw" throwing="error" pointcut-ref="sums"/>
      <aop:after method="after" pointcut-ref="sums"/>
    </aop:aspect>
  </aop:config>
</beans>
