package org.shaftbench.viewer.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JTable;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.plot.Reading;
import org.shaftbench.viewer.internal.Driver;
import org.shaftbench.viewer.internal.EventThread;
import org.shaftbench.viewer.internal.MouseAndKeys;
import org.shaftbench.viewer.internal.OnScreen;
import org.shaftbench.viewer.internal.inputs.FormFields;
import org.shaftbench.viewer.internal.kit.FigurePanel;
import org.shaftbench.viewer.internal.window.Source;

/** Studies and pinned designs, worked with the mouse and the keys. */
@OnScreen
class StudyTest {
  private static final String SHAFT =
      """
      {"material": "42CrMo4", "finish": "machined", "fatigue": {"requiredSafety": 1.5},
       "shaft": {"segments": [{"length": 400, "diameter": 40}],
                 "bearings": [{"at": 20}, {"at": 380}],
                 "features": [{"at": 200, "type": "keyseat", "length": 50}],
                 "forces": [{"at": 200, "fy": -8000}]}}
      """;

  @TempDir Path folder;

  @Test
  void aStudyFillsInIsAdoptedAndSavedAndItsDesignsArePinned() throws IOException {
    Document first = Document.parse(SHAFT);
    try (Driver driver = new Driver(new Source(first, "pump", null), folder, 1280, 720)) {
      MouseAndKeys user = driver.user();
      user.keys("ctrl P", "ctrl 5");
      driver.choose("study and", "Force 1: Position x");
      user.click(driver.find("study Vary from", JTextField.class));
      user.type("30\t50\tmany\n");
      assertThat(driver.text("study state")).contains("Segment 1: Diameter needs a plain number");
      user.keys("ctrl A");
      user.type("3\t\t200\t600\t2\n");
      driver.settle();
      assertThat(driver.text("study state")).startsWith("6 points");

      FigurePanel plot = driver.find("study plot", FigurePanel.class);
      user.focus(plot);
      user.keys("UP");
      assertThat(String.join(" ", reading(plot).lines())).contains("600 mm", "off the shaft");
      user.keys("ENTER");
      assertThat(tree(driver)).as("an impossible point is not adopted").isEqualTo(first);

      user.keys("DOWN", "RIGHT", "RIGHT");
      Reading thick = reading(plot);
      assertThat(thick.lines()).contains("Segment 1: Diameter = 50 mm", "PASSES");
      user.click(plot, new Point((int) thick.at().getX(), (int) thick.at().getY()));
      driver.settle();
      Document adopted = first.with("shaft.segments[0].diameter", Node.of(50));
      assertThat(tree(driver)).isEqualTo(adopted);
      double safety = ShaftJob.check(CaseReader.read(adopted), new Engine()).safety().fatigue();
      assertThat(thick.lines().get(0)).isEqualTo("Fatigue safety: " + Show.safety(safety));

      driver.begin("Save CSV…");
      driver.pick("Saving the study", folder.resolve("study.csv"));
      Driver.until(() -> driver.text("status").endsWith("study.csv"));
      List<String> rows = Files.readAllLines(folder.resolve("study.csv"));
      assertThat(rows).hasSize(7);
      assertThat(rows.get(0))
          .startsWith(
              "Segment 1: Diameter [mm],Force 1: Position x [mm],verdict,passed,safety_fatigue");
      assertThat(rows.get(1)).startsWith("30,200,FAILS in fatigue,false,");
      assertThat(Double.parseDouble(rows.get(3).split(",", -1)[4])).isCloseTo(safety, within(1e-8));
      assertThat(rows.get(6)).startsWith("50,600,,,").contains("off the shaft");

      EventThread.run(
          () -> driver.window().document().edit(tree -> tree.with("finish", Node.of("ground"))));
      assertThat(driver.text("study state")).startsWith("Outdated");
      user.focus(plot);
      user.keys("LEFT", "ENTER", "ctrl Z");
      driver.settle();
      assertThat(tree(driver)).as("an outdated point is not adopted").isEqualTo(adopted);
      assertThat(driver.text("study state")).startsWith("6 points");

      user.keys("ctrl P", "ctrl Z");
      assertThat(tree(driver)).as("adopting is one step").isEqualTo(first);
      restoreAndRemove(driver, adopted, safety);
      stop(driver);
    }
  }

