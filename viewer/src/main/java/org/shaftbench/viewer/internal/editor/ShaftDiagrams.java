package org.shaftbench.viewer.internal.editor;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.kit.WrapLayout;

/** The diagrams under the drawing. They share its scale of x, and one cursor. */
@SuppressWarnings("serial")
public final class ShaftDiagrams extends JPanel implements AutoCloseable {
  private static final List<ShaftFigures.Kind> AT_FIRST =
      List.of(ShaftFigures.Kind.UTILISATION, ShaftFigures.Kind.MOMENT, ShaftFigures.Kind.TORQUE);

  /** From this height on, there is room for the deflection too. */
  private static final int ROOMY = 380;

  private final CaseDocument document;
  private final DrawingPane drawing;
  private final Map<ShaftFigures.Kind, JToggleButton> toggles = new LinkedHashMap<>();
  private final LatestJob job = new LatestJob("diagrams");
  private final Strips strips = new Strips();
  private boolean chosen;
  private @Nullable ShaftResult result;
  private @Nullable Request requested;
  private @Nullable Drawn drawn;
  private int updates;

  private record Request(int duty, List<ShaftFigures.Kind> kinds, SheetView view) {}

  private record Drawn(ShaftResult of, DiagramStrips strips, BufferedImage image) {}

