<?xml version="1.0" encoding="UTF-8"?>
<!-- These tests send bad messages on purpose. Raise the level to see what the containers say. -->
<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{0}: %message%n</pattern>
    </encoder>
  </appender>
  <root level="OFF">
    <appender-ref ref="console"/>
  </root>
</configuration>
