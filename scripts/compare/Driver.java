import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Permission;
import java.util.Arrays;

/**
 * Runs many command lines in one JVM, through the public entry point alone.
 *
 * <p>The file named holds the runs, parted by RS. A run is its standard input and its arguments,
 * parted by US. After each run both streams get its status between two NULs.
 */
@SuppressWarnings("removal")
final class Driver extends SecurityManager {
  private static final long LIMIT_MILLIS = 300_000;

  private static final class Exit extends SecurityException {
    final int status;

    Exit(int status) {
      this.status = status;
    }
  }

  private volatile boolean trapping = true;
  private volatile String status = "";

  @Override
  public void checkPermission(Permission permission) {}

  @Override
  public void checkExit(int status) {
    if (trapping) {
      throw new Exit(status);
    }
  }

  public static void main(String[] args) throws Exception {
    Method main = Class.forName("org.shaftbench.cli.Main").getMethod("main", String[].class);
    Driver driver = new Driver();
    System.setSecurityManager(driver);
    for (String run : Files.readString(Path.of(args[0])).split("\u001e", -1)) {
      String[] words = run.split("\u001f", -1);
      System.setIn(new ByteArrayInputStream(words[0].getBytes(UTF_8)));
      Thread thread = new Thread(() -> driver.call(main, Arrays.copyOfRange(words, 1, words.length)));
      thread.start();
      thread.join(LIMIT_MILLIS);
      if (thread.isAlive()) {
        break;
      }
      mark(driver.status);
    }
    driver.trapping = false;
    System.exit(0);
  }

  private void call(Method main, String[] args) {
    try {
      main.invoke(null, (Object) args);
      status = "0";
    } catch (InvocationTargetException thrown) {
      status = thrown.getCause() instanceof Exit exit ? "" + exit.status : "" + thrown.getCause();
    } catch (IllegalAccessException thrown) {
      status = thrown.toString();
    }
  }

  private static void mark(String status) throws IOException {
    byte[] mark = ("\0" + status + "\0").getBytes(UTF_8);
    new FileOutputStream(FileDescriptor.out).write(mark);
    new FileOutputStream(FileDescriptor.err).write(mark);
  }
}
