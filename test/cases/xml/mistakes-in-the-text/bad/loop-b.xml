<beans>
  <import resource="./loop-a.xml"/>
  <import resource="loop-c.xml"/>
  <import resource="${stage}.xml"/>
</beans>
