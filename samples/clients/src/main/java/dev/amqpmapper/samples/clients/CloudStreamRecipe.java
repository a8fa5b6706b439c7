package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.spring.AmqpMapperMessagingConverter;
import java.util.function.Function;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.messaging.converter.MessageConverter;

/** Spring Cloud Stream, which takes any converter bean: data bodies, through any binder. */
@Configuration(proxyBeanMethods = false)
class CloudStreamRecipe {
  @Bean
  MessageConverter amqpMapperConverter() {
    return new AmqpMapperMessagingConverter(AmqpMapper.create());
  }

  @Bean
  Function<Order, Order> doubled() {
    return order -> new Order(order.item(), 2 * order.quantity());
  }
}
