package org.shaftbench.report.internal.format;

/** The program that wrote a report. */
public final class ProgramVersion {
  private ProgramVersion() {}

  /** Its version, as the jar's manifest gives it. */
  public static String version() {
    String version = ProgramVersion.class.getPackage().getImplementationVersion();
    return version == null ? "(unpackaged)" : version;
  }

  /** Its name and version. */
  public static String name() {
    return "shaftbench " + version();
  }
}
