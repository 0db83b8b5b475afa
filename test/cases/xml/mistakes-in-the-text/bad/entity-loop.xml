<!DOCTYPE beans [ <!ENTITY a "&b;"> <!ENTITY b "&a;"> ]>
<beans><description>&a;</description></beans>
