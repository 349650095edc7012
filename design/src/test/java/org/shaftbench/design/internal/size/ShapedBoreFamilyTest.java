package org.shaftbench.design.internal.size;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

class ShapedBoreFamilyTest {
  private static final Profile FLANGE =
      new Profile(
          List.of(new Corner(0, 100, 8), new Corner(0, 190, 0), new Corner(30, 190, 0)),
          0,
          List.of(new Corner(10, 40, 0), new Corner(10, 120, 4)),
          new Flange(155, 18));

  @Test
  void aHeldStepKeepsTheBoreAndStopsBeforeTheBoltsReachIt() {
    NotchFamily family = new NotchFamily(FLANGE, Hold.STEP);
    Profile smallest = (Profile) family.at(family.smallest());
    assertThat(smallest.borePoints()).isEqualTo(FLANGE.borePoints());
    assertThat(Outlines.of(smallest).flange().bolts().inside()).isBetween(120.0, 125.0);
  }
}
