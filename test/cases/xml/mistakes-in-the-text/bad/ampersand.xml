<beans>
  <!-- 😀 --><bean id="url" class="a?b=1&c=2"/>
</beans>
