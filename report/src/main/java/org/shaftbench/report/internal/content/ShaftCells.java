package org.shaftbench.report.internal.content;

import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.report.internal.format.Show;

/** Values as the cells of a shaft's tables, whose heads have the units. */
record ShaftCells(Show show) {
  /** A value as the user gave it. */
  String given(double value, Dimension dimension) {
    return show.bare(value, dimension, 6);
  }

  String length(double mm) {
    return given(mm, Dimension.LENGTH);
  }

  /** One number or two; empty for no load. */
  String range(LoadRange range, Dimension dimension) {
    String max = show.number(range.max(), dimension);
    if (range.amplitude() > 0) {
      return show.number(range.min(), dimension) + " to " + max;
    }
    return range.largest() == 0 ? "" : max;
  }
}
