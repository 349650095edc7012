package org.shaftbench.viewer.internal.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;

/** The one element of a shaft that the tree, the drawing, the 3D view and the ranking all mark. */
public final class Selection {
  private final List<Runnable> listeners = new ArrayList<>();
  private Element element = Element.SHAFT;
  private int loadCase;
  private NotchResult.@Nullable Place place;

  /** What is selected; the shaft itself if nothing is. */
  public Element element() {
    return element;
  }

  /** Selects an element. */
  public void select(Element chosen) {
    become(chosen, chosen.equals(element) ? place : null);
  }

  /** Selects what makes a notch, and remembers which of that element's notches was meant. */
  public void select(NotchResult notch) {
    become(Element.of(notch), notch.place());
  }

  /** The selected element's notch in a result: the one that was meant, or else its weakest. */
  public Optional<NotchResult> notchIn(ShaftResult result) {
    return result.notches().stream()
        .filter(notch -> Element.of(notch).equals(element))
        .min(Comparator.comparing(notch -> !meant(notch.place())));
  }

  /** The load case in view: that of the load or load case last selected; without any, the shaft. */
  public Element loadCaseIn(Document tree) {
    List<Element> all = Element.SHAFT.children(tree, Element.Kind.LOAD_CASE);
    return all.isEmpty() ? Element.SHAFT : all.get(Math.min(loadCase, all.size() - 1));
  }

  /** The same in a result, which may be of an earlier tree. */
  public DutyResult dutyIn(ShaftResult result, Document tree) {
    int index = loadCaseIn(tree).index();
    return result.duties().get(Math.max(0, Math.min(result.duties().size() - 1, index)));
  }

  /** Brings a load case into view, and leaves the selected element unless another one holds it. */
  public void showLoadCase(int index) {
    if (index != loadCase) {
      loadCase = index;
      if (dutyOf(element).kind() == Element.Kind.LOAD_CASE) {
        element = Element.of(Element.Kind.LOAD_CASE, index);
        place = null;
      }
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }

  /** Calls the listener after each change. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private static Element dutyOf(Element part) {
    return part.kind() == Element.Kind.LOAD_CASE ? part : part.owner();
  }

  private boolean meant(NotchResult.Place other) {
    return place != null && place.name().equals(other.name()) && place.side() == other.side();
  }

  private void become(Element chosen, NotchResult.@Nullable Place meant) {
    if (!chosen.equals(element) || !Objects.equals(meant, place)) {
      element = chosen;
      place = meant;
      loadCase =
          dutyOf(chosen).kind() == Element.Kind.LOAD_CASE ? dutyOf(chosen).index() : loadCase;
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }
}