  /** Empty diagrams under an editor's drawing. */
  public ShaftDiagrams(CaseDocument document, ShaftEditor editor) {
    super(new BorderLayout());
    this.document = document;
    drawing = editor.drawing();
    JPanel bar = new JPanel(new WrapLayout(FlowLayout.LEFT, 3, 3));
    Stream.concat(AT_FIRST.stream(), Stream.of(ShaftFigures.Kind.values()))
        .distinct()
        .forEach(kind -> bar.add(toggle(kind)));
    add(bar, BorderLayout.NORTH);
    add(strips);
    drawing.onView(this::request);
    drawing.onCursor(strips::repaint);
    document.selection().onChange(this::request);
    strips.addComponentListener(
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            if (!chosen) {
              toggles.forEach(
                  (kind, toggle) ->
                      toggle.setSelected(
                          AT_FIRST.contains(kind)
                              || (kind == ShaftFigures.Kind.DEFLECTION && getHeight() >= ROOMY)));
            }
            request();
          }
        });
  }

  /** Shows a result; without one, nothing. */
  public void show(@Nullable ShaftResult next) {
    result = next;
    requested = null;
    if (next == null) {
      job.cancel();
      drawn = null;
      strips.repaint();
    }
    request();
  }

  /** Whether a picture is still to come. */
  public boolean busy() {
    return job.busy();
  }

  /** How many different results have been drawn. */
  public int resultsDrawn() {
    return updates;
  }

  /** The heads of the strips as they read now, one to a line. */
  public String readings() {
    Drawn now = drawn;
    return now == null
        ? ""
        : IntStream.range(0, now.strips().count())
            .mapToObj(
                strip ->
                    now.strips().head(strip, drawing.cursor().orElse(null)).stream()
                        .map(Map.Entry::getKey)
                        .collect(Collectors.joining("  ")))
            .collect(Collectors.joining("\n"));
  }

  @Override
  public void close() {
    job.close();
  }

  private JToggleButton toggle(ShaftFigures.Kind kind) {
    String words = kind == ShaftFigures.Kind.UTILISATION ? "Safety" : kind.words();
    JToggleButton toggle =
        Widgets.toggle(
            words,
            kind == ShaftFigures.Kind.UTILISATION
                ? "Under all load cases; the dashed line is the fatigue safety required"
                : "Under the load case in view");
    toggle.setSelected(AT_FIRST.contains(kind));
    toggle.addActionListener(
        event -> {
          chosen = true;
          request();
        });
    toggles.put(kind, toggle);
    return toggle;
  }

  private void request() {
    ShaftResult shown = result;
    if (shown == null || !isVisible() || strips.getWidth() < 1 || strips.getHeight() < 1) {
      return;
    }
    int index = document.selection().loadCaseIn(document.tree()).index();
    DutyResult duty = document.selection().dutyIn(shown, document.tree());
    List<ShaftFigures.Kind> present =
        new ShaftFigures(shown, duty).nonZero(ShaftFigures.Kind.values());
    toggles.forEach((kind, toggle) -> toggle.setVisible(present.contains(kind)));
    List<ShaftFigures.Kind> kinds =
        toggles.entrySet().stream()
            .filter(one -> one.getValue().isSelected() && present.contains(one.getKey()))
            .map(Map.Entry::getKey)
            .toList();
    SheetView above = drawing.view();
    double origin = above.origin() + SwingUtilities.convertPoint(drawing, 0, 0, strips).x;
    Request wanted =
        new Request(
            index,
            kinds,
            new SheetView(above.scale(), origin, 0, strips.getWidth(), strips.getHeight()));
    if (!wanted.equals(requested)) {
      requested = wanted;
      GraphicsConfiguration screen = getGraphicsConfiguration();
      double density = screen == null ? 1 : screen.getDefaultTransform().getScaleX();
      job.follow(
          () -> {
            DiagramStrips made = new DiagramStrips(shown, duty, kinds, wanted.view());
            return new Drawn(shown, made, made.image(density));
          },
          this::arrive,
          fault -> Faults.tell(this, "The diagrams could not be drawn", fault));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two results would cost more than drawing one.
  private void arrive(Drawn next) {
    updates += drawn != null && drawn.of() == next.of() ? 0 : 1;
    drawn = next;
    strips.repaint();
  }

  /** The picture, and over it the cursor and the values there. */
  private final class Strips extends JComponent {
    Strips() {
      setName("shaft diagrams");
      setOpaque(true);
      MouseAdapter mouse =
          new MouseAdapter() {
            @Override
            public void mouseMoved(MouseEvent event) {
              drawing.point(drawn == null ? null : drawn.strips().view().mm(event.getX()));
            }

            @Override
            public void mouseExited(MouseEvent event) {
              drawing.point(null);
            }

            @Override
            public void mousePressed(MouseEvent event) {
              if (drawn != null) {
                drawn
                    .strips()
                    .notchAt(drawn.strips().view().mm(event.getX()))
                    .filter(notch -> Element.of(notch).isIn(document.tree()))
                    .ifPresent(document.selection()::select);
              }
            }
          };
      addMouseListener(mouse);
      addMouseMotionListener(mouse);
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = Theme.smooth(graphics);
      g.setColor(Theme.PAPER);
      g.fillRect(0, 0, getWidth(), getHeight());
      if (drawn != null) {
        SheetView view = drawn.strips().view();
        g.drawImage(drawn.image(), 0, 0, view.width(), view.height(), null);
        Double x = drawing.cursor().orElse(null);
        if (x != null) {
          g.setColor(Theme.ACCENT);
          g.fillRect(
              (int) Math.round(view.x(x)), 0, 1, (int) drawn.strips().top(drawn.strips().count()));
        }
        heads(g, drawn.strips(), x);
      }
      g.dispose();
    }

    private void heads(Graphics2D g, DiagramStrips of, @Nullable Double x) {
      g.setFont(Theme.small());
      FontMetrics metrics = g.getFontMetrics();
      int start = (int) Math.max(SheetView.LEFT, of.view().x(0));
      for (int strip = 0; strip < of.count(); strip++) {
        List<Map.Entry<String, Color>> words = new ArrayList<>(of.head(strip, x));
        if (strip == 0 && x != null) {
          words.add(
              Map.entry("at x = " + document.units().format(Quantity.length(x), 4), Theme.ACCENT));
        }
        int left = start;
        int top = (int) Math.round(of.top(strip));
        for (Map.Entry<String, Color> word : words) {
          int wide = metrics.stringWidth(word.getKey()) + 12;
          g.setColor(Theme.PAPER);
          g.fillRect(left, top + 2, wide, 12);
          g.setColor(word.getValue());
          g.drawString(word.getKey(), left, top + 12);
          left += wide;
        }
      }
    }
  }
}
