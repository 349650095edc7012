package org.shaftbench.viewer.internal.field;

import java.awt.BorderLayout;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.scene.SceneView;

/** One design: its name, its 3D view, and its magnified section. */
@SuppressWarnings("serial")
final class DesignPane extends JPanel {
  private static final double SOLID_SHARE = 0.6;
  private static final double WIDE = 1.3;
  private static final int LOW = 400;

  private final JLabel name = Widgets.label("");
  private final JLabel figure = Widgets.label("");
  private final SceneView solid;
  private final SceneView section;
  private final boolean openGl = OpenGl.get().isPresent();

  DesignPane(String letter, Camera solidCamera, Camera sectionCamera) {
    super(new BorderLayout());
    solid = new SceneView(solidCamera);
    solid.setName("solid" + letter);
    section = SceneView.flat(sectionCamera);
    section.setName("section" + letter);
    name.setFont(Theme.bold());
    figure.setFont(Theme.bold());
    figure.setForeground(Theme.ACCENT);
    JPanel header = new JPanel(new BorderLayout(8, 0));
    header.setBackground(Theme.PAPER);
    header.setBorder(BorderFactory.createEmptyBorder(5, 8, 5, 8));
    header.add(name);
    header.add(figure, BorderLayout.EAST);
    JPanel views =
        new JPanel(null) {
          @Override
          public void doLayout() {
            share(getWidth(), getHeight());
          }
        };
    views.setBackground(Theme.RULE);
    if (openGl) {
      views.add(solid);
    }
    views.add(section);
    add(header, BorderLayout.NORTH);
    add(views);
  }

  void show(FieldPictures.Item item, String prefix, UnitSystem units, boolean deformed) {
    name.setText(prefix + item.body().model().design().name());
    figure.setText(item.body().figure());
    solid.annotate(deformed ? "Deformation exaggerated" : "", units);
    solid.show(item.solid());
    section.annotate(openGl ? "Section, magnified" : "Section; 3D needs OpenGL 3", units);
    section.show(item.section());
  }

  /** The two views stand side by side where one over the other would make them slivers. */
  private void share(int width, int height) {
    boolean beside = width > WIDE * height;
    int cut =
        !openGl ? 0 : (int) (beside ? width / 2.0 : (height < LOW ? 0.5 : SOLID_SHARE) * height);
    solid.setBounds(0, 1, beside ? cut - 1 : width, beside ? height - 1 : cut - 1);
    section.setBounds(
        beside ? cut : 0,
        beside ? 1 : cut + 1,
        beside ? width - cut : width,
        height - 1 - (beside ? 0 : cut));
  }

  void setMeshLines(boolean shown) {
    solid.setMeshLines(shown);
    section.setMeshLines(shown);
  }
}
