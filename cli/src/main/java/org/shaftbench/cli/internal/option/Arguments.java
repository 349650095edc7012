package org.shaftbench.cli.internal.option;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.html.Origin;

/** Reads the kinds of argument that several commands take. */
public final class Arguments {
  /** Stands for standard input in place of a file's name. */
  public static final String STANDARD_INPUT = "-";

  private Arguments() {}

  public static Path path(String name) {
    try {
      if (!name.isBlank()) {
        return Path.of(name);
      }
      throw new BadInput("", "A file's name is empty. Name the file.");
    } catch (InvalidPathException invalid) {
      throw new BadInput(
          "",
          "{} cannot name a file here: {}. Rename it, or use a UTF-8 locale.",
          Names.quoted(name),
          invalid.getReason());
    }
  }

  /** The value of {@code --units}; SI if it was not given. */
  public static UnitSystem units(@Nullable String name) {
    if (name == null) {
      return UnitSystem.SI;
    }
    return Value.typed(name, UnitSystem.SI).read("--units", CaseKeys.UNITS.kind()::read);
  }

  /** A flag's number, spelt in any way that a case allows. */
  public static double number(String flag, String text) {
    return Value.typed(text, UnitSystem.SI).read(flag, Value::number);
  }

  /** What a report says of where its case came from. */
  public static Origin origin(Document document, Engine engine, String file) {
    Origin origin = Origin.of(document, engine);
    return file.isEmpty() || file.equals(STANDARD_INPUT) ? origin : origin.file(path(file));
  }

  /** An input's name in messages. */
  public static String shown(String file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file;
  }
}
