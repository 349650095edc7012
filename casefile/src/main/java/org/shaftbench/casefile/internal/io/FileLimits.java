package org.shaftbench.casefile.internal.io;

/** How much a file may hold: well above real use, and small enough for a 256 MB heap. */
public final class FileLimits {
  /** The size of a case or material file, in bytes. */
  public static final int CASE_BYTES = 4 << 20;

  /** The size of a table, in bytes. */
  public static final int TABLE_BYTES = 16 << 20;

  /** How deep objects and lists may nest. */
  public static final int NESTING = 32;

  /** The objects, lists and plain values of one file, together. */
  public static final int VALUES = 200_000;

  /** The characters of one quantity. */
  public static final int QUANTITY_LENGTH = 100;

  /** The points of a profile. */
  public static final int PROFILE_POINTS = 2_000;

  /** The arcs of a fillet. */
  public static final int FILLET_ARCS = 200;

  /** The segments of a shaft, and the entries of each of its other lists. */
  public static final int SEGMENTS = 2_000;

  /** The bearings. Their reactions come from a dense system, whose condition falls as it grows. */
  public static final int BEARINGS = 100;

  /** The load cases of a shaft. */
  public static final int LOAD_CASES = 50;

  /** The forces, or the gears, of one list. */
  public static final int LOADS = 500;

  /** The blocks of a spectrum. */
  public static final int SPECTRUM_BLOCKS = 10_000;

  /** The records of a notch's history. */
  public static final int HISTORIES = 100;

  /** The rows of one record, which is streamed. */
  public static final int HISTORY_ROWS = 100_000_000;

  /** The user's own steels. */
  public static final int STEELS = 10_000;

  /** The characters in one row of a table. */
  public static final int TABLE_LINE = 100_000;

  /** The columns of a table. */
  public static final int TABLE_COLUMNS = 1_000;

  /** The rows of a sweep. */
  public static final int SWEEP_ROWS = 10_000_000;

  /** The magnitude of any number, so that products of a few of them stay finite. */
  public static final double MAGNITUDE = 1e18;

  private FileLimits() {}
}
