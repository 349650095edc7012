package org.shaftbench.casefile.internal.key;

import org.shaftbench.model.internal.load.LoadRange;

/** The keys of a notch's loads, of a life, and of a spectrum's block. */
public interface LoadKeys {
  Range FORCE = Range.of(Measure.FORCE);
  Range MOMENT = Range.of(Measure.MOMENT);

  Key<LoadRange> BENDING = MOMENT.key("bending", "Bending", "A bare number rotates with the shaft");
  Key<LoadRange> TORQUE = MOMENT.key("torque", "Torque", "A bare number is steady");
  Key<LoadRange> AXIAL = FORCE.key("axial", "Axial", "A bare number is steady");
  Key<Boolean> ROTATING =
      Word.FLAG
          .key("rotating", "Shaft rotates", "Whether the largest bending moment is fully reversed")
          .ifBlank("If bending is one value")
          .shownAs("Yes: bending reverses", "No: bending as given");
  Key<Double> PEAK_FACTOR =
      Measure.NUMBER.key("peakFactor", "Peak factor", "On the loads of static checks").orElse(1.0);
  KeyGroup GROUP = KeyGroup.of(BENDING, TORQUE, AXIAL, ROTATING, PEAK_FACTOR);

  Key<Double> CYCLES = Measure.CYCLES.key("cycles", "Cycles").ifBlank("");
  Key<Double> HOURS = Measure.HOURS.key("hours", "Hours", "At a speed").ifBlank("");
  Key<Double> SPEED = Measure.SPEED.key("speed", "Speed").ifBlank("");
  KeyGroup LIFE = KeyGroup.of(CYCLES, HOURS, SPEED);

  Key<String> NAME = Word.TEXT.key("name", "Name", "Names it in results");
  KeyGroup BLOCK = KeyGroup.of(NAME).and(LIFE).and(GROUP);
}
