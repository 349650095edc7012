package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.TransferHandler;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.InputException;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.window.Source;

/** Saving, opening, and all else that the window writes. */
@OnScreen
class FilesTest {
  private static final String CASE =
      """
      {
        "title": "<html><b>Pump",
        // measured on the old shaft
        "Notch": {"type": "shoulder", "smallDiameter": "Ø50", "largeDiameter": 60,
                  "fillet": {"radius": 2}},
        "material": "42CrMo4",
        "spectrum": "duty.csv",
        "optimize": {"shape": "ellipse", "length": 4, "height": 2}
      }
      """;

  @TempDir Path folder;

  @Test
  void aSavedCaseReopensWithTheEditAndAllThatItHeld() throws IOException {
    Path file = write(CASE);
    Document before = Document.read(file);
    double kt;
    try (Driver driver = new Driver(Source.read(file), folder, 1280, 800)) {
      driver.type("notch.fillet.radius", "3");
      kt = driver.kt();
      driver.press("Save");
      assertThat(
              Components.all(driver.window(), JLabel.class)
                  .filter(l -> "<html><b>Pump".equals(l.getText())))
          .singleElement()
          .matches(title -> title.getClientProperty(BasicHTML.propertyKey) == null);
    }
    assertThat(Document.read(file)).isEqualTo(before.with("notch.fillet.radius", Node.of(3)));
    assertThat(file).content().contains("// measured on the old shaft", "\"Notch\"", "Ø50");
    assertThat(folder.resolve("recent.txt")).content().contains(file.toString());

    try (Driver driver = Driver.example("keyseat", folder)) {
      driver.begin("Open…");
      driver.pick("Open a case", file);
      assertThat(driver.text("notch.fillet.radius")).isEqualTo("3");
      assertThat(driver.kt()).isEqualTo(kt);

      driver.begin("With a case file…");
      driver.pick("Compare with a case", file);
      Driver.until(() -> Driver.words(driver.window().stage()).contains("B   pump"));

      driver.press("Keyseat under a gear");
      driver.press("File");
      driver.press("pump.json  –  " + folder);
      assertThat(driver.kt()).as("from the recent files").isEqualTo(kt);

      Path moved = folder.resolve("elsewhere/copy.json");
      driver.begin("Save As…");
      driver.pick("Save the case", moved);
      assertThat(CaseReader.read(Document.read(moved)).duty())
          .isEqualTo(CaseReader.read(before).duty());
    }
  }

  @Test
  void theStartScreenLeadsToNewCasesThatPassAndToADroppedDrawing() throws IOException {
    try (Driver driver = new Driver(null, folder, 1280, 720)) {
      MouseAndKeys user = driver.user();
      assertThat(driver.window().getIconImages()).isNotEmpty();
      user.keys("F1");
      JDialog help = driver.dialog("Mouse and keys");
      assertThat(Driver.words(help)).contains("Orbit", "Ctrl+Z");
      EventThread.run(help::dispose);

      user.click(driver.find("start: New Shaft", JButton.class));
      assertPassesWithoutAWarning(driver);
      user.keys("ctrl N");
      assertPassesWithoutAWarning(driver);
      assertThat(driver.text("notch.smallDiameter")).isEqualTo("50");

      // No line lies on a layer that is taken for the outline's unless it is named.
      Path drawing =
          Files.writeString(
              folder.resolve("pin.dxf"),
              "0\nSECTION\n2\nENTITIES\n0\nLWPOLYLINE\n8\nDIM\n90\n4\n70\n1\n"
                  + "10\n0\n20\n-1\n10\n9\n20\n-1\n10\n9\n20\n1\n10\n0\n20\n1\n0\nENDSEC\n0\nEOF\n");
      drop(driver, drawing);
      JDialog choices = driver.dialog("Import pin.dxf");
      assertThat(Driver.words(choices)).contains("Name one with “Layer”").doesNotContain("--");
      user.click(Components.named(choices, "import Axis", JTextField.class).orElseThrow());
      user.type("y=0\tDIM");
      user.keys("shift TAB", "shift TAB");
      JComboBox<?> unit = Components.all(choices, JComboBox.class).findFirst().orElseThrow();
      Driver.until(unit::isFocusOwner);
      user.keys("I");
      Driver.until(() -> unit.getSelectedIndex() > 0);
      user.keys("ENTER");
      Driver.until(() -> driver.window().getTitle().startsWith("pin"));
      driver.begin("Save");
      driver.pick("Save the case", folder.resolve("pin.json"));
    }
    Document imported = Document.read(folder.resolve("pin.json"));
    assertThat(Trees.text(imported, "units")).isEqualTo("US");
    assertThat(Trees.text(imported, "shaft.segments[0].diameter")).isEqualTo("2");
  }

