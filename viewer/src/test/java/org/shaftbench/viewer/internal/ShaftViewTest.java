package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.scene.SceneView;

/** The whole-shaft view, in the real window. */
@OnScreen
class ShaftViewTest {
  private static final String NOTCHES = "ranking";

  @Test
  void anEditChangesTheRankingAndAClickOpensANotch(@TempDir Path folder) {
    try (Driver driver = Driver.example("countershaft", folder)) {
      assertThat(driver.cell(NOTCHES, 0, 0)).startsWith("Keyseat");
      JTabbedPane views = driver.find("views", JTabbedPane.class);
      EventThread.run(() -> views.setSelectedIndex(views.indexOfTab("3D")));
      SceneView solid = driver.find("shaft in 3D", SceneView.class);
      driver.settle();
      BufferedImage bent = driver.pixels(solid);
      driver.press("Bent");
      assertThat(Pixels.failing(bent)).as("the keyseat's share").isBetween(0.0005, 0.1);
      assertThat(Pixels.changed(bent, driver.pixels(solid))).isGreaterThan(0.01);

      driver.press("Gears");
      driver.press("Loads");
      Point onKeyseat = EventThread.get(() -> pixelOf(solid, 8.5 * UnitSystem.INCH));
      driver.mouse(solid, MouseEvent.MOUSE_PRESSED, InputEvent.BUTTON1_DOWN_MASK, onKeyseat);
      EventThread.run(() -> solid.dispatchEvent(click(solid, onKeyseat)));
      driver.settle();
      assertThat(Driver.words(driver.window())).contains("Keyseat at x = 8.5 in");

      JTable notches = driver.find(NOTCHES, JTable.class);
      assertThat(EventThread.get(notches::getSelectedRow)).isZero();

      driver.user().click(notches, new Point(30, notches.getRowHeight() * 3 / 2));
      driver.settle();
      assertThat(Driver.words(driver.window())).contains("Shoulder at x = 10.25 in");
      double before = driver.kt();
      driver.type("shaft.segments[5].fillet.radius", "0.005");
      assertThat(driver.cell(NOTCHES, 0, 1)).isEqualTo("10.25");
      assertThat(EventThread.get(notches::getSelectedRow)).as("the mark follows").isZero();
      assertThat(driver.kt()).isGreaterThan(1.3 * before);
    }
  }

  private static MouseEvent click(Component on, Point at) {
    return new MouseEvent(
        on, MouseEvent.MOUSE_CLICKED, 0, 0, at.x, at.y, 1, false, MouseEvent.BUTTON1);
  }

  private static Point pixelOf(SceneView view, double x) {
    for (int across = view.getWidth() / 2; across < view.getWidth(); across += 8) {
      for (int down = 0; down < view.getHeight(); down += 12) {
        Point pixel = new Point(across, down);
        if (view.pick(pixel).filter(hit -> Math.abs(hit.point().x() - x) < 10).isPresent()) {
          return pixel;
        }
      }
    }
    throw new AssertionError("The shaft is not in view");
  }
}
