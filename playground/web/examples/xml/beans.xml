<?xml version="1.0" encoding="UTF-8"?>
<beans xmlns="http://www.springframework.org/schema/beans">
  <bean id="teacher" class="school.Teacher">
    <constructor-arg name="name" value="Grace"/>
    <constructor-arg name="room" value="12"/>
  </bean>

  <bean id="course" class="school.Course" init-method="announce">
    <property name="title" value="Compilers"/>
    <property name="teacher" ref="teacher"/>
    <property name="topics">
      <list>
        <value>reading</value>
        <value>resolving</value>
        <value>emitting</value>
      </list>
    </property>
  </bean>
</beans>
