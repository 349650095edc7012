package org.shaftbench.report.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Biarcs;
import org.shaftbench.mesh.internal.curve.EllipticArc;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** That ezdxf opens the file is the business of scripts/check-readers. */
class DxfFileTest {
  @Test
  void aFilletIsTrueArcsInTheCasesUnits() {
    assertThat(radii(Samples.MILL)).containsExactly("20", "5");
    assertThat(radii(Samples.HOLLOW_INCHES)).containsExactly("0.2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        Samples.MILL,
        "notch: {type: 'undercut', smallDiameter: 40, largeDiameter: 50, din509: 'F 0.8x0.3'}",
        "notch: {type: 'profile', points: [{x: 0, diameter: 40, radius: 2}, {x: 0, diameter: 60,"
            + " radius: 3}, {x: 20, diameter: 60, radius: 1}, {x: 25, diameter: 44, radius: 2}]}",
        "shaft: {segments: [{length: 50, diameter: 30, bore: 8, fillet: {radius: 2}}, {length: 50,"
            + " diameter: 40, fillet: {ellipse: {axial: 6, radial: 2}}}, {length: 50, diameter: 30}],"
            + " bearings: [{at: 10}, {at: 140}]}"
      })
  void theOutlineIsOneChain(String keys) {
    List<List<Point>> pieces =
        entities(keys).stream()
            .filter(entity -> "OUTLINE".equals(entity.get(8)))
            .map(DxfFileTest::ends)
            .toList();

    assertThat(pieces).hasSizeGreaterThan(4);
    Point here = pieces.get(0).get(0);
    for (List<Point> piece : pieces) {
      int near = piece.get(0).distance(here) < piece.get(1).distance(here) ? 0 : 1;
      assertThat(piece.get(near).distance(here)).isLessThan(1e-9);
      here = piece.get(1 - near);
    }
  }

  @Test
  void theArcsForAnEllipseAreTangentAndFollowIt() {
    EllipticArc ellipse = new EllipticArc(new Point(0, 0), 18, 6, Math.PI / 2);
    Point heading = new Point(1, 0);
    for (Arc arc : Biarcs.of(ellipse)) {
      Point middle = arc.at(0.4);
      assertThat(heading.angleTo(arc.derivative(0))).isCloseTo(0, within(1e-9));
      assertThat(Math.hypot(middle.x() / 18, 1 - middle.r() / 6))
          .isCloseTo(1, within(Biarcs.DEVIATION * ellipse.length() / 6));
      heading = arc.derivative(1);
    }
    assertThat(heading.angleTo(new Point(0, 1))).isCloseTo(0, within(1e-9));
  }

  @Test
  void aTitleStaysText() {
    assertThat(entities("title: '%%c\\n  0\\nEOF ^J é', " + Samples.MILL))
        .filteredOn(entity -> entity.get(0).equals("TEXT"))
        .extracting(entity -> entity.get(1))
        .containsExactly("\\U+0025\\U+0025c   0 EOF \\U+005EJ \\U+00E9");
  }

  @Test
  void refusesAnUnknownEndingAndANotchWithoutAnOutline() {
    assertThat(ExportFormat.ofFile("a.b/MILL.DXF")).isEqualTo(ExportFormat.DXF);
    assertThatThrownBy(() -> ExportFormat.ofFile("mill.step")).isInstanceOf(BadInput.class);
    assertThatThrownBy(() -> entities("notch: {type: 'keyseat', diameter: 40}"))
        .hasMessageStartingWith("notch.type");
  }

  private static List<String> radii(String keys) {
    return entities(keys).stream().filter(e -> e.get(0).equals("ARC")).map(e -> e.get(40)).toList();
  }

  private static List<Point> ends(Map<Integer, String> entity) {
    Point first = new Point(number(entity, 10), number(entity, 20));
    if (entity.get(0).equals("LINE")) {
      return List.of(first, new Point(number(entity, 11), number(entity, 21)));
    }
    double sweep = (number(entity, 51) - number(entity, 50) + 360) % 360;
    assertThat(sweep).isLessThan(180);
    Arc arc =
        new Arc(
            first, number(entity, 40), Math.toRadians(number(entity, 50)), Math.toRadians(sweep));
    return List.of(arc.at(0), arc.at(1));
  }

  private static double number(Map<Integer, String> entity, int code) {
    return Double.parseDouble(entity.get(code));
  }

  private static List<Map<Integer, String>> entities(String keys) {
    List<String> lines = Samples.export(ExportFormat.DXF, keys).lines().toList();
    List<Map<Integer, String>> entities = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i).strip());
      if (code == 0) {
        entities.add(new HashMap<>());
      }
      entities.get(entities.size() - 1).put(code, lines.get(i + 1));
    }
    return entities;
  }
}
