package org.shaftbench.report.internal.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.report.internal.plot.ColourScale;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Palette;
import org.shaftbench.report.internal.plot.Recording;

class FiguresTest {
  private static final Engine ENGINE = new Engine(1e-3, 1);
  private static final Shoulder MILL =
      Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6));

  private record Drawn(Notch notch, String... dimensions) {}

  static List<Drawn> notches() {
    return List.of(
        new Drawn(MILL, "d Ø700", "D Ø720", "R20", "R5", "height 6", "(length 10.39)"),
        new Drawn(new Shoulder(50, 100, new SingleArc(5), 45, 20), "face 45°", "bore Ø20"),
        new Drawn(Shoulder.of(100, 1000, new SingleArc(0.01)), "R0.01"),
        new Drawn(Shoulder.of(100, 100.2, new SingleArc(200)), "R200", "(step 0.1)"),
        new Drawn(
            Shoulder.of(100, 140, new ArcChain(List.of(60.0, 15.0, 3.0), List.of(12.0, 35.0))),
            "R60",
            "R15",
            "R3",
            "12°",
            "35°"),
        new Drawn(Shoulder.of(100, 130, new EllipticFillet(18, 6)), "length 18", "height 6"),
        new Drawn(new Groove(432.961, 435.151, 82, 787, false, 0.0962631), "bore Ø0.0962631"),
        new Drawn(Groove.of(40, 44, 10), "R10", "(opening 12)"),
        new Drawn(new Groove(37.5, 40, 0.1, 1.85, true, 0), "width 1.85", "(depth 1.25)"),
        new Drawn(new Undercut(40, 50, 0.8, 0.3, 2.5, 0.2, 0), "depth 0.3", "into face 0.2"),
        new Drawn(
            new Profile(List.of(new Corner(0, 50, 2), new Corner(0, 70, 0)), 0), "P1 R2", "P2"),
        new Drawn(new Keyseat(40, 0.4, 56.0, 2, Keyseat.Form.SLED_RUNNER, 0), "length 56", "R0.4"),
        new Drawn(new CrossHole(40, 8, 0), "hole Ø8"),
        new Drawn(new PressFit(40, 15), "bore Ø15"),
        new Drawn(new Spline(40, null, Spline.Form.INVOLUTE, 0), "Ø40"),
        new Drawn(new PlainSection(40, 0), "Ø40"));
  }

  @ParameterizedTest
  @MethodSource("notches")
  void aSketchGivesTheDimensionsAtAnySize(Drawn drawn) {
    for (int[] size : new int[][] {{680, 230}, {300, 190}, {300, 500}}) {
      Figure sketch = new NotchSketch(drawn.notch(), UnitSystem.SI);
      assertThat(Recording.of(sketch, size[0], size[1]).assertLegible().texts())
          .contains(drawn.dimensions());
    }
  }

  @Test
  void aSketchHighlightsOneKeyInTheUsersUnits() {
    Figure sketch =
        new NotchSketch(MILL.scaled(25.4), UnitSystem.US).highlighting("notch.fillet.radii[1]");
    assertThat(Recording.of(sketch, 680, 230).labels())
        .filteredOn(label -> label.lettering().colour().equals(Palette.VERMILION))
        .extracting(Recording.Label::text)
        .containsExactly("R5");
  }

  @Test
  void theShadingAtThePeakIsTheFactor() {
    FeSolution solution = ENGINE.solution(MILL, 0.3);
    Mesh mesh = solution.field().mesh();
    for (Load load : Load.values()) {
      for (boolean vonMises : new boolean[] {false, true}) {
        Shading shading = Shading.factor(solution, load, vonMises);
        Mesh.Place place = mesh.locate(shading.peak().point()).orElseThrow();
        assertThat(shading.value().applyAsDouble(place))
            .isCloseTo(shading.peakValue(), withinPercentage(1));
      }
    }
    Shading both = Shading.combined(solution, new PerLoad<>(0.0, 100.0, 50.0), true, "MPa");
    double bending = 100 * solution.factors().get(Load.BENDING).ktVonMises();
    double torsion = 50 * Math.sqrt(3) * solution.factors().get(Load.TORSION).kt();
    assertThat(both.value().applyAsDouble(mesh.locate(both.peak().point()).orElseThrow()))
        .isCloseTo(Math.hypot(bending, torsion), withinPercentage(1));
  }

  @Test
  void theSectionsPixelsHaveTheColoursOfTheField() {
    FeSolution solution = ENGINE.solution(MILL, 0.3);
    Shading shading = Shading.factor(solution, Load.BENDING, false);
    SectionFigure figure = SectionFigure.of(solution, shading, UnitSystem.SI);
    BufferedImage image = new BufferedImage(470, 318, BufferedImage.TYPE_INT_RGB);
    figure.paint(image.createGraphics(), 470, 318);
    Window window = Focus.on(solution.problem().outline(), shading.peak()).window();
    Viewport view = Viewport.fitting(window, new Rectangle2D.Double(1, 1, 398, 298));
    ColourScale scale = ColourScale.of(0, shading.peakValue());
    int inSteel = 0;
    int right = 0;
    for (int x = 10; x < 390; x += 13) {
      for (int y = 10; y < 290; y += 13) {
        Mesh.Place place =
            solution
                .field()
                .mesh()
                .locate(view.seenIn(new Rectangle2D.Double(x, y, 1, 1)).centre())
                .orElse(null);
        if (place != null) {
          Color expected = scale.band((int) (shading.value().applyAsDouble(place) / 0.2));
          inSteel++;
          right += image.getRGB(x, y) == expected.getRGB() ? 1 : 0;
        }
      }
    }
    assertThat(inSteel).isGreaterThan(300);
    // The rest lie on a mesh line or on the edge of a band.
    assertThat(right).isGreaterThan(inSteel * 8 / 10);
  }

  static List<String> duties() {
    return List.of(
        "loads: {bending: 300, torque: 400}",
        "loads: {torque: 400}",
        "loads: {bending: 30000, torque: 400000}",
        "loads: {bending: 900}, fatigue: {cycles: 50000, criterion: 'elliptic'}",
        "loads: {bending: 300, axial: -500000}, fatigue: {method: 'din743', rz: 6}",
        "loads: {torque: 400}, fatigue: {method: 'din743', rz: 6, overloadCase: 1}",
        "spectrum: [{cycles: 10, bending: 9000}, {cycles: 1e10, bending: 100}], fatigue: {miner: 'haibach'}");
  }

  @ParameterizedTest
  @MethodSource("duties")
  void diagramsAreLegibleAndHaveUnitsFarPastFailureToo(String duty) {
    String notch = "{type: 'shoulder', smallDiameter: 40, largeDiameter: 50, fillet: {radius: 2}}";
    Document file = Document.parse("{notch: " + notch + ", material: '42CrMo4', " + duty + "}");
    CheckResult result = CheckJob.withoutAdvice(CaseReader.read(file), ENGINE);
    for (Figure figure :
        List.of(
            Haigh.of(result),
            SnDiagram.of(result),
            KtChart.of(result.scf(), Load.BENDING, List.of()))) {
      assertThat(Recording.of(figure, 334, 280).assertLegible().texts())
          .filteredOn(text -> text.matches(".* \\[(MPa|–)]"))
          .hasSize(2);
      Recording.of(figure, 300, 190).assertLegible();
    }
  }
}
