package org.shaftbench.model.internal.material;

import org.shaftbench.model.internal.Keyed;

/** The surface at the notch, for Shigley's surface factor. */
public enum Finish implements Keyed {
  MACHINED,
  COLD_DRAWN,
  GROUND,
  HOT_ROLLED,
  AS_FORGED
}
