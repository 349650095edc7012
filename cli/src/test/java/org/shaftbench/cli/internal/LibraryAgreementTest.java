package org.shaftbench.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.read.Examples.Example;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.SafetyCheck;
import org.shaftbench.design.ShaftCase;
import org.shaftbench.design.Shaftbench;
import org.shaftbench.design.StressConcentration;
import org.shaftbench.model.InputException;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;

/** Holds the library's figures, and its refusals, to the commands' on every example. */
class LibraryAgreementTest {
  private static final Shaftbench BENCH = Shaftbench.create();

  static Stream<String> examples() {
    return Examples.list().stream()
        .filter(Example::isCase)
        .map(Example::fileName)
        .map(Run::example);
  }

  @ParameterizedTest
  @MethodSource("examples")
  void checkGivesTheSameSafety(String file) {
    Document json = json("check", file);
    ShaftCase input = ShaftCase.read(Path.of(file));
    if (json.get("safety") == null) {
      assertThatThrownBy(() -> BENCH.check(input)).isInstanceOf(InputException.class);
      return;
    }
    SafetyCheck check = BENCH.check(input);
    assertSame(check.fatigueSafety(), json, "safety.fatigue");
    assertSame(check.yieldSafety(), json, "safety.yield");
    assertThat(json.get("passed")).isEqualTo(Node.of(check.passed()));
    List<Node> warnings = ((Node.Items) Objects.requireNonNull(json.get("warnings"))).items();
    assertThat(warnings)
        .map(warning -> ((Node.Members) warning).get("code"))
        .isEqualTo(check.warnings().stream().map(Warning::code).map(Node::of).toList());
  }

  @ParameterizedTest
  @MethodSource("examples")
  void scfGivesTheSameFactors(String file) {
    Document json = json("scf", file);
    ShaftCase input = ShaftCase.read(Path.of(file));
    if (json.get("fea") == null) {
      assertThatThrownBy(() -> BENCH.factors(input)).isInstanceOf(InputException.class);
      return;
    }
    StressConcentration factors = BENCH.factors(input);
    for (Load load : Load.values()) {
      assertSame(factors.kt(load), json, "fea." + load + ".kt");
      assertSame(factors.ktVonMises(load), json, "fea." + load + ".ktVonMises");
    }
  }

  @Test
  void aWarningOfReleaseOneIsNoNoteToAProgram() {
    String file = Run.example("hollow-undercut.json");
    assertThat(BENCH.check(ShaftCase.read(Path.of(file))).warnings())
        .map(Warning::code)
        .contains("strength-reduced");
    assertThat(Run.of("sweep", file, "--vary", "finish=ground").out()).contains("strength-reduced");
  }

  private static Document json(String command, String file) {
    String out = Run.of(command, file, "--json").out();
    return Document.parse(out.isBlank() ? "{}" : out);
  }

  private static void assertSame(double figure, Document json, String path) {
    double written = Double.parseDouble(Objects.requireNonNull(json.get(path), path).display());
    assertThat(figure).as(path).isCloseTo(written, withinPercentage(1e-7));
  }
}
