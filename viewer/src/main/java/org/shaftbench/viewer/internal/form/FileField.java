package org.shaftbench.viewer.internal.form;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import javax.swing.JButton;
import javax.swing.JFileChooser;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A row for the name of a file beside the case, with a button to choose it. */
public record FileField(Key<?> key) implements Row {
  @Override
  public String path() {
    return key.name();
  }

  @Override
  public String id() {
    return "file|" + key;
  }

  @Override
  public Editor create(CaseDocument document) {
    FieldEditor editor = new FieldEditor(Field.needed(key), document);
    JButton button =
        Widgets.button("Choose…", "Choose the file", () -> choose(editor.component(), document));
    button.setName(key + " chooser");
    editor.beside(button);
    return editor;
  }

  private void choose(Component owner, CaseDocument document) {
    Path folder = document.tree().folder().toAbsolutePath().normalize();
    JFileChooser chooser = new JFileChooser(folder.toFile());
    chooser.setDialogTitle("Choose the file");
    if (chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION) {
      Path file = chooser.getSelectedFile().toPath().toAbsolutePath().normalize();
      String name = (file.startsWith(folder) ? folder.relativize(file) : file).toString();
      document.edit(tree -> key.set(tree, Node.of(name.replace(File.separatorChar, '/'))));
    }
  }
}
