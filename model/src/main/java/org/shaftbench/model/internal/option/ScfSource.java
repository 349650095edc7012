package org.shaftbench.model.internal.option;

import java.util.List;
import org.shaftbench.model.internal.Keyed;

/** Where the stress concentration factors of a check come from. */
public enum ScfSource implements Keyed {
  FEA("fea", "finite elements"),
  NORTON("norton", "Norton's fits of Shigley's charts"),
  PILKEY("pilkey", "Pilkey's cubic fits"),
  ROARK("roark", "Roark's cubic fits"),
  TIPTON("tipton", "the fits of Tipton, Sorem and Rolovic"),
  DIN743("din743", "the formulas of DIN 743-2"),
  GIVEN("given", "the case"),
  SOLID("solid", "3D finite elements");

  private final String key;
  private final String description;

  ScfSource(String key, String description) {
    this.key = key;
    this.description = description;
  }

  /** The five chart fits. */
  public static List<ScfSource> charts() {
    return List.of(NORTON, PILKEY, ROARK, TIPTON, DIN743);
  }

  @Override
  public String key() {
    return key;
  }

  /** Words that can follow "from". */
  public String description() {
    return description;
  }
}
