package org.shaftbench.viewer.internal.window;

import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.TransferHandler;

/** Takes a file that is dropped on the window. */
@SuppressWarnings("serial")
final class FileDrop extends TransferHandler {
  private final Consumer<Path> open;

  FileDrop(Consumer<Path> open) {
    this.open = open;
  }

  @Override
  public boolean canImport(TransferSupport offer) {
    boolean files = offer.isDataFlavorSupported(DataFlavor.javaFileListFlavor);
    if (files && offer.isDrop() && (offer.getSourceDropActions() & COPY) != 0) {
      // Told that it was moved, a file manager would delete the file.
      offer.setDropAction(COPY);
      return true;
    }
    return files && !offer.isDrop();
  }

  @Override
  public boolean importData(TransferSupport offer) {
    try {
      if (offer.getTransferable().getTransferData(DataFlavor.javaFileListFlavor)
              instanceof List<?> files
          && !files.isEmpty()
          && files.get(0) instanceof File first) {
        open.accept(first.toPath());
        return true;
      }
      return false;
    } catch (UnsupportedFlavorException | IOException withdrawn) {
      return false;
    }
  }
}
