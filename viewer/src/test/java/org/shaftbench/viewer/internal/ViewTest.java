package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.scene.SceneView;

/** The pixels of the 3D view, read off the screen. */
@OnScreen
class ViewTest {
  @TempDir Path folder;

  @Test
  void eachControlChangesThePicture() {
    try (Driver driver = Driver.example("din743-shoulder", folder)) {
      SceneView view = driver.find("solidA", SceneView.class);
      BufferedImage start = driver.pixels(view);
      assertThat(Pixels.coloured(start)).as("the shaft, on its ground").isBetween(0.15, 0.7);
      assertThat(Pixels.cold(start)).as("the neutral plane of bending").isGreaterThan(0.03);
      for (String toggle : List.of("Cutaway", "Mesh", "Deform")) {
        driver.press(toggle);
        assertThat(Pixels.changed(start, driver.pixels(view))).as(toggle).isGreaterThan(0.005);
        driver.press(toggle);
        assertThat(Pixels.changed(start, driver.pixels(view))).as(toggle + " off").isZero();
      }
      driver.choose("load", "Axial");
      assertThat(Pixels.cold(driver.pixels(view)))
          .as("tension has no neutral plane")
          .isLessThan(0.02);

      BufferedImage before = driver.pixels(view);
      driver.mouse(
          view, MouseEvent.MOUSE_MOVED, 0, new Point(view.getWidth() / 2, view.getHeight() / 2));
      assertThat(Pixels.changed(before, driver.pixels(view))).as("the probe").isGreaterThan(0.01);
      driver.drag(view, InputEvent.SHIFT_DOWN_MASK, 2000, 0);
      assertThat(Pixels.coloured(driver.pixels(view))).as("panned away").isLessThan(0.01);
      driver.drag(view, InputEvent.SHIFT_DOWN_MASK, -2000, 0);
      EventThread.run(
          () ->
              view.dispatchEvent(
                  new MouseWheelEvent(
                      view, MouseEvent.MOUSE_WHEEL, 0, 0, 240, 200, 0, false, 0, 1, -20)));
      assertThat(Pixels.coloured(driver.pixels(view))).as("zoomed in").isGreaterThan(0.9);
    }
  }

  @Test
  void twoDesignsShareOneScaleAndOneCamera() {
    try (Driver driver = Driver.example("mill-shaft", folder)) {
      SceneView compound = driver.find("solidA", SceneView.class);
      SceneView single = driver.find("solidB", SceneView.class);
      assertThat(Pixels.hot(driver.pixels(single))).as("a hairline").isLessThan(0.001);
      assertThat(Pixels.hot(driver.pixels(driver.find("sectionB", SceneView.class)))).isPositive();
      assertThat(Pixels.hot(driver.pixels(driver.find("sectionA", SceneView.class)))).isZero();

      driver.press("Fillet");
      BufferedImage before = driver.pixels(single);
      assertThat(Pixels.hot(before)).isGreaterThan(0.01);
      assertThat(Pixels.hot(driver.pixels(compound)))
          .as("its peak is 19 % lower")
          .isLessThan(0.0005);
      driver.drag(compound, 0, 60, 30);
      assertThat(Pixels.changed(before, driver.pixels(single))).isGreaterThan(0.1);

      List<ColourLegend.Mark> marks = driver.find("legend", ColourLegend.class).marks();
      assertThat(marks).extracting(ColourLegend.Mark::name).containsExactly("FE B", "FE A");
      double nominal = 32 * 3500e6 / (Math.PI * 700 * 700 * 700);
      for (ColourLegend.Mark mark : marks) {
        double kt = Double.parseDouble(mark.detail().replaceAll("[^\\d.]", ""));
        assertThat(mark.value()).as(mark.name()).isCloseTo(kt * nominal, within(0.1));
      }

      driver.press("With this design as it is now");
      driver.type("notch.fillet.radii[1]", "6");
      assertThat(Pixels.hot(driver.pixels(compound))).isGreaterThan(0.005);
      assertThat(Pixels.hot(driver.pixels(single))).as("the pinned design").isLessThan(0.0005);
    }
  }

  @Test
  void withoutOpenGlTheSectionTakesThePlaceOfThe3dView() {
    System.setProperty(OpenGl.PROPERTY, "false");
    try (Driver driver = Driver.example("din743-shoulder", folder)) {
      assertThat(Components.named(driver.window(), "solidA", SceneView.class)).isEmpty();
      SceneView section = driver.find("sectionA", SceneView.class);
      BufferedImage before = driver.pixels(section);
      assertThat(Pixels.hot(before)).isGreaterThan(0.002);
      double kt = driver.kt();
      driver.type("notch.fillet.radius", "4");
      assertThat(driver.kt()).isGreaterThan(kt);
      assertThat(Pixels.changed(before, driver.pixels(section))).isGreaterThan(0.01);
    } finally {
      System.clearProperty(OpenGl.PROPERTY);
    }
  }
}
