package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import dev.amqpmapper.annotation.AmqpField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code bean} workload: private fields, a symbolic descriptor, a map and a list of boxes. */
@AmqpComposite(descriptor = Bean.NAME)
public final class Bean {
  static final String NAME = "example:account:list";

  @AmqpField(index = 0)
  private long id;

  @AmqpField(index = 1)
  private String login = "";

  @AmqpField(index = 2)
  private boolean active;

  @AmqpField(index = 3)
  private double balance;

  @AmqpField(index = 4)
  private Map<String, String> labels = Map.of();

  @AmqpField(index = 5)
  private List<Long> visits = List.of();

  static Bean sample() {
    var bean = new Bean();
    bean.id = 48_151_623L;
    bean.login = "account-0042@example.com";
    bean.active = true;
    bean.balance = 1_024.5;
    bean.labels = new LinkedHashMap<>();
    bean.labels.put("region", "eu-west");
    bean.labels.put("tier", "gold");
    bean.labels.put("language", "en-GB");
    bean.labels.put("source", "referral");
    bean.labels.put("team", "payments");
    bean.visits = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      bean.visits.add(1_700_000_000_000L + 86_400_000L * i);
    }
    return bean;
  }

  // For the code written by hand. The mapper and Fory go to the fields.

  static Bean of(
      long id,
      String login,
      boolean active,
      double balance,
      Map<String, String> labels,
      List<Long> visits) {
    var bean = new Bean();
    bean.id = id;
    bean.login = login;
    bean.active = active;
    bean.balance = balance;
    bean.labels = labels;
    bean.visits = visits;
    return bean;
  }

  long id() {
    return id;
  }

  String login() {
    return login;
  }

  boolean active() {
    return active;
  }

  double balance() {
    return balance;
  }

  Map<String, String> labels() {
    return labels;
  }

  List<Long> visits() {
    return visits;
  }

  private List<Object> state() {
    return List.of(id, login, active, balance, labels, visits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Bean that && state().equals(that.state());
  }

  @Override
  public int hashCode() {
    return state().hashCode();
  }
}
