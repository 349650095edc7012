package org.shaftbench.viewer.internal.editor;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;

/** What the mouse does on the drawing. */
final class DrawingMouse extends MouseAdapter {
  /** A press becomes a drag after this many pixels. */
  private static final int SLOP = 4;

  private static final double WHEEL_STEP = 1.25;

  private final CaseDocument document;
  private final DrawingPane pane;
  private final DimensionField field;
  private final Consumer<String> hint;
  private @Nullable Point pressed;
  private @Nullable Target target;
  private @Nullable Drag drag;
  private SheetView view;
  private boolean wasFitted;
  private boolean moved;

  DrawingMouse(
      CaseDocument document, DrawingPane pane, DimensionField field, Consumer<String> hint) {
    this.document = document;
    this.pane = pane;
    this.field = field;
    this.hint = hint;
    view = pane.view();
    pane.addMouseListener(this);
    pane.addMouseMotionListener(this);
    pane.addMouseWheelListener(this);
  }

  /** Takes a drag back, and says whether there was one. */
  boolean cancel() {
    if (drag == null) {
      return false;
    }
    document.revise(CaseDocument.DRAG, UnaryOperator.identity());
    finish();
    return true;
  }

  @Override
  public void mousePressed(MouseEvent event) {
    // What was pressed is what was seen, before a pending value moves it.
    target = pane.targetAt(event.getPoint()).orElse(null);
    field.commit();
    pane.requestFocusInWindow();
    document.endGesture();
    pressed = event.getPoint();
    view = pane.view();
    wasFitted = pane.isFitted();
    moved = false;
    if (target != null
        && target.element().isIn(document.tree())
        && !SwingUtilities.isMiddleMouseButton(event)) {
      document.selection().select(target.element());
    } else {
      target = null;
    }
    popUp(event);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    Point from = pressed;
    if (from == null
        || SwingUtilities.isRightMouseButton(event)
        || (!moved && from.distance(event.getPoint()) < SLOP)) {
      return;
    }
    moved = true;
    Target grabbed = target;
    if (grabbed != null
        && grabbed.grip() != Target.Grip.NONE
        && grabbed.grip() != Target.Grip.VALUE) {
      Drag going = drag != null ? drag : new Drag(pane.shaft(), view, grabbed, from);
      drag = going;
      Document next = going.to(event.getPoint(), event.isShiftDown(), event.isControlDown());
      if (pane.isFitted() || !next.equals(document.tree())) {
        pane.hold(going.viewAt(next));
        document.revise(CaseDocument.DRAG, before -> next);
        pane.point(null);
      }
    } else if (!wasFitted) {
      pane.hold(view.panned(event.getX() - from.x, event.getY() - from.y));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    boolean click = pressed != null && !moved && SwingUtilities.isLeftMouseButton(event);
    Target clicked = target;
    popUp(event);
    finish();
    if (click && clicked == null) {
      document.selection().select(Element.SHAFT);
    } else if (click && clicked != null && clicked.key() != null) {
      field.open(clicked);
    }
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    Target under = pane.targetAt(event.getPoint()).orElse(null);
    pane.hover(under);
    pane.point(pane.view().mm(event.getX()));
    hint.accept(
        under == null ? "" : under.element().name(document.tree()) + ": " + under.grip().hint);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    pane.point(null);
    hint.accept("");
  }

  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    if (drag == null) {
      field.commit();
      pane.zoom(Math.pow(WHEEL_STEP, -event.getPreciseWheelRotation()), event.getPoint());
    }
  }

  private void popUp(MouseEvent event) {
    if (event.isPopupTrigger() && !moved) {
      pressed = null;
      if (target == null) {
        document.selection().select(Element.SHAFT);
      }
      double x = Drag.snapped(pane.shaft(), pane.view(), pane.view().mm(event.getX()), false);
      ElementMenu.at(document, x).show(pane, event.getX(), event.getY());
    }
  }

  private void finish() {
    if (drag != null) {
      document.endGesture();
      pane.hold(wasFitted ? null : pane.view());
    }
    drag = null;
    pressed = null;
  }
}