  @Test
  void aStudyHoldsWhileOnlyTheNumberOfAVariedFieldChanges() {
    String path = "shaft.segments[0].diameter";
    Document tree = Document.parse(SHAFT).with(path, Node.of("40 +0/-0.1"));
    ParameterStudy study =
        new ParameterStudy(tree, List.of(StudyAxis.about(field(tree, path), tree, 10)));

    assertThat(study.holdsFor(tree.with(path, Node.of("41 +0/-0.1")))).isTrue();
    assertThat(study.holdsFor(tree.with(path, Node.of("40 +0/-2")))).isFalse();
    assertThat(study.holdsFor(tree.with("shaft.forces[0].fy", Node.of(1)))).isFalse();
    assertThat(study.holdsFor(tree.with("shaft.segments", Node.of("none")))).isFalse();
    assertThat(study.holdsFor(tree.without("shaft"))).isFalse();
  }

  @Test
  void aValueKeepsItsUnitAndToleranceOrSaysWhatItReplaces() {
    assertThat(varied("notch.fillet.radius", "2 +0/-0.2")).isEqualTo("3 +0/-0.2 | mm | ");
    assertThat(varied("notch.fillet.radius", "0.08 in")).isEqualTo("3 in | in | ");
    assertThat(varied("notch.smallDiameter", "Ø50 h7")).isEqualTo("3 h7 | mm | ");
    assertThat(varied("loads.bending", "1.5 kN*m")).isEqualTo("3 kN*m | kN*m | ");
    assertThat(varied("loads.bending", "1e3")).isEqualTo("3 | N·m | ");
    assertThat(varied("loads.bending", "500 ± 100")).isEqualTo("3 ± 100 | N·m | ");
    assertThat(varied("notch.smallDiameter", "1 7/16 in")).startsWith("3 | mm | One plain number");
    assertThat(varied("loads.bending", "100 to 500")).startsWith("3 | N·m | One plain number");
  }

  /** In one turn of the event thread, so that no point can come between. */
  private static void stop(Driver driver) {
    JButton run = driver.find("Run", JButton.class);
    EventThread.run(
        () -> {
          run.doClick(0);
          assertThat(run.getText()).isEqualTo("Stop");
          run.doClick(0);
        });
    driver.settle();
    assertThat(driver.text("study state")).startsWith("Stopped at 0 of 6 points");
  }

  private static void restoreAndRemove(Driver driver, Document second, double safety) {
    String table = "pinned designs";
    driver.user().keys("ctrl 6");
    driver.settle();
    assertThat(driver.cell(table, 0, 1)).startsWith("FAILS");
    assertThat(driver.cell(table, 0, 5)).isEqualTo("The same");
    assertThat(driver.cell(table, 1, 2)).isEqualTo(Show.safety(safety));
    assertThat(driver.cell(table, 1, 5)).isEqualTo("Segment 1: Diameter = 50");
    JTable pinned = driver.find(table, JTable.class);
    driver.user().doubleClick(pinned, new Point(60, 3 * pinned.getRowHeight() / 2));
    assertThat(tree(driver)).isEqualTo(second);
    driver.user().keys("UP", "DELETE");
    assertThat(EventThread.get(pinned::getRowCount)).isOne();
    assertThat(driver.cell(table, 0, 0)).isEqualTo("2");
  }

  /** The field's text at the value 3, the axis's unit, and what the user is told. */
  private static String varied(String path, String written) {
    Document plain =
        Document.parse(
            """
            {"notch": {"type": "shoulder", "smallDiameter": 50, "largeDiameter": 60,
                       "fillet": {"radius": 2}}, "loads": {"bending": 1}}
            """);
    FormFields.Named named = field(plain, path);
    Document tree = named.field().written(plain, written);
    StudyAxis axis = StudyAxis.about(named, tree, 10).spanning(3, 4, 2);
    return String.join(
        " | ", named.field().text(axis.written(tree, 0)), axis.unit(), axis.replaces(tree));
  }

  private static FormFields.Named field(Document tree, String path) {
    return FormFields.numeric(tree).stream()
        .filter(each -> each.field().path().equals(path))
        .findFirst()
        .orElseThrow();
  }

  private static Document tree(Driver driver) {
    return EventThread.get(() -> driver.window().document().tree());
  }

  private static Reading reading(FigurePanel plot) {
    Driver.until(() -> plot.reading().isPresent());
    return EventThread.get(plot::reading).orElseThrow();
  }
}
