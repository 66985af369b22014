<?xml version="1.0" encoding="UTF-8"?>
<Configuration>
  <Appenders>
    <Console name="err" target="SYSTEM_ERR">
      <PatternLayout pattern="%r %p %c{1} %m%n"/>
    </Console>
  </Appenders>
  <Loggers>
    <Root level="${sys:tests.log:-error}">
      <AppenderRef ref="err"/>
    </Root>
  </Loggers>
</Configuration>
