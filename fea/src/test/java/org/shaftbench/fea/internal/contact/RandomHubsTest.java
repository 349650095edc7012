package org.shaftbench.fea.internal.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.model.Load;

/** Run more with -Dhubs=60. */
class RandomHubsTest {
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("hubs", 3));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void givesFiniteStressesThatAgreeWithItsFactor(int seed) {
    HubCase hub = RandomHubs.of(seed);

    ContactResult result = hub.solve(hub.shaft(), 0.05);

    assertThat(result.outcome()).isEqualTo(ContactResult.Outcome.SETTLED);
    SeatedStress stress = result.stress().orElseThrow();
    assertThat(stress.error()).isLessThan(0.05);
    assertThat(stress.contour())
        .allMatch(
            point ->
                point.area() > 0
                    && point.meridional().amplitude() >= 0
                    && Double.isFinite(
                        point.meridional().mean()
                            + point.hoop().amplitude()
                            + point.shear().mean()
                            + point.gradient()
                            + point.shearGradient()));
    assertThat(result.seats().get(0).along())
        .allMatch(ring -> ring.minPressure() >= 0 && ring.maxPressure() >= ring.minPressure());
    if (hub.loads().turns() && hub.loads().steady()) {
      double nominal =
          hub.loads().max().section().bending()
              / hub.shaft().problem().nominal().modulus(Load.BENDING);
      assertThat(stress.peak().meridional().amplitude())
          .isCloseTo(stress.ktBending().orElseThrow() * nominal, withinPercentage(0.05));
    }
  }
}
