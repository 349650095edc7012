package org.shaftbench.report.internal.plot;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HexFormat;

/**
 * Figures as SVG, with text that stays text. It uses no font of the machine, and no ids, so that
 * any number of figures can share a page.
 */
public final class Svg implements Canvas {
  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  /** The figure as an svg element, which is also a whole SVG file in UTF-8. */
  public static String of(Figure figure, int width, int height) {
    Svg svg = new Svg();
    svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
    svg.set("width", width).set("height", height).set("viewBox", "0 0 " + width + " " + height);
    svg.set("font-family", "Helvetica,Arial,'Liberation Sans',sans-serif");
    svg.out.append(" fill=\"none\" stroke-linejoin=\"round\"><title>");
    svg.out.append(Markup.escape(figure.title())).append("</title>\n");
    svg.fill(new Rectangle2D.Double(0, 0, width, height), Color.WHITE);
    figure.draw(svg, width, height);
    return svg.out.append("</svg>\n").toString();
  }

  @Override
  public void fill(Shape shape, Color colour) {
    if (open(shape)) {
      paint("fill", colour).out.append("/>\n");
    }
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    if (open(shape)) {
      paint("stroke", pen.colour()).set("stroke-width", pen.width());
      if (pen.dash() != Pen.Dash.SOLID) {
        StringBuilder dashes = new StringBuilder();
        for (float length : pen.dash().lengths()) {
          dashes.append(number(length)).append(' ');
        }
        set("stroke-dasharray", dashes.toString().strip());
      }
      out.append("/>\n");
    }
  }

  @Override
  public void text(String text, double x, double y, Lettering lettering) {
    if (text.isEmpty()) {
      return;
    }
    out.append("<text");
    set("x", x).set("y", y + Lettering.BASELINE * lettering.size());
    set("font-size", lettering.size()).paint("fill", lettering.colour());
    if (lettering.anchor() != Lettering.Anchor.START) {
      set("text-anchor", lettering.anchor() == Lettering.Anchor.END ? "end" : "middle");
    }
    if (lettering.bold()) {
      set("font-weight", "bold");
    }
    if (lettering.upright()) {
      set("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
    }
    if (lettering.halo()) {
      out.append(" stroke=\"#fff\" stroke-width=\"3\" paint-order=\"stroke\"");
    }
    out.append('>').append(Markup.escape(text)).append("</text>\n");
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    String width = number(Math.max(0, box.getWidth()));
    String height = number(Math.max(0, box.getHeight()));
    out.append("<svg");
    set("x", box.getX()).set("y", box.getY()).set("width", width).set("height", height);
    set("viewBox", String.join(" ", number(box.getX()), number(box.getY()), width, height));
    out.append(">\n");
    drawing.run();
    out.append("</svg>\n");
  }

  @Override
  public void place(Figure figure, Rectangle2D box) {
    out.append("<g");
    set("transform", "translate(" + number(box.getX()) + " " + number(box.getY()) + ")");
    out.append(">\n");
    figure.draw(this, box.getWidth(), box.getHeight());
    out.append("</g>\n");
  }

  /** Starts the element of a shape, unless the shape is empty. */
  private boolean open(Shape shape) {
    if (shape instanceof Ellipse2D round && round.getWidth() == round.getHeight()) {
      out.append("<circle");
      set("cx", round.getCenterX()).set("cy", round.getCenterY()).set("r", round.getWidth() / 2);
      return true;
    }
    String data = SvgPath.of(shape);
    if (!data.isEmpty()) {
      out.append("<path");
      set("d", data);
    }
    return !data.isEmpty();
  }

  private Svg paint(String name, Color colour) {
    set(name, "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2));
    return colour.getAlpha() == 255
        ? this
        : set(name + "-opacity", Double.toString(Math.round(colour.getAlpha() / 2.55) / 100.0));
  }

  private Svg set(String name, double value) {
    return set(name, number(value));
  }

  private Svg set(String name, String value) {
    out.append(' ').append(name).append("=\"").append(value).append('"');
    return this;
  }

  private static String number(double value) {
    return SvgPath.number(Math.round(value * 10));
  }
}
