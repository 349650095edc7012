package org.shaftbench.model.internal.material;

import org.shaftbench.model.internal.Keyed;

/** The groups by which DIN 743 reduces a small bar's strength in a thick section. */
public enum SteelGroup implements Keyed {
  STRUCTURAL("structural"),
  QUENCHED_TEMPERED("quenched-tempered"),
  CASE_HARDENING("case-hardening"),
  CASE_HARDENING_CRNIMO("case-hardening-CrNiMo"),
  NITRIDING("nitriding");

  private final String key;

  SteelGroup(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
