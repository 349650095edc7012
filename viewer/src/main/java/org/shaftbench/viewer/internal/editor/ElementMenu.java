package org.shaftbench.viewer.internal.editor;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.KeyStroke;
import org.shaftbench.casefile.internal.key.LoadKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.BearingKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.Shared;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftEdits;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Inserts, splits, copies and deletes, for the tree and the drawing. Each is one step to undo. */
public final class ElementMenu {
  private final CaseDocument document;
  private final ShaftParts shaft;
  private final Element element;

  private ElementMenu(CaseDocument document) {
    this.document = document;
    shaft = new ShaftParts(document.tree());
    element = document.selection().element();
  }

  /** The menu of the selected element; what it inserts goes to that element's middle. */
  public static JPopupMenu of(CaseDocument document) {
    ElementMenu menu = new ElementMenu(document);
    Element near =
        menu.element.kind() == Kind.STEP
            ? Element.of(Kind.SEGMENT, menu.element.index())
            : menu.element;
    return menu.popup(menu.shaft.middle(near).orElse(menu.shaft.layout().length() / 2));
  }

  /** The same, for a position of the user's choice. */
  static JPopupMenu at(CaseDocument document, double x) {
    return new ElementMenu(document).popup(x);
  }

  /** Deletes the selected element, if it can be, and selects its neighbour. */
  public static void delete(CaseDocument document) {
    Element gone = document.selection().element();
    if (deletable(document.tree(), gone)) {
      document.edit(tree -> ShaftEdits.removed(tree, gone));
      List<Element> rest = gone.owner().children(document.tree(), gone.kind());
      document
          .selection()
          .select(
              rest.isEmpty() ? gone.owner() : rest.get(Math.min(gone.index(), rest.size() - 1)));
    }
  }

  private static boolean deletable(Document tree, Element element) {
    return element.index() >= 0
        && (element.kind() != Kind.SEGMENT
            || Element.SHAFT.children(tree, Kind.SEGMENT).size() > 1);
  }

  private JPopupMenu popup(double wanted) {
    Layout layout = shaft.layout();
    double x = Math.max(0, Math.min(layout.length(), wanted));
    boolean bodied = !Element.SHAFT.children(shaft.tree(), Kind.SEGMENT).isEmpty();
    int segment = element.kind() == Kind.SEGMENT ? element.index() : layout.segmentAt(x);
    String here = "x = " + document.units().format(Quantity.length(x), 6);
    JPopupMenu menu = new JPopupMenu();
    if (bodied) {
      JLabel heading = Widgets.label("Insert at " + here);
      heading.setForeground(Theme.MUTED);
      heading.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 8));
      menu.add(heading);
      for (NewPart part : NewPart.values()) {
        item(menu, part.words, () -> insert(part, x));
      }
      menu.addSeparator();
      item(menu, "Insert a segment to the left", () -> insertSegment(segment));
    }
    item(
        menu,
        bodied ? "Insert a segment to the right" : "Insert a segment",
        () -> insertSegment(bodied ? segment + 1 : 0));
    if (bodied && !ShaftEdits.split(shaft.tree(), x).equals(shaft.tree())) {
      item(
          menu,
          "Split the segment here",
          () ->
              become(
                  ShaftEdits.split(shaft.tree(), x),
                  Element.of(Kind.SEGMENT, layout.segmentAt(x) + 1)));
    }
    item(menu, "Add a load case", this::addLoadCase);
    if (deletable(shaft.tree(), element)) {
      menu.addSeparator();
      String name = element.name(shaft.tree());
      name = Character.toLowerCase(name.charAt(0)) + name.substring(1);
      if (element.kind() != Kind.SEGMENT && element.kind() != Kind.STEP) {
        item(menu, "Copy " + name, this::copy);
      }
      item(menu, "Delete " + name, () -> delete(document))
          .setAccelerator(KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0));
    }
    return menu;
  }

  private static JMenuItem item(JPopupMenu menu, String text, Runnable work) {
    JMenuItem item = Widgets.plain(new JMenuItem());
    item.setText(text);
    item.addActionListener(event -> work.run());
    return menu.add(item);
  }

  /** A load goes into the load case that is in view. */
  private void insert(NewPart part, double x) {
    boolean load = part.kind == Kind.FORCE || part.kind == Kind.GEAR;
    Element owner = load ? document.selection().loadCaseIn(shaft.tree()) : Element.SHAFT;
    append(owner, part.kind, part.entry(shaft, owner, x));
  }

  private void insertSegment(int index) {
    become(ShaftEdits.withSegment(shaft.tree(), index), Element.of(Kind.SEGMENT, index));
  }

  private void addLoadCase() {
    append(Element.SHAFT, Kind.LOAD_CASE, Node.EMPTY.with(LoadKeys.NAME.name(), freeName()));
  }

  private void copy() {
    Node entry = Objects.requireNonNull(shaft.tree().get(element.path()));
    if (entry instanceof Node.Members object) {
      entry =
          element.kind() == Kind.LOAD_CASE
              ? object.with(LoadKeys.NAME.name(), freeName())
              : object.without(Shared.LABEL.name()).without(BearingKeys.LOCATING.name());
    }
    append(element.owner(), element.kind(), entry);
  }

  private Node freeName() {
    List<String> taken =
        Element.SHAFT.children(shaft.tree(), Kind.LOAD_CASE).stream()
            .map(duty -> Trees.text(shaft.tree(), LoadKeys.NAME.in(duty.key())))
            .toList();
    return IntStream.iterate(taken.size() + 1, number -> number + 1)
        .mapToObj(number -> "case " + number)
        .filter(name -> !taken.contains(name))
        .findFirst()
        .map(Node::of)
        .orElseThrow();
  }

  private void append(Element owner, Kind kind, Node entry) {
    int index = owner.children(shaft.tree(), kind).size();
    become(shaft.tree().inserted(kind.listIn(owner), index, entry), owner.child(kind, index));
  }

  private void become(Document next, Element selected) {
    document.edit(tree -> next);
    document.selection().select(selected);
  }
}
