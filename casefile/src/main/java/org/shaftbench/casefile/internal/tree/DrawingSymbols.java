package org.shaftbench.casefile.internal.tree;

import java.util.Locale;
import java.util.Set;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;

/** Refuses a drawing's R on a diameter and its Ø on a radius, which would be off by two. */
public final class DrawingSymbols {
  private static final String SIGNS = "ø⌀∅φϕ";
  private static final Set<String> RADII = Set.of("radii", "fillet", "r2");

  private DrawingSymbols() {}

  /** Checks the text of a value against its key, or against a path that ends in its key. */
  public static void check(String key, String text) {
    String lead = text.strip().toLowerCase(Locale.ROOT);
    if (lead.isEmpty() || (SIGNS + "rd").indexOf(lead.charAt(0)) < 0) {
      return;
    }
    String name = Names.fold(key.replaceFirst("(?:\\[\\d+])?(?i:\\.nominal|\\.min|\\.max)?$", ""));
    boolean diameter = name.endsWith("diameter") || name.endsWith("bore");
    if (diameter && lead.matches("r ?[.,]?\\d.*")) {
      throw contradiction(text, "radius", "diameter");
    }
    boolean radius = name.endsWith("radius") || RADII.stream().anyMatch(name::endsWith);
    if (radius && (SIGNS.indexOf(lead.charAt(0)) >= 0 || lead.startsWith("dia"))) {
      throw contradiction(text, "diameter", "radius");
    }
  }

  /** Checks every text under a node. */
  public static void checkAll(String path, Node node) {
    if (node instanceof Node.Text text) {
      try {
        check(path, text.text());
      } catch (BadInput fault) {
        throw fault.under(path);
      }
    } else if (node instanceof Node.Members object) {
      object
          .members()
          .forEach((key, member) -> checkAll(path + "." + Names.shortened(key), member));
    } else if (node instanceof Node.Items list) {
      for (int i = 0; i < list.items().size(); i++) {
        checkAll(path + "[" + i + "]", list.items().get(i));
      }
    }
  }

  private static BadInput contradiction(String text, String marked, String needed) {
    return new BadInput(
        "",
        "is {}, which marks a {}, but a {} is needed here. Give the {}.",
        Names.quoted(text),
        marked,
        needed,
        needed);
  }
}
