<beans><import resource="loop-b.xml"/></beans>