  @Test
  void unsavedWorkIsNotLostWithoutAQuestion() {
    try (Driver driver = Driver.example("keyseat", folder)) {
      driver.type("notch.diameter", "2");
      driver.begin("Quit");
      driver.answer("Save the changes?", "Cancel");
      assertThat(driver.window().isShowing()).isTrue();
      driver.begin("New Notch");
      driver.answer("Save the changes?", "Cancel");
      assertThat(driver.text("notch.diameter")).isEqualTo("2");
      driver.begin("New Notch");
      driver.answer("Save the changes?", "Discard");
      assertThat(driver.text("notch.smallDiameter")).isEqualTo("50");
      assertThat(driver.text("verdict")).isEqualTo("PASSES");
    }
  }

  @Test
  void theButtonsWriteTheReportAnExportAndThePicture() throws IOException {
    try (Driver driver = Driver.example("mill-shaft", folder)) {
      write(driver, "Report…", "Writing the report", "mill.html");
      Driver.until(() -> driver.browsed().equals(List.of(folder.resolve("mill.html"))));
      write(driver, "Outline for CAD…", "Exporting", "mill.dxf");
      write(driver, "Picture…", "Saving the picture", "mill.png");
    }
    assertThat(folder.resolve("mill.html")).content().contains("Mill roll shaft", "0.62");
    assertThat(folder.resolve("mill.dxf")).content().contains("ARC");
    assertThat(Pixels.hot(ImageIO.read(folder.resolve("mill.png").toFile()))).isPositive();
  }

  @Test
  void aSnapshotHoldsTheWholeWindowAndRefusesABadCase() throws IOException {
    Path png = folder.resolve("window.png");
    Workbench.snapshot(write(CASE), null, png, 2000, 1200);
    BufferedImage image = ImageIO.read(png.toFile());
    assertThat(image.getWidth()).isEqualTo(2000);
    assertThat(image.getHeight()).isEqualTo(1200);
    assertThat(Pixels.coloured(image.getSubimage(500, 150, 800, 400))).isGreaterThan(0.1);

    Path bad = write(CASE.replace("60", "40"));
    assertThatThrownBy(() -> Workbench.snapshot(bad, null, folder.resolve("none.png"), 1280, 800))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("notch.largeDiameter");
    assertThat(folder.resolve("none.png")).doesNotExist();
  }

  private void assertPassesWithoutAWarning(Driver driver) {
    driver.settle();
    assertThat(driver.text("verdict")).isEqualTo("PASSES");
    Case input = EventThread.get(() -> CaseReader.read(driver.window().document().tree()));
    assertThat(Caveats.warnings(warnings(Job.fullest(input), input))).isEmpty();
  }

  private static <R> List<Warning> warnings(Job<R> job, Case input) {
    return job.warnings().apply(job.run(input, new Engine()));
  }

  private static void drop(Driver driver, Path file) {
    Transferable files =
        new Transferable() {
          @Override
          public DataFlavor[] getTransferDataFlavors() {
            return new DataFlavor[] {DataFlavor.javaFileListFlavor};
          }

          @Override
          public boolean isDataFlavorSupported(DataFlavor flavor) {
            return DataFlavor.javaFileListFlavor.equals(flavor);
          }

          @Override
          public Object getTransferData(DataFlavor flavor) {
            return List.of(file.toFile());
          }
        };
    EventThread.run(
        () ->
            driver
                .window()
                .getTransferHandler()
                .importData(new TransferHandler.TransferSupport(driver.window(), files)));
  }

  private void write(Driver driver, String button, String title, String name) {
    driver.begin(button);
    driver.pick(title, folder.resolve(name));
    Driver.until(() -> driver.text("status").endsWith(name));
  }

  private Path write(String text) throws IOException {
    Files.writeString(folder.resolve("duty.csv"), "cycles,bending,torque\n1e7,500,600\n");
    return Files.writeString(folder.resolve("pump.json"), text);
  }
}
