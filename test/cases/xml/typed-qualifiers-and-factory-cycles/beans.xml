<beans xmlns:p="http://www.springframework.org/schema/p">
  <bean class="Catalog" p:title="plain">
    <qualifier type="org.springframework.beans.factory.annotation.Qualifier" value="main"/>
  </bean>
  <bean class="Catalog" p:title="action"><qualifier type="Genre" value="Action"/></bean>
  <bean class="Catalog" p:title="offline"><qualifier type="Offline"/></bean>
  <bean class="Catalog" p:title="dvd">
    <qualifier type="Film"><attribute key="year" value="1999"/><attribute key="format" value="DVD"/></qualifier>
  </bean>
  <bean id="guide" class="Guide"/>

  <bean id="badge" class="BadgeFactory" p:owner-ref="owner"/>
  <bean id="owner" class="Owner" p:badge-ref="badge"/>
  <bean id="second" class="Owner" p:badge-ref="secondBadge"/>
  <bean id="secondBadge" class="BadgeFactory" p:owner-ref="second"/>
</beans>
