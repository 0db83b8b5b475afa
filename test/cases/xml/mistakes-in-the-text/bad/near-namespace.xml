<beans xmlns="https://www.springframework.org/schema/beans"/>
