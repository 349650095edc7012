package org.shaftbench.viewer.internal.editor;

import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.document.ShaftEdits;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * The edit that a drag makes. It always starts from the shaft and the view as they were when the
 * button went down, so that dragging back restores the case.
 */
record Drag(ShaftParts shaft, SheetView view, Target target, Point2D from) {
  /** The grid's step is at most this many pixels, and a magnet draws from as far. */
  private static final double SNAP = 5;

  /** The view while the pointer is here: as the left end moves, the rest of the shaft stays. */
  SheetView viewAt(Document tree) {
    if (target.grip() != Target.Grip.LEFT_END) {
      return view;
    }
    double growth = new ShaftParts(tree).layout().length() - shaft.layout().length();
    return view.panned(-view.scale() * growth, 0);
  }

  /**
   * The case with the pointer here.
   *
   * @param shift whether Shift is held
   * @param fine whether to snap to a ten times finer grid, and to nothing else
   */
  Document to(Point2D pointer, boolean shift, boolean fine) {
    Document tree = shaft.tree();
    Layout layout = shaft.layout();
    int index = target.element().index();
    double along = (pointer.getX() - from.getX()) / view.scale();
    double grid = grid(shaft, view, fine);
    return switch (target.grip()) {
      case NONE, VALUE -> tree;
      case LEFT_END, RIGHT_END -> {
        double growth = target.grip() == Target.Grip.LEFT_END ? -along : along;
        yield ShaftEdits.lengthened(tree, index, size(length(index), growth, grid));
      }
      case STEP -> {
        double length = size(length(index), along, grid);
        double most = length(index) + Math.max(0, length(index + 1) - grid);
        yield shift
            ? ShaftEdits.lengthened(tree, index, length)
            : ShaftEdits.stepMoved(tree, index, layout.start(index) + Math.min(length, most));
      }
      case DIAMETER -> {
        double outwards = (pointer.getY() - from.getY()) * Math.signum(from.getY() - view.axis());
        double diameter = layout.segments().get(index).diameter();
        yield ShaftEdits.thickened(tree, index, size(diameter, 2 * outwards / view.scale(), grid));
      }
      case POSITION -> {
        Part part = shaft.part(target.element()).orElseThrow();
        double half = Math.min(part.length(), layout.length()) / 2;
        double x = snapped(shaft, view, view.at(part, layout) + along, fine);
        yield ShaftEdits.moved(
            tree, target.element(), Math.max(half, Math.min(layout.length() - half, x)), shift);
      }
    };
  }

  /** The grid's step in mm: 1, 2 or 5 times a power of ten, or an inch halved so many times. */
  static double grid(ShaftParts shaft, SheetView view, boolean fine) {
    double most = (fine ? SNAP / 10 : SNAP) / view.scale();
    return Trees.units(shaft.tree()) == UnitSystem.US
        ? UnitSystem.INCH * Math.scalb(1.0, Math.getExponent(most / UnitSystem.INCH))
        : shaft.roundBelow(most);
  }

  /** The nearest of the parts, the steps and the segments' middles; if none is near, the grid. */
  static double snapped(ShaftParts shaft, SheetView view, double x, boolean fine) {
    Layout layout = shaft.layout();
    int segment = layout.segmentAt(x);
    double start = layout.start(segment);
    double end = layout.end(segment);
    double grid = grid(shaft, view, fine);
    return Stream.concat(
            shaft.parts().stream().map(part -> view.at(part, layout)),
            Stream.of(start, (start + end) / 2, end))
        .filter(magnet -> !fine && Math.abs(magnet - x) * view.scale() <= SNAP)
        .min(Comparator.comparingDouble(magnet -> Math.abs(magnet - x)))
        .orElse(grid * Math.round(x / grid));
  }

  private double length(int segment) {
    return shaft.layout().segments().get(segment).length();
  }

  /** A size on the grid; within half a step of what it was, that. */
  private static double size(double was, double growth, double grid) {
    return Math.abs(growth) < grid / 2
        ? was
        : grid * Math.max(1, Math.round((was + growth) / grid));
  }
}
