package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.dbus.DBusMapper;
import java.util.Arrays;
import java.util.List;

/** The contenders in D-Bus. Both write the same bytes: a body, with no header. */
final class DBusWorkloads {
  private DBusWorkloads() {}

  static List<Contender> order() {
    Order order = Order.sample();
    DBusMapper mapper = DBusMapper.create();
    Contender peer = DBusJavaByHand.order(order);
    Workloads.expect(Arrays.equals(peer.bytes(), mapper.write(order)));
    return List.of(
        Contender.of("AMQP Mapper", order, mapper::write, bytes -> mapper.read(bytes, Order.class)),
        peer);
  }
}
