package dev.amqpmapper.spring.client;

import static dev.amqpmapper.samples.broker.EmbeddedBroker.DEAD_LETTERS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.amqpmapper.AmqpMapper;
import dev.amqpmapper.spring.AmqpMapperMessageConverter;
import dev.amqpmapper.spring.SettlingAdvice;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.qpid.protonj2.client.Delivery;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.amqp.AmqpRejectAndDontRequeueException;
import org.springframework.amqp.ImmediateAcknowledgeAmqpException;
import org.springframework.amqp.ImmediateRequeueAmqpException;
import org.springframework.amqp.client.annotation.AmqpListener;
import org.springframework.amqp.client.config.MethodAmqpMessageListenerContainerFactory;
import org.springframework.amqp.client.listener.AmqpListenerErrorHandler;
import org.springframework.amqp.client.listener.AmqpMessageListenerContainer;
import org.springframework.amqp.core.AmqpAcknowledgment;
import org.springframework.amqp.support.converter.MessageConversionException;
import org.springframework.amqp.support.converter.MessageConverter;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.messaging.MessagingException;
import org.springframework.messaging.handler.annotation.SendTo;
import reactor.core.publisher.Mono;

/** What Artemis is told about a message, for each way in which its listener can end. */
class SettlingTest {
  private static final AmqpMapper MAPPER = AmqpMapper.create();

  /** Artemis gives up after ten deliveries. */
  private static final List<Long> EVERY_ATTEMPT = LongStream.range(0, 10).boxed().toList();

  private static final List<Long> ONCE = List.of(0L);

  /** The delivery count of each message that a listener was given. */
  private static final List<Long> DELIVERIES = new CopyOnWriteArrayList<>();

  private static final BlockingQueue<String> MARKERS = new LinkedBlockingQueue<>();

  private interface Behaviour {
    Object run(Delivery delivery, AmqpAcknowledgment acknowledgment) throws Exception;
  }

  private static volatile Behaviour behaviour;
  private static volatile Object recovery;
  private static Shop shop;

  private Warnings warnings;

  @EnableAutoConfiguration
  static class Application {
    @Bean
    MessageConverter messageConverter() {
      return new AmqpMapperMessageConverter(MAPPER);
    }

    @Bean
    SettlingAdvice settlingAdvice(MethodAmqpMessageListenerContainerFactory factory) {
      return SettlingAdvice.install(factory, MAPPER);
    }

    @Bean
    SettlingAdvice uncounted() {
      return new SettlingAdvice();
    }

