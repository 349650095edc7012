package org.shaftbench.casefile.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.model.internal.BadInput;

class DocumentTest {
  private static final String COMMENTED =
      """
      // Drawing 4711
      {
        "Title": "see http://example.org // not a comment",
        "notch": { // the step
          /* as measured */
          "radii": [
            20.0, // first
            "R5", // second
            1e-1 // third
          ]
          # more to come
        }
      }
      // the end
      """;

  @Test
  void writesBackSpellingsAndComments() {
    assertThat(Document.parse(COMMENTED).text()).isEqualTo(COMMENTED);
    assertThat(Document.parse(COMMENTED.replace("\n", "\r\n")).text()).isEqualTo(COMMENTED);
  }

  @Test
  void editsKeepTheUsersKeysAndMoveCommentsWithTheirEntries() {
    String text =
        Document.parse(COMMENTED)
            .with("title", Node.of("new"))
            .without("NOTCH.radii[0]")
            .with("notch.radii.2", Node.of(3))
            .with("loads.torque.max", Node.of(5))
            .text();
    assertThat(text)
        .contains("\"Title\": \"new\"", "\"R5\", // second", "1e-1, // third\n      3\n")
        .contains("\"loads\": {\"torque\": {\"max\": 5}}")
        .doesNotContain("first");
  }

  @Test
  void readsLooseJson() {
    Node loose = Document.parse("{a: 'x', “b”:\u00a0[.5, +2, 3.,],}").root();
    assertThat(JsonText.oneLine(loose)).isEqualTo("{\"a\": \"x\", \"b\": [0.5, 2, 3.0]}");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-8,false",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "UTF-32LE,true",
    "windows-1252,false"
  })
  void readsEveryCommonEncoding(String encoding, boolean marked) {
    byte[] bytes =
        ((marked ? "\ufeff" : "") + "{\"a\": \"Ø7 N/mm²\"}").getBytes(Charset.forName(encoding));
    assertThat(Document.read(new ByteArrayInputStream(bytes)).get("a"))
        .isEqualTo(Node.of("Ø7 N/mm²"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"a": 1 "b": 2}           | line 1, column 9  | comma
          {"a": 700 mm}             | line 1, column 11 | in quotes
          {"a": 1,5}                | line 1, column 10 | decimal point
          {"a": [1, 2}              | line 1, column 12 | bracket
          {"a": {"b": 1}            | line 1, column 15 | ends too early
          {"a": 1 /* b}             | line 1, column 9  | not closed
          {"a": NaN}                | line 1, column 10 | finite
          {"a": 1} {"a": 2}         | line 1, column 10 | one case
          {"a": [{"b": 1, "B": 2}]} | a[0].B            | given twice
          """)
  void namesThePlaceAndCauseOfBrokenJson(String text, String place, String cause) {
    assertThatThrownBy(() -> Document.parse(text))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(cause);
  }

  @Test
  void refusesWhatIsBeyondTheLimits() {
    assertThatThrownBy(() -> Document.parse("[".repeat(100_000))).hasMessageContaining("nest over");
    assertThatThrownBy(() -> Document.parse("[" + "0,".repeat(FileLimits.VALUES) + "]"))
        .hasMessageContaining("over 200000 values");
    assertThatThrownBy(
            () -> Document.read(new ByteArrayInputStream(new byte[FileLimits.CASE_BYTES + 1])))
        .hasMessageContaining("limit of 4 MB");
    assertThatThrownBy(() -> Document.read(new ByteArrayInputStream(new byte[] {80, 75, 3, 4, 0})))
        .hasMessageContaining("not text");
  }
}
