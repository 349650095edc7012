package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JSlider;
import javax.swing.JTable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.viewer.internal.kit.Components;

/** The mill shaft, edited in the real window. Its factors are those of the validation cases. */
@OnScreen
class EditingTest {
  private static final double COMPOUND = 1.948;
  private static final double SINGLE_R6 = 2.400;

  /** The solver's 0.1 %, and the rounding of both figures. */
  private static final double CLOSE = 0.003;

  private static final String FACE_RADIUS = "notch.fillet.radii[1]";

  private Driver driver;

  @BeforeEach
  void open(@TempDir Path folder) {
    driver = Driver.example("mill-shaft", folder);
  }

  @AfterEach
  void close() {
    driver.close();
  }

  @Test
  void aTypedRadiusChangesKtAndIsUndoneAsOneStep() {
    assertThat(driver.kt()).isCloseTo(COMPOUND, within(CLOSE));
    assertThat(driver.text("verdict")).isEqualTo("FAILS in fatigue");
    assertThat(driver.text("Fatigue safety")).isEqualTo("0.62");
    assertThat(driver.text("Static safety")).isEqualTo("1.82");

    // With the face's arc as tall as the fillet, that arc is all of it.
    driver.type(FACE_RADIUS, "6.0");
    assertThat(driver.kt()).isCloseTo(SINGLE_R6, within(CLOSE));
    assertThat(driver.window().getTitle()).startsWith("* ");

    driver.press("Undo");
    assertThat(driver.text(FACE_RADIUS)).isEqualTo("5");
    assertThat(driver.kt()).isCloseTo(COMPOUND, within(CLOSE));
    assertThat(driver.window().getTitle()).doesNotStartWith("* ");
    driver.press("Redo");
    assertThat(driver.kt()).isCloseTo(SINGLE_R6, within(CLOSE));
  }

  @Test
  void aBadValueIsMarkedAtItsFieldAndTheLastResultStaysAsStale() {
    driver.type(FACE_RADIUS, "0");
    assertThat(outline(FACE_RADIUS)).isEqualTo("error");
    assertThat(outline("notch.fillet.radii[0]")).isNull();
    assertThat(driver.text("reason")).contains("sharp inside corner");
    assertThat(driver.kt()).isCloseTo(COMPOUND, within(CLOSE));
    assertThat(driver.text("verdict")).startsWith("Stale");
    assertThat(driver.find("Report…", JComponent.class).isEnabled()).isFalse();

    driver.type(FACE_RADIUS, "0.5 cm");
    assertThat(outline(FACE_RADIUS)).isNull();
    assertThat(driver.text("verdict")).isEqualTo("FAILS in fatigue");

    driver.type("material.yield", "900");
    assertThat(outline("material.yield")).isEqualTo("error");
    assertThat(driver.text("reason")).contains("680 MPa");
  }

  @Test
  void switchingUnitsKeepsTheDesign() {
    driver.press("US");
    assertThat(driver.text("notch.smallDiameter")).isEqualTo("27.5591");
    assertThat(Driver.words(driver.find("material.ultimate", JComponent.class)))
        .contains("98.6", "kpsi");
    assertThat(driver.kt()).isCloseTo(COMPOUND, within(CLOSE));
    assertThat(driver.text("Fatigue safety")).isEqualTo("0.62");
    driver.press("SI");
    assertThat(driver.text("notch.smallDiameter")).isEqualTo("700");
  }

  @Test
  void aDragDropsSupersededWorkStopsAtTheLimitAndIsOneStep() {
    JSlider slider = driver.find(FACE_RADIUS + " slider", JSlider.class);
    AtomicInteger shown = new AtomicInteger();
    EventThread.run(
        () -> {
          driver.window().stage().onShown(shown::incrementAndGet);
          for (int position = 1; position <= slider.getMaximum(); position++) {
            slider.setValue(position);
          }
        });
    driver.settle();
    assertThat(shown.get()).isBetween(1, 2);
    assertThat(Double.parseDouble(driver.text(FACE_RADIUS))).isBetween(5.9, 6.0);
    assertThat(driver.kt()).isGreaterThan(2.2);
    driver.press("Undo");
    assertThat(driver.text(FACE_RADIUS)).isEqualTo("5");
  }

