package org.shaftbench.cli.internal.terminal;

import java.io.UncheckedIOException;
import java.util.List;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.InputException;
import org.shaftbench.report.internal.json.JsonOut;

/**
 * What went wrong, as the user is told.
 *
 * @param status the exit status
 * @param place where in the input, or empty
 */
public record Failure(int status, String place, String message) {
  /** Puts anything thrown into words. */
  public static Failure of(Throwable thrown) {
    if (thrown instanceof InputException bad) {
      return new Failure(Exit.BAD_INPUT, bad.place(), String.valueOf(bad.getMessage()));
    }
    if (thrown instanceof CalculationException) {
      return failed(String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof UncheckedIOException io) {
      return failed("Reading or writing failed: " + io.getMessage());
    }
    if (thrown instanceof OutOfMemoryError) {
      return failed("Out of memory. Allow more, as with JAVA_OPTS=-Xmx2g, or use fewer --threads.");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String where = trace.length == 0 ? "" : " in " + trace[0].getFileName();
    return failed(
        "The calculation failed through a fault of the program ("
            + thrown
            + where
            + "). Please report it with the input; SHAFTBENCH_TRACE=1 shows the details.");
  }

  /** Tells the user, naming the file if there is one, and returns the exit status. */
  public static int tell(Terminal terminal, String file, Throwable thrown) {
    Failure failure = of(thrown);
    boolean named = file.isEmpty() || failure.place.equals(file);
    terminal.tell("shaftbench: " + (named ? "" : file + ": ") + failure.message);
    if (System.getenv("SHAFTBENCH_TRACE") != null) {
      for (StackTraceElement frame : thrown.getStackTrace()) {
        terminal.tell("    " + frame);
      }
    }
    return failure.status;
  }

  /** The JSON that stands in for the result. */
  public void write(JsonOut json) {
    json.put("error", message)
        .put("place", place)
        .put("status", status)
        .notes(List.of(), List.of());
  }

  private static Failure failed(String message) {
    return new Failure(Exit.FAILED, "", message);
  }
}
