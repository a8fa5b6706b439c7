package dev.amqpmapper.benchmarks.workload;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/**
 * The {@code untyped} workload: a map of 30 mixed entries, three levels deep, read with no class.
 */
final class Untyped {
  private Untyped() {}

  static Map<String, Object> sample() {
    return level(1);
  }

  /** Ten entries to a level, in types that every contender gives as the same Java classes. */
  private static Map<String, Object> level(int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("id", new UUID(depth, 31L * depth));
    map.put("name", "component-" + depth);
    map.put("enabled", depth % 2 == 0);
    map.put("retries", depth);
    map.put("port", 5_670 + depth);
    map.put("createdAt", 1_700_000_000_000L + depth);
    map.put("load", 0.75 * depth);
    map.put("owner", null);
    map.put("tags", new ArrayList<>(List.of("blue", "eu-west", depth)));
    map.put("child", depth < 3 ? level(depth + 1) : "none");
    return map;
  }
}
