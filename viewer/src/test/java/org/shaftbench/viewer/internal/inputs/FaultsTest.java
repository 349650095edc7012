package org.shaftbench.viewer.internal.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Field;

/** The faults of an unfinished shaft, and the words for them. */
class FaultsTest {
  /** A path, an index, JSON, a quoted key, or a name in camel case. */
  private static final Pattern RAW =
      Pattern.compile("[a-z]\\.[a-z]{2}|\\w\\[\\d|[{}]|\"[a-z]\\w*\"|\\b[a-z]{3,}[A-Z]");

  private static final Document SHAFT =
      Document.parse(
          """
          {shaft: {segments: [{length: 60, diameter: 40, fillet: 1}, {length: 200, diameter: 50, fillet: 1},
                              {length: 60, diameter: 40}],
                   bearings: [{at: 30}, {at: 290}], features: [{type: "keyseat", at: 160, length: 50}],
                   gears: [{at: 160, pitchDiameter: 200, torque: 300}], forces: [{at: 0, torque: -300}]},
           material: "42CrMo4"}
          """);

  @Test
  void independentFaultsAreAllFound() {
    Document tree =
        SHAFT
            .without("shaft.segments[0].fillet")
            .without("shaft.segments[1].fillet")
            .without("shaft.bearings[1]")
            .without("shaft.forces")
            .without("material")
            .with("shaft.features[0].width", Node.of(80));

    assertThat(faults(tree))
        .extracting(BadInput::place)
        .containsExactlyInAnyOrder(
            "shaft.segments[0].fillet",
            "shaft.segments[1].fillet",
            "shaft.bearings",
            "shaft.features[0].width",
            "shaft.gears",
            "material");
  }

  @Test
  void oneWrongValueIsOneFaultInTheWordsOfTheForms() {
    Set<String> said = new TreeSet<>();
    for (FormFields.Named named : FormFields.numeric(SHAFT)) {
      for (String typed : named.given() ? List.of("", "-1", "x") : List.of("x")) {
        Document tree = named.field().written(SHAFT, typed);
        List<BadInput> faults = faults(tree);
        if (!faults.isEmpty()
            && Trees.within(faults.get(0).place(), named.field().path())
            && !typed.equals("-1")) {
          assertThat(faults).as(named + " = " + typed).hasSize(1);
        }
        faults.forEach(fault -> said.add(KeyWords.fault(tree, fault)));
      }
    }

    assertThat(said)
        .hasSizeGreaterThan(80)
        .noneMatch(words -> RAW.matcher(words.replace("\"x\"", "")).find())
        .contains("Bearing 2: Position x is missing. Add it.");
  }

  @Test
  void aTypedLengthCarriesThePartsAlong() {
    Field length =
        FormFields.numeric(SHAFT).stream()
            .filter(named -> named.name().equals("Segment 1: Length"))
            .findFirst()
            .orElseThrow()
            .field();

    Document longer = length.written(SHAFT, "100");

    assertThat(
            Stream.of("bearings[1]", "features[0]", "gears[0]")
                .map(part -> Trees.text(longer, "shaft." + part + ".at")))
        .containsExactly("330", "200", "200");
  }

  /** F = 2 T / d = 12 kN on a flank of 9 − 5.5 mm at 300 MPa; the seat bears over 50 − 14 mm. */
  @Test
  void aKeyseatsKeyIsWorkedOut() {
    assertThat(
            new ConnectionRow(Element.of(Kind.FEATURE, 0), ConnectionRow.Joint.KEY)
                .answer(SHAFT, Document.parse("{torque: 300, yield: 300}")))
        .contains(
            "Key width: 14 mm", "Bearing length needed: 11.43 mm", "Safety at that length: 3.15");
    assertThat(ConnectionRow.limits(50, "H7/s6", UnitSystem.SI))
        .endsWith("Interference: 0.018 to 0.059 mm");
  }

  private static List<BadInput> faults(Document tree) {
    try {
      CaseReader.read(tree);
      return List.of();
    } catch (BadInput first) {
      return FaultSearch.all(tree, first);
    }
  }
}