    @Bean
    AmqpListenerErrorHandler recover() {
      return (delivery, message, failure) -> {
        Object result = recovery;
        if (result == null) {
          throw failure;
        }
        recovery = null;
        return result;
      };
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    private static <T> T run(String body, Delivery delivery, AmqpAcknowledgment acknowledgment)
        throws Exception {
      if (body.equals("marker")) {
        MARKERS.add(body);
        return null;
      }
      DELIVERIES.add(delivery.message().deliveryCount());
      return (T) behaviour.run(delivery, acknowledgment);
    }

    @AmqpListener(id = "plain", addresses = "void")
    void plain(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      run(body, delivery, ack);
    }

    @AmqpListener(addresses = "uncounted", adviceChain = "uncounted")
    CompletionStage<?> uncountedStage(String body, Delivery delivery, AmqpAcknowledgment ack)
        throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "CompletableFuture")
    @SendTo("replies")
    CompletableFuture<String> completable(String body, Delivery delivery, AmqpAcknowledgment ack)
        throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "CompletionStage")
    @SendTo("replies")
    CompletionStage<String> stage(String body, Delivery delivery, AmqpAcknowledgment ack)
        throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "Future")
    @SendTo("replies")
    @SuppressWarnings("rawtypes")
    Future future(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "Object")
    @SendTo("replies")
    Object object(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "Mono")
    @SendTo("replies")
    Mono<String> mono(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      CompletableFuture<String> future = run(body, delivery, ack);
      return future == null ? null : Mono.fromFuture(future);
    }

    @AmqpListener(addresses = "recovered", errorHandler = "recover")
    @SendTo("replies")
    CompletionStage<String> recovered(String body, Delivery delivery, AmqpAcknowledgment ack)
        throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "nowhere")
    Object nowhere(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      return run(body, delivery, ack);
    }

    @AmqpListener(addresses = "returned", returnExceptions = "true")
    @SendTo("replies")
    String returned(String body, Delivery delivery, AmqpAcknowledgment ack) throws Exception {
      return run(body, delivery, ack);
    }
  }

  static Stream<String> returnTypes() {
    return Stream.of("CompletableFuture", "CompletionStage", "Future", "Object", "Mono");
  }

  @BeforeAll
  static void start() throws Exception {
    Stream<String> others =
        Stream.of("void", "uncounted", "recovered", "nowhere", "returned", "replies");
    shop =
        Shop.start(Application.class, Stream.concat(returnTypes(), others).toArray(String[]::new));
  }

  @AfterAll
  static void stop() {
    shop.close();
  }

  @BeforeEach
  void reset() {
    DELIVERIES.clear();
    // Netty is where the client complains of a delivery that is settled twice.
    warnings = new Warnings("dev.amqpmapper", "io.netty");
  }

  @AfterEach
  void nothingIsLeftOver() throws InterruptedException {
    warnings.close();
    assertThat(warnings.lines).noneMatch(line -> line.startsWith("A task raised an exception"));
    shop.awaitEmpty(DEAD_LETTERS);
    shop.awaitEmpty("replies");
  }

  private static void send(String queue, Behaviour next) {
    behaviour = next;
    shop.client().to(queue).body("work").send().join();
  }

  private static Behaviour throwing(Exception failure) {
    return (delivery, acknowledgment) -> {
      throw failure;
    };
  }

  private static Behaviour returning(Object result) {
    return (delivery, acknowledgment) -> result;
  }

  /** The arrival of a second message shows that the advice is done with the first. */
  private static void awaitReturn(String queue) throws InterruptedException {
    shop.client().to(queue).body("marker").send().join();
    assertThat(MARKERS.poll(30, SECONDS)).isNotNull();
  }

  private static String take(String queue) {
    return shop.client().from(queue).<String>receiveAndConvert().join();
  }

  private static void assertAccepted(String queue, List<Long> deliveries) throws Exception {
    shop.awaitEmpty(queue);
    assertThat(DELIVERIES).isEqualTo(deliveries);
    assertThat(shop.broker().messageCount(DEAD_LETTERS)).isZero();
  }

  private static void assertDeadLettered(String queue, List<Long> deliveries) throws Exception {
    shop.awaitEmpty(queue);
    assertThat(take(DEAD_LETTERS)).isEqualTo("work");
    assertThat(DELIVERIES).isEqualTo(deliveries);
  }

  @ParameterizedTest
  @MethodSource("returnTypes")
  void aFutureThatFailsLaterDoesNotLoseItsMessage(String queue) throws Exception {
    var future = new CompletableFuture<String>();
    send(queue, returning(future));
    awaitReturn(queue);
    future.completeExceptionally(new AmqpRejectAndDontRequeueException("No"));
    assertDeadLettered(queue, ONCE);
  }

  @ParameterizedTest
  @MethodSource("returnTypes")
  void aFutureThatSucceedsLaterIsAnsweredAndAccepted(String queue) throws Exception {
    var future = new CompletableFuture<String>();
    send(queue, returning(future));
    awaitReturn(queue);
    future.complete("done");
    assertThat(take("replies")).isEqualTo("done");
    assertAccepted(queue, ONCE);
  }

  @ParameterizedTest
  @MethodSource("returnTypes")
  void aNullFutureIsAccepted(String queue) throws Exception {
    send(queue, returning(null));
    assertAccepted(queue, ONCE);
  }

  @ParameterizedTest
  @MethodSource("returnTypes")
  void aFutureOfNothingIsAccepted(String queue) throws Exception {
    send(queue, returning(CompletableFuture.completedFuture(null)));
    assertAccepted(queue, ONCE);
  }

  @ParameterizedTest
  @MethodSource("returnTypes")
  void aFutureThatKeepsFailingReachesTheBrokersLimit(String queue) throws Exception {
    send(queue, returning(CompletableFuture.failedFuture(new RuntimeException("Down"))));
    assertDeadLettered(queue, EVERY_ATTEMPT);
  }

  @Test
  void aStageOfAnotherClassIsFollowedToo() throws Exception {
    var future = new CompletableFuture<String>();
    Object stage =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {CompletionStage.class},
            (proxy, method, arguments) -> method.invoke(future, arguments));
    send("CompletionStage", returning(stage));
    awaitReturn("CompletionStage");
    future.complete("done");
    assertThat(take("replies")).isEqualTo("done");
    assertAccepted("CompletionStage", ONCE);
  }

  @Test
  void aPlainValueWhereAFutureCouldBeIsAnsweredAndAccepted() throws Exception {
    send("Object", returning("done"));
    assertThat(take("replies")).isEqualTo("done");
    assertAccepted("Object", ONCE);
  }

  @Test
  void anErrorHandlersAnswerToAFailedFutureIsSentAndTheMessageAccepted() throws Exception {
    recovery = "sorry";
    send("recovered", returning(CompletableFuture.failedFuture(new RuntimeException("Down"))));
    assertThat(take("replies")).isEqualTo("sorry");
    assertAccepted("recovered", ONCE);
  }

  @Test
  void anErrorHandlersFutureIsFollowedToo() throws Exception {
    var future = new CompletableFuture<String>();
    recovery = future;
    send("recovered", throwing(new RuntimeException("Down")));
    awaitReturn("recovered");
    future.completeExceptionally(new AmqpRejectAndDontRequeueException("No"));
    assertDeadLettered("recovered", ONCE);
  }

  static Stream<Exception> reasonsToReject() {
    var conversion = new MessageConversionException("Bad");
    return Stream.of(
        conversion,
        new IllegalStateException(conversion),
        new MessagingException("Wrapped", new IllegalStateException(conversion)),
        new RuntimeException(new AmqpRejectAndDontRequeueException("Bad")),
        new AmqpRejectAndDontRequeueException("Bad", new ImmediateAcknowledgeAmqpException("")));
  }

  @ParameterizedTest
  @MethodSource
  void reasonsToReject(Exception failure) throws Exception {
    send("void", throwing(failure));
    awaitReturn("void");
    assertDeadLettered("void", ONCE);
    assertThat(warnings.lines).containsExactly("Rejected a message from void: Bad");
  }

  static Stream<Exception> reasonsToTryAgain() {
    var conversion = new MessageConversionException("Of another message");
    return Stream.of(
        new CompletionException(conversion),
        new RuntimeException("The call downstream failed", conversion),
        new ImmediateRequeueAmqpException(new AmqpRejectAndDontRequeueException("No")));
  }

  @ParameterizedTest
  @MethodSource
  void reasonsToTryAgain(Exception failure) throws Exception {
    send(
        "void",
        (delivery, acknowledgment) ->
            DELIVERIES.size() == 1 ? throwing(failure).run(delivery, acknowledgment) : null);
    assertAccepted("void", List.of(0L, 1L));
    assertThat(warnings.lines).containsExactly("A listener failed");
  }

  @Test
  void anImmediateAcknowledgeIsHonouredWhenThrown() throws Exception {
    send("void", throwing(new RuntimeException(new ImmediateAcknowledgeAmqpException("Seen"))));
    assertAccepted("void", ONCE);
    assertThat(warnings.lines).isEmpty();
  }

  @Test
  void anImmediateAcknowledgeIsHonouredInAFuture() throws Exception {
    var seen = new ImmediateAcknowledgeAmqpException("Seen");
    send("CompletionStage", returning(CompletableFuture.failedFuture(seen)));
    assertAccepted("CompletionStage", ONCE);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aSettledMessageIsNotSaidToBeRejected(boolean throughTheDelivery) throws Exception {
    send(
        "void",
        (delivery, acknowledgment) -> {
          if (throughTheDelivery) {
            delivery.accept();
          } else {
            acknowledgment.acknowledge();
          }
          throw new AmqpRejectAndDontRequeueException("Too late");
        });
    awaitReturn("void");
    assertAccepted("void", ONCE);
    assertThat(warnings.lines)
        .containsExactly("A listener on void failed after it had settled its message: Too late");
  }

  @Test
  void aVerdictGivenThroughTheDeliveryStandsAndRenewsCredit() throws Exception {
    send("void", (delivery, acknowledgment) -> delivery.modified(true, false));
    assertDeadLettered("void", EVERY_ATTEMPT);
  }

  @Test
  void aListenerThatKeepsFailingReachesTheBrokersLimit() throws Exception {
    send("void", throwing(new RuntimeException("Down")));
    assertDeadLettered("void", EVERY_ATTEMPT);
  }

  @Test
  void aReplyWithNowhereToGoReachesTheBrokersLimit() throws Exception {
    send("nowhere", returning("done"));
    assertDeadLettered("nowhere", EVERY_ATTEMPT);
  }

  @Test
  void anExceptionCannotBeReturnedToTheSender() throws Exception {
    send("returned", throwing(new RuntimeException("Down")));
    assertDeadLettered("returned", EVERY_ATTEMPT);
  }

  @Test
  void aFailureDoesNotUndoAPause() throws Exception {
    var container = shop.context().getBean("plain", AmqpMessageListenerContainer.class);
    var paused = new CompletableFuture<Void>();
    send(
        "void",
        (delivery, acknowledgment) -> {
          container.pause();
          paused.complete(null);
          throw new RuntimeException("Down");
        });
    paused.get(30, SECONDS);
    // Only a consumer that has no credit leaves the message to another.
    assertThat(take("void")).isEqualTo("work");
    container.resume();
    assertAccepted("void", ONCE);
  }

  @Test
  void byDefaultAFailureIsNotCounted() throws Exception {
    var failed = CompletableFuture.failedFuture(new RuntimeException("Down"));
    send("uncounted", (delivery, acknowledgment) -> DELIVERIES.size() < 3 ? failed : null);
    assertAccepted("uncounted", List.of(0L, 0L, 0L));
  }
}
