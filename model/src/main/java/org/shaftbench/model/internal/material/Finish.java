package org.shaftbench.model.internal.material;

import org.shaftbench.model.internal.Keyed;

/** The surface at the notch, for Shigley's surface factor. */
public enum Finish implements Keyed {
  MACHINED("machined"),
  COLD_DRAWN("cold-drawn"),
  GROUND("ground"),
  HOT_ROLLED("hot-rolled"),
  AS_FORGED("as-forged");

  private final String key;

  Finish(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
