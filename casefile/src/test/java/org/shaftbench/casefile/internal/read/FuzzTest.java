package org.shaftbench.casefile.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

class FuzzTest {
  private static final List<Document> CASES = Cases.frozen();
  private static final List<String> ODD_VALUES =
      List.of(
          "0",
          "-1",
          "1e-300",
          "1e-20",
          "1e18",
          "-1e18",
          "1e999",
          "0.5",
          "90",
          "null",
          "true",
          "''",
          "'NaN'",
          "'1,250'",
          "'5 ±'",
          "'5 ±9'",
          "'9 h99'",
          "'3 kN'",
          "'{}'",
          "'.'",
          "'\\u0000'",
          "[]",
          "{}",
          "[[]]",
          "[null]",
          "[1, 2]",
          "{min: 2, max: 1}",
          "{nominal: 1e18}",
          "{'': 1}");
  private static final String SYNTAX = "{}[]\",:/*\\'#\n 0123456789.e-“±";

  @Property(tries = 1000, seed = "1")
  void anyTextIsAFiniteQuantityOrAClearError(
      @ForAll("quantities") String text, @ForAll Dimension dimension, @ForAll UnitSystem units) {
    try {
      assertThat(Value.typed(text, units).quantity(dimension)).isFinite();
    } catch (BadInput fault) {
      assertClear(fault);
    }
  }

  @Property(tries = 1000, seed = "2")
  void anyValueAtAnyKeyGivesACaseOrAClearError(@ForAll Random random) {
    Document document = pick(CASES, random);
    List<String> paths = new ArrayList<>();
    Walk.over(document.root(), (path, node) -> paths.add(path));
    Node odd = Document.parse(pick(ODD_VALUES, random)).root();
    String path = pick(paths, random);
    assertEndsWell(random.nextInt(8) == 0 ? document.without(path) : document.with(path, odd));
  }

  @Property(tries = 1000, seed = "3")
  void anyDamagedTextGivesACaseOrAClearError(@ForAll Random random) {
    StringBuilder text = new StringBuilder(pick(CASES, random).text());
    for (int edit = random.nextInt(3); edit >= 0; edit--) {
      int at = random.nextInt(text.length());
      char added = SYNTAX.charAt(random.nextInt(SYNTAX.length()));
      text.replace(at, at + random.nextInt(3), random.nextInt(9) == 0 ? "//" : "" + added);
    }
    Document document;
    try {
      document = Document.parse(text.toString());
    } catch (BadInput fault) {
      assertClear(fault);
      return;
    }
    assertThat(Document.parse(document.text()).root()).isEqualTo(document.root());
    assertEndsWell(document);
  }

  @Provide
  Arbitrary<String> quantities() {
    return Arbitraries.oneOf(
            Arbitraries.strings().withChars("0123456789").ofMinLength(1).ofMaxLength(4),
            Arbitraries.of(".", ",", " ", "/", "-", "e", "^", "×10", "½", "²", "Ø", "R", "'", "1/"),
            Arbitraries.of("mm", "kN", "N", "m", "in", "lb", "°", "F", "Pa", "%", "e308", "e-400"),
            Arbitraries.strings().all().ofMaxLength(2))
        .list()
        .ofMaxSize(6)
        .map(parts -> String.join("", parts));
  }

  private static void assertEndsWell(Document document) {
    try {
      assertThat(CaseReader.read(document).toString())
          .doesNotContainPattern("[=\\[ ]-?(Infinity|NaN)[,\\]}]");
      CaseReader.read(UnitSwitch.to(UnitSystem.US, document));
    } catch (BadInput fault) {
      assertClear(fault);
    }
  }

  private static void assertClear(BadInput fault) {
    assertThat(fault.problem()).doesNotContain("Exception", "jackson").hasSizeBetween(10, 700);
    assertThat(fault.problem()).matches("(?s).*[.?]");
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }
}
