package org.shaftbench.viewer.internal.field;

import java.awt.BorderLayout;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.ColourLegend;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.scene.Pose;

/** One design, or two side by side with one colour scale and linked cameras, and their controls. */
@SuppressWarnings("serial")
public final class FieldView extends JPanel implements AutoCloseable {
  private final Camera solidCamera = new Camera();
  private final Camera sectionCamera = new Camera();
  private final Framing solidFraming = new Framing(solidCamera);
  private final Framing sectionFraming = new Framing(sectionCamera);
  private final LatestJob builder = new LatestJob("scenes");
  private final List<DesignPane> panes = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private final JPanel row = new JPanel(new GridLayout(1, 0, 1, 0));
  private final JPanel pictures = new JPanel(new BorderLayout(1, 0));
  private final ColourLegend legend = new ColourLegend();
  private final FieldViewBar bar =
      new FieldViewBar(this::rebuild, () -> fly(false), () -> fly(true));
  private List<Design> designs = List.of();
  private UnitSystem units = UnitSystem.SI;
  private @Nullable FieldPictures exhibit;
  private boolean atFillet;

  /** An empty stage. Close it to end its thread. */
  public FieldView() {
    super(new BorderLayout());
    for (String letter : LegendMarks.LETTERS) {
      panes.add(new DesignPane(letter, solidCamera, sectionCamera));
    }
    legend.setName("legend");
    row.setBackground(Theme.RULE);
    row.add(panes.get(0));
    pictures.setBackground(Theme.RULE);
    pictures.add(row);
    pictures.add(legend, BorderLayout.EAST);
    bar.setBorder(BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE));
    add(bar, BorderLayout.NORTH);
    add(pictures);
  }

  /** Shows one design or two. Their pictures are made off the event thread. */
  public void show(List<Design> oneOrTwo, UnitSystem unitSystem) {
    designs = List.copyOf(oneOrTwo);
    units = unitSystem;
    bar.offerCombined(new ViewChoice(null, true, false, false).loadedIn(designs));
    rebuild();
  }

  /** Frames the next design anew: the whole of it, or its fillet. */
  public void startAt(boolean fillet) {
    atFillet = fillet;
    bar.forget();
    solidFraming.forget();
    sectionFraming.forget();
  }

  /** Shows the next designs under this load, unless the user has chosen one since the start. */
  public void suggest(Load governing) {
    bar.suggest(governing);
  }

  /** Adds a control after the stage's own. */
  public void addControl(JComponent control) {
    bar.add(control);
  }

  /** Calls the listener whenever new pictures are shown. */
  public void onShown(Runnable listener) {
    listeners.add(listener);
  }

  /** The one load that is shown; empty for the loads together. */
  public Optional<Load> load() {
    return Optional.ofNullable(bar.showing().load());
  }

  /** Whether the principal stress is shown, as against von Mises. */
  public boolean principal() {
    return bar.showing().principal();
  }

  /** The views and the legend, without the controls. */
  public JComponent pictures() {
    return pictures;
  }

  /** Whether pictures are being made. */
  public boolean building() {
    return builder.busy();
  }

  /** Whether pictures are still being made, or a camera is on its way. */
  public boolean busy() {
    return builder.busy() || solidCamera.flying() || sectionCamera.flying();
  }

  @Override
  public void close() {
    builder.close();
  }

  private void rebuild() {
    panes.forEach(pane -> pane.setMeshLines(bar.meshLines()));
    if (!designs.isEmpty()) {
      List<Design> shown = designs;
      ViewChoice showing = bar.showing();
      UnitSystem in = units;
      List<Body> kept =
          exhibit == null
              ? List.of()
              : exhibit.items().stream().map(FieldPictures.Item::body).toList();
      builder.follow(
          () -> FieldPictures.of(shown, showing, in, kept),
          made -> present(made, showing, in),
          fault -> Faults.tell(this, "The pictures could not be made", fault));
    }
  }

  private void present(FieldPictures made, ViewChoice showing, UnitSystem in) {
    exhibit = made;
    int count = made.items().size();
    if (row.getComponentCount() != count) {
      row.removeAll();
      panes.subList(0, count).forEach(row::add);
      row.revalidate();
    }
    for (int i = 0; i < count; i++) {
      String prefix = count > 1 ? LegendMarks.LETTERS.get(i) + "   " : "";
      panes.get(i).show(made.items().get(i), prefix, in, showing.deformed());
    }
    legend.show(made.title(), made.range(), made.marks());
    solidFraming.follow(atFillet ? made.close() : made.whole());
    sectionFraming.follow(made.flat());
    listeners.forEach(Runnable::run);
  }

  private void fly(boolean toFillet) {
    atFillet = toFillet;
    if (exhibit != null) {
      solidFraming.flyTo(toFillet ? exhibit.close() : exhibit.whole());
      boolean standsIn = !toFillet && OpenGl.get().isEmpty();
      sectionFraming.flyTo(
          standsIn ? Pose.fitting(exhibit.items().get(0).section().scene(), 0, 0) : exhibit.flat());
    }
  }
}
