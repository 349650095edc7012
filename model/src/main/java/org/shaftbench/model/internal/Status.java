package org.shaftbench.model.internal;

/** What a check comes to. */
public enum Status {
  PASSES,
  /** Every figure meets its requirement, but one of them cannot be relied on. */
  NOT_PROVEN,
  FAILS;

  /** The status of requirements that are met or not, by figures that are sure or not. */
  public static Status of(boolean met, boolean proven) {
    return !met ? FAILS : proven ? PASSES : NOT_PROVEN;
  }

  /** The worse of the two. */
  public Status and(Status other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
