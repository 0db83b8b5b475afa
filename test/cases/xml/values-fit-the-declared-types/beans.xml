<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE beans [ <!ENTITY town "Ulm"> <!ENTITY motto "from &town; &amp; proud"> <!ENTITY none ""> ]>
<beans xmlns="http://www.springframework.org/schema/beans">
  <description>Every kind of value.</description>
  <bean id="ada" class="school.Teacher"><constructor-arg value="Ada"/><constructor-arg value=" 36 "/></bean>
  <bean class="school.Student" init-method="show">
    <property name="nick"><null/></property>
    <property name="motto"><value>&none;&motto;</value></property>
    <property name="secret" value="5"/>
    <property name="empty" value=""/>
    <property name="word" value="null"/>
    <property name="gone"><null/></property>
    <property name="level" value="High"/>
    <property name="big" value="9007199254740993"/>
    <property name="active" value="yes"/>
    <property name="since" value="2024-02-29"/>
    <property name="site" value="https://example.org/?a=1&amp;b=2"/>
    <property name="marks"><array><value>1</value><!-- a comment --><value>2.5</value></array></property>
    <property name="commas" value="1, 2,3"/>
    <property name="pair"><list><value>7</value><value>7</value></list></property>
    <property name="tags"><list><value>a &lt; b</value><value><![CDATA[<c>]]></value><value>a &lt; b</value></list></property>
    <property name="mentors"><set><ref bean="ada"/><ref bean="ada"/></set></property>
    <property name="single" ref="ada"/>
    <property name="ages"><map><entry key-ref="ada" value="1"/></map></property>
    <property name="ranks"><map><entry><key><value>1</value></key><list><value>x</value></list></entry></map></property>
    <property name="limits"><props><prop key="low"> 1 </prop><prop key="__proto__">2</prop></props></property>
    <property name="options"><map><entry key="port" value="80"/></map></property>
    <property name="limits.high" value="3"/>
    <property name="partial"><props><prop key="low">1</prop></props></property>
    <property name="partial.high" value="2"/>
    <property name="json"><map><entry key="a"><list><value>1</value><value>x</value><null/></list></entry></map></property>
    <property name="anything"><list><value>1</value><value type="int">1</value><null/><map><entry key="k" value="v"/></map></list></property>
    <property name="dept"><bean class="school.Dept"/></property>
    <property name="dept.name" value="`\${x}`&quot;); process.exit(3); //\"/>
    <property name="dept.head.title" value="Dean"/>
    <property name="port" value="${school.port:8080}"/>
    <property name="target"><idref bean="ada"/></property>
  </bean>
</beans>
