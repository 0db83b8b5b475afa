<beans xmlns:tx="http://www.springframework.org/schema/tx" xmlns:aop="http://www.springframework.org/schema/aop">
  <tx:advice id="forgotten">
    <tx:attributes><tx:method name="*" /></tx:attributes>
  </tx:advice>
  <tx:advice id="shared">
    <tx:attributes>
      <tx:method name="reserve" />
      <tx:method name="plain" />
      <tx:method name="resrve" />
    </tx:attributes>
  </tx:advice>
  <aop:config>
    <aop:advisor advice-ref="shared" pointcut="bean(stock)" />
    <aop:advisor advice-ref="shared" pointcut="bean(orders)" />
  </aop:config>
</beans>
