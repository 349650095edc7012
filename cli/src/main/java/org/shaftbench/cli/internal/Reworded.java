package org.shaftbench.cli.internal;

import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;

/** Bad input whose message also names the file or the flag. Its place stays the bare key. */
final class Reworded extends InputException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String message;

  private Reworded(BadInput fault, String message) {
    this.place = fault.place();
    this.message = message;
  }

  static Reworded inFile(String file, BadInput fault) {
    return new Reworded(fault, Arguments.shown(file) + ": " + fault.getMessage());
  }

  static Reworded byFlag(String flag, BadInput fault) {
    return new Reworded(fault, fault.place() + " (" + flag + "): " + fault.problem());
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  public String getMessage() {
    return message;
  }
}
