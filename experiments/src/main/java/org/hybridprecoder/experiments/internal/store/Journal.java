package org.hybridprecoder.experiments.internal.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.number.Digests;
import org.hybridprecoder.experiments.internal.spec.Layout;

/**
 * The file in which a shard's trials are stored as they end. Each line is a CRC-32, a tab and a
 * record. A record is a header in JSON, or a unit, a trial, its values and, if any failed, "!" and
 * the reasons, all separated by tabs. The last header gives the sweep's size, and each names the
 * release that ran the trials below it.
 */
public final class Journal implements AutoCloseable {
  static final String SUFFIX = ".journal";

  private static final int FORMAT_VERSION = 2;

  private static final String FAILED = "!";
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final long SYNC_NANOS = Duration.ofSeconds(10).toNanos();

  record Header(
      @JsonProperty("format_version") int formatVersion,
      String release,
      Shard shard,
      Layout layout) {
    /** Whether the trials below this header mean the same in another layout. */
    boolean fits(Layout other) {
      return layout
          .fingerprint()
          .equals(formatVersion == 1 ? other.formerFingerprint() : other.fingerprint());
    }
  }

  private final Path file;
  private final RandomAccessFile out;
  private final Header header;
  private boolean headerWritten;
  private long synced = System.nanoTime();

  public static Path path(Path folder, String sweep, Shard shard) {
    return folder.resolve(
        sweep
            + (shard.equals(Shard.WHOLE) ? "" : "." + shard.index() + "-of-" + shard.count())
            + SUFFIX);
  }

