package dev.amqpmapper.samples.dbus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.amqpmapper.TypeRef;
import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import dev.amqpmapper.dbus.DBusMapper;
import dev.amqpmapper.value.AmqpType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedSet;

/** Starts a private bus in a temporary folder, says Hello, takes a name, and lists the names. */
public final class ListNames {
  private static final String CONFIGURATION =
      """
      <busconfig>
        <listen>unix:path=%s</listen>
        <auth>EXTERNAL</auth>
        <policy context="default">
          <allow send_destination="*"/>
          <allow receive_sender="*"/>
          <allow own="*"/>
        </policy>
      </busconfig>
      """;

  record RequestName(String name, @AmqpField(type = AmqpType.UINT) long flags) {}

  @AmqpComposite(encoding = AmqpComposite.Encoding.MAP)
  record Credentials(@AmqpField(name = "ProcessID", type = AmqpType.UINT) OptionalLong processId) {}

  private ListNames() {}

  /** Runs the sample. It needs {@code dbus-daemon}. */
  public static void main(String[] args) throws IOException, InterruptedException {
    run(DBusMapper.create()).forEach(System.out::println);
  }

  static List<String> run(DBusMapper mapper) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("bus");
    Path socket = folder.resolve("socket");
    Path configuration =
        Files.writeString(folder.resolve("bus.conf"), CONFIGURATION.formatted(socket));
    Process daemon =
        new ProcessBuilder(
                "dbus-daemon", "--config-file=" + configuration, "--nofork", "--print-address")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      if (daemon.inputReader(UTF_8).readLine() == null) {
        throw new IOException("The bus did not start");
      }
      try (var bus = new BusConnection(socket, mapper)) {
        bus.authenticate((Integer) Files.getAttribute(folder, "unix:uid"));
        return talk(bus, mapper);
      }
    } finally {
      daemon.destroy();
      daemon.waitFor();
      for (Path made : List.of(socket, configuration, folder)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private static List<String> talk(BusConnection bus, DBusMapper mapper) throws IOException {
    String self = mapper.readBody(bus.call("Hello"), String.class);
    bus.call("RequestName", mapper.writeBody(new RequestName("org.example.Sample", 0)));
    SortedSet<String> names =
        mapper.readBody(bus.call("ListNames"), new TypeRef<SortedSet<String>>() {});
    Credentials credentials =
        mapper.readBody(
            bus.call("GetConnectionCredentials", mapper.writeBody(self)), Credentials.class);
    return List.of(
        "We are " + self + " in process " + credentials.processId().orElseThrow(),
        "The bus knows " + names);
  }
}
