package dev.amqpmapper.checks.classes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.amqpmapper.checks.allformats.Wire;
import dev.amqpmapper.error.EncodeException;
import jakarta.persistence.Entity;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import org.hibernate.Hibernate;
import org.hibernate.SessionFactory;
import org.hibernate.cfg.Configuration;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The lazy proxies of the real Hibernate, over a database in memory. */
class HibernateTest {
  @Entity(name = "Author")
  public static class Author {
    @Id long id;
    String name;
  }

  @Entity(name = "Book")
  public static class Book {
    @Id long id;

    @ManyToOne(fetch = FetchType.LAZY)
    Author author;
  }

  private static SessionFactory sessions;

  @BeforeAll
  static void fill() {
    sessions =
        new Configuration()
            .addAnnotatedClass(Author.class)
            .addAnnotatedClass(Book.class)
            .setProperty("hibernate.connection.url", "jdbc:h2:mem:books")
            .setProperty("hibernate.hbm2ddl.auto", "create")
            .buildSessionFactory();
    sessions.inTransaction(
        session -> {
          var book = new Book();
          book.author = new Author();
          book.author.name = "Austen";
          session.persist(book.author);
          session.persist(book);
        });
  }

  @AfterAll
  static void close() {
    sessions.close();
  }

  @ParameterizedTest
  @EnumSource
  void aProxyIsWrittenWithItsEntitysValues(Wire wire) {
    sessions.inSession(
        session -> {
          Book book = session.find(Book.class, 0L);
          assertThat(Hibernate.isInitialized(book.author)).isFalse();
          assertThat(Trips.as(wire.mapper(), book, Book.class).author.name).isEqualTo("Austen");
          assertThat(Trips.as(wire.mapper(), book.author, Author.class).name).isEqualTo("Austen");
        });
  }

  @Test
  void oneWhoseSessionIsClosedIsRefusedWithTheRemedy() {
    Book book = sessions.fromSession(session -> session.find(Book.class, 0L));
    assertThatThrownBy(() -> Wire.AMQP.mapper().write(book))
        .isInstanceOf(EncodeException.class)
        .hasMessage(
            "The Hibernate proxy of Author cannot be loaded (LazyInitializationException); write it while its session is open, or call Hibernate.initialize before that closes at Book.author");
  }
}
