package org.shaftbench.viewer.internal.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.nio.file.Path;
import javax.swing.JMenuItem;
import javax.swing.MenuSelectionManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.Driver;
import org.shaftbench.viewer.internal.EventThread;
import org.shaftbench.viewer.internal.MouseAndKeys;
import org.shaftbench.viewer.internal.OnScreen;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.window.Source;

/** The drawing in the real window, worked by the pointer and the keys. */
@OnScreen
class DrawingTest {
  private static final Document SHAFT =
      Document.parse(
          """
          {"material": "42CrMo4", "finish": "machined", "shaft": {"selfWeight": false,
            "segments": [{"length": 60, "diameter": 40, "fillet": 0.6},
                         {"length": 240, "diameter": 50, "fillet": 2},
                         {"length": 60, "diameter": 40}],
            "bearings": [{"at": 20}, {"at": 340}],
            "features": [{"type": "keyseat", "at": 180, "length": 40, "radius": 0.4}],
            "forces": [{"at": 180, "fy": -8000}]}}
          """);

  private Driver driver;
  private MouseAndKeys user;
  private DrawingPane drawing;

  @Test
  void aShaftIsEditedInItsDrawing(@TempDir Path folder) {
    try (Driver opened = new Driver(new Source(SHAFT, "shaft", null), folder, 1280, 720)) {
      driver = opened;
      user = driver.user();
      drawing = driver.find("drawing", DrawingPane.class);
      readsTheDiagrams();
      typesDimensions();
      drags();
      insertsAndDeletes();
      worksFromTheKeyboard();
      while (EventThread.get(() -> driver.window().document().canUndo())) {
        user.keys("ctrl Z");
        driver.settle();
      }
      assertThat(EventThread.get(() -> driver.window().document().tree())).isEqualTo(SHAFT);
    }
  }

  private void readsTheDiagrams() {
    ShaftDiagrams diagrams =
        EventThread.get(
            () -> Components.all(driver.window(), ShaftDiagrams.class).findFirst().orElseThrow());
    user.click(drawing, pixel(180, 0));
    user.move(drawing, new Point(2, 2));
    assertThat(selected()).isEqualTo(Element.of(Kind.FEATURE, 0));
    driver.settle();
    // F L / 4 under the force, and there the safety of the whole shaft.
    assertThat(EventThread.get(diagrams::readings))
        .contains("640", "fatigue " + driver.text("Fatigue safety"));
  }

  private void typesDimensions() {
    user.click(drawing, place("shaft.segments[0].fillet"));
    user.type("2\n");
    assertThat(value("shaft.segments[0].fillet")).isEqualTo("2");
    user.click(drawing, place("shaft.segments[1].length"));
    user.type("260\t55\n");
    assertThat(value("shaft.segments[1].diameter")).isEqualTo("55");
    assertThat(value("shaft.bearings[1].at")).isEqualTo("360");
    user.click(drawing, place("shaft.forces[0].fy"));
    user.type("1");
    user.keys("ESCAPE");
    assertThat(value("shaft.forces[0].fy")).isEqualTo("-8000");
  }

  private void drags() {
    user.drag(drawing, pixel(60, 0), pixel(80.4, 0));
    assertThat(value("shaft.segments[0].length")).isEqualTo("80");
    assertThat(value("shaft.segments[1].length")).isEqualTo("240");
    user.drag(drawing, pixel(200, 0), pixel(150.4, 0));
    assertThat(value("shaft.forces[0].at"))
        .isEqualTo(value("shaft.features[0].at"))
        .isEqualTo("150");
    user.hold(
        drawing, EventThread.get(() -> drawing.placeOf(Element.of(Kind.BEARING, 0)).orElseThrow()));
    user.move(drawing, pixel(41.5, 0));
    assertThat(value("shaft.bearings[0].at")).as("snapped to the middle").isEqualTo("40");
    user.keys("ESCAPE");
    user.release();
    assertThat(value("shaft.bearings[0].at")).isEqualTo("20");
  }

  private void insertsAndDeletes() {
    user.rightClick(drawing, pixel(260, 5));
    choose("Split the segment here");
    assertThat(selected()).isEqualTo(Element.of(Kind.SEGMENT, 2));
    user.click(drawing, place("shaft.segments[2].diameter"));
    user.type("48\n");
    driver.settle();
    assertThat(value("shaft.segments[1].fillet.radius")).isEqualTo("1");
    assertThat(driver.window().fault()).isEmpty();
    user.click(
        drawing, EventThread.get(() -> drawing.placeOf(Element.of(Kind.BEARING, 1)).orElseThrow()));
    user.keys("DELETE");
    driver.settle();
    assertThat(driver.window().fault()).isPresent();
    user.rightClick(drawing, pixel(350, 5));
    choose("Bearing");
    driver.settle();
    assertThat(value("shaft.bearings[1].at")).isEqualTo("350");
    assertThat(driver.window().fault()).isEmpty();
  }

  private void worksFromTheKeyboard() {
    user.keys("ESCAPE", "RIGHT");
    assertThat(selected()).isEqualTo(Element.of(Kind.BEARING, 0));
    user.type("25\n");
    assertThat(value("shaft.bearings[0].at")).isEqualTo("25");
    user.keys("RIGHT", "ctrl UP");
    assertThat(value("shaft.segments[0].diameter")).isEqualTo("42");
  }

  private void choose(String text) {
    user.click(
        EventThread.get(
            () ->
                Components.all(
                        MenuSelectionManager.defaultManager().getSelectedPath()[0].getComponent(),
                        JMenuItem.class)
                    .filter(item -> item.getText().equals(text))
                    .findFirst()
                    .orElseThrow()));
  }

  private Element selected() {
    return EventThread.get(() -> driver.window().document().selection().element());
  }

  private String value(String path) {
    return EventThread.get(() -> Trees.text(driver.window().document().tree(), path));
  }

  private Point place(String path) {
    return EventThread.get(() -> drawing.placeOf(path).orElseThrow());
  }

  private Point pixel(double x, double radius) {
    return EventThread.get(() -> drawing.pixel(x, radius));
  }
}
