package org.shaftbench.report.internal.content;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.scf.SolidSkin;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.SolidFigure;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** What the 3D elements found on a keyseat or a cross hole. */
record SolidContent(ScfResult scf, SolidFactors solid, Show show) {
  private static final int HEIGHT = 230;

  /** A coordinate under this share of the diameter is 0, but for the search's rounding. */
  private static final double ON_CENTRE = 5e-4;

  /** The section; nothing for a notch that was not solved in 3D. */
  static Block section(ScfResult scf, Engine engine) {
    SolidFactors solid = scf.solid();
    return solid == null
        ? Block.of()
        : new SolidContent(scf, solid, new Show(scf.input().units())).section(engine);
  }

  private Block section(Engine engine) {
    String missed =
        "NOT CONVERGED: the error is above the tolerance, " + Show.error(solid.tolerance()) + ".";
    return Block.section(
        "Stress concentration by 3D finite elements, over the gross section's nominal stress at d = "
            + show.length(scf.notch().nominalDiameter()),
        factors(),
        Block.text(solid.converged() ? "" : missed),
        Block.from(Detail.REPORT, () -> pictures(engine)),
        Block.from(
            Detail.FULL,
            () ->
                FeContent.history(
                    solid.history(), Terms.LOADS, solid.error(), solid.tolerance(), show)));
  }

  private Table factors() {
    Table table = new Table("", "lrrr", "", "Bending", "Torsion", "Axial");
    row(table, "Kt, principal stress", load -> Show.factor(solid.get(load).kt())).strong(true);
    row(table, "Kt, von Mises stress", load -> Show.factor(solid.get(load).ktVonMises()));
    row(table, "Estimated error", load -> Show.error(solid.get(load).error()));
    place(table, "x, along the axis", SpaceVector::x);
    place(table, "y, out through the notch", SpaceVector::y);
    place(table, "z, across it", SpaceVector::z);
    row(
        table,
        "Stress gradient, " + show.unit(Dimension.GRADIENT),
        load -> show.number(solid.get(load).peak().gradient(load), Dimension.GRADIENT));
    return table.note(
        show.words(
            "Places are from the axis at the notch's centre. The worst moment stretches the fibre {}°"
                + " from the notch. In torsion the principal Kt is over the nominal shear, so safety"
                + " takes the von Mises one.",
            Numbers.fixed(Math.abs(solid.get(Load.BENDING).peak().bendingDirection()), 0)));
  }

  private Block pictures(Engine engine) {
    SolidSkin skin = Objects.requireNonNull(SolidSkin.of(scf, engine));
    FeFactors.Step last = solid.history().get(solid.history().size() - 1);
    return Block.of(
        new Block.Pair(
            picture(
                skin,
                Load.BENDING,
                false,
                show.words(
                    "The model in bending. Its symmetric part has {} curved elements of order {}; Poisson's ratio is {}.",
                    last.elements(),
                    last.order(),
                    scf.poisson())),
            picture(skin, Load.BENDING, true, "Bending in its worst direction, with the peak.")),
        new Block.Pair(
            picture(skin, Load.TORSION, true, "Torsion."),
            picture(skin, Load.AXIAL, true, "Axial load.")));
  }

  private static Block picture(SolidSkin skin, Load load, boolean close, String caption) {
    return new Block.Picture(() -> new SolidFigure(skin, load, true, close), HEIGHT, caption);
  }

  private void place(Table table, String name, ToDoubleFunction<SpaceVector> coordinate) {
    row(
        table,
        "Peak at " + name + ", " + show.unit(Dimension.LENGTH),
        load -> {
          double value = coordinate.applyAsDouble(solid.get(load).peak().position());
          boolean centred = Math.abs(value) < ON_CENTRE * scf.notch().nominalDiameter();
          return show.number(centred ? 0 : value, Dimension.LENGTH);
        });
  }

  private static Table row(Table table, String label, Function<Load, String> cell) {
    return table.row(
        label, cell.apply(Load.BENDING), cell.apply(Load.TORSION), cell.apply(Load.AXIAL));
  }
}
