package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.SurfacePlace.Surface;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.TurnedNotch;

class BoresAndFlangesTest {
  private static final String ROWS = "org.shaftbench.fea.internal.notch.ReferenceNotches#contours";

  /** Relative: the references' two meshes agree so far, and they have five digits. */
  private static final double REFERENCE_ERROR = 1.5e-4;

  @ParameterizedTest
  @MethodSource(ROWS)
  void theReferencesAreMetWithinTheStatedError(ReferenceNotches.Row row) {
    FeProblem problem = FeProblem.of(row.notch(), row.poisson(), 1e-3);
    FeFactors factors = NotchSolver.solve(problem).factors();
    assertThat(factors.converged()).isTrue();
    for (Load load : Load.values()) {
      LoadFactors own = factors.get(load);
      double nominal = problem.nominal().unitVonMises(load) * (load == Load.AXIAL ? 1 : 1000);
      double limit = 100 * Math.min(1e-3, own.error() + REFERENCE_ERROR);
      assertThat(nominal * own.ktVonMises())
          .as("%s", load)
          .isCloseTo(row.factor(load, "peakVonMises"), withinPercentage(limit));
      assertThat(own.inside() != null).isEqualTo(row.factors().get("axial").has("inside"));
      if (own.inside() != null) {
        assertThat(nominal * own.inside().ktVonMises())
            .as("%s inside", load)
            .isCloseTo(row.factor(load, "inside"), withinPercentage(limit));
        assertThat(
                factors.surface().stream()
                    .filter(sample -> sample.place().surface() == Surface.INNER)
                    .mapToDouble(sample -> sample.loads().get(load).principal())
                    .max())
            .hasValue(own.inside().kt());
      }
    }
  }

  @ParameterizedTest
  @MethodSource(ROWS)
  void theMirrorImageHasTheSameFactors(ReferenceNotches.Row row) {
    Outline outline = Outlines.of(row.notch());
    FeFactors own = solve(outline, row.notch(), 1e-3);
    assertThat(agree(own, solve(outline.mirrored(7), row.notch(), 1e-3))).isTrue();
  }

  @Test
  void randomBoresAndFlangesConvergeWithAnHonestError() {
    assertThat(
            LongStream.range(0, Integer.getInteger("notches", 200) / 16)
                .parallel()
                .filter(seed -> !honest(draw(seed))))
        .isEmpty();
  }

  private static boolean honest(Profile profile) {
    Outline outline = Outlines.of(profile);
    FeFactors usual = solve(outline, profile, 1e-3);
    return usual.converged()
        && agree(usual, solve(outline, profile, 5e-5))
        && usual.surface().stream()
            .allMatch(sample -> Double.isFinite(sample.loads().bending().gradient()));
  }

  private static boolean agree(FeFactors one, FeFactors other) {
    return Stream.of(Load.values())
        .allMatch(
            load -> {
              LoadFactors a = one.get(load);
              LoadFactors b = other.get(load);
              double inside = a.inside() == null ? 1 : a.inside().kt() / b.inside().kt();
              return Math.max(Math.abs(a.kt() / b.kt() - 1), Math.abs(inside - 1))
                  <= a.error() + b.error();
            });
  }

  /** A shoulder, perhaps a flange, over a bore with steps, cones and blind ends. */
  private static Profile draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int attempt = 0; attempt < 10_000; attempt++) {
      double large = random.nextDouble(110, 250);
      double thick = random.nextDouble(8, 120);
      List<Corner> points =
          List.of(
              new Corner(0, 100, 0.5 * Math.pow(40, random.nextDouble())),
              new Corner(0, large, 0),
              new Corner(thick, large, 0));
      List<Corner> bore = new ArrayList<>();
      double x = random.nextDouble(-80, 0);
      double diameter = random.nextInt(3) == 0 ? 0 : random.nextDouble(10, 90);
      for (int step = 0; step < seed % 3; step++) {
        bore.add(new Corner(x, diameter, diameter == 0 ? 0 : random.nextDouble(0.3, 6)));
        x += random.nextBoolean() ? 0 : random.nextDouble(40);
        diameter = random.nextInt(4) == 0 ? 0 : random.nextDouble(10, 130);
        bore.add(new Corner(x, diameter, diameter == 0 ? 0 : random.nextDouble(0.3, 6)));
        x += random.nextDouble(5, 50);
      }
      try {
        Flange flange =
            bore.isEmpty() || seed % 2 == 0
                ? new Flange(random.nextDouble(100, large), random.nextDouble(5, 30))
                : null;
        Profile profile = new Profile(points, diameter, bore, flange);
        Outlines.of(profile);
        return profile;
      } catch (BadInput impossible) {
        // Dimensions drawn one by one need not fit together; draw again.
      }
    }
    throw new IllegalStateException("No valid body for seed " + seed);
  }

  private static FeFactors solve(Outline outline, TurnedNotch notch, double tolerance) {
    return NotchSolver.solve(FeProblem.of(outline, notch.nominalDiameter(), 0.3, tolerance))
        .factors();
  }
}
