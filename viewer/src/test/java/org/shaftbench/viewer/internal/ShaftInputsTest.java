package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Toolkit;
import java.awt.datatransfer.StringSelection;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTree;
import javax.swing.MenuSelectionManager;
import javax.swing.text.Position;
import javax.swing.tree.TreePath;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.window.Source;

/** A shaft's tree, forms and faults, worked with the real pointer and keys in one window. */
@OnScreen
class ShaftInputsTest {
  private static final String SHAFT =
      """
      {shaft: {segments: [{length: 60, diameter: 40, fillet: 0.6}, {length: 240, diameter: 50, fillet: 1.5},
                          {length: 60, diameter: 40}],
               bearings: [{at: 30}, {at: 330}], forces: [{at: 180, fy: -8000}], loadCases: [{name: "run", hours: 1, speed: 100}]},
       material: "42CrMo4"}
      """;
  @TempDir static Path folder;
  private static Driver driver;
  private static MouseAndKeys user;

  @BeforeAll
  static void open() {
    driver = new Driver(new Source(Document.parse(SHAFT), "shaft", null), folder, 1280, 720);
    user = driver.user();
  }

  @AfterAll
  static void close() {
    driver.close();
  }

  @AfterEach
  void undoAll() {
    while (driver.window().getTitle().startsWith("* ")) {
      EventThread.run(() -> driver.find("Undo", AbstractButton.class).doClick(0));
    }
  }

  @Test
  void tabSelectsAValueAndALongerSegmentCarriesItsBearing() {
    pick("Segment 2");
    user.type("\n\t30 cm\n");
    assertThat(driver.text("shaft.segments[1].length")).isEqualTo("30 cm");

    pick("Bearing 2");
    assertThat(driver.text("shaft.bearings[1].at")).isEqualTo("390");
    driver.choose("shaft.bearings[1].at.segment choice", "Segment 3");
    assertThat(driver.text("shaft.bearings[1].at.offset")).isEqualTo("30");
  }

  @Test
  void allFaultsAreListedAndLeadToTheirFieldsWhichStayPut() {
    pick("Bearing 2");
    user.keys("DELETE");
    pick("Step 2");
    driver.choose("shaft.segments[1] choice", "Sharp, or no step");
    pick("Force 1");
    JTextField torque = driver.find("shaft.forces[0].torque", JTextField.class);
    Point before = EventThread.get(torque::getLocationOnScreen);
    driver.type("shaft.forces[0].torque", "50");

    assertThat(Driver.words(driver.find("faults", JComponent.class)))
        .contains(
            "3 things to mend",
            "Step 2: Fillet is missing",
            "at least 2 bearings",
            "torques do not balance");
    assertThat(EventThread.get(torque::getLocationOnScreen)).isEqualTo(before);
    user.click(
        EventThread.get(
            () ->
                Components.all(driver.window(), JTextArea.class)
                    .filter(text -> text.getText().startsWith("Step 2"))
                    .findFirst()
                    .orElseThrow()));
    Driver.until(driver.find("shaft.segments[1] choice", JComponent.class)::isFocusOwner);
  }

  @Test
  void aStepTakesEveryShapeAndItsCornersAreEditedAsInASpreadsheet() {
    pick("Step 1");
    driver.choose("shaft.segments[0].fillet choice", "Two radii, by height");
    assertThat(driver.window().fault()).isEmpty();
    driver.choose("shaft.segments[0] choice", "Undercut");
    for (String size : List.of("Form U, round-bottomed", "Own dimensions, form E or F")) {
      driver.choose("shaft.segments[0].undercut.din509 choice", size);
      assertThat(driver.window().fault()).as(size).isEmpty();
    }
    driver.choose("shaft.segments[0] choice", "Free profile");
    assertThat(driver.window().fault()).isEmpty();

    String points = "shaft.segments[0].profile.points";
    JTable table = driver.find(points, JTable.class);
    Rectangle radius = EventThread.get(() -> table.getCellRect(0, 3, false));
    EventThread.run(() -> table.scrollRectToVisible(radius));
    user.click(table, new Point(radius.x + 9, radius.y + 9));
    user.type("2\t");
    assertThat(driver.cell(points, 0, 3)).isEqualTo("2");
    Toolkit.getDefaultToolkit()
        .getSystemClipboard()
        .setContents(new StringSelection("x\td\tr\r\n0\t46\t0\r\n4\t50\t9\r\n"), null);
    user.keys("ctrl V", "DOWN", "RIGHT", "RIGHT", "DELETE");
    assertThat(
            List.of(
                driver.cell(points, 1, 2), driver.cell(points, 2, 1), driver.cell(points, 2, 3)))
        .containsExactly("46", "4", "");
    user.keys("ctrl Z");
    assertThat(driver.cell(points, 2, 3)).isEqualTo("9");
    user.keys("TAB");
    Driver.until(() -> !table.isFocusOwner());

    int top = EventThread.get(() -> table.getLocationOnScreen().y);
    user.wheel(table, new Point(50, 9), -2);
    Driver.until(() -> table.getLocationOnScreen().y > top);
  }

  @Test
  void aLoadFollowsAColumnThatIsPickedFromTheRecord() throws IOException {
    Path record =
        Files.writeString(
            folder.resolve("rig.csv"), "Zeit [s];Kraft [kN];Spare\n0;1,5;0\n1;-2,5;0\n2;1,5;0\n");
    pick("Load case “run”");
    user.click(driver.find("shaft.loadCases[0].history tick", JComponent.class));
    driver.begin("Choose…");
    driver.pick("Choose the file", record);

    JComponent preview = driver.find("shaft.loadCases[0].history preview", JComponent.class);
    Driver.until(() -> Driver.words(preview).contains("-2.5 to 1.5"));
    JComboBox<?> time =
        driver.find("shaft.loadCases[0].history.columns.time choice", JComboBox.class);
    Driver.until(() -> time.getItemCount() == 4);
    driver.choose(time.getName(), "Zeit [s]");
    driver.begin("Add…");
    EventThread.run(
        () ->
            Components.all(
                    MenuSelectionManager.defaultManager().getSelectedPath()[0].getComponent(),
                    JMenuItem.class)
                .filter(item -> item.getText().startsWith("Force"))
                .findFirst()
                .orElseThrow()
                .doClick(0));
    EventThread.run(MenuSelectionManager.defaultManager()::clearSelectedPath);
    JComboBox<?> fy = driver.find("shaft.loadCases[0].forces[0].fy.column choice", JComboBox.class);
    Driver.until(() -> fy.getItemCount() == 4);
    driver.choose(fy.getName(), "Kraft [kN]");
    assertThat(driver.window().fault()).isEmpty();
  }

  private static void pick(String element) {
    JTree tree = driver.find("elements", JTree.class);
    Rectangle line =
        EventThread.get(
            () -> {
              TreePath path = tree.getNextMatch(element, 0, Position.Bias.Forward);
              tree.scrollPathToVisible(path);
              return tree.getPathBounds(path);
            });
    user.click(tree, new Point(line.x + 30, line.y + 9));
  }
}
