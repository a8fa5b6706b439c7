package dev.amqpmapper.benchmarks.workload;

import dev.amqpmapper.annotation.AmqpComposite;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The {@code catalog} workload: nested composites with boxes, nulls, enums, a list of strings, a
 * sealed field and some text that is not ASCII.
 */
@AmqpComposite(code = 0xC0)
public record Catalog(String name, Long revision, Seller seller, List<Product> products) {
  /** Every class that a catalog holds, for peers that want them registered. */
  static final List<Class<?>> CLASSES =
      List.of(
          Catalog.class,
          Seller.class,
          Product.class,
          Stock.class,
          Size.class,
          Fixed.class,
          Tiered.class);

  /** Who sells the products. */
  @AmqpComposite(code = 0xC1)
  public record Seller(String name, String city, @Nullable String phone, Boolean verified) {}

  /** One product. */
  @AmqpComposite(code = 0xC2)
  public record Product(
      long id,
      String title,
      @Nullable String subtitle,
      Stock stock,
      @Nullable Integer left,
      List<String> tags,
      Price price,
      @Nullable Size size,
      @Nullable Double rating) {}

  /** Whether a product can be had. */
  public enum Stock {
    AVAILABLE,
    LOW,
    SOLD_OUT
  }

  /** A size in millimetres. */
  @AmqpComposite(code = 0xC3)
  public record Size(int width, int height, @Nullable Integer depth) {}

  /** What a product costs. */
  public sealed interface Price permits Fixed, Tiered {}

  /** One price for any quantity. */
  @AmqpComposite(code = 0xC4)
  public record Fixed(long cents) implements Price {}

  /** A lower price from some quantity on. */
  @AmqpComposite(code = 0xC5)
  public record Tiered(long cents, int from, long bulkCents) implements Price {}

  static Catalog sample() {
    List<String> titles =
        List.of("Desk lamp", "Crème brûlée torch", "Oak bookshelf", "Wool blanket", "急須 teapot");
    List<Product> products = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      products.add(
          new Product(
              9_000_000L + i,
              titles.get(i % titles.size()),
              i % 3 == 0 ? "New for this season" : null,
              Stock.values()[i % 3],
              i % 3 == 2 ? null : 40 * i,
              new ArrayList<>(List.of("home", "gift", "sale").subList(0, 1 + i % 3)),
              i % 2 == 0 ? new Fixed(1_999 + i) : new Tiered(4_500, 10, 3_900 - i),
              i % 4 == 3 ? null : new Size(300 + i, 120, i % 2 == 0 ? 45 : null),
              i % 2 == 0 ? 4.5 : null));
    }
    return new Catalog(
        "Autumn range", 1_204L, new Seller("Example Goods", "Zürich", null, true), products);
  }
}
