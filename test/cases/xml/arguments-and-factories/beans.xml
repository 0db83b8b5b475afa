<beans xmlns:c="http://www.springframework.org/schema/c" xmlns:set="http://www.springframework.org/schema/p">
  <bean id="order" class="Book"><constructor-arg value="1984"/><constructor-arg value="328"/></bean>
  <bean id="index" class="./model#Book"><constructor-arg index="1" value="2"/><constructor-arg index="0" value="i"/></bean>
  <bean id="name" class="Book"><constructor-arg name="used" value="true"/><constructor-arg name="pages" value="3"/><constructor-arg value="n"/></bean>
  <bean id="type" class="Book"><constructor-arg type="int" value="4"/><constructor-arg type="java.lang.String" value="5"/></bean>
  <bean id="short" class="Book" c:_1="6" c:title="s" set:note="p"/>
  <bean id="static" class="Book" factory-method="blank" c:pages="7" set:note="on the product"/>
  <bean id="async" class="Book" factory-method="fetched" c:title="later" set:note="awaited"/>
  <bean id="instance" factory-bean="press" factory-method="print" c:title="news"/>
  <bean id="press" class="Press" set:mark="!"/>
  <bean id="annotated" factory-bean="bindery" factory-method="bind"/>
  <bean id="made" class="BookFactory" set:title="made"/>
  <bean id="shelf" class="Shelf" set:factory-ref="&amp;made">
    <property name="books">
      <list>
        <ref bean="order"/><ref bean="index"/><ref bean="name"/><ref bean="type"/><ref bean="short"/><ref bean="static"/>
        <ref bean="async"/><ref bean="instance"/><ref bean="annotated"/><ref bean="made"/>
        <bean class="BookFactory" set:title="inner"/>
      </list>
    </property>
  </bean>
  <bean id="driver" class="Driver"/>
  <bean id="bus" class="Bus"><constructor-arg><bean class="Seat"/></constructor-arg><constructor-arg ref="driver"/></bean>
  <bean id="engine" class="Engine"/>
  <bean id="car" class="Car" c:engine-ref="engine" c:driver-ref="driver"/>
  <bean id="sum" class="Sum"><constructor-arg value="all"/><constructor-arg value="1"/><constructor-arg value="2"/></bean>
</beans>
