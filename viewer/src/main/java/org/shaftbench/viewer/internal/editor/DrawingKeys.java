package org.shaftbench.viewer.internal.editor;

import java.awt.Rectangle;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.geom.Point2D;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftEdits;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.ShaftParts.Part;

/** What the keys do on the drawing. */
final class DrawingKeys extends KeyAdapter {
  private static final double ZOOM_STEP = 1.5;

  private final CaseDocument document;
  private final DrawingPane pane;
  private final DimensionField field;
  private final DrawingMouse mouse;

  DrawingKeys(CaseDocument document, DrawingPane pane, DimensionField field, DrawingMouse mouse) {
    this.document = document;
    this.pane = pane;
    this.field = field;
    this.mouse = mouse;
  }

  @Override
  public void keyPressed(KeyEvent event) {
    if (event.isAltDown() || event.isMetaDown()) {
      return;
    }
    boolean control = event.isControlDown();
    switch (event.getKeyCode()) {
      case KeyEvent.VK_LEFT, KeyEvent.VK_RIGHT -> {
        int way = event.getKeyCode() == KeyEvent.VK_LEFT ? -1 : 1;
        if (control) {
          nudge(way, 0, event.isShiftDown());
        } else {
          walk(way);
        }
      }
      case KeyEvent.VK_UP, KeyEvent.VK_DOWN ->
          nudge(0, !control ? 0 : event.getKeyCode() == KeyEvent.VK_UP ? 1 : -1, false);
      case KeyEvent.VK_ENTER, KeyEvent.VK_F2 -> field.openSelected();
      case KeyEvent.VK_DELETE, KeyEvent.VK_BACK_SPACE -> ElementMenu.delete(document);
      case KeyEvent.VK_INSERT, KeyEvent.VK_CONTEXT_MENU -> menu();
      case KeyEvent.VK_PAGE_UP -> pane.zoom(ZOOM_STEP, focus());
      case KeyEvent.VK_PAGE_DOWN -> pane.zoom(1 / ZOOM_STEP, focus());
      case KeyEvent.VK_HOME -> pane.hold(null);
      case KeyEvent.VK_ESCAPE -> escape();
      default -> {
        if (event.getKeyCode() != KeyEvent.VK_F10 || !event.isShiftDown()) {
          return;
        }
        menu();
      }
    }
    event.consume();
  }

  /** A number that is typed goes into the selected element's first dimension. */
  @Override
  public void keyTyped(KeyEvent event) {
    char typed = event.getKeyChar();
    if (!event.isControlDown() && (Character.isDigit(typed) || typed == '-' || typed == '.')) {
      field.openSelected();
      field.replaceSelection(String.valueOf(typed));
    }
  }

  private void escape() {
    if (!mouse.cancel()) {
      document.selection().select(Element.SHAFT);
    }
  }

  private void menu() {
    Point2D at = focus();
    ElementMenu.of(document).show(pane, (int) at.getX(), (int) at.getY());
  }

  private Point2D focus() {
    Element selected = document.selection().element();
    ShaftParts shaft = pane.shaft();
    double x = shaft.middle(selected).orElse(pane.view().mm(pane.getWidth() / 2.0));
    return pane.pixel(x, selected.kind() == Kind.STEP ? shaft.diameter(x) / 2 : 0);
  }

  /** Selects the next element along the shaft. */
  private void walk(int way) {
    ShaftParts shaft = pane.shaft();
    List<Element> all =
        Stream.of(
                Element.SHAFT.children(shaft.tree(), Kind.SEGMENT).stream(),
                Element.SHAFT.children(shaft.tree(), Kind.STEP).stream(),
                pane.section().parts().stream().map(Part::element))
            .flatMap(Function.identity())
            .sorted(Comparator.comparingDouble(element -> shaft.middle(element).orElse(0.0)))
            .toList();
    int now = all.indexOf(document.selection().element());
    if (!all.isEmpty()) {
      int next = now < 0 && way < 0 ? all.size() - 1 : now + way;
      document.selection().select(all.get(Math.max(0, Math.min(all.size() - 1, next))));
      pane.point(null);
    }
  }

  /** Changes the selected element by one step of the grid: along the shaft, or its diameter. */
  private void nudge(int along, int outwards, boolean shift) {
    Element element = document.selection().element();
    ShaftParts shaft = pane.shaft();
    SheetView view = pane.view();
    double grid = Drag.grid(shaft, view, false);
    if (along != 0 && element.kind().placed()) {
      double x = view.at(shaft.part(element).orElseThrow(), shaft.layout());
      double next =
          Math.max(0, Math.min(shaft.layout().length(), grid * (Math.round(x / grid) + along)));
      document.edit(tree -> ShaftEdits.moved(tree, element, next, shift));
    } else if (element.kind() == Kind.SEGMENT || (along != 0 && element.kind() == Kind.STEP)) {
      Target.Grip lengthwise =
          element.kind() == Kind.STEP ? Target.Grip.STEP : Target.Grip.RIGHT_END;
      Target grip =
          new Target(
              element, new Rectangle(), along != 0 ? lengthwise : Target.Grip.DIAMETER, null);
      Point2D from = new Point2D.Double(0, view.axis() + 1);
      double pixels = grid * view.scale();
      Point2D to = new Point2D.Double(along * pixels, from.getY() + outwards * pixels / 2);
      document.edit(tree -> new Drag(shaft, view, grip, from).to(to, shift, false));
    }
  }
}
