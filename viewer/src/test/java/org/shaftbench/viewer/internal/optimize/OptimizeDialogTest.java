package org.shaftbench.viewer.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.nio.file.Path;
import java.util.Map;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JTable;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.viewer.internal.Driver;
import org.shaftbench.viewer.internal.EventThread;
import org.shaftbench.viewer.internal.kit.Components;

class OptimizeDialogTest {
  @Test
  void refusesCancelsFindsAndAppliesAsOneStep(@TempDir Path folder) {
    try (Driver driver = Driver.example("mill-shaft", folder)) {
      double before = driver.kt();
      driver.begin("Optimise…");
      JDialog dialog = driver.dialog(OptimizeDialog.TITLE);
      JButton run = find(dialog, "Run", JButton.class);
      JButton apply = find(dialog, "Apply", JButton.class);
      JButton cancel = find(dialog, "Cancel", JButton.class);
      JTextComponent least = find(dialog, "optimize.minRadius", JTextComponent.class);

      EventThread.run(() -> least.setText("7"));
      EventThread.run(() -> run.doClick(0));
      Driver.until(run::isEnabled);
      assertThat(Driver.words(dialog)).contains("must be at most 6 mm");

      EventThread.run(
          () -> {
            least.setText("1");
            run.doClick(0);
            cancel.doClick(0);
          });
      assertThat(Driver.words(dialog)).contains("Cancelled.");
      assertThat(EventThread.get(apply::isEnabled)).isFalse();

      driver.user().click(least);
      driver.user().keys("ENTER");
      Driver.until(apply::isEnabled);
      JTable factors = find(dialog, "optimiseFactors", JTable.class);
      double after = Double.parseDouble(EventThread.get(() -> factors.getValueAt(0, 2).toString()));
      assertThat(after).isLessThan(0.95 * before);

      driver.answer(OptimizeDialog.TITLE, "Apply");
      assertThat(driver.kt()).isBetween(after - 0.003, after + 0.003);
      driver.press("Undo");
      assertThat(driver.kt()).isEqualTo(before);
    }
  }

  @Test
  void repairsAShoulderOfAShaft(@TempDir Path folder) {
    try (Driver driver = Driver.example("bevel-pinion", folder)) {
      NotchResult.Place place =
          OneNotchJobs.find(
              CaseReader.read(Document.read(Path.of("../examples/bevel-pinion.json"))),
              "inner seat");
      EventThread.run(() -> driver.window().lookAt(place));
      driver.settle();
      double before = driver.kt();
      driver.begin("Repair…");
      JDialog dialog = driver.dialog(OptimizeDialog.REPAIR_TITLE);
      Map.of("depth", "0.3", "length", "6", "faceDepth", "2")
          .forEach(
              (key, value) -> {
                JTextComponent field = find(dialog, "optimize.repair." + key, JTextComponent.class);
                EventThread.run(() -> field.setText(value));
              });
      JComboBox<?> shape = find(dialog, "optimize.shape choice", JComboBox.class);
      EventThread.run(() -> shape.setSelectedIndex(0));
      JButton run = find(dialog, "Run", JButton.class);
      EventThread.run(() -> run.doClick(0));
      Driver.until(find(dialog, "Apply", JButton.class)::isEnabled);
      assertThat(Driver.words(dialog)).contains("more load than the old R1.5", "thrust face");
      driver.answer(OptimizeDialog.REPAIR_TITLE, "Apply");
      assertThat(driver.kt()).isLessThan(0.9 * before);
    }
  }

  private static <T extends Component> T find(JDialog dialog, String name, Class<T> type) {
    return EventThread.get(() -> Components.named(dialog, name, type)).orElseThrow();
  }
}
