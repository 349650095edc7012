package org.shaftbench.model.internal.option;

import org.shaftbench.model.internal.Keyed;

/** How a mean stress lowers the alternating stress that a steel endures. */
public enum Criterion implements Keyed {
  GOODMAN,
  GERBER,
  ELLIPTIC,
  SODERBERG;

  /** Its name in a sentence. */
  public String title() {
    return this == ELLIPTIC ? key() : name().charAt(0) + key().substring(1);
  }
}
