package org.shaftbench.report.internal.html;

/** The program that wrote a report. */
public final class Program {
  private Program() {}

  /** Its version, as the jar's manifest gives it. */
  public static String version() {
    String version = Program.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }

  /** Its name and version. */
  public static String name() {
    return "shaftbench " + version();
  }
}
