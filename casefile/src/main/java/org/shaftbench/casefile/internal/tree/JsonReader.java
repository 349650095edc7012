package org.shaftbench.casefile.internal.tree;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.tree.Document.Comment;
import org.shaftbench.casefile.internal.tree.StrippedJson.Remark;
import org.shaftbench.model.internal.BadInput;

/** Turns text into a document, within the limits, and gives each comment to its value. */
final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS)
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .build();

  /** The keys of one object, outside a note. No object knows a tenth as many. */
  private static final int MOST_KEYS = 1_000;

  private final JsonParser parser;
  private final List<Remark> remarks;
  private final Map<String, StringBuilder> above = new HashMap<>();
  private final Map<String, StringBuilder> beside = new HashMap<>();
  private int nextRemark;
  private String lastPath = "";
  private int values;

  private JsonReader(JsonParser parser, List<Remark> remarks) {
    this.parser = parser;
    this.remarks = remarks;
  }

  static Document read(String text, Path folder) {
    if (text.length() > FileLimits.CASE_BYTES) {
      throw new BadInput("", "The text is over {} MB. Give one case.", FileLimits.CASE_BYTES >> 20);
    }
    StrippedJson cleaned = StrippedJson.of(text);
    try (JsonParser parser = FACTORY.createParser(cleaned.json().toCharArray())) {
      return new JsonReader(parser, cleaned.remarks()).document(folder);
    } catch (JsonProcessingException broken) {
      throw JsonFaults.explain(broken, cleaned.json());
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Document document(Path folder) throws IOException {
    if (parser.nextToken() == null) {
      throw new BadInput("", "The file is empty. Start from a case that \"example\" writes.");
    }
    takeRemarks("", offset());
    Node root = value("", 0);
    if (parser.nextToken() != null) {
      throw new BadInput(
          here(), "more follows the closing brace. Keep one case in a file, and check the braces.");
    }
    takeRemarks(JsonText.endOf(JsonText.endOf("")), Long.MAX_VALUE);
    Map<String, Comment> comments = new HashMap<>();
    above.forEach((path, text) -> comments.put(path, new Comment(text.toString(), "")));
    beside.forEach(
        (path, text) ->
            comments.put(
                path,
                new Comment(
                    above.getOrDefault(path, new StringBuilder()).toString(), text.toString())));
    return new Document(root, comments, folder);
  }

  private Node value(String path, int depth) throws IOException {
    if (depth > FileLimits.NESTING) {
      throw new BadInput(
          here(), "objects and lists nest over {} deep. Check the brackets.", FileLimits.NESTING);
    }
    if (++values > FileLimits.VALUES) {
      throw new BadInput(here(), "the file holds over {} values. Split it.", FileLimits.VALUES);
    }
    lastPath = path;
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(path, depth);
      case START_ARRAY -> list(path, depth);
      case VALUE_STRING -> new Node.Text(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> numeral(parser.getText());
      case VALUE_TRUE, VALUE_FALSE -> new Node.Flag(parser.getBooleanValue());
      default -> new Node.Null();
    };
  }

  private Node object(String path, int depth) throws IOException {
    Map<String, Node> members = new LinkedHashMap<>();
    Map<String, Integer> lines = new HashMap<>();
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      String place = JsonText.child(path, key);
      int line = parser.currentTokenLocation().getLineNr();
      Integer earlier = lines.put(Names.fold(key), line);
      if (earlier != null) {
        throw new BadInput(
            Names.shortened(
                KeyPath.of(parser.getParsingContext().pathAsPointer().toString().replace('/', '.'))
                    .toString()),
            "is given twice, on lines {} and {}. Keep one.",
            earlier,
            line);
      }
      if (lines.size() == MOST_KEYS + 1 && !("." + path + ".").contains("." + Names.NOTE + ".")) {
        throw new BadInput(
            here(),
            "an object has over {} keys, such as {}. Remove each unknown key, or move it into \"note\".",
            MOST_KEYS,
            Names.quoted(key));
      }
      takeRemarks(place, offset());
      parser.nextToken();
      members.put(key, value(place, depth + 1));
    }
    close(path);
    return new Node.Members(members);
  }

  private Node list(String path, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      String place = JsonText.child(path, Integer.toString(items.size()));
      takeRemarks(place, offset());
      items.add(value(place, depth + 1));
    }
    close(path);
    return new Node.Items(items);
  }

  private void close(String path) {
    takeRemarks(JsonText.endOf(path), offset());
    lastPath = path;
  }

  /** Spells ".5", "5." and "+5" as strict JSON does. */
  private static Node numeral(String literal) {
    return NumberText.isJson(literal)
        ? new Node.Numeral(literal)
        : new Node.Numeral(Double.toString(Double.parseDouble(literal)));
  }

  /** Comments up to the offset go beside the last value if they trail it, else above the next. */
  private void takeRemarks(String next, long offset) {
    while (nextRemark < remarks.size() && remarks.get(nextRemark).offset() < offset) {
      Remark remark = remarks.get(nextRemark++);
      StringBuilder text =
          remark.trails()
              ? beside.computeIfAbsent(lastPath, path -> new StringBuilder())
              : above.computeIfAbsent(next, path -> new StringBuilder());
      text.append(text.isEmpty() ? "" : "\n").append(remark.text().strip());
    }
  }

  private long offset() {
    return parser.currentTokenLocation().getCharOffset();
  }

  private String here() {
    JsonLocation at = parser.currentTokenLocation();
    return JsonFaults.place(at.getLineNr(), at.getColumnNr());
  }
}
