<!DOCTYPE beans [
  <!ENTITY secret SYSTEM "secret.txt">
]>
<beans><description>&secret;</description></beans>
