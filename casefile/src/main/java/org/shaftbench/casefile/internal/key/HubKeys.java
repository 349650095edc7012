package org.shaftbench.casefile.internal.key;

import org.shaftbench.model.internal.notch.ShrunkHub;

/** The keys of a hub. */
public interface HubKeys {
  Key<ShrunkHub.Seat> SEAT =
      Word.choice(ShrunkHub.Seat.values())
          .key("seat", "Hub's seat", "The diameter that the hub sits on")
          .orElse(ShrunkHub.Seat.LARGE)
          .shownAs("Large diameter", "Small diameter");
  Key<Double> GAP =
      Measure.DRAWN
          .key("gap", "Hub's gap", "From the step to the hub's face; negative for an overhang")
          .orElse(0.0);
  Key<Double> OUTER =
      Measure.DRAWN
          .key("outerDiameter", "Hub's outer Ø", "Makes the hub a body in the FE model")
          .ifBlank("no hub");
  Key<Double> SPAN = Measure.DRAWN.key("length", "Hub's length");
  Key<Double> CHAMFER =
      Measure.DRAWN.key("chamfer", "Hub's chamfer", "At 45°, at both ends of its bore").orElse(0.0);
  Key<Double> INTERFERENCE =
      Measure.DRAWN.key(
          "interference", "Interference", "On the diameter; a range is checked at both limits");
  Key<String> FIT = Word.TEXT.key("fit", "ISO fit", "In place of interference, such as H7/u6");
  Key<Double> FRICTION =
      Measure.NUMBER
          .key("friction", "Friction", "Coulomb's coefficient")
          .orElse(ShrunkHub.USUAL_FRICTION);
  Key<Double> MODULUS = Measure.STRESS.key("youngsModulus", "Hub's modulus").ifBlank("the shaft's");
  Key<Double> POISSON =
      Measure.NUMBER.key("poisson", "Hub's Poisson's ratio").ifBlank("the shaft's");
  Key<Double> DENSITY = Measure.DENSITY.key("density", "Hub's density").ifBlank("the shaft's");

  /** Those of its fit and its material. */
  KeyGroup JOINT = KeyGroup.of(INTERFERENCE, FIT, FRICTION, MODULUS, POISSON, DENSITY);

  /** Those that make a shaft's press fit a body. */
  KeyGroup BODY =
      KeyGroup.of(
              Measure.LENGTH.key(OUTER.name(), OUTER.label(), OUTER.help()).ifBlank("no body"),
              Measure.LENGTH.key(CHAMFER.name(), CHAMFER.label(), CHAMFER.help()).orElse(0.0))
          .and(JOINT);

  KeyGroup GROUP =
      KeyGroup.of(SEAT, GAP).and(KeyGroup.needing(OUTER, SPAN)).and(CHAMFER).and(JOINT);
}
