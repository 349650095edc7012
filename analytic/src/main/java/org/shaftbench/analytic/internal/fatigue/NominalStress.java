package org.shaftbench.analytic.internal.fatigue;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/**
 * Loads as nominal stresses, in MPa; in torsion those are shears.
 *
 * @param moduli the area and the two section moduli
 * @param net whether they are those through a cross hole
 * @param locked what a hub's fit adds to the mean in bending
 */
public record NominalStress(Notch notch, PerLoad<Double> moduli, boolean net, double locked) {
  private static final String SOURCE = "beam theory";

  /** Those of a section without a hub. */
  public NominalStress(Notch notch, PerLoad<Double> moduli, boolean net) {
    this(notch, moduli, net, 0);
  }

  /** The same with a steady tension from a hub's fit, as a nominal stress. */
  public NominalStress withLocked(double mean) {
    return new NominalStress(notch, moduli, net, mean);
  }

  /** The amplitude. */
  public double amplitude(Loads loads, Load load) {
    return loads.felt(load).amplitude() / moduli.get(load);
  }

  /** The mean: an axial one with its sign, the others on the side where they are positive. */
  public double mean(Loads loads, Load load) {
    double mean = loads.felt(load).mean() / moduli.get(load);
    return load == Load.AXIAL ? mean : Math.abs(mean) + (load == Load.BENDING ? locked : 0);
  }

  /**
   * How much a load weighs in fatigue, to rank the loads: a mean counts a third of an amplitude.
   */
  public double harm(Loads loads, Load load) {
    return (load == Load.TORSION ? Math.sqrt(3) : 1)
        * (amplitude(loads, load) + Math.abs(mean(loads, load)) / 3);
  }

  /** The largest magnitudes, times the peak factor. */
  public PerLoad<Double> largest(Loads loads) {
    Double peakFactor = loads.peakFactor();
    double factor = peakFactor == null ? 1 : peakFactor;
    return PerLoad.of(load -> factor * loads.get(load).largest() / moduli.get(load));
  }

  /** The von Mises stress of a normal stress from axial load and bending, and a shear. */
  public static double vonMises(double axial, double bending, double shear) {
    return Math.hypot(axial + bending, Math.sqrt(3) * shear);
  }

  /** The von Mises stress of nominal stresses, each times its factor. */
  public static double vonMises(PerLoad<Double> stress, PerLoad<Double> factor) {
    return vonMises(
        stress.axial() * factor.axial(),
        stress.bending() * factor.bending(),
        stress.torsion() * factor.torsion());
  }

  /** Notes how the loads were read where the case does not say. */
  public static void noteReading(List<Loads> all, Notes notes) {
    for (Loads loads : all) {
      if (loads.peakFactor() == null) {
        notes.assume("loads.peakFactor", 1.0);
      }
      if (loads.rotating() == null && loads.bending().largest() > 0) {
        notes.assume("loads.rotating", loads.rotates());
        if (!loads.rotates() && loads.bending().mean() != 0) {
          notes.warn(
              "bending-mean",
              "The bending moment has a mean and was taken as given. On a rotating shaft that is"
                  + " unsafe, since each turn reverses the whole moment. Set rotating to true or"
                  + " false.");
        }
      }
    }
  }

  /** Takes down the amplitude and the mean of each load that has one. */
  public void showCycle(Loads loads, Worksheet sheet) {
    for (Load load : Load.values()) {
      LoadRange felt = loads.felt(load);
      if (felt.amplitude() > 0) {
        line(sheet, "amplitude", "Nominal stress amplitude", "a", load, felt.amplitude())
            .stress(amplitude(loads, load), SOURCE);
      }
      if (felt.mean() != 0) {
        line(sheet, "mean", "Nominal mean stress", "m", load, felt.mean())
            .stress(withLocked(0).mean(loads, load), SOURCE);
      }
    }
    if (locked > 0) {
      sheet
          .step("lockedMean", "The fit's share of the mean in bending", "σm,fit")
          .formula("σfit over the notch's factor; it adds to σm,b")
          .stress(locked, "the nominal stress that gives the same local one");
    }
  }

  /** Takes down the largest stress of each load that acts. */
  public void showLargest(Loads loads, Worksheet sheet) {
    PerLoad<Double> largest = largest(loads);
    for (Load load : Load.values()) {
      double stress = largest.get(load);
      if (stress > 0) {
        line(sheet, "largest", "Largest nominal stress", "max", load, stress * moduli.get(load))
            .stress(stress, loads.peakFactor() == null ? SOURCE : SOURCE + ", with peakFactor");
      }
    }
  }

  private Worksheet.Line line(
      Worksheet sheet, String key, String name, String index, Load load, double value) {
    boolean solid = notch.bore() == 0;
    String formula =
        switch (load) {
          case AXIAL -> net ? "F/A, net" : solid ? "4 F/(π d²)" : "4 F/(π (d² − di²))";
          case BENDING -> net ? "M/Wb, net" : solid ? "32 M/(π d³)" : "32 M d/(π (d⁴ − di⁴))";
          case TORSION -> net ? "T/Wt, net" : solid ? "16 T/(π d³)" : "16 T d/(π (d⁴ − di⁴))";
        };
    return sheet
        .step(key, name, (load == Load.TORSION ? "τ" : "σ") + index, load)
        .formula(formula)
        .with(
            solid ? "{} = {}, d = {}" : "{} = {}, d = {}, di = {}",
            load == Load.AXIAL ? "F" : load == Load.BENDING ? "M" : "T",
            (load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT).of(value),
            length(notch.nominalDiameter()),
            length(notch.bore()));
  }
}
