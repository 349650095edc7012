package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.scene.ColourLegend.Mark;

/** The FE peaks and those with the hubs, in the legend's unit. */
final class LegendMarks {
  /** The letters that tell two designs apart. */
  static final List<String> LETTERS = List.of("A", "B");

  private LegendMarks() {}

  static List<Mark> of(List<FieldModel> models, ViewChoice showing, Readout readout) {
    List<Mark> marks = new ArrayList<>();
    Load load = showing.load();
    for (int i = 0; i < models.size(); i++) {
      FieldModel model = models.get(i);
      String whose = models.size() > 1 ? " " + LETTERS.get(i) : "";
      double peak = model.peak().value();
      String detail =
          load == null ? readout.of(peak) : "Kt " + Numbers.fixed(model.factor(load), 3);
      marks.add(new Mark(peak / readout.unitSize(), "FE" + whose, detail, true));
      double bore = model.borePeak().value();
      if (bore > peak) {
        marks.add(new Mark(bore / readout.unitSize(), "Bore" + whose, readout.of(bore), true));
      }
    }
    withHubs(models.get(0), load, readout, marks);
    return marks;
  }

  /** The top of the colour scale: the largest FE value. */
  static double top(List<Mark> marks) {
    return marks.stream().filter(Mark::strong).mapToDouble(Mark::value).max().orElseThrow();
  }

  private static void withHubs(
      FieldModel model, @Nullable Load load, Readout readout, List<Mark> marks) {
    for (Design.HubFactor factor : model.design().marks()) {
      if (factor.load() == load) {
        marks.add(
            new Mark(
                factor.kt() * model.nominal(factor.load()) / readout.unitSize(),
                factor.name(),
                "Kt " + Numbers.fixed(factor.kt(), 3),
                false));
      }
    }
  }
}
