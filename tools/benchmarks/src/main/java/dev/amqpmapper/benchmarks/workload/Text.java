package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import java.util.ArrayList;
import java.util.List;

/** The {@code text} workload: 20 strings of 5 to 2,000 characters, a third of them not ASCII. */
@AmqpComposite
record Text(List<String> strings) {
  private static final String ASCII = "The quick brown fox jumps over the lazy dog. ";
  private static final List<String> OTHERS =
      List.of(
          "Voix ambiguë d'un cœur qui, au zéphyr, préfère les kiwis. ",
          "Größe und Maß für Übungen im Süden. ",
          "Съешь ещё этих мягких булок. ",
          "いろはにほへと ちりぬるを 色は匂へど 散りぬるを。");

  static Text sample() {
    List<String> strings = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      int length = (int) Math.round(5 * Math.pow(400, i / 19.0));
      String source = i % 3 == 1 ? OTHERS.get(i / 3 % OTHERS.size()) : ASCII;
      strings.add(source.repeat(length / source.length() + 2).substring(5, 5 + length));
    }
    return new Text(strings);
  }
}
