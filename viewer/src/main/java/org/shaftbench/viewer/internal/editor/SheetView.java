package org.shaftbench.viewer.internal.editor;

import java.awt.geom.Point2D;
import java.util.stream.DoubleStream;
import org.shaftbench.casefile.internal.key.HubKeys;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;

/**
 * Where the shaft lies on the drawing, in pixels. Lengths and diameters share one scale.
 *
 * @param scale pixels to a mm
 * @param origin the pixel of x = 0
 * @param axis the pixel of the centre line
 */
record SheetView(double scale, double origin, double axis, int width, int height) {
  /** The margins, which the diagrams share. */
  static final double LEFT = 58;

  static final double RIGHT = 30;

  /** The rows of positions and of lengths. */
  static final double ROWS = 62;

  /** The room for loads over the shaft, and for bearings and radii under it. */
  private static final double ABOVE = 58;

  static final double BELOW = 36;

  /** The view that shows the whole shaft with its hubs. */
  static SheetView fitting(ShaftParts shaft, int width, int height) {
    Layout layout = shaft.layout();
    double above = Math.min(ABOVE, height / 5.0);
    double room = Math.max(16, height - above - BELOW - ROWS);
    double across = Math.max(40, width - LEFT - RIGHT);
    double scale = Math.min(across / layout.length(), room / largestDiameter(shaft));
    return new SheetView(
        scale, LEFT + (across - scale * layout.length()) / 2, above + room / 2, width, height);
  }

  /** That of the shaft, or of a hub on it. */
  static double largestDiameter(ShaftParts shaft) {
    return DoubleStream.concat(
            shaft.layout().segments().stream()
                .mapToDouble(segment -> Math.max(segment.diameter(), segment.endDiameter())),
            shaft.parts().stream()
                .mapToDouble(part -> shaft.size(part.element(), HubKeys.OUTER).orElse(0.0)))
        .max()
        .orElseThrow();
  }

  double x(double mm) {
    return origin + scale * mm;
  }

  double mm(double pixel) {
    return (pixel - origin) / scale;
  }

  /**
   * The x at which a part is drawn. One that lies off the shaft waits beside its end, within reach,
   * and one whose position does not read at the left end.
   */
  double at(Part part, Layout layout) {
    double beside = RIGHT / 2 / scale;
    return part.x() == null ? 0 : Math.max(-beside, Math.min(layout.length() + beside, part.x()));
  }

  /** The pixels from the axis to the surface of a diameter. */
  double half(double diameter) {
    return scale * diameter / 2;
  }

  /** Whether any of a stretch of the shaft is in view. */
  boolean shows(double from, double to) {
    return x(to) >= 0 && x(from) <= width;
  }

  SheetView panned(double right, double down) {
    return new SheetView(scale, origin + right, axis + down, width, height);
  }

  /** Magnified about a pixel, which stays where it is. */
  SheetView zoomed(double factor, Point2D about) {
    return new SheetView(
        scale * factor,
        about.getX() + factor * (origin - about.getX()),
        about.getY() + factor * (axis - about.getY()),
        width,
        height);
  }
}
