package org.shaftbench.viewer.internal.window;

import java.awt.Component;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.swing.JOptionPane;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.InputException;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;

/** Opens and saves the case, and asks before unsaved work is lost. */
final class CaseFiles implements AutoCloseable {
  /** The keys whose value may be the name of another file. */
  private static final List<String> SIDE_FILES = List.of("spectrum", "materials");

  private final Component owner;
  private final CaseDocument document;
  private final Chooser chooser;
  private final RecentFiles recent;
  private final Runnable beforeLoad;
  private final Consumer<Path> afterSave;
  private final Consumer<String> reading;
  private final LatestJob reader = new LatestJob("reader");
  private String name = "";
  private @Nullable Path file;

  CaseFiles(
      Component owner,
      CaseDocument document,
      Chooser chooser,
      RecentFiles recent,
      Runnable beforeLoad,
      Consumer<Path> afterSave,
      Consumer<String> reading) {
    this.owner = owner;
    this.document = document;
    this.chooser = chooser;
    this.recent = recent;
    this.beforeLoad = beforeLoad;
    this.afterSave = afterSave;
    this.reading = reading;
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
    file = source.file();
    if (file != null) {
      chooser.startBeside(file);
    }
    beforeLoad.run();
    document.load(source.tree());
  }

  /** Shows what the import of a file left out or assumed. */
  void tellRemarks(Source source, Path imported, ImportOptions choices) {
    if (!source.remarks().isEmpty() && ImportDialog.remark(owner, source)) {
      askAgain(imported, "Leave blank what the file itself should decide.", choices);
    }
  }

  void open() {
    chooser.toOpen("Open a case").ifPresent(this::open);
  }

  /** Reads a case, a drawing or a solid off the event thread, and then takes it up. */
  void open(Path path) {
    open(path, ImportOptions.NONE);
  }

  /** Takes up another case and says so, unless the user would rather keep this one. */
  boolean open(Source source) {
    reader.cancel();
    if (!mayDiscard()) {
      return false;
    }
    load(source);
    if (source.file() != null) {
      recent.add(source.file());
    }
    return true;
  }

  /** Whether a file is being read. */
  boolean busy() {
    return reader.busy();
  }

  @Override
  public void close() {
    reader.close();
  }

  private void open(Path path, ImportOptions choices) {
    reading.accept("Reading " + path.getFileName() + "…");
    reader.start(
        () -> Source.read(path, choices),
        source -> {
          reading.accept("");
          if (open(source)) {
            tellRemarks(source, path, choices);
          }
        },
        fault -> {
          reading.accept("");
          if (Source.needsChoice(path, fault)) {
            String why =
                Faults.words(fault).replaceFirst(Pattern.quote(path.toString()) + "[,:] ", "");
            askAgain(path, why, choices);
          } else {
            Faults.tell(owner, "The case could not be opened", fault);
          }
        });
  }

  private void askAgain(Path path, String why, ImportOptions tried) {
    ImportDialog.ask(owner, path, why, tried).ifPresent(choices -> open(path, choices));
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
