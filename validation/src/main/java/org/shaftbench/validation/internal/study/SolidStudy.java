package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchTables;
import org.shaftbench.analytic.internal.notch.ShigleyTables;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidLoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.format.Terms;

/**
 * End-milled keyseats and cross holes in 3D, beside their tables. Only converged ones are in it.
 */
public record SolidStudy(List<Point> points, List<String> failures) {
  /** No 3D solutions. */
  public static final SolidStudy NONE = new SolidStudy(List.of(), List.of());

  private static final double DIAMETER = 50;

  /** r/d of Peterson's seat, d/4 wide and d/8 deep; and a hole's diameter over d. */
  private static final List<Double> RADII = List.of(0.01, 0.02, 0.04);

  private static final List<Double> HOLES = List.of(0.05, 0.1, 0.2, 0.3);

  /**
   * One table's factor beside FE's, both on the gross section. In torsion both are on shear: FE's
   * is the von Mises factor.
   *
   * @param ratio the seat's radius, or the hole's diameter, over the shaft's
   */
  public record Point(
      String notch, double ratio, Load load, String table, double kt, double fe, double error) {
    /** The table over FE, less 1; under 0 is unsafe. */
    public double deviation() {
      return kt / fe - 1;
    }
  }

  private record Shape(Notch notch, double ratio, Map<String, PerLoad<Double>> tables) {}

  /** Solves them, on solid shafts, for which the tables are. */
  public static SolidStudy run(double poisson, Engine engine) {
    return run(RADII, HOLES, poisson, engine);
  }

  static SolidStudy run(List<Double> radii, List<Double> holes, double poisson, Engine engine) {
    List<Shape> shapes =
        Stream.concat(radii.stream().map(SolidStudy::seat), holes.stream().map(SolidStudy::hole))
            .toList();
    List<SolidFactors> solved =
        engine.map(shapes, shape -> engine.solid(SolidShapes.of(Case.of(shape.notch)), poisson));
    List<Point> points = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (int i = 0; i < shapes.size(); i++) {
      Shape shape = shapes.get(i);
      if (solved.get(i).converged()) {
        add(shape, solved.get(i), points);
      } else {
        failures.add(
            Message.of(
                    "The {} at {}: the 3D solution did not reach the tolerance. Loosen --tolerance.",
                    shape.notch.name(),
                    shape.ratio)
                .in(UnitSystem.SI));
      }
    }
    return new SolidStudy(List.copyOf(points), List.copyOf(failures));
  }

  private static void add(Shape shape, SolidFactors factors, List<Point> points) {
    for (Load load : Terms.LOADS) {
      SolidLoadFactors fe = factors.get(load);
      double kt = load == Load.TORSION ? fe.ktVonMises() : fe.kt();
      new TreeMap<>(shape.tables)
          .forEach(
              (table, values) ->
                  points.add(
                      new Point(
                          shape.notch.name(),
                          shape.ratio,
                          load,
                          table,
                          values.get(load),
                          kt,
                          fe.error())));
    }
  }

  private static Shape seat(double ratio) {
    Keyseat seat =
        new Keyseat(
            DIAMETER,
            ratio * DIAMETER,
            1.5 * DIAMETER,
            1,
            Keyseat.Form.END_MILLED,
            0,
            new Keyseat.Cut(DIAMETER / 4, DIAMETER / 8, null));
    Notes unread = new Notes(UnitSystem.SI);
    return new Shape(
        seat,
        ratio,
        Map.of("Peterson", PerLoad.of(load -> ShigleyTables.keyseat(seat, load, unread).kt())));
  }

  private static Shape hole(double ratio) {
    CrossHole hole = new CrossHole(DIAMETER, ratio * DIAMETER, 0);
    Section gross = new Section(DIAMETER, 0);
    return new Shape(
        hole,
        ratio,
        Map.of(
            "Peterson", PerLoad.of(load -> ShigleyTables.crossHole(hole, load).kt()),
            "DIN 743",
                PerLoad.of(
                    load ->
                        DinTables.crossHole(hole, load).kt()
                            * gross.modulus(load)
                            / NotchTables.netModulus(hole, load))));
  }
}