  @Test
  void everyChoiceOfShapeGivesAValidCase() {
    for (String shape : List.of("Two radii, by length", "Several radii", "Ellipse", "One radius")) {
      driver.choose("notch.fillet choice", shape);
      assertThat(driver.window().fault()).as(shape).isEmpty();
    }
    driver.type("notch.smallDiameter", "40");
    driver.type("notch.largeDiameter", "52");
    for (String type :
        List.of(
            "Groove",
            "Undercut",
            "Free profile",
            "Keyseat",
            "Cross hole",
            "Press fit",
            "Spline",
            "Shoulder")) {
      driver.choose("notch.type choice", type);
      assertThat(driver.window().fault()).as(type).isEmpty();
      assertThat(driver.kt()).as(type).isGreaterThan(1);
    }
  }

  @Test
  void toleranceAndDiametersSurviveTheSliderSizingAndAnotherType() {
    driver.type(FACE_RADIUS, "5 +0/-0.5");
    EventThread.run(() -> driver.find(FACE_RADIUS + " slider", JSlider.class).setValue(-14));
    driver.settle();
    assertThat(driver.text(FACE_RADIUS)).isEqualTo("3.99 +0/-0.5");

    driver.begin("Size…");
    JRootPane size = driver.dialog("Size").getRootPane();
    Driver.until(() -> size.getDefaultButton().isEnabled());
    driver.answer("Size", "Apply");
    assertThat(driver.text("verdict")).isEqualTo("PASSES");
    assertThat(driver.text(FACE_RADIUS)).endsWith(" +0/-0.5");

    driver.press("Undo");
    driver.choose("notch.type choice", "Groove");
    assertThat(driver.text("notch.smallDiameter")).isEqualTo("700");
    driver.type("notch.radius", "0");
    driver.choose("notch.type choice", "Shoulder");
    assertThat(driver.text("notch.largeDiameter")).isEqualTo("720");
    assertThat(driver.window().fault()).isEmpty();
  }

  @Test
  void ownValuesStartFromTheSteelAndKeepItsSafety() {
    driver.choose("finish choice", "As the steel comes");
    for (String steel : List.of("1045 HR", "42CrMo4")) {
      driver.choose("material choice", steel);
      String safety = driver.text("Fatigue safety");
      driver.choose("material choice", "Own values");
      assertThat(driver.text("material.ultimate")).as(steel).isNotEmpty();
      assertThat(driver.text("Fatigue safety")).as(steel).isEqualTo(safety);
    }
  }

  @Test
  void anotherWayToGiveTheLoadsKeepsTheSafety() {
    for (String form : List.of("Least and largest", "Mean and amplitude", "One value")) {
      driver.choose("loads.bending choice", form);
      driver.choose("loads.torque choice", form);
      assertThat(driver.text("Fatigue safety")).as(form).isEqualTo("0.62");
      assertThat(driver.window().fault()).as(form).isEmpty();
    }
    driver.choose("loads choice", "Spectrum of blocks");
    JTable blocks = driver.find("spectrum", JTable.class);
    EventThread.run(() -> blocks.setValueAt("1000", 0, 1));
    driver.settle();
    assertThat(driver.window().fault()).isEmpty();
    assertThat(Double.parseDouble(driver.text("Fatigue safety"))).isGreaterThan(1);
  }

  @Test
  void theOtherMethodAsksForWhatItNeeds() {
    driver.choose("material choice", "42CrMo4");
    driver.choose("fatigue.method choice", "DIN 743");
    assertThat(outline("fatigue.rz")).isEqualTo("error");
    driver.type("fatigue.rz", "6.3");
    assertThat(driver.window().fault()).isEmpty();
    assertThat(Components.named(driver.window(), "Static safety", JComponent.class)).isEmpty();
  }

  private Object outline(String path) {
    return EventThread.get(
        () -> driver.find(path, JComponent.class).getClientProperty("JComponent.outline"));
  }
}
