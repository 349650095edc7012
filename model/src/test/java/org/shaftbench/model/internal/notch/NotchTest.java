package org.shaftbench.model.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.TwoArcs.Measure;

class NotchTest {
  @Test
  void heightAndLengthDescribeTheSameTwoArcs() {
    for (double face : new double[] {90, 60}) {
      TwoArcs byHeight = new TwoArcs(20, 5, Measure.HEIGHT, 6);
      TwoArcs byLength = new TwoArcs(20, 5, Measure.LENGTH, byHeight.length(face));
      assertThat(byLength.height(face)).isCloseTo(6, within(1e-12));
    }
    assertThat(new TwoArcs(20, 5, Measure.HEIGHT, 6).length(90)).isCloseTo(10.385, within(5e-4));
  }

  @Test
  void aRoundedTipDoesNotReachItsPoint() {
    List<Corner> vee = List.of(new Corner(-5, 100, 0), new Corner(0, 90, 1), new Corner(5, 100, 0));
    assertThat(new Profile(vee, 0).nominalDiameter())
        .isCloseTo(90 + 2 * (Math.sqrt(2) - 1), within(1e-12));
  }

  @Test
  void refusesWhatMakesNoNotch() {
    assertThatThrownBy(() -> new SingleArc(0)).hasMessageContainingAll("radius", "no finite Kt");
    assertThatThrownBy(() -> Groove.of(50, 50, 1))
        .hasMessageStartingWith("largeDiameter: is 50 mm");
    assertThatThrownBy(() -> new Groove(50, 60, 1, 2, false, 50)).hasMessageStartingWith("bore");
    assertThatThrownBy(() -> Shoulder.of(700, 720, new TwoArcs(20, 5, Measure.HEIGHT, 4)))
        .hasMessageContainingAll("fillet.height", "from 5 mm to 20 mm");
    assertThatThrownBy(() -> new ArcChain(List.of(9.0, 5.0, 1.0), List.of(30.0, 20.0)))
        .hasMessageStartingWith("joinAngles[1]");
    assertThatThrownBy(() -> new Undercut(50, 60, 0.8, 0.3, 1.5, 0, 0))
        .hasMessageStartingWith("width");
  }
}
