package dev.amqpmapper.samples.clients;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.messaging.MessageMapper;
import io.netty.buffer.ByteBufUtil;
import jakarta.jms.BytesMessage;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.Session;
import org.apache.qpid.jms.message.JmsMessage;
import org.apache.qpid.jms.provider.amqp.message.AmqpJmsMessageFacade;
import org.jspecify.annotations.Nullable;

/** Qpid JMS: sends a data body, and reads any kind. */
final class QpidJmsRecipe {
  private final AmqpMapper mapper = AmqpMapper.create();
  private final MessageMapper messages = MessageMapper.create(mapper);

  Message write(Session session, Order order) throws JMSException {
    BytesMessage message = session.createBytesMessage();
    message.writeBytes(mapper.write(order));
    return message;
  }

  /** JMS has no getter for a composite, but Qpid's message can give its sections as bytes. */
  @Nullable Order read(Message received) {
    var facade = (AmqpJmsMessageFacade) ((JmsMessage) received).getFacade();
    return messages.read(ByteBufUtil.getBytes(facade.encodeMessage()), Order.class).body();
  }
}
