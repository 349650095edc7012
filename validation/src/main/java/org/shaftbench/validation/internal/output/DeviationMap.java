package org.shaftbench.validation.internal.output;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.report.internal.plot.Canvas;
import org.shaftbench.report.internal.plot.ColourBar;
import org.shaftbench.report.internal.plot.ColourScale;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Frame;
import org.shaftbench.report.internal.plot.Marker;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Plot;
import org.shaftbench.report.internal.plot.Series;
import org.shaftbench.validation.internal.study.GridPoint;
import org.shaftbench.validation.internal.study.StudyGrid;

/** Where one fit is unsafe: a cell for each solved geometry, coloured by fit / FE − 1. */
record DeviationMap(FitFigures subject, ScfSource source) implements Figure {
  /** One scale, in %, serves all maps, so that they can be compared. */
  private static final ColourScale SCALE = ColourScale.diverging(30);

  private static final double BAR = 58;
  private static final Pen HATCH = Pen.solid(Palette.GREY, 0.6);
  private static final Pen RANGE = Pen.solid(Palette.INK, 1.6);

  @Override
  public String title() {
    return subject.title(Terms.of(source) + " against FE");
  }

  @Override
  public void draw(Canvas canvas, double width, double height) {
    StudyGrid grid = subject.study().grid();
    new Plot(
            title(),
            Axis.categories(KtChart.RATIO, names(grid.radiusRatios())),
            Axis.categories("D/d [–]", names(grid.diameterRatios())))
        .underlay(this::cells)
        .margins(54, BAR + 4)
        .add(Series.key("Out of range", HATCH.wide(0)).marked(Marker.SLASH))
        .add(Series.key("Unsafe in range", RANGE.wide(0)).marked(Marker.DOT))
        .add(Series.key("No value", Pen.solid(Palette.tint(Palette.GREY, 0.55), 8)))
        .headed()
        .draw(canvas, width, height);
    canvas.place(
        new ColourBar(SCALE, "Fit / FE − 1 [%]"),
        new Rectangle2D.Double(width - BAR + 2, 20, BAR - 3, height - 65));
  }

  private void cells(Canvas canvas, Frame frame) {
    StudyGrid grid = subject.study().grid();
    boolean[][] inRange =
        new boolean[grid.radiusRatios().size() + 2][grid.diameterRatios().size() + 2];
    Map<Integer, Path2D> bands = new TreeMap<>();
    Path2D unsafe = new Path2D.Double();
    Path2D outside = new Path2D.Double();
    List<Double> levels = SCALE.levels();
    for (GridPoint point : subject.study().points(subject.family())) {
      int column = grid.radiusRatios().indexOf(point.radiusRatio());
      int row = grid.diameterRatios().indexOf(point.diameterRatio());
      double percent = 100 * point.deviation(source, subject.load());
      inRange[column + 1][row + 1] = point.inRange(source, subject.load());
      if (!Double.isNaN(percent)) {
        int band =
            (int) levels.subList(1, levels.size() - 1).stream().filter(l -> percent >= l).count();
        Rectangle2D cell = cell(frame, column, row);
        bands.computeIfAbsent(band, key -> new Path2D.Double()).append(cell, false);
        if (!inRange[column + 1][row + 1]) {
          outside.moveTo(cell.getMinX(), cell.getMaxY());
          outside.lineTo(cell.getMaxX(), cell.getMinY());
        } else if (percent < 0) {
          double dot = Math.min(1, cell.getHeight() / 6);
          unsafe.append(
              new Rectangle2D.Double(
                  cell.getCenterX() - dot, cell.getCenterY() - dot, 2 * dot, 2 * dot),
              false);
        }
      }
    }
    canvas.fill(frame.box(), Palette.tint(Palette.GREY, 0.55));
    bands.forEach((band, cells) -> canvas.fill(cells, SCALE.band(band)));
    canvas.stroke(outside, HATCH);
    canvas.fill(unsafe, Palette.INK);
    canvas.stroke(border(frame, inRange), RANGE);
  }

  /** The sides between cells inside and outside; the array has a rim of outside cells. */
  private static Path2D border(Frame frame, boolean[][] inside) {
    Path2D border = new Path2D.Double();
    for (int column = 1; column < inside.length; column++) {
      for (int row = 1; row < inside[column].length; row++) {
        Rectangle2D cell = cell(frame, column - 1, row - 1);
        if (inside[column][row] != inside[column - 1][row]) {
          border.moveTo(cell.getMinX(), cell.getMaxY());
          border.lineTo(cell.getMinX(), cell.getMinY());
        }
        if (inside[column][row] != inside[column][row - 1]) {
          border.moveTo(cell.getMinX(), cell.getMaxY());
          border.lineTo(cell.getMaxX(), cell.getMaxY());
        }
      }
    }
    return border;
  }

  /** On whole pixels, so that no seam shows between neighbours. */
  private static Rectangle2D cell(Frame frame, int column, int row) {
    Rectangle2D cell = new Rectangle2D.Double();
    cell.setFrameFromDiagonal(
        Math.rint(frame.x(column - 0.5)),
        Math.rint(frame.y(row - 0.5)),
        Math.rint(frame.x(column + 0.5)),
        Math.rint(frame.y(row + 0.5)));
    return cell;
  }

  private static List<String> names(List<Double> ratios) {
    return ratios.stream().map(ratio -> Numbers.significant(ratio, 5)).toList();
  }
}
