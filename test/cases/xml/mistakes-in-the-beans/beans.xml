<beans xmlns:c="http://www.springframework.org/schema/c" xmlns:p="http://www.springframework.org/schema/p"
       xmlns:context="http://www.springframework.org/schema/context">
  <bean id="userDao" class="shop.Dao"/>
  <bean id="userDao" class="shop.Dao"/>
  <bean id="broken" class="shop.Doa"/>
  <bean class="Dao"/>
  <bean class="shop.Store"/>
  <bean class="shop.Twice"/>
  <bean class="./shop/model#Techer"/>
  <bean class="pg#Pool"/>
  <bean id="classless"/>
  <bean id="template" abstract="true"/>

  <bean class="shop.Users" p:dao-ref="usrDao"/>
  <bean class="shop.Users" p:dao-ref="broken"/>
  <bean class="shop.Users" p:dao-ref="template"/>
  <bean class="shop.Users" p:dao="userDao"/>
  <bean class="shop.Users" p:store-ref="userDao"/>
  <bean class="shop.Users" p:agee="1" p:size="1" p:hidden="1" p:nxt.age="1" p:next.age="old"/>
  <bean class="shop.Users" p:age="1" depends-on="userDao, userDoa">
    <property name="age" value="2"/>
    <property name="dao" value="x" ref="userDao"/>
    <property name="ages"><list><value>1</value><null/><bean class="shop.Dao"/><map/></list></property>
    <property name="ages[0]" value="1"/>
    <property name="options"><props><prop key="prot">80</prop></props></property>
  </bean>
  <bean class="shop.Users" init-method="strat" destroy-method="start"/>
  <bean class="shop.Users" factory-method="craete"/>
  <bean class="shop.Users" factory-method="start"/>
  <bean factory-bean="userDoa" factory-method="save"/>
  <bean factory-bean="userDao" factory-method="save"/>
  <bean id="hen" factory-bean="egg" factory-method="hatch"/>
  <bean id="egg" factory-bean="hen" factory-method="lay"/>

  <bean class="shop.Teacher" c:name="Ada"/>
  <bean class="shop.Teacher" c:_0="Ada" c:_1="1" c:_2="2"/>
  <bean class="shop.Teacher" c:nmae="Ada" c:age="1"/>
  <bean class="shop.Teacher" c:name="Ada" c:_0="Ada"/>
  <bean class="shop.Teacher"><constructor-arg value="36"/><constructor-arg value="Ada"/></bean>
  <bean class="shop.Teacher"><constructor-arg type="boolean" value="true"/></bean>

  <bean parent="tempalte"/>
  <bean id="father" parent="son"/>
  <bean id="son" parent="father"/>
  <bean id="doll" class="shop.Users"><property name="next"><bean parent="doll"/></property></bean>
  <alias name="userDoa" alias="dao"/>
  <alias name="userDao" alias="template"/>
  <context:component-scan base-package="shop shoq">
    <context:exclude-filter type="annotation" expression="Controler"/>
    <context:exclude-filter type="custom" expression="x"/>
  </context:component-scan>
  <bean class="shop.Users" p:dao-ref="devDao"/>
  <beans profile="dev"><bean id="devDao" class="shop.Dao"/></beans>
</beans>
