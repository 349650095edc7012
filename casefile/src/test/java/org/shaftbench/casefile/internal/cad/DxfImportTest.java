package org.shaftbench.casefile.internal.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Segment;

/** One shaft, drawn in many ways, is read as one. */
class DxfImportTest {
  private static final double QUARTER = Math.tan(Math.PI / 8);

  private static void isTheShaft(Dxf drawing) {
    assertThat(Dxf.brief(drawing.read())).isEqualTo(Dxf.READ);
  }

  private static List<String> codes(ImportedShaft shaft) {
    return shaft.warnings().stream().map(Warning::code).toList();
  }

  @Test
  void anyPlaceOrderAndDirectionOfItsLines() {
    Random random = new Random(1);
    for (int round = 0; round < 30; round++) {
      Dxf drawing = new Dxf();
      drawing.map =
          PlaneMap.moving(
                  new Point(900 * random.nextGaussian(), 900 * random.nextGaussian()),
                  3 * random.nextDouble() - 1.5)
              .after(PlaneMap.scaling(1, round % 2 * 2 - 1));
      drawing
          .half()
          .draw(
              Dxf.side(Dxf.SHAFT, round % 3 == 0 ? 1 : -1, 0).stream()
                  .map(Edge::reversed)
                  .toList());
      if (round % 3 != 1) {
        drawing.centreLine();
      }
      Collections.shuffle(drawing.entities, random);
      isTheShaft(drawing);
    }
  }

  @Test
  void anOpenHalfWithoutAxisTurnsAboutZero() {
    List<Edge> edges = Dxf.side(Dxf.SHAFT, 1, 0);
    Dxf drawing = new Dxf().draw(edges.subList(1, edges.size() - 1));
    isTheShaft(drawing);
    assertThat(codes(drawing.read())).containsExactly("axis-assumed");
  }

  @Test
  void aPlainLineThroughItIsItsAxis() {
    Dxf drawing = new Dxf();
    drawing.map = PlaneMap.moving(new Point(300, 200), 0);
    isTheShaft(drawing.half().lines(-5, 0, 145, 0));
  }

  @Test
  void polylinesOfBothKindsAlsoFromBehind() {
    for (int facing : new int[] {1, -1}) {
      List<Object> vertices = new ArrayList<>(List.of(230, facing));
      Dxf heavy = new Dxf().centreLine().add("POLYLINE", 230, facing);
      for (double[] vertex : Dxf.SHAFT) {
        List<Object> tags = List.of(10, facing * vertex[0], 20, vertex[1], 42, facing * vertex[2]);
        vertices.addAll(tags);
        heavy.add("VERTEX", tags.toArray());
      }
      isTheShaft(heavy.add("SEQEND"));
      isTheShaft(new Dxf().centreLine().add("LWPOLYLINE", vertices.toArray()));
    }
  }

  @Test
  void aBlockThatIsScaledAndTurned() {
    Dxf inside = new Dxf();
    inside.map = PlaneMap.scaling(0.5, 0.5);
    Dxf drawing = new Dxf().add("INSERT", 2, "Part", 10, 70, 20, -30, 41, 2, 42, -2, 50, 25);
    drawing.blocks =
        Dxf.tags(0, "BLOCK", 2, "Part", 10, 3, 20, 4)
            + String.join("", inside.whole().centreLine().entities)
            + Dxf.tags(0, "ENDBLK");
    isTheShaft(drawing);
  }

  @Test
  void inchesGiveACaseInInches() {
    Dxf drawing = new Dxf().half().centreLine();
    drawing.units = 1;
    isTheShaft(drawing);
    assertThat(drawing.read().units()).isEqualTo(UnitSystem.US);
    assertThat(drawing.read().segments().get(0).diameter()).isCloseTo(40 * 25.4, within(1e-9));
    assertThat(
            drawing
                .read(new ImportOptions(List.of(), null, DrawingUnit.MM))
                .segments()
                .get(0)
                .diameter())
        .isEqualTo(40);
    drawing.units = 0;
    assertThat(codes(drawing.read())).containsExactly("units-assumed");
    drawing.units = 6;
    assertThatThrownBy(drawing::read).hasMessageContaining("--drawing-units");
  }

