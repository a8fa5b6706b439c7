package dev.amqpmapper.spring;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.amqp.AmqpRejectAndDontRequeueException;
import org.springframework.amqp.ImmediateAcknowledgeAmqpException;
import org.springframework.amqp.ImmediateRequeueAmqpException;
import org.springframework.amqp.core.AmqpAcknowledgment.Status;
import org.springframework.amqp.listener.ListenerExecutionFailedException;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.messaging.MessagingException;
import org.springframework.messaging.handler.invocation.MethodArgumentResolutionException;

/** What a failure means for its message, by the rules of Spring's containers for RabbitMQ. */
record Verdict(Status status, Throwable reason) {
  /** Bounds the walk along a chain of causes, which can be a circle. */
  private static final int MAX_CAUSES = 32;

  static Verdict on(Throwable failure) {
    List<Throwable> chain =
        Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(MAX_CAUSES).toList();
    // These three are instructions, and count however they are wrapped.
    for (Throwable cause : chain) {
      if (cause instanceof ImmediateAcknowledgeAmqpException) {
        return new Verdict(Status.ACCEPT, cause);
      } else if (cause instanceof AmqpRejectAndDontRequeueException) {
        return new Verdict(Status.REJECT, cause);
      } else if (cause instanceof ImmediateRequeueAmqpException) {
        return new Verdict(Status.REQUEUE, cause);
      }
    }
    for (Throwable cause : chain) {
      if (isConversionFailure(cause)) {
        return new Verdict(Status.REJECT, cause);
      } else if (!isSpringsWrapper(cause)) {
        break;
      }
    }
    return new Verdict(Status.REQUEUE, failure);
  }

  private static boolean isConversionFailure(Throwable cause) {
    return cause instanceof MessageConversionException
        || cause instanceof org.springframework.messaging.converter.MessageConversionException
        || cause instanceof MethodArgumentResolutionException;
  }

  /** Beneath any other wrapper, a failure to convert is about some other message. */
  private static boolean isSpringsWrapper(Throwable cause) {
    return cause instanceof ListenerExecutionFailedException
        || cause instanceof MessagingException
        || cause instanceof IllegalStateException;
  }
}
