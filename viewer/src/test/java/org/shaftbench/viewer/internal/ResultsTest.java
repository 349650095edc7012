package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.optimize.SizeDialog;
import org.shaftbench.viewer.internal.window.Source;

/** The results of a shaft's selected notch, worked with the real pointer and keys. */
@OnScreen
class ResultsTest {
  /** Bending tires the left shoulder; the right one, beyond the bearings, yields in torsion. */
  private static final String SHAFT =
      """
      {"shaft": {
         "segments": [{"length": 100, "diameter": "40 k6", "fillet": {"radius": 1}},
                      {"length": 200, "diameter": 50, "fillet": {"radius": 2}},
                      {"length": 80, "diameter": 30}],
         "bearings": [{"at": 20}, {"at": 260}],
         "forces": [{"at": 150, "fy": -26000, "torque": 900}, {"at": 370, "torque": -900}]},
       "material": "42CrMo4", "finish": "machined", "fatigue": {"requiredSafety": 1.5}}
      """;

  @Test
  void theRankingSelectsANotchWhichIsExplainedAdvisedAndSized(@TempDir Path folder) {
    try (Driver driver =
        new Driver(new Source(Document.parse(SHAFT), "shaft", null), folder, 1280, 720)) {
      JTable ranking = driver.find("ranking", JTable.class);
      show(driver, "views", "Stresses");
      driver.user().click(ranking, new Point(30, 10));
      driver.settle();
      assertThat(driver.cell("ranking", 0, 1)).isEqualTo("100");
      assertThat(load(driver)).isEqualTo("Bending");

      driver.user().keys("DOWN");
      driver.settle();
      assertThat(Driver.words(driver.find("factors", JComponent.class)))
          .contains("Shoulder at x = 300 mm");
      assertThat(load(driver)).isEqualTo("Torsion");
      driver.user().keys("UP", "TAB");
      driver.settle();
      assertThat(EventThread.get(ranking::hasFocus)).as("Tab leaves the ranking").isFalse();

      String failing = driver.text("Fatigue safety");
      show(driver, "views", "Calculation");
      assertThat(Driver.words(driver.find("calculation", JComponent.class)))
          .contains("Shoulder at x = 100 mm: FAILS in fatigue", "Nominal stresses");
      show(driver, "results", "Advice");
      assertThat(Driver.words(driver.find("advice", JComponent.class))).contains("A diameter of");
      show(driver, "results", "Notes");
      assertThat(Driver.words(driver.find("notes", JComponent.class)))
          .contains("Assumed")
          .doesNotContain("scf.", "shaft.", "vonMises");
      show(driver, "results", "Charts");
      assertThat(driver.find("charts", JTabbedPane.class).getHeight()).isGreaterThan(260);

      driver.begin("Size…");
      JDialog size = driver.dialog(SizeDialog.TITLE);
      JButton apply = EventThread.get(() -> size.getRootPane().getDefaultButton());
      Driver.until(apply::isEnabled);
      String promised =
          EventThread.get(
              () -> Components.named(size, "Fatigue safety", JLabel.class).orElseThrow().getText());
      driver.user().click(apply);
      Driver.until(() -> !size.isShowing());
      driver.settle();
      assertThat(driver.text("verdict")).isEqualTo("PASSES");
      assertThat(driver.text("Fatigue safety")).isEqualTo(promised);
      driver.press("Undo");
      assertThat(driver.text("Fatigue safety")).isEqualTo(failing);
    }
  }

  private static Object load(Driver driver) {
    JComboBox<?> box = driver.find("load", JComboBox.class);
    return EventThread.get(box::getSelectedItem);
  }

  private static void show(Driver driver, String name, String title) {
    JTabbedPane tabs = driver.find(name, JTabbedPane.class);
    EventThread.run(
        () ->
            IntStream.range(0, tabs.getTabCount())
                .filter(tab -> tabs.getTitleAt(tab).startsWith(title))
                .forEach(tabs::setSelectedIndex));
    EventThread.run(driver.window()::layOut);
    driver.settle();
  }
}
