package org.shaftbench.model.internal;

/** A choice that case files and results spell by a fixed name. */
public interface Keyed {
  /** Its name in a case file. */
  String key();
}
