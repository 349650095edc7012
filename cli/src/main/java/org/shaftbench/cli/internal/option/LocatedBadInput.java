package org.shaftbench.cli.internal.option;

import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;

/** Bad input whose message also names the file or the flag. Its place stays the bare key. */
public final class LocatedBadInput extends InputException {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String message;

  private LocatedBadInput(BadInput fault, String message) {
    this.place = fault.place();
    this.message = message;
  }

  public static LocatedBadInput inFile(String file, BadInput fault) {
    return new LocatedBadInput(fault, Arguments.shown(file) + ": " + fault.getMessage());
  }

  static LocatedBadInput byFlag(String flag, BadInput fault) {
    return new LocatedBadInput(fault, fault.place() + " (" + flag + "): " + fault.problem());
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
