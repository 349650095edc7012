package org.shaftbench.design.internal.factor;

import static org.shaftbench.analytic.internal.LoadNames.words;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.ConnectionVisitor;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * The user's own factors, with the radius and the gradient that the notch gives them.
 *
 * @param solved for a notch without a chart's shape, whose stresses are scaled to the given peaks
 */
record GivenSource(@Nullable FeSource solved) implements FactorSource {
  @Override
  public String name() {
    return ScfSource.GIVEN.key();
  }

  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    if (solved == null) {
      return FactorSteps.onePoint(
          input, sheet, (load, notes) -> factor(input, method, load, notes));
    }
    List<StressPoint> all = solved.surface(input, sheet.notes());
    List<StressPoint> outer =
        all.stream()
            .filter(
                point ->
                    Objects.requireNonNull(point.place()).surface() == SurfacePlace.Surface.OUTER)
            .toList();
    PerLoad<Double> peaks = new LoadedSection(input, outer, part).peaks();
    PerLoad<NotchFactor> given =
        FactorSteps.onePoint(
                input,
                sheet,
                (load, notes) -> NotchFactor.PLAIN.with(kt(input, load), Worksheet.GIVEN))
            .get(0)
            .factors();
    Stream<StressPoint> scaled =
        outer.stream()
            .map(
                point ->
                    new StressPoint(
                        point.place(),
                        PerLoad.of(
                            load -> {
                              NotchFactor own = point.factors().get(load);
                              return own.with(
                                  own.kt() / peaks.get(load) * given.get(load).kt(),
                                  Worksheet.GIVEN);
                            })));
    // The given factors say nothing of a shaped bore, which keeps its own.
    boolean shaped = solved.fea().loads().axial().inside() != null;
    return Stream.concat(scaled, all.stream().skip(shaped ? outer.size() : all.size())).toList();
  }

  @Override
  public Optional<FeFactors> solution() {
    return Optional.ofNullable(solved).map(FeSource::fea);
  }

  @Override
  public GivenSource scaled(double factor) {
    return solved == null ? this : new GivenSource(solved.scaled(factor));
  }

  private static double kt(Case input, Load load) {
    Double kt = input.scf().given().get(load);
    if (kt == null) {
      throw new BadInput(
          "scf." + LoadNames.key(load),
          "is missing, but the source is given and the section is under {}. Give that factor too.",
          words(load));
    }

    return kt;
  }

  private NotchFactor factor(Case input, FatigueMethod method, Load load, Notes notes) {
    double kt = kt(input, load);
    if (input.notch() instanceof ConnectionNotch connection) {
      return connection.accept(new OnConnection(kt, method, load, notes));
    }
    ChartShape shape = ChartShape.of(input.requireNotch()).orElseThrow();
    double radius = shape.largestRadius();
    return NotchFactor.of(kt, radius, DinTables.gradient(shape, radius, load), Worksheet.GIVEN);
  }

  private record OnConnection(double kt, FatigueMethod method, Load load, Notes notes)
      implements ConnectionVisitor<NotchFactor> {
    @Override
    public NotchFactor keyseat(Keyseat seat) {
      return method.given(seat, kt, notes);
    }

    @Override
    public NotchFactor crossHole(CrossHole hole) {
      return NotchFactor.of(
          kt, hole.holeDiameter() / 2, DinTables.gradient(hole, load), Worksheet.GIVEN);
    }

    @Override
    public NotchFactor pressFit(PressFit fit) {
      return NotchFactor.measured(kt, NotchFactor.Basis.TESTED_FRETTING, Worksheet.GIVEN);
    }

    @Override
    public NotchFactor spline(Spline spline) {
      return NotchFactor.measured(kt, NotchFactor.Basis.TESTED, Worksheet.GIVEN);
    }
  }
}
