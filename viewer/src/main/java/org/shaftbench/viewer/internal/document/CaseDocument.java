package org.shaftbench.viewer.internal.document;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;

/**
 * The case being edited, with its history. It is the file's own tree, changed by path, so saving
 * keeps every key and comment. It may hold bad input; {@link #fault} then says where.
 */
public final class CaseDocument {
  /** A drag in the drawing. */
  public static final Gesture DRAG = new Gesture("", false);

  private static final int LAG_MILLIS = 200;
  private static final int HISTORY = 500;

  private final Deque<Document> past = new ArrayDeque<>();
  private final Deque<Document> future = new ArrayDeque<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> faultListeners = new ArrayList<>();
  private final Predicate<Document> readable;
  private final Selection selection = new Selection();
  private Document tree;
  private Document saved;
  private @Nullable Gesture gesture;
  private List<BadInput> faults = List.of();

  /** A run of edits that is undone as one, such as the keys of a number or the drag of a slider. */
  public record Gesture(String path, boolean typed) {}

  /** Takes the first tree, and the test of whether a tree reads as a case. */
  public CaseDocument(Document first, Predicate<Document> readable) {
    this.tree = first;
    this.saved = first;
    this.readable = readable;
  }

  /** The tree as it is now. */
  public Document tree() {
    return tree;
  }

  /** What is selected. It is always in the case. */
  public Selection selection() {
    return selection;
  }

  /** The units of its bare numbers. */
  public UnitSystem units() {
    return Trees.units(tree);
  }

  /** Changes the tree, as one step of the history. */
  public void edit(UnaryOperator<Document> change) {
    apply(change.apply(tree), null);
  }

  /** Changes the tree, in the same step as the last edit if that was of the same gesture. */
  public void edit(Gesture of, UnaryOperator<Document> change) {
    apply(change.apply(tree), of);
  }

  /**
   * Changes the tree as it was before the gesture began, so that the values passed on the way, as
   * the 1 and the 12 of a typed 120, leave no trace.
   */
  public void revise(Gesture of, UnaryOperator<Document> change) {
    apply(change.apply(of.equals(gesture) ? past.element() : tree), of);
  }

  /** Makes the next edit a new step. */
  public void endGesture() {
    gesture = null;
  }

  /** Whether the last edit was a keystroke, which another is likely to follow. */
  public boolean typing() {
    return gesture != null && gesture.typed();
  }

  /** Whether the last edit was a move of a drag in the drawing, which goes on. */
  public boolean dragging() {
    return DRAG.equals(gesture);
  }

  /** Starts on another case, with no history. */
  public void load(Document other) {
    past.clear();
    future.clear();
    saved = other;
    selection.select(Element.SHAFT);
    become(other, null);
  }

  /** Notes that the tree is now in a file. */
  public void markSaved() {
    saved = tree;
    gesture = null;
  }

  /** Whether it differs from what was loaded or last saved. */
  public boolean modified() {
    return !tree.equals(saved);
  }

  /** Whether there is a step to undo. */
  public boolean canUndo() {
    return !past.isEmpty();
  }

  /** Whether there is a step to redo. */
  public boolean canRedo() {
    return !future.isEmpty();
  }

  /** Takes the last step back, if there is one. */
  public void undo() {
    move(past, future);
  }

  /** Takes an undone step again, if there is one. */
  public void redo() {
    move(future, past);
  }

  /** Whether a tree would read as a case. */
  public boolean accepts(Document other) {
    return readable.test(other);
  }

  /** Calls the listener after each change of the tree. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /**
   * The same for a listener that may lag behind a drag, and so leaves the time to what is dragged.
   */
  public void onChangeUnhurried(Runnable listener) {
    Timer later = new Timer(LAG_MILLIS, event -> listener.run());
    later.setRepeats(false);
    onChange(
        () -> {
          if (dragging()) {
            later.start();
          } else {
            later.stop();
            listener.run();
          }
        });
  }

  /** What is wrong with the case, as far as it has been read and solved. */
  public Optional<BadInput> fault() {
    return faults.stream().findFirst();
  }

  /** That fault, and those behind it that have been found so far. */
  public List<BadInput> faults() {
    return faults;
  }

  /** Sets or clears the fault, for the fields to show. */
  public void mark(@Nullable BadInput found) {
    if (found == null) {
      markAll(List.of());
      return;
    }
    // Those behind it stay until they are sought again, so that their list does not flicker.
    Stream<BadInput> behind =
        faults.stream().dropWhile(old -> !old.place().equals(found.place())).skip(1);
    markAll(Stream.concat(Stream.of(found), behind).toList());
  }

  /** Sets all the faults. */
  public void markAll(List<BadInput> found) {
    if (!found.isEmpty() || !faults.isEmpty()) {
      faults = List.copyOf(found);
      List.copyOf(faultListeners).forEach(Runnable::run);
    }
  }

  /** Calls the listener when the fault changes. */
  public void onFault(Runnable listener) {
    faultListeners.add(listener);
  }

  private void apply(Document next, @Nullable Gesture of) {
    if (next.equals(tree)) {
      return;
    }
    if (of != null && of.equals(gesture) && !of.typed() && next.equals(past.peek())) {
      // Dragged back to where it began: there is nothing to undo.
      become(past.pop(), null);
      return;
    }
    if (of == null || !of.equals(gesture)) {
      past.push(tree);
      if (past.size() > HISTORY) {
        past.removeLast();
      }
    }
    future.clear();
    become(next, of);
  }

  private void move(Deque<Document> from, Deque<Document> to) {
    if (!from.isEmpty()) {
      to.push(tree);
      become(from.pop(), null);
    }
  }

  private void become(Document next, @Nullable Gesture of) {
    tree = next;
    gesture = of;
    if (!selection.element().isIn(next)) {
      selection.select(Element.SHAFT);
    }
    List.copyOf(listeners).forEach(Runnable::run);
  }
}