  @Test
  void windowsLineEndsAndCodePage(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("welle.dxf");
    Files.writeString(
        file,
        new Dxf()
            .half()
            .centreLine()
            .on("Bemaßung")
            .lines(1, 20, 1, 50, 40, 50, 40, 30)
            .text()
            .replace("\n", "\r\n"),
        Charset.forName("windows-1252"));
    assertThat(Dxf.brief(CadImport.read(file, ImportOptions.NONE, null))).isEqualTo(Dxf.READ);
  }

  @Test
  void smallGapsCloseAndKeepEveryRadius() {
    Dxf drawing =
        new Dxf()
            .centreLine()
            .draw(
                Dxf.side(Dxf.SHAFT, 1, 0).stream()
                    .map(
                        edge ->
                            edge.straight() && edge.length() > 2
                                ? edge.part(0, 1 - 0.04 / edge.length())
                                : edge)
                    .toList());
    isTheShaft(drawing);
    assertThat(codes(drawing.read())).containsExactly("gap-closed");
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "8, 0", "1, 8", "8, 8"})
  void aWideGapIsRefusedAndNotReadAsAShorterShaft(double gap, double bore) {
    List<Edge> edges = new ArrayList<>(Dxf.side(Dxf.SHAFT, 1, bore));
    edges.set(5, Edge.line(new Point(40, 30), new Point(57 - gap, 30)));
    Dxf drawing = new Dxf().centreLine().draw(edges).lines(0, bore, 140, bore);
    assertThatThrownBy(drawing::read)
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("the drawing's point")
        .hasMessageContaining("Join");
  }

  @Test
  void explodedDimensionsAFrameAndAnEndViewOnTheSameLayer() {
    for (boolean marked : new boolean[] {true, false}) {
      Dxf drawing =
          new Dxf()
              .whole()
              .lines(-50, -100, 247, -100, 247, 110, -50, 110, -50, -100)
              .add("CIRCLE", 10, 200, 20, 0, 40, 30);
      drawing.lines(40, -30, 40, 30).lines(90, -30, 90, 30).lines(38.586, 20.586, 30, 35, 22, 35);
      if (marked) {
        drawing.centreLine().on("CENTER").lines(200, -35, 200, 35).on("0");
        drawing
            .lines(0, 19, 0, 52)
            .lines(40, 30, 40, 42)
            .lines(0, 40, 40, 40)
            .lines(140, 25, 140, 52)
            .lines(0, 50, 140, 50);
        drawing.lines(140, 25, 152, 25).lines(140, -25, 152, -25).lines(150, -25, 150, 25);
      }
      isTheShaft(drawing);
    }
  }

  @Test
  void whatIsNotTurnedIsListed() {
    Dxf drawing =
        new Dxf()
            .whole()
            .centreLine()
            .add("CIRCLE", 10, 20, 20, 0, 40, 3)
            .add(
                "LWPOLYLINE",
                70,
                1,
                10,
                70,
                20,
                5,
                10,
                80,
                20,
                5,
                42,
                -1,
                10,
                80,
                20,
                -5,
                10,
                70,
                20,
                -5,
                42,
                -1)
            .lines(140, 23, 110, 23)
            .lines(140, -23, 110, -23)
            .lines(110, -25, 110, 25);
    isTheShaft(drawing);
    assertThat(drawing.read().leftOut())
        .extracting(
            thing -> thing.kind() + " " + Math.round(thing.from()) + " " + Math.round(thing.to()))
        .containsExactly("CHAMFER 0 1", "CROSS_HOLE 17 23", "KEYSEAT 65 85", "THREAD 110 140");
  }

  @Test
  void aSectionThroughAKeyseatAndAHatchedSteppedBore() {
    double[][] cut = {{0, 20}, {10, 20}, {10, 16}, {30, 16}, {30, 20}, {80, 20}};
    Dxf drawing =
        new Dxf()
            .centreLine()
            .draw(Dxf.side(cut, 1, 0))
            .draw(Dxf.side(new double[][] {{0, 20}, {80, 20}}, -1, 0));
    for (int sign : new int[] {1, -1}) {
      drawing
          .lines(0, 5 * sign, 50, 5 * sign, 50, 8 * sign, 80, 8 * sign)
          .lines(32, 5 * sign, 47, 20 * sign)
          .lines(55, 8 * sign, 67, 20 * sign);
    }
    assertThat(Dxf.brief(drawing.read()))
        .isEqualTo("{segments:[{length:50,diameter:40,bore:10},{length:30,diameter:40,bore:16}]}");
    assertThat(drawing.read().leftOut())
        .extracting(LeftOut::kind)
        .containsExactly(Kind.KEYSEAT, Kind.BORE_CORNER);
  }

  @Test
  void aBoreInHiddenLines() {
    Dxf drawing =
        new Dxf().whole().centreLine().add("LINE", 6, "HIDDEN", 10, 0, 20, 6, 11, 140, 21, 6);
    assertThat(drawing.read().segments())
        .extracting(Segment::bore)
        .containsExactly(12.0, 12.0, 12.0);
  }

  @Test
  void aBoreThatStepsUnderAFilletKeepsItsLargerDiameterThere() {
    ImportedShaft shaft = new Dxf().half().centreLine().lines(0, 8, 39, 8, 39, 5, 140, 5).read();
    assertThat(shaft.segments().get(0).bore()).isEqualTo(16);
    assertThat(shaft.segments().get(0).length()).isEqualTo(40);
    assertThat(codes(shaft)).containsExactly("bore-moved");
  }

  @Test
  void anEllipseAndASplineOfTheSameShape() {
    Supplier<Dxf> rest = () -> new Dxf().lines(0, 20, 31, 20).lines(40, 23, 40, 30, 80, 30);
    String read =
        "{segments:[{length:40,diameter:40,fillet:{ellipse:{axial:9,radial:3}}},{length:40,diameter:60}]}";
    assertThat(
            Dxf.brief(
                rest.get()
                    .add(
                        "ELLIPSE",
                        10,
                        31,
                        20,
                        23,
                        11,
                        9,
                        21,
                        0,
                        40,
                        1 / 3.0,
                        41,
                        1.5 * Math.PI,
                        42,
                        2 * Math.PI)
                    .read()))
        .isEqualTo(read);
    assertThat(
            Dxf.brief(
                rest.get()
                    .add(
                        "SPLINE",
                        71,
                        2,
                        40,
                        0,
                        40,
                        0,
                        40,
                        0,
                        40,
                        1,
                        40,
                        1,
                        40,
                        1,
                        41,
                        1,
                        41,
                        Math.sqrt(0.5),
                        41,
                        1,
                        10,
                        31,
                        20,
                        20,
                        10,
                        40,
                        20,
                        20,
                        10,
                        40,
                        20,
                        23)
                    .read()))
        .isEqualTo(read);
  }

  @Test
  void sharpCornersAreListedAndGetNoRadius() {
    ImportedShaft shaft =
        new Dxf()
            .lines(
                0, 10, 20, 10, 20, 15, 30, 15, 30, 14, 32, 14, 32, 15, 50, 15, 52, 13, 54, 15, 90,
                15)
            .read();
    assertThat(Dxf.brief(shaft)).doesNotContain("radius", "fillet");
    assertThat(shaft.sharpCorners())
        .extracting(corner -> corner.place() + " " + corner.at())
        .containsExactly(
            "shaft.segments[0].fillet 20.0",
            "shaft.features[0].radius 31.0",
            "shaft.segments[1].profile.points[1].radius 52.0");
  }

  @Test
  void aChamferThatTakesMuchOfAStepIsACone() {
    double[][] outline = {{0, 20}, {39, 20, QUARTER}, {40, 21}, {40, 22}, {42, 24}, {80, 24}};
    assertThat(Dxf.brief(new Dxf().draw(Dxf.side(outline, 1, 0)).read()))
        .isEqualTo(
            "{segments:[{length:40,diameter:40,fillet:{radius:1}},{length:2,diameter:44,endDiameter:48},{length:38,diameter:48}]}");
  }

  @Test
  void twoShaftsNeedAChoice() {
    Dxf drawing =
        new Dxf()
            .on("A")
            .half()
            .centreLine()
            .on("B")
            .lines(0, 200, 0, 210, 130, 210, 130, 200)
            .on("CENTER")
            .lines(-5, 200, 135, 200);
    assertThatThrownBy(drawing::read).hasMessageContaining("--axis y=0 or --axis y=200");
    assertThat(Dxf.brief(drawing.read(new ImportOptions(List.of(), "y=200", null))))
        .isEqualTo("{segments:[{length:130,diameter:20}]}");
    assertThat(Dxf.brief(drawing.read(new ImportOptions(List.of("a"), "Mittellinie", null))))
        .isEqualTo(Dxf.READ);
    assertThatThrownBy(() -> drawing.read(new ImportOptions(List.of("C"), null, null)))
        .hasMessageContaining("Choose from: \"A\", \"B\"");
  }
}
