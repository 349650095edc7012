package org.shaftbench.viewer.internal.kit;

import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.roboto.FlatRobotoFont;
import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.FontUtils;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.Map;
import javax.swing.UIManager;
import org.shaftbench.report.internal.block.Tone;

/** The workbench's colours and fonts. No meaning rests on colour alone. */
public final class Theme {
  /** Text and outlines. */
  public static final Color INK = new Color(0x1c2430);

  /** Units, hints and other quiet text. */
  public static final Color MUTED = new Color(0x5f6b7a);

  /** Rules between parts. */
  public static final Color RULE = new Color(0xd5dae1);

  /** The ground of tables and plots. */
  public static final Color PAPER = Color.WHITE;

  /** The ground of a 3D view. */
  public static final Color VIEW = new Color(0xeef1f5);

  /** What is selected or in focus. */
  public static final Color ACCENT = new Color(0x1f62b4);

  /** A requirement that is met. */
  public static final Color GOOD = new Color(0x17703f);

  /** A requirement that is missed, or bad input. */
  public static final Color BAD = new Color(0xb3261e);

  /** A warning. */
  public static final Color CAUTION = new Color(0x955800);

  private static final int SIZE = 12;

  private Theme() {}

  /** Sets the look and feel; call it before any component is made. */
  public static void install() {
    if (UIManager.getLookAndFeel() instanceof FlatLightLaf) {
      return;
    }
    FlatLaf.setGlobalExtraDefaults(
        Map.of(
            "@accentColor", "#1f62b4",
            "@background", "#f7f8fa",
            "@foreground", "#1c2430",
            "TabbedPane.tabHeight", "28",
            "TabbedPane.tabInsets", "4,9,4,9",
            "ScrollBar.width", "9",
            "SplitPane.dividerSize", "4",
            "Table.showHorizontalLines", "true",
            "Table.intercellSpacing", "0,1"));
    // A bundled font keeps the dense layout the same on every system.
    FlatRobotoFont.installBasic();
    Font font = FontUtils.getCompositeFont(FlatRobotoFont.FAMILY, Font.PLAIN, SIZE);
    UIManager.put("defaultFont", font);
    FlatLightLaf.setup();
  }

  /** The font of labels. */
  public static Font font() {
    return UIManager.getFont("Label.font");
  }

  /** The font of headings. */
  public static Font bold() {
    return font().deriveFont(Font.BOLD);
  }

  /** The font of hints and of labels in pictures. */
  public static Font small() {
    return font().deriveFont(font().getSize2D() - 1);
  }

  /** The colour of a tone, given that of plain text. */
  public static Color of(Tone tone, Color plain) {
    return switch (tone) {
      case PLAIN -> plain;
      case NEUTRAL -> ACCENT;
      case GOOD -> GOOD;
      case CAUTION -> CAUTION;
      case BAD -> BAD;
    };
  }

  /** A pale ground for text of a colour. */
  public static Color tint(Color color) {
    return ColorFunctions.mix(color, PAPER, 0.1f);
  }

  /** A copy of the graphics that draws with smooth edges; dispose of it afterwards. */
  public static Graphics2D smooth(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    return g;
  }
}
