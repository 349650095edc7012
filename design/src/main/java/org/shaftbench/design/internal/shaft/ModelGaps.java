package org.shaftbench.design.internal.shaft;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;

/** Warns of what lies at a notch of a shaft, raises its stress, and is not in its FE model. */
final class ModelGaps {
  /** In diameters: a hub further from a fillet than this no longer raises its stress. */
  private static final double HUB_REACH = 0.25;

  private ModelGaps() {}

  /** A hub or the shaft's end beside a turned notch that carries load. */
  static List<Warning> around(
      PlacedOutline cut,
      ShaftOutline.Window window,
      Shaft shaft,
      List<DutyResult> duties,
      UnitSystem units) {
    Notes notes = new Notes(units);
    if (isLoaded(cut, duties)) {
      hubs(cut, shaft, notes);
      ends(cut, window, shaft.layout(), notes);
    }
    return notes.warnings();
  }

  /** The step in the bore at a segment's right end. */
  static List<Warning> sharpBore(Shaft shaft, int left, UnitSystem units) {
    Notes notes = new Notes(units);
    notes.warn(
        "bore-step",
        "The bore steps from {} to {} in a sharp corner, which has no finite stress, so only its plain sections are checked. Give the corner's radius as shaft.segments[{}].boreFillet.",
        length(shaft.segments().get(left).bore()),
        length(shaft.segments().get(left + 1).bore()),
        left);
    return notes.warnings();
  }

  private static boolean isLoaded(PlacedOutline cut, List<DutyResult> duties) {
    Grid grid = duties.get(0).diagrams().grid();
    return IntStream.rangeClosed(
            grid.point(cut.from(), Side.LEFT), grid.point(cut.to(), Side.RIGHT))
        .anyMatch(
            point ->
                duties.stream()
                    .anyMatch(duty -> !duty.loads(load -> duty.load(load, point)).isEmpty()));
  }

  private static void hubs(PlacedOutline cut, Shaft shaft, Notes notes) {
    for (int i = 0; i < shaft.features().size(); i++) {
      Feature feature = shaft.features().get(i);
      double gap =
          Math.max(
              feature.at() - feature.length() / 2 - cut.to(),
              cut.from() - feature.at() - feature.length() / 2);
      if (feature.notch() instanceof PressFit
          && feature.notch().hub() == null
          && gap <= HUB_REACH * feature.notch().nominalDiameter()) {
        notes.warn(
            "hub-near-fillet",
            "A hub is pressed on within a quarter of a diameter, which can raise the stress here by half, and it is not in the FE model. Give shaft.features[{}] its \"outerDiameter\" and \"interference\".",
            i);
      }
    }
  }

  /** FE continues the metal beyond a notch without end. A thin collar or flange bends instead. */
  private static void ends(
      PlacedOutline cut, ShaftOutline.Window window, Layout layout, Notes notes) {
    double diameter = cut.notch().nominalDiameter();
    for (Side side : Side.values()) {
      boolean left = side == Side.LEFT;
      int segment = left ? 0 : layout.segments().size() - 1;
      double collar = layout.diameter(segment, left ? 0 : layout.length()) - diameter;
      double thickness = left ? cut.from() : layout.length() - cut.to();
      if (!window.bolted(side)
          && thickness < Math.min(diameter, 2 * collar)
          && collar > cut.notch().drawnDiameter() * 1.001 - diameter) {
        notes.warn(
            "end-near-notch",
            "The shaft ends {} beyond this notch, but the FE model runs on. Loads that enter through so thin a flange raise the stress by half or more. {}",
            length(thickness),
            layout.segments().get(segment).flange() == null
                ? Message.of(
                    "Give shaft.segments[{}] its \"flange\", with \"boltCircle\" and \"boltDiameter\".",
                    segment)
                : Message.of(
                    "A model holds only the nearer flange, and none beyond a sharp step in the bore that undercuts its bolts."));
      }
    }
  }
}
