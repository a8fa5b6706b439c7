package dev.amqpmapper.samples.spring;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.DataBodyAdvice;
import dev.amqpmapper.spring.SettlingAdvice;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.amqp.client.AmqpConnectionFactory;
import org.springframework.amqp.client.config.MethodAmqpMessageListenerContainerFactory;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.amqp.autoconfigure.AmqpMessageListenerContainerFactoryConfigurer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** The first bean is all that sending and receiving need. The second copes with other senders. */
@Configuration(proxyBeanMethods = false)
class MessagingConfiguration {
  private static final Log LOG = LogFactory.getLog(MessagingConfiguration.class);

  @Bean
  MessageConverter messageConverter() {
    return new AmqpMapperMessageConverter(AmqpMapper.create());
  }

  @Bean
  MethodAmqpMessageListenerContainerFactory amqpListenerContainerFactory(
      AmqpMessageListenerContainerFactoryConfigurer configurer, AmqpConnectionFactory connections) {
    var factory = new MethodAmqpMessageListenerContainerFactory(connections);
    configurer.configure(factory);
    factory.setAutoAccept(false);
    factory.setAdviceChain(new SettlingAdvice(), new DataBodyAdvice(AmqpMapper.create()));
    factory.setErrorHandler(failure -> LOG.error("A listener failed", failure));
    return factory;
  }
}
