package org.shaftbench.report.internal.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlotTest {
  private static Plot plot(double[] xs, double[] ys) {
    return new Plot("plot", Axis.linear("x [mm]"), Axis.linear("y [MPa]"))
        .add(Series.line("series", xs, ys, Palette.pen(0)).marked(Marker.DOT));
  }

  @Property(seed = "4", tries = 200)
  void dataOfAnySizeLieInsideLegibleAxes(
      @ForAll @IntRange(min = -9, max = 12) int power,
      @ForAll @IntRange(min = -50, max = 50) int from,
      @ForAll @IntRange(max = 100) int span,
      @ForAll @IntRange(min = 300, max = 900) int width) {
    double[] values = {from * Math.pow(10, power), (from + span) * Math.pow(10, power)};
    List<Frame> frames = new ArrayList<>();
    Recording.of(plot(values, values).overlay((canvas, frame) -> frames.add(frame)), width, 190)
        .assertLegible();
    Frame frame = frames.get(0);
    for (double value : values) {
      assertThat(frame.x(value))
          .isBetween(frame.box().getMinX() - 0.01, frame.box().getMaxX() + 0.01);
      assertThat(frame.y(value))
          .isBetween(frame.box().getMinY() - 0.01, frame.box().getMaxY() + 0.01);
    }
  }

  @Test
  void ticksAreWrittenWhereTheirValuesLie() {
    List<Frame> frames = new ArrayList<>();
    Plot plot =
        new Plot("", Axis.log("x").range(0.01, 100), Axis.linear("y").range(-4, -2))
            .overlay((canvas, frame) -> frames.add(frame));
    Recording.Label one =
        Recording.of(plot, 400, 300).labels().stream()
            .filter(l -> l.text().equals("1"))
            .findAny()
            .orElseThrow();
    assertThat(one.box().getCenterX()).isCloseTo(frames.get(0).box().getCenterX(), within(1e-9));
    assertThat(frames.get(0).y(-3)).isCloseTo(frames.get(0).box().getCenterY(), within(1e-9));
  }

  @Test
  void aLimitFarFromTheDataIsStillInSight() {
    List<Frame> frames = new ArrayList<>();
    double[] values = {0.6, 0.9};
    Plot plot =
        plot(values, values)
            .level("Required", 1.5, Palette.pen(1))
            .upright("Designed for", -2, Palette.pen(2))
            .overlay((canvas, frame) -> frames.add(frame));
    Recording.of(plot, 400, 300);
    Frame frame = frames.get(0);
    assertThat(frame.y(1.5)).isGreaterThanOrEqualTo(frame.box().getMinY());
    assertThat(frame.x(-2)).isGreaterThanOrEqualTo(frame.box().getMinX());
  }

  @Test
  void valuesThatAreNoNumbersAreLeftOut() {
    double[] odd = {1, Double.NaN, Double.POSITIVE_INFINITY, 2};
    assertThat(Recording.of(plot(odd, odd), 300, 200).assertLegible().texts()).contains("1", "2");
    Recording.of(plot(new double[0], new double[0]), 300, 200).assertLegible();
  }

  @Test
  void textStaysTextInSvg() {
    String hostile = "</text><script>a&b</script>";
    Plot plot = new Plot(hostile + "\0\ud800", Axis.linear(hostile), Axis.linear("y"));
    Xml svg = Xml.of(Svg.of(plot, 400, 300));
    assertThat(svg.texts("script")).isEmpty();
    assertThat(svg.texts("text")).contains(hostile);
    assertThat(svg.texts("title")).containsExactly(hostile + "\ufffd\ufffd");
  }

  @Test
  void pathStepsAreRelativeAndStartAgainAfterClosing() {
    Path2D path = new Path2D.Double(new Rectangle2D.Double(10, 20, 5.26, 4));
    path.moveTo(9, 19);
    path.lineTo(8.5, 21);
    assertThat(SvgPath.of(path)).isEqualTo("m10 20h5.3v4h-5.3v-4zm-1-1l-0.5 2");
  }

  @Test
  void aContourOfAConeIsACircle() {
    Contours contours = new Contours();
    int side = 41;
    for (int i = 0; i < side * side; i++) {
      int x = 5 * (i % side) - 100;
      int y = 5 * (i / side) - 100;
      contours.node(x, y, Math.hypot(x, y));
      if (x > -100 && y > -100) {
        contours.triangle(i, i - 1, i - side - 1);
        contours.triangle(i, i - side - 1, i - side);
      }
    }
    Path2D outside = contours.above(52);
    for (double angle = 0; angle < 2 * Math.PI; angle += 0.1) {
      assertThat(outside.contains(51.5 * Math.cos(angle), 51.5 * Math.sin(angle))).isFalse();
      assertThat(outside.contains(52.5 * Math.cos(angle), 52.5 * Math.sin(angle))).isTrue();
    }
    assertThat(outside.getBounds2D()).isEqualTo(new Rectangle2D.Double(-100, -100, 200, 200));
  }

  @Test
  void theStressScaleGetsSteadilyLighter() {
    ColourScale scale = ColourScale.of(0, 1.948);
    double before = 0;
    for (int band = 0; band < scale.levels().size() - 1; band++) {
      Color colour = scale.band(band);
      double luma =
          0.2126 * colour.getRed() + 0.7152 * colour.getGreen() + 0.0722 * colour.getBlue();
      assertThat(luma).isGreaterThan(before + 10);
      before = luma;
    }
    assertThat(scale.levels()).startsWith(0.0, 0.2).endsWith(1.948);
  }

  @Test
  void aPlotInAPanelGivesTheValueUnderTheMouse() {
    Frame[] laidOut = new Frame[1];
    Plot plot =
        new Plot("", Axis.log("Life [cycles]"), Axis.linear("Safety [–]").range(0, 4))
            .add(Series.segment("curve", 10, 3, 1000, 1, Palette.pen(0)))
            .add(Series.point("design", 500, 3.21, Marker.DOT, Palette.INK))
            .overlay((canvas, frame) -> laidOut[0] = frame);
    Reading.Probe probe =
        Panels.column("")
            .add(new Plot("", Axis.linear("a"), Axis.linear("b")), 1)
            .add(plot, 1)
            .paint(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics(), 400, 600);
    Frame frame = laidOut[0];

    assertThat(probe.at(new Point2D.Double(frame.x(100), 300 + frame.y(0.5))).orElseThrow().lines())
        .containsExactly("Safety: 2", "Life: 100 cycles", "curve");
    Reading mark =
        probe.at(new Point2D.Double(frame.x(500) + 3, 302 + frame.y(3.21))).orElseThrow();
    assertThat(mark.lines()).containsExactly("Safety: 3.21", "Life: 500 cycles", "design");
    assertThat(mark.at()).isEqualTo(new Point2D.Double(frame.x(500), 300 + frame.y(3.21)));
    assertThat(probe.at(new Point2D.Double(2, 450))).isEmpty();
  }
}
