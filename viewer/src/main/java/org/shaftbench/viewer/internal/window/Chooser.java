package org.shaftbench.viewer.internal.window;

import java.awt.Component;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.viewer.internal.kit.Faults;

/** Asks for files, starting in the folder that was last used. */
final class Chooser {
  private final Component owner;
  private Path folder = Path.of("").toAbsolutePath();

  Chooser(Component owner) {
    this.owner = owner;
  }

  void startBeside(Path file) {
    Path parent = file.toAbsolutePath().getParent();
    folder = parent == null ? folder : parent;
  }

  Optional<Path> toOpen(String title) {
    JFileChooser chooser = chooser(title, "Case files", "json");
    chooser.setFileFilter(
        new FileNameExtensionFilter(
            "Cases, drawings and solids (*.json, *.dxf, *.step)",
            Stream.concat(Stream.of("json"), CadImport.ENDINGS.stream()).toArray(String[]::new)));
    return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chooser.getSelectedFile().toPath())
        : Optional.empty();
  }

  /** A file with the ending, which the user has agreed to replace if it exists. */
  Optional<Path> toSave(String title, String name, String kind, String ending) {
    JFileChooser chooser = chooser(title, kind, ending);
    chooser.setSelectedFile(folder.resolve(name + "." + ending).toFile());
    if (chooser.showSaveDialog(owner) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    String typed = chooser.getSelectedFile().getPath();
    Path file =
        Path.of(
            typed.toLowerCase(Locale.ROOT).endsWith("." + ending) ? typed : typed + "." + ending);
    startBeside(file);
    boolean free =
        !Files.exists(file)
            || JOptionPane.showConfirmDialog(
                    owner,
                    Faults.message(file + " exists. Replace it?"),
                    title,
                    JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    return free ? Optional.of(file) : Optional.empty();
  }

  private JFileChooser chooser(String title, String kind, String ending) {
    JFileChooser chooser = new JFileChooser(folder.toFile());
    chooser.setDialogTitle(title);
    chooser.setFileFilter(new FileNameExtensionFilter(kind + " (*." + ending + ")", ending));
    return chooser;
  }
}
