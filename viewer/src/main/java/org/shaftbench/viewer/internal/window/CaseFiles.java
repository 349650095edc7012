package org.shaftbench.viewer.internal.window;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.InputException;
import org.shaftbench.model.Warning;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Faults;

/** Opens and saves the case, and asks before unsaved work is lost. */
final class CaseFiles {
  /** The keys whose value may be the name of another file. */
  private static final List<String> SIDE_FILES = List.of("spectrum", "materials");

  private static final int MOST_REMARKS = 12;

  private final Component owner;
  private final CaseDocument document;
  private final Chooser chooser;
  private final RecentFiles recent;
  private final Runnable beforeLoad;
  private final Consumer<Path> afterSave;
  private String name = "";
  private List<Warning> remarks = List.of();
  private @Nullable Path file;

  CaseFiles(
      Component owner,
      CaseDocument document,
      Chooser chooser,
      RecentFiles recent,
      Runnable beforeLoad,
      Consumer<Path> afterSave) {
    this.owner = owner;
    this.document = document;
    this.chooser = chooser;
    this.recent = recent;
    this.beforeLoad = beforeLoad;
    this.afterSave = afterSave;
  }

  /** The case's name, without an ending. */
  String name() {
    return name;
  }

  List<Path> recent() {
    return recent.list();
  }

  /** Takes up a case, with no question asked. */
  void load(Source source) {
    name = source.name();
    remarks = source.remarks();
    file = source.file();
    if (file != null) {
      chooser.startBeside(file);
    }
    beforeLoad.run();
    document.load(source.tree());
  }

  /** Shows what an import left out or assumed. */
  void tellRemarks() {
    if (!remarks.isEmpty()) {
      Stream<String> more =
          remarks.size() > MOST_REMARKS
              ? Stream.of(
                  "The command \"shaftbench import\" lists "
                      + (remarks.size() - MOST_REMARKS)
                      + " more.")
              : Stream.of();
      Object[] lines =
          Stream.concat(remarks.stream().limit(MOST_REMARKS).map(Warning::message), more)
              .map(Faults::message)
              .toArray();
      JOptionPane.showMessageDialog(
          owner, lines, "Imported, with remarks", JOptionPane.WARNING_MESSAGE);
    }
  }

  void open() {
    chooser.toOpen("Open a case").ifPresent(path -> open(() -> Source.read(path)));
  }

  /** Takes up another case, unless it cannot be read or the user would rather keep this one. */
  void open(Supplier<Source> reader) {
    try {
      if (mayDiscard()) {
        Source source = reader.get();
        load(source);
        tellRemarks();
        if (source.file() != null) {
          recent.add(source.file());
        }
      }
    } catch (InputException fault) {
      Faults.tell(owner, "The case could not be opened", fault);
    }
  }

  /** Saves, and says whether it did. */
  boolean save() {
    return file == null ? saveAs() : write(file);
  }

  boolean saveAs() {
    return chooser
        .toSave("Save the case", name, "Case files", "json")
        .map(this::write)
        .orElse(false);
  }

  /** Whether the case may be dropped: it is saved, or the user lets it go. */
  boolean mayDiscard() {
    if (!document.modified()) {
      return true;
    }
    String[] answers = {"Save", "Discard", "Cancel"};
    int answer =
        JOptionPane.showOptionDialog(
            owner,
            Faults.message("The case \"" + name + "\" has changes that are not saved."),
            "Save the changes?",
            JOptionPane.YES_NO_CANCEL_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[0]);
    return answer == 1 || (answer == 0 && save());
  }

  private boolean write(Path target) {
    try {
      WholeFile.write(target, movedTo(target, document.tree()).text());
    } catch (InputException fault) {
      Faults.tell(owner, "The case could not be saved", fault);
      return false;
    }
    file = target;
    name = Source.stem(target);
    document.markSaved();
    recent.add(target);
    afterSave.accept(target);
    return true;
  }

  /** The tree as it must read in the target's folder, for the files that it names to be found. */
  private static Document movedTo(Path target, Document tree) {
    Path from = tree.folder().toAbsolutePath().normalize();
    Path to = target.toAbsolutePath().resolveSibling("").normalize();
    Document moved = HistoryFiles.savedAs(target, tree);
    for (String key : from.equals(to) ? List.<String>of() : SIDE_FILES) {
      if (tree.get(key) instanceof Node.Text named && !new File(named.text()).isAbsolute()) {
        Path side = from.resolve(named.text()).normalize();
        Path way = Objects.equals(side.getRoot(), to.getRoot()) ? to.relativize(side) : side;
        moved = moved.with(key, Node.of(way.toString().replace(File.separatorChar, '/')));
      }
    }
    return moved;
  }
}
