package org.shaftbench.analytic.internal.method.fkm;

/** Where each step comes from. The guideline's text was not seen, so each says how sure it is. */
final class FkmSources {
  /** Reproduces a published case, or stands in two open implementations. */
  static final String CONFIRMED = "after FKM";

  static final String UNCONFIRMED = "after FKM, not confirmed";

  /** A choice made for shafts, where the guideline leaves one. */
  static final String OURS = "this program's rule";

  private FkmSources() {}

  /** A confirmed rule with a part that is not. */
  static String except(String part) {
    return CONFIRMED + "; not confirmed: " + part;
  }
}
