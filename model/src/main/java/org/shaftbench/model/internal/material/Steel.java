package org.shaftbench.model.internal.material;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Keyed;

/**
 * A row of a catalogue, with strengths in MPa.
 *
 * @param name as a case file would spell it: "1050 CD", "4140 Q&amp;T 540", "42CrMo4"
 * @param condition the process or heat treatment in words
 * @param group present where the strengths are small-bar values, to be reduced by DIN 743's K1
 */
public record Steel(
    String name,
    Catalogue catalogue,
    String condition,
    double ultimate,
    double yieldStrength,
    @Nullable SteelGroup group) {

  /** Where a steel is listed, and so what its strengths mean. */
  public enum Catalogue implements Keyed {
    ROLLED_DRAWN("rolled-drawn", "minimum strengths of AISI bars 18 to 32 mm thick"),
    HEAT_TREATED("heat-treated", "typical strengths of small heat-treated AISI bars"),
    DIN743("din743", "strengths of small bars, reduced for the blank's diameter"),
    OWN("own", "from the user's own file");

    private final String key;
    private final String meaning;

    Catalogue(String key, String meaning) {
      this.key = key;
      this.meaning = meaning;
    }

    @Override
    public String key() {
      return key;
    }

    /** What its strengths are, in words. */
    public String meaning() {
      return meaning;
    }
  }

  /** Refuses strengths that no steel has. */
  public Steel {
    Material.checkStrengths(ultimate, yieldStrength);
  }

  /** Whether it comes with a hot-rolled surface. */
  public boolean hotRolled() {
    return catalogue == Catalogue.ROLLED_DRAWN && name.endsWith(" HR");
  }
}
