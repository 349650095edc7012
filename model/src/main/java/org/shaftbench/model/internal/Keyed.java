package org.shaftbench.model.internal;

import java.util.Locale;

/** A choice that case files and results spell by a fixed name. */
public interface Keyed {
  /** The constant's name. */
  String name();

  /** Its name in a case file: the constant's in lower case, with hyphens. */
  default String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
