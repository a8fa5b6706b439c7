package dev.amqpmapper.samples.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.SettlingAdvice;
import org.springframework.amqp.client.config.MethodAmqpMessageListenerContainerFactory;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The first bean converts messages. The second keeps the listeners from losing any. */
@Configuration(proxyBeanMethods = false)
class MessagingConfiguration {
  private final AmqpMapper mapper = AmqpMapper.create();

  @Bean
  MessageConverter messageConverter() {
    var converter = new AmqpMapperMessageConverter(mapper);
    converter.setDecodeUnlabelled(false);
    return converter;
  }

  @Bean
  SettlingAdvice settlingAdvice(MethodAmqpMessageListenerContainerFactory factory) {
    return SettlingAdvice.install(factory, mapper);
  }
}
