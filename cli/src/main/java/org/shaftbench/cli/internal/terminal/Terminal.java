package org.shaftbench.cli.internal.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Warning;
import org.shaftbench.report.internal.format.Plain;

/** The three standard streams, in UTF-8 whatever the locale, with a status line for progress. */
public final class Terminal {
  /** Standard error's terminal: {@code none}, {@code shared} with the results, or {@code alone}. */
  private static final String TERMINAL = "shaftbench.terminal";

  private final InputStream in;
  private final OutputStream out;
  private final PrintStream err;
  private final boolean interactive;
  private final boolean sharesScreen;
  private int statusLength;
  private boolean defersLoss;
  private @Nullable OutputLost lost;

  /** Standard output could not be written, so that further work is in vain. */
  public static final class OutputLost extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutputLost(IOException cause) {
      super(cause.getMessage(), cause);
    }

    /** Whether the reader has merely seen enough, as {@code head} does. */
    public boolean closedPipe() {
      String message = String.valueOf(getMessage());
      return message.toLowerCase(Locale.ROOT).contains("pipe") || message.equals(closedPipeWords());
    }

    /** Java gives no error number, only the system's words in its language: so provoke them. */
    private static @Nullable String closedPipeWords() {
      try {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        try (Pipe.SinkChannel sink = pipe.sink()) {
          sink.write(ByteBuffer.allocate(1));
        } catch (IOException closed) {
          return closed.getMessage();
        }
      } catch (IOException noPipe) {
        return null;
      }
      return null;
    }
  }

  /** Progress is shown only if the error stream is interactive. */
  public Terminal(InputStream in, OutputStream out, OutputStream err, boolean interactive) {
    this.in = in;
    this.out = out;
    this.err = new PrintStream(err, true, UTF_8);
    this.interactive = interactive;
    this.sharesScreen = !"alone".equals(System.getProperty(TERMINAL));
  }

  /** The process's streams. Java cannot tell if standard error is a terminal; the launcher can. */
  public static Terminal system() {
    String told = System.getProperty(TERMINAL);
    Terminal terminal =
        new Terminal(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            told == null ? hasConsole() : !told.equals("none"));
    // Whatever a library prints must not mix with the results.
    System.setOut(terminal.err);
    return terminal;
  }

  /** From Java 22 on, a console may exist without a terminal, and says so by a newer method. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Object console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  public InputStream in() {
    return in;
  }

  public boolean interactive() {
    return interactive;
  }

  /** Writes results to standard output at once. */
  public synchronized void print(CharSequence text) {
    if (sharesScreen) {
      status("");
    }
    try {
      if (lost == null) {
        out.write(text.toString().getBytes(UTF_8));
        out.flush();
      }
    } catch (IOException e) {
      lost = new OutputLost(e);
    }
    if (!defersLoss) {
      requireWhole();
    }
  }

  /** Lets the work go on when standard output is lost, because a file is still to be written. */
  public synchronized void deferLoss() {
    defersLoss = true;
  }

  /** Throws {@link OutputLost} if any results could not be written. */
  public synchronized void requireWhole() {
    if (lost != null) {
      throw lost;
    }
  }

  /** Standard output, for a writer that appends whole lines. */
  public Appendable results() {
    return new Appendable() {
      @Override
      public Appendable append(CharSequence text) {
        print(text);
        return this;
      }

      @Override
      public Appendable append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
      }

      @Override
      public Appendable append(char c) {
        return append(String.valueOf(c));
      }
    };
  }

  /** Writes a line of results to standard output. */
  public void println(String line) {
    print(line + "\n");
  }

  /** Writes a line for the user, not for a script, to standard error. */
  public synchronized void tell(String line) {
    status("");
    err.print(Plain.of(line) + "\n");
  }

  /** Tells a warning that the results have no place for. */
  public void warn(Warning warning) {
    tell("shaftbench: warning: " + warning.message());
  }

  /** Replaces the status line; empty words clear it. */
  synchronized void status(String words) {
    if (interactive && (statusLength > 0 || !words.isEmpty())) {
      String rest = " ".repeat(Math.max(0, statusLength - words.length()));
      err.print("\r" + words + rest + (words.isEmpty() ? "\r" : ""));
      statusLength = words.length();
    }
  }
}
