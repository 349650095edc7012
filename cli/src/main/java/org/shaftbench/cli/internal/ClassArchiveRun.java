package org.shaftbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;

/** Runs the everyday commands, so that the launcher can archive the classes that they load. */
final class ClassArchiveRun {
  private ClassArchiveRun() {}

  /** Takes no arguments and prints nothing. */
  public static void main(String[] args) {
    Engine.warmUp();
    run("mill-shaft", "check", "-");
    run("mill-shaft", "check", "-", "--json");
    run("mill-shaft", "scf", "-");
    run("mill-shaft", "scf", "-d", "700", "-D", "720", "-r", "20,5", "--height", "6", "--json");
    run("size-shoulder", "size", "-");
    run("countershaft", "check", "-");
    run("din743-shoulder", "check", "-");
    run("shoulders", "scf", "--table", "-");
    run("mill-shaft", "sweep", "-", "--vary", "material=1050 CD,42CrMo4");
    run("mill-shaft", "check", "--help");
    // Reading a file takes classes of its own, and any file will do.
    run("mill-shaft", "scf", Path.of(System.getProperty("java.home"), "release").toString());
  }

  private static void run(String example, String... args) {
    byte[] input = Examples.named(example).text().getBytes(UTF_8);
    OutputStream nowhere = OutputStream.nullOutputStream();
    Program.run(new Terminal(new ByteArrayInputStream(input), nowhere, nowhere, false), args);
  }
}
