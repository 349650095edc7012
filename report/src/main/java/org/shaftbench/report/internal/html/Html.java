package org.shaftbench.report.internal.html;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Markup;
import org.shaftbench.report.internal.plot.Svg;

/**
 * A piece of a page. There is no way to make one from a string of markup: wherever content is
 * taken, an {@code Html} goes in as it is, a list item by item, and anything else as escaped text.
 */
final class Html {
  /** Nothing. */
  static final Html EMPTY = new Html("");

  /** Only such a word may break anywhere: else tables would squeeze their columns of short ones. */
  private static final Pattern LONG_WORD = Pattern.compile("\\S{20}");

  /** A table with more rows may break across pages. */
  static final int KEPT_WHOLE = 14;

  private final String markup;

  private Html(String markup) {
    this.markup = markup;
  }

  /** The content, one piece after the other. */
  static Html of(Object... content) {
    StringBuilder markup = new StringBuilder();
    for (Object piece : content) {
      if (piece instanceof Html html) {
        markup.append(html.markup);
      } else if (piece instanceof List<?> list) {
        markup.append(of(list.toArray()).markup);
      } else {
        markup.append(Markup.escape(piece.toString()));
      }
    }
    return new Html(markup.toString());
  }

  /** Words that may be the user's, and so of any length. */
  static Html free(String words) {
    return LONG_WORD.matcher(words).find() ? tag("span.free.long", words) : of(words);
  }

  /** A row of a table. */
  static Html row(Object... cells) {
    return tag("tr", Arrays.stream(cells).map(cell -> tag("td", cell)).toList());
  }

  /** A figure as inline SVG. */
  static Html svg(Figure figure, int width, int height) {
    return new Html(Svg.of(figure, width, height));
  }

  /** Heads that are flush left. */
  static List<Html> heads(String... names) {
    return Arrays.stream(names).map(name -> tag("th", name)).toList();
  }

  /** A table with any classes, whose head repeats on each printed page. */
  static Html table(String classes, List<Html> heads, List<Html> rows) {
    return tag(
        (rows.size() <= KEPT_WHOLE ? "table.whole" : "table") + classes,
        heads.isEmpty() ? EMPTY : tag("thead", tag("tr", heads)),
        tag("tbody", rows));
  }

  /** An element, named as in CSS: {@code p}, or {@code p.note.wide} with classes. */
  static Html tag(String selector, Object... content) {
    int dot = selector.indexOf('.');
    String name = dot < 0 ? selector : selector.substring(0, dot);
    String classes =
        dot < 0
            ? ""
            : " class=\"" + Markup.escape(selector.substring(dot + 1).replace('.', ' ')) + "\"";
    String end = List.of("tr", "p", "h2", "table", "li", "div").contains(name) ? ">\n" : ">";
    return new Html("<" + name + classes + ">" + of(content) + "</" + name + end);
  }

  /** The markup. */
  @Override
  public String toString() {
    return markup;
  }
}
