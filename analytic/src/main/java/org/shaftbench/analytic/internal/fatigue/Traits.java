package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.FatigueOptions.Method;
import org.shaftbench.model.internal.option.ScfOptions.Measure;

/**
 * What others need to know of a fatigue method, without asking which one it is.
 *
 * @param title its name in a sentence
 * @param measure the FE factor that it prescribes; absent if {@code scf.measure} chooses
 * @param defaultSafety absent if it prescribes none
 * @param stressKind what its alternating and mean stresses are
 * @param sizesBlank whether the blank's diameter is always one of its inputs
 * @param treatments the keys by which one notch of a shaft may differ from the rest
 */
public record Traits(
    Method method,
    String title,
    Symbols symbols,
    @Nullable Measure measure,
    @Nullable Double defaultSafety,
    StressKind stressKind,
    boolean sizesBlank,
    List<String> treatments) {
  /** Its symbols for the elastic factor, and for the fatigue factors of normal and shear stress. */
  public record Symbols(String kt, String kf, String kfs) {}

  /** The stresses that a method holds against its limits. */
  public enum StressKind {
    NOMINAL("nominal stress", "Nominal reversed stress"),
    WITH_KF("stress with Kf", "Reversed stress"),
    LOCAL("local stress", "Local reversed stress");

    private final String words;
    private final String reversed;

    StressKind(String words, String reversed) {
      this.words = words;
      this.reversed = reversed;
    }

    /** Its name in a sentence. */
    public String words() {
      return words;
    }

    /** Its name on the axis of an S-N diagram. */
    public String reversed() {
      return reversed;
    }
  }

  /** The FE factor that the case's safety rests on. */
  public Measure measureIn(Case input) {
    return measure != null
        ? measure
        : Objects.requireNonNullElse(input.scf().measure(), Measure.VON_MISES);
  }
}
