package org.shaftbench.report.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** The keys of a plot's series, set in rows under it so that they never hide data. */
final class Legend {
  private static final double KEY = 22;
  private static final double GAP = 12;
  private static final double ROW = 14;

  private final List<Entry> entries = new ArrayList<>();

  private record Entry(Series series, String label, double x, int row) {}

  Legend(List<Series> all, double width) {
    double x = 0;
    int row = 0;
    for (Series series : all) {
      if (series.label().isEmpty()) {
        continue;
      }
      String label = Lettering.SMALL.fit(series.label(), width - KEY - 4);
      double needed = KEY + 4 + Lettering.SMALL.width(label);
      if (x > 0 && x + needed > width) {
        x = 0;
        row++;
      }
      entries.add(new Entry(series, label, x, row));
      x += needed + GAP;
    }
  }

  double height() {
    return entries.isEmpty() ? 0 : ROW * (entries.get(entries.size() - 1).row() + 1) + 2;
  }

  void draw(Canvas canvas, double left, double top) {
    for (Entry entry : entries) {
      double y = top + ROW * (entry.row() + 0.5);
      entry.series().drawKey(canvas, left + entry.x(), y, KEY);
      canvas.text(entry.label(), left + entry.x() + KEY + 4, y, Lettering.SMALL);
    }
  }
}
