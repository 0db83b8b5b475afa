<beans><bean class="Dao" p:name="x"/></beans>
