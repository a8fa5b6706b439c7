package dev.amqpmapper.samples.clients;

import static dev.amqpmapper.samples.clients.Peer.ORDER;
import static dev.amqpmapper.testing.Hex.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.error.DecodeException;
import dev.amqpmapper.samples.broker.EmbeddedBroker;
import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.Message;
import jakarta.jms.MessageFormatException;
import jakarta.jms.ObjectMessage;
import jakarta.jms.Session;
import org.apache.qpid.jms.JmsConnectionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QpidJmsTest extends WithArtemis {
  private final QpidJmsRecipe recipe = new QpidJmsRecipe();
  private Connection connection;
  private Session session;

  @BeforeEach
  void connect() throws JMSException {
    connection =
        new JmsConnectionFactory("amqp://" + EmbeddedBroker.HOST + ":" + broker.port())
            .createConnection();
    connection.start();
    session = connection.createSession();
  }

  @AfterEach
  void disconnect() throws JMSException {
    connection.close();
  }

  private Message receive(String sections) throws Exception {
    peer.send("in", sections);
    return session.createConsumer(session.createQueue("in")).receive(30_000);
  }

  @Test
  void readsACompositeOnWhichTheGetterThrows() throws Exception {
    var received = (ObjectMessage) receive(Peer.AS_VALUE);
    assertThatThrownBy(received::getObject).isInstanceOf(MessageFormatException.class);
    assertThat(recipe.read(received)).isEqualTo(ORDER);
  }

  @Test
  void readsData() throws Exception {
    assertThat(recipe.read(receive(Peer.AS_DATA))).isEqualTo(ORDER);
  }

  @Test
  void takesASequenceForAList() throws Exception {
    Message received = receive("00 53 76 c0 18 01" + Peer.ENCODED);
    assertThatThrownBy(() -> recipe.read(received))
        .hasMessageStartingWith("Expected shop:order but found list");
  }

  @Test
  void saysWhatIsWrongWithABody() throws Exception {
    Message received = receive("00 53 77" + Peer.BROKEN);
    assertThatThrownBy(() -> recipe.read(received))
        .isInstanceOf(DecodeException.class)
        .hasMessageStartingWith("Expected int but found boolean");
  }

  @Test
  void sendsData() throws Exception {
    session.createProducer(session.createQueue("out")).send(recipe.write(session, ORDER));
    assertThat(peer.receive("out")).endsWith(bytes(Peer.AS_DATA));
  }

  /** Qpid JMS encodes an amqp-value again as it arrives, which Proton-J cannot do for this one. */
  @Test
  void neverSeesAnAmqpValueThatHoldsAnArrayOfNumbers() throws Exception {
    String withArray = "00 53 77 00 a3 01 'x' c0 07 01 e0 04 02 54 01 02";
    peer.send("in", withArray);
    assertThat(recipe.read(receive(Peer.AS_VALUE))).isEqualTo(ORDER);
    assertThat(peer.receive("in")).endsWith(bytes(withArray));
  }
}