  /** Whether a folder has a journal, of any shard, whose trials belong to this layout. */
  public static boolean isIn(Path folder, Layout layout) {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files
          .filter(
              file ->
                  file.getFileName()
                      .toString()
                      .matches(
                          Pattern.quote(layout.name())
                              + "(\\.\\d+-of-\\d+)?"
                              + Pattern.quote(SUFFIX)))
          .flatMap(file -> header(file).stream())
          .anyMatch(header -> header.fits(layout));
    } catch (IOException e) {
      throw new BadInputException(folder + ": cannot be read (" + e + ")", e);
    }
  }

  /** Refuses a file that holds anything but this sweep's trials, without touching it. */
  public static void requireCompatible(Path file, Layout layout) {
    if (!Files.exists(file)) {
      return;
    }
    Optional<Header> header = header(file);
    if (header.isEmpty() && !beginsLikeOne(file)) {
      throw new BadInputException(
          file + " is not a sweep's journal; move it, or choose another --out");
    }
    if (header.isPresent() && !header.get().fits(layout)) {
      throw new BadInputException(
          file
              + " holds trials of a sweep that has changed since; choose another --out, or delete that file to start again");
    }
  }

  /** A crash may cut the first record anywhere, or leave zeros in its place. */
  private static boolean beginsLikeOne(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(10), StandardCharsets.ISO_8859_1)
          .matches("[0-9a-f]{0,8}|[0-9a-f]{8}\\t\\{?|\\x00+");
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e + ")", e);
    }
  }

  /** Opens or creates a journal for one process, and loads its trials. */
  public Journal(Path file, Shard shard, Results results, Consumer<String> warnings)
      throws IOException {
    this.file = file;
    // Unlike a channel, this survives the interruption of a thread that is writing.
    out = new RandomAccessFile(file.toFile(), "rw");
    try {
      load(file, results, warnings);
      header = new Header(FORMAT_VERSION, Release.CURRENT, shard, results.layout);
      Optional<Header> last = header(file);
      headerWritten = last.equals(Optional.of(header));
      // Locked only now, because closing any other handle on the file would release the lock.
      lock();
      out.setLength(endOfLastLine());
      out.seek(out.length());
      // Another release's journal stays as it is until there is something to add.
      if (last.filter(old -> old.shard().equals(shard) && old.layout().equals(results.layout))
          .isEmpty()) {
        writeHeader();
      }
    } catch (IOException | RuntimeException e) {
      out.close();
      throw e;
    }
  }

  private void lock() throws IOException {
    try {
      if (out.getChannel().tryLock() != null) {
        return;
      }
    } catch (OverlappingFileLockException e) {
      throw new BadInputException(file + " is in use by this run already", e);
    } catch (IOException e) {
      // Some cluster file systems have no locks; shards have a file each, so they do not need them.
      return;
    }
    throw new BadInputException(
        file + " is in use by another run; wait for it, or choose another --out");
  }

  private long endOfLastLine() throws IOException {
    long end = out.length();
    for (; end > 0; end--) {
      out.seek(end - 1);
      if (out.read() == '\n') {
        break;
      }
    }
    return end;
  }

  /** The last sound header, if there is one. */
  static Optional<Header> header(Path file) {
    List<String> headers = new ArrayList<>();
    read(
        file,
        record -> {
          if (record.startsWith("{")) {
            headers.add(record);
          }
        },
        warning -> {});
    return headers.isEmpty()
        ? Optional.empty()
        : Optional.of(parse(file, headers.get(headers.size() - 1)));
  }

  private static Header parse(Path file, String record) {
    try {
      ObjectNode tree = (ObjectNode) JSON.readTree(record);
      int version = tree.path("format_version").asInt();
      if (version > FORMAT_VERSION) {
        throw new BadInputException(file + " is from a newer release");
      }
      if (version == 1
          && tree.put("release", Release.FIRST).get("layout") instanceof ObjectNode layout) {
        layout.set("formerFingerprint", layout.get("fingerprint"));
      }
      return JSON.treeToValue(tree, Header.class);
    } catch (IOException e) {
      throw new BadInputException(file + " is not a sweep's journal", e);
    }
  }

  /**
   * Adds a journal's sound trials to the results. Those that precede every sound header belong to
   * no known sweep.
   */
  static void load(Path file, Results results, Consumer<String> warnings) {
    List<String> releases = new ArrayList<>();
    read(
        file,
        record -> {
          if (record.startsWith("{")) {
            releases.add(parse(file, record).release());
          } else if (!releases.isEmpty()) {
            String[] fields = record.split("\t", -1);
            List<String> rest = List.of(fields).subList(2, fields.length);
            results.put(
                Integer.parseInt(fields[0]),
                Integer.parseInt(fields[1]),
                new Trial(
                    rest.stream()
                        .takeWhile(field -> !field.equals(FAILED))
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                    rest.stream().dropWhile(field -> !field.equals(FAILED)).skip(1).toList(),
                    releases.get(releases.size() - 1)));
          }
        },
        warnings);
  }

  private static void read(Path file, Consumer<String> records, Consumer<String> warnings) {
    try (InputStream in = Files.newInputStream(file)) {
      // The mark turns a last line without its line end into one that fails its checksum.
      BufferedReader lines =
          new BufferedReader(
              new InputStreamReader(
                  new SequenceInputStream(in, new ByteArrayInputStream(new byte[] {'~'})),
                  StandardCharsets.UTF_8));
      int number = 1;
      for (String line = lines.readLine();
          line != null && !line.equals("~");
          line = lines.readLine(), number++) {
        if (line.length() > 9 && line.startsWith(Digests.crc(line.substring(9)) + "\t")) {
          records.accept(line.substring(9));
        } else {
          warnings.accept(
              file + ", line " + number + ": this record is torn or damaged, and is left out");
        }
      }
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e + ")", e);
    }
  }

  public synchronized void append(int unit, int index, Trial trial) throws IOException {
    if (!headerWritten) {
      writeHeader();
    }
    List<String> fields = new ArrayList<>(List.of(Integer.toString(unit), Integer.toString(index)));
    Arrays.stream(trial.values()).mapToObj(Double::toString).forEach(fields::add);
    if (!trial.failures().isEmpty()) {
      fields.add(FAILED);
      fields.addAll(trial.failures());
    }
    write(String.join("\t", fields));
    if (System.nanoTime() - synced > SYNC_NANOS) {
      out.getFD().sync();
      synced = System.nanoTime();
    }
  }

  private void writeHeader() throws IOException {
    write(JSON.writeValueAsString(header));
    headerWritten = true;
  }

  private void write(String record) throws IOException {
    out.write((Digests.crc(record) + "\t" + record + "\n").getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void close() throws IOException {
    try (out) {
      out.getFD().sync();
    }
  }
}
