package org.shaftbench.viewer.internal.inputs;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTree;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.tree.DefaultMutableTreeNode;
import javax.swing.tree.DefaultTreeModel;
import javax.swing.tree.TreeCellRenderer;
import javax.swing.tree.TreeNode;
import javax.swing.tree.TreePath;
import javax.swing.tree.TreeSelectionModel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.editor.ElementMenu;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The elements of a shaft, by kind. It follows the selection, and sets it. */
@SuppressWarnings("serial")
final class ElementTree extends JTree {
  private static final int ROW = 20;
  private static final Map<Kind, String> GROUPS =
      Map.of(
          Kind.SEGMENT,
          "Segments",
          Kind.STEP,
          "Segments",
          Kind.BEARING,
          "Bearings",
          Kind.FEATURE,
          "Features",
          Kind.FORCE,
          "Forces",
          Kind.GEAR,
          "Gears",
          Kind.MASS,
          "Masses",
          Kind.STATION,
          "Stations",
          Kind.LOAD_CASE,
          "Load cases");
  private final CaseDocument document;
  private final Map<Element, DefaultMutableTreeNode> nodes = new LinkedHashMap<>();
  private final Set<Object> faulty = new HashSet<>();
  private boolean syncing;

  /** Takes what gives the keyboard to the form, on Enter. */
  ElementTree(CaseDocument document, Runnable toForm) {
    super(new DefaultMutableTreeNode());
    this.document = document;
    setName("elements");
    getAccessibleContext().setAccessibleName("Elements of the shaft");
    setRootVisible(false);
    setShowsRootHandles(true);
    setRowHeight(ROW);
    setCellRenderer(new Line());
    getSelectionModel().setSelectionMode(TreeSelectionModel.SINGLE_TREE_SELECTION);
    addTreeSelectionListener(event -> chosen());
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            if (SwingUtilities.isRightMouseButton(event) || event.isPopupTrigger()) {
              requestFocusInWindow();
              setSelectionRow(getClosestRowForLocation(event.getX(), event.getY()));
              ElementMenu.of(document).show(ElementTree.this, event.getX(), event.getY());
            }
          }
        });
    registerKeyboardAction(
        event -> ElementMenu.delete(document), KeyStroke.getKeyStroke("DELETE"), WHEN_FOCUSED);
    registerKeyboardAction(event -> toForm.run(), KeyStroke.getKeyStroke("ENTER"), WHEN_FOCUSED);
    for (String key : List.of("CONTEXT_MENU", "shift F10", "INSERT")) {
      registerKeyboardAction(event -> menu(), KeyStroke.getKeyStroke(key), WHEN_FOCUSED);
    }
    document.onChangeUnhurried(this::refresh);
    document.onFault(this::markFaults);
    document.selection().onChange(this::follow);
    refresh();
  }

  /** Its lines are as wide as it is, and long words are cut short. */
  @Override
  public boolean getScrollableTracksViewportWidth() {
    return true;
  }

  @Override
  public String convertValueToText(
      Object value, boolean selected, boolean open, boolean leaf, int row, boolean focused) {
    Object held = value instanceof DefaultMutableTreeNode node ? node.getUserObject() : null;
    return held instanceof Element element
        ? element.name(document.tree())
        : Objects.toString(held, "");
  }

  private void refresh() {
    List<Element> all =
        Trees.isShaft(document.tree()) ? ElementRows.all(document.tree()) : List.of();
    if (!all.equals(List.copyOf(nodes.keySet()))) {
      rebuild(all);
      follow();
      markFaults();
    }
    repaint();
  }

  private void rebuild(List<Element> all) {
    Set<Object> closed = new HashSet<>();
    for (int row = 0; row < getRowCount(); row++) {
      if (isCollapsed(row) && !node(getPathForRow(row)).isLeaf()) {
        closed.add(node(getPathForRow(row)).getUserObject());
      }
    }
    DefaultMutableTreeNode root = new DefaultMutableTreeNode();
    Map<String, DefaultMutableTreeNode> groups = new HashMap<>();
    nodes.clear();
    for (Element element : all) {
      String group = GROUPS.get(element.kind());
      DefaultMutableTreeNode parent = root;
      if (element.owner().index() >= 0) {
        parent = nodes.getOrDefault(element.owner(), root);
      } else if (group != null) {
        parent = groups.computeIfAbsent(group, title -> new DefaultMutableTreeNode(title));
        if (parent.getParent() == null) {
          root.add(parent);
        }
      }
      DefaultMutableTreeNode node = new DefaultMutableTreeNode(element);
      nodes.put(element, node);
      parent.add(node);
    }
    syncing = true;
    setModel(new DefaultTreeModel(root));
    for (int row = 0; row < getRowCount(); row++) {
      if (!closed.contains(node(getPathForRow(row)).getUserObject())) {
        expandRow(row);
      }
    }
    syncing = false;
  }

  private void follow() {
    DefaultMutableTreeNode node = nodes.get(document.selection().element());
    if (!syncing && node != null) {
      TreePath path = new TreePath(node.getPath());
      syncing = true;
      setSelectionPath(path);
      scrollPathToVisible(path);
      syncing = false;
    }
  }

  /** The heading of a group stands for the shaft. */
  private void chosen() {
    TreePath path = getSelectionPath();
    if (!syncing && path != null) {
      syncing = true;
      try {
        document
            .selection()
            .select(
                node(path).getUserObject() instanceof Element element ? element : Element.SHAFT);
      } finally {
        syncing = false;
      }
    }
  }

  private void markFaults() {
    faulty.clear();
    for (BadInput fault : document.faults()) {
      TreeNode node = nodes.get(InputPane.holder(document.tree(), fault.place()));
      for (Kind kind : GROUPS.keySet()) {
        // The fault of a whole list is that of its heading.
        TreeNode first = nodes.get(Element.of(kind, 0));
        node =
            first != null && fault.place().equals(kind.listIn(Element.SHAFT))
                ? first.getParent()
                : node;
      }
      for (; node != null; node = node.getParent()) {
        faulty.add(node);
      }
    }
    repaint();
  }

  private void menu() {
    Rectangle row = getRowBounds(Math.max(0, getLeadSelectionRow()));
    ElementMenu.of(document).show(this, row.x + ROW, row.y + row.height);
  }

  private static DefaultMutableTreeNode node(TreePath path) {
    return (DefaultMutableTreeNode) path.getLastPathComponent();
  }

  /** An element's name, and its few words in grey. */
  private final class Line extends JPanel implements TreeCellRenderer {
    private static final int WIDE = 2000;
    private final JLabel name = Widgets.label("");
    private final JLabel words = Widgets.label("");
    private @Nullable Element shown;

    Line() {
      super(new BorderLayout(8, 0));
      setOpaque(false);
      setPreferredSize(new Dimension(WIDE, ROW));
      add(name, BorderLayout.WEST);
      add(words);
    }

    @Override
    public Component getTreeCellRendererComponent(
        JTree of,
        Object value,
        boolean selected,
        boolean open,
        boolean leaf,
        int row,
        boolean focused) {
      shown =
          ((DefaultMutableTreeNode) value).getUserObject() instanceof Element element
              ? element
              : null;
      boolean bad = faulty.contains(value);
      boolean lit = selected && of.hasFocus();
      name.setText(
          convertValueToText(value, selected, open, leaf, row, focused) + (bad ? " !" : ""));
      name.setFont(
          ((TreeNode) value).getParent() == getModel().getRoot() ? Theme.bold() : Theme.font());
      name.setForeground(lit ? Theme.PAPER : bad ? Theme.BAD : Theme.INK);
      name.setBorder(
          BorderFactory.createEmptyBorder(
              0, shown != null && shown.kind() == Kind.STEP ? 14 : 0, 0, 0));
      words.setForeground(lit ? Theme.PAPER : Theme.MUTED);
      return this;
    }

    /** The words are found only for the lines that are in view. */
    @Override
    public void paint(Graphics graphics) {
      words.setText(shown == null ? "" : ElementWords.of(document.tree(), shown));
      doLayout();
      super.paint(graphics);
    }
  }
}
