<beans xmlns:util="http://www.springframework.org/schema/util">
  <bean class="org.springframework.context.support.PropertySourcesPlaceholderConfigurer">
    <property name="locations"><list><value>classpath:app.properties</value></list></property>
  </bean>
  <bean id="messageSource" class="org.springframework.context.support.ResourceBundleMessageSource">
    <property name="basename" value="texts.shop"/>
    <property name="defaultEncoding" value="UTF-8"/>
  </bean>
  <bean id="transactionManager" class="org.springframework.jdbc.datasource.DataSourceTransactionManager">
    <property name="dataSource" ref="dataSource"/>
  </bean>
  <bean id="jdbc" class="org.springframework.jdbc.core.JdbcTemplate">
    <property name="dataSource" ref="dataSource"/>
  </bean>
  <bean id="started" class="Date"/>
  <bean id="opened" class="java.util.Date"><property name="time" value="${opened}"/></bean>
  <bean id="home" class="java.net.URL"><constructor-arg value="https://shop.example/a"/></bean>
  <bean id="cache" class="java.util.HashMap"/>
  <util:list id="tills" list-class="java.util.LinkedList"><value>east</value></util:list>
  <bean id="motto" class="java.lang.String"><constructor-arg value="Read"/></bean>
  <bean id="floors" class="org.springframework.beans.factory.config.ListFactoryBean">
    <property name="sourceList">
      <list><bean class="java.lang.Integer"><constructor-arg value="2"/></bean></list>
    </property>
  </bean>
  <bean id="shop" class="Shop">
    <meta key="owner" value="sales"/>
    <property name="hours"><value>
      monday=9
      friday=${opened}
    </value></property>
    <property name="opened" ref="opened"/>
    <property name="messages" ref="messageSource"/>
    <property name="sql" ref="jdbc"/>
  </bean>
</beans>
