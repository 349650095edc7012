package org.shaftbench.casefile.internal.history;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.lang.ref.SoftReference;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Recording;

/**
 * A record in a CSV file, or in OpenFAST's text output. It is streamed; its rows stay in memory
 * only while they are few and there is room. A file is read once for as long as it does not change.
 *
 * @param stamp its size and its time of change
 */
public record RecordFile(Path path, List<Object> stamp) {
  /** Up to so many numbers are kept between passes: 64 MB. */
  private static final int KEPT_VALUES = 8 << 20;

  private static final int BLOCK_ROWS = 1 << 12;
  private static final int HEAD_BYTES = 1 << 18;
  private static final int REMEMBERED = 200;
  private static final Map<Object, Object> KNOWN = new HashMap<>();

  /** The file as it is now. Faults don't name it. */
  public static RecordFile of(Path path) {
    if (path.toString().toLowerCase(Locale.ROOT).endsWith(".outb")) {
      throw new BadInput(
          "",
          "This is OpenFAST's binary output. Set OutFileFmt to 1 for text, and name the .out file.");
    }
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      if (!file.isRegularFile()) {
        throw new BadInput("", "This is a folder or a pipe. Name a file.");
      }
      return new RecordFile(path.toRealPath(), List.of(file.size(), file.lastModifiedTime()));
    } catch (IOException failure) {
      throw TextFile.unreadable(failure);
    }
  }

  /** The header, which these names help to find. */
  public RecordHeader header(List<String> wanted) {
    return remembered(
        wanted,
        RecordHeader.class,
        () -> {
          String head = headText();
          if (head.isBlank()) {
            throw new BadInput("", "The file is empty. Give a header and at least two rows.");
          }
          return RecordHeader.find(head, wanted);
        });
  }

  /** Checks every row. The listener hears the share that is done. */
  public Recording read(RecordHeader header, ColumnSelection selection, DoubleConsumer progress) {
    return remembered(
        List.of(header, selection),
        Recording.class,
        () -> {
          Survey survey = new Survey(selection.columns().size());
          stream(header, selection, survey, progress);
          if (!(survey.end > survey.start)) {
            throw new BadInput(
                "",
                Double.isInfinite(selection.from())
                    ? "No time passes in it. Give at least two rows, at different times."
                    : "It has no two rows from {} s on. Give an earlier \"from\".",
                selection.from());
          }
          if (selection.time().unit().isEmpty() && survey.looksLikeDays()) {
            throw new BadInput(
                RecordHeader.place(header.line(), selection.time()),
                "starts at {}, which may be seconds or a spreadsheet's days. Put [s] or [d] in its heading.",
                survey.start);
          }
          double start = survey.start;
          long rows = survey.rows;
          int width = selection.columns().size();
          SoftReference<List<double[]>> kept = new SoftReference<>(survey.blocks);
          return new Recording(
              rows,
              start,
              survey.end - start,
              survey.ranges(),
              sink -> {
                List<double[]> blocks = kept.get();
                if (blocks != null) {
                  replay(blocks, rows, width, sink);
                } else if (equals(of(path))) {
                  stream(
                      header,
                      selection,
                      (time, values) -> sink.row(time - start, values),
                      share -> {});
                } else {
                  throw new BadInput(
                      path.toString(), "has changed while it was read. Run the case again.");
                }
              });
        });
  }

  private <T> T remembered(Object key, Class<T> type, Supplier<T> read) {
    synchronized (KNOWN) {
      if (KNOWN.size() > REMEMBERED) {
        KNOWN.clear();
      }
      return type.cast(KNOWN.computeIfAbsent(List.of(this, key), absent -> read.get()));
    }
  }

  String headText() {
    return TextFile.decoded(head(), "The file is not text. Save the record as CSV.");
  }

  /** The file's beginning, up to the end of a line. */
  private byte[] head() {
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] head = stream.readNBytes(HEAD_BYTES);
      int end = head.length;
      while (head.length == HEAD_BYTES
          && end > HEAD_BYTES / 2
          && (head[end - 1] != '\n' && head[end - 1] != '\r')) {
        end--;
      }
      return Arrays.copyOf(head, end);
    } catch (IOException failure) {
      throw TextFile.unreadable(failure);
    }
  }

  private void stream(
      RecordHeader header,
      ColumnSelection selection,
      Recording.Rows sink,
      DoubleConsumer progress) {
    try (FileChannel channel = FileChannel.open(path);
        Reader text =
            new InputStreamReader(Channels.newInputStream(channel), TextFile.charset(head()))) {
      double size = (double) channel.size();
      Reader watched =
          new FilterReader(text) {
            @Override
            public int read(char[] into, int offset, int length) throws IOException {
              progress.accept(channel.position() / size);
              return super.read(into, offset, length);
            }
          };
      new RecordRows(watched, header, selection).read(sink);
    } catch (ClosedByInterruptException cancelled) {
      throw new CancellationException();
    } catch (IOException failure) {
      throw TextFile.unreadable(failure);
    }
  }

  private static void replay(List<double[]> blocks, long rows, int width, Recording.Rows sink) {
    double[] values = new double[width];
    long left = rows;
    for (double[] block : blocks) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      for (int at = 0; at < block.length && left-- > 0; at += width + 1) {
        System.arraycopy(block, at + 1, values, 0, width);
        sink.row(block[at], values);
      }
    }
  }

  /** What the first pass finds. */
  private static final class Survey implements Recording.Rows {
    private final double[] least;
    private final double[] most;
    private @Nullable List<double[]> blocks = new ArrayList<>();
    private long rows;
    private double start;
    private double end;

    Survey(int width) {
      least = new double[width];
      most = new double[width];
    }

    @Override
    public void row(double time, double[] values) {
      if (rows == FileLimits.HISTORY_ROWS) {
        throw new BadInput(
            "",
            "The file has over {} rows, which is the limit. Split it, and list the parts.",
            (double) rows);
      }
      start = rows == 0 ? time : start;
      end = time;
      for (int i = 0; i < values.length; i++) {
        least[i] = rows == 0 ? values[i] : Math.min(least[i], values[i]);
        most[i] = rows == 0 ? values[i] : Math.max(most[i], values[i]);
      }
      int width = values.length + 1;
      blocks = rows * width > KEPT_VALUES ? null : blocks;
      if (blocks != null) {
        int at = (int) (rows % BLOCK_ROWS) * width;
        if (at == 0) {
          blocks.add(new double[BLOCK_ROWS * width]);
        }
        double[] block = blocks.get(blocks.size() - 1);
        block[at] = time - start;
        System.arraycopy(values, 0, block, at + 1, values.length);
      }
      rows++;
    }

    /** A spreadsheet's dates of 1982 to 2064, in steps of under a quarter of an hour. */
    boolean looksLikeDays() {
      return start > 30_000 && start < 60_000 && end - start < 0.0099 * (rows - 1);
    }

    List<LoadRange> ranges() {
      return IntStream.range(0, least.length)
          .mapToObj(i -> new LoadRange(least[i], most[i], false))
          .toList();
    }
  }
}
