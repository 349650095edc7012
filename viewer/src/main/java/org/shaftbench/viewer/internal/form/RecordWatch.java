package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import javax.swing.SwingUtilities;
import org.shaftbench.casefile.internal.history.RecordPreview;
import org.shaftbench.casefile.internal.key.HistoryKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.Trees;

/** Keeps the preview of a record up to date with its file's name, off the event thread. */
final class RecordWatch {
  private final Key<?> file;
  private final Consumer<RecordPreview> shown;
  private List<Object> asked = List.of();

  RecordWatch(Key<?> record, Consumer<RecordPreview> shown) {
    file = HistoryKeys.FILE.in(record);
    this.shown = shown;
  }

  void follow(Document tree) {
    String name = Trees.text(tree, file).strip();
    List<Object> mine = List.of(tree.folder(), name);
    if (!mine.equals(asked)) {
      asked = mine;
      ForkJoinPool.commonPool()
          .execute(
              () -> {
                RecordPreview preview = RecordPreview.of(tree.folder(), name);
                SwingUtilities.invokeLater(
                    () -> {
                      if (mine.equals(asked)) {
                        shown.accept(preview);
                      }
                    });
              });
    }
  }
}
