<bean class="Dao"/>
