package org.hybridprecoder.readers.internal.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hybridprecoder.core.BadInputException;

/**
 * The rows of a table, one after another. A long text file is decoded piece by piece, so it takes
 * no more memory than a short one. Not thread-safe.
 */
public final class RowStream {
  /** Letters that are decoded at a time. */
  private static final int PIECE = 1 << 18;

  public final String source;
  private final ByteBuffer rest;

  /** Present if the rows are taken as they arrive. */
  private Optional<BufferedReader> arriving = Optional.empty();

  private final CharsetDecoder decoder;
  private final StringBuilder unfinished = new StringBuilder();
  private Optional<Delimiter> delimiter;
  private Iterator<TextTable.Row> rows;
  private int lines;

  private RowStream(
      String source, ByteBuffer bytes, Optional<Delimiter> delimiter, List<TextTable.Row> rows) {
    this.source = source;
    this.rest = bytes.duplicate();
    this.delimiter = delimiter;
    this.rows = rows.iterator();
    // Numbers are ASCII, so a letter of another code page can spoil only a name.
    decoder =
        InputFiles.wideCharset(bytes).newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
  }

  /** Of a text file's bytes. */
  public static RowStream of(ByteBuffer bytes, String source) {
    return new RowStream(source, bytes, Optional.empty(), List.of());
  }

  /** Of text that is still being written. No line is waited for before its row is asked for. */
  public static RowStream following(InputStream in, String source) {
    try {
      PushbackInputStream peeked = new PushbackInputStream(in, Integer.BYTES);
      byte[] first = peeked.readNBytes(Integer.BYTES);
      peeked.unread(first);
      RowStream stream = of(List.of(), source);
      stream.delimiter = Optional.empty();
      stream.arriving =
          Optional.of(
              new BufferedReader(
                  new InputStreamReader(peeked, InputFiles.wideCharset(ByteBuffer.wrap(first)))));
      return stream;
    } catch (IOException e) {
      throw new BadInputException(source + ": cannot be read (" + e + ")", e);
    }
  }

  /** Whether the rows are taken as they arrive, so that a reader must not look ahead. */
  public boolean isLive() {
    return arriving.isPresent();
  }

  /** Of text that is decoded already. */
  public static RowStream of(String text, String source) {
    return of(text, source, Optional.empty());
  }

  /** A stream of decoded text, whose delimiter is recognised unless it is forced. */
  public static RowStream of(String text, String source, Optional<Delimiter> forced) {
    TextRows cut = TextRows.of(text, source, forced, 0);
    return new RowStream(source, ByteBuffer.allocate(0), Optional.of(cut.delimiter()), cut.rows());
  }

  /** Of a sheet. */
  public static RowStream of(List<TextTable.Row> rows, String source) {
    return new RowStream(source, ByteBuffer.allocate(0), Optional.of(Delimiter.TAB), rows);
  }

  /** The next row, if there is one. */
  public Optional<TextTable.Row> next() {
    while (!rows.hasNext() && rest.hasRemaining()) {
      decodePiece();
    }
    arriving.filter(any -> !rows.hasNext()).ifPresent(this::awaitLine);
    return rows.hasNext() ? Optional.of(rows.next()) : Optional.empty();
  }

  /** All rows that have not been given. */
  public List<TextTable.Row> rest() {
    return Stream.generate(this::next)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** All rows that have not been given, as a table. */
  public TextTable table() {
    List<TextTable.Row> all = new ArrayList<>();
    for (Optional<TextTable.Row> row = next(); row.isPresent(); row = next()) {
      all.add(row.get());
      // A row itself costs as much as four cells.
      InputFiles.requireMemory(
          TextRows.BYTES_PER_CELL * (4L + row.get().cells().size()) * all.size());
    }
    return new TextTable(source, delimiter(), all);
  }

  private void decodePiece() {
    CharBuffer letters = CharBuffer.allocate(PIECE);
    decoder.decode(rest, letters, /* endOfInput= */ true);
    unfinished.append(letters.array(), 0, letters.position());
    // A carriage return at the very end may have its line feed in the next piece.
    int end =
        rest.hasRemaining()
            ? 1
                + Math.max(
                    unfinished.lastIndexOf("\n"),
                    unfinished.lastIndexOf("\r", unfinished.length() - 2))
            : unfinished.length();
    if (end == 0 && unfinished.length() > PIECE) {
      throw new BadInputException(
          source + ", line " + (lines + 1) + ": too long for one row; give each row a line");
    }
    if (end > 0) {
      String text = InputFiles.plain(unfinished.substring(0, end));
      unfinished.delete(0, end);
      take(TextRows.of(text, source, delimiter, lines));
    }
  }

  /**
   * The first piece goes on to a line with a number, because a title does not show the delimiter.
   */
  private void awaitLine(BufferedReader reader) {
    try {
      String text = "";
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        text += InputFiles.plain(line) + "\n";
        if (line.indexOf(0) >= 0 || text.length() > PIECE) {
          throw new BadInputException(
              source + ": no table of text; give a file of another format by its name");
        }
        TextRows cut = TextRows.of(text, source, delimiter, lines);
        if (delimiter.isPresent()
            || cut.rows().stream()
                .anyMatch(row -> !row.comment() && row.cells().stream().anyMatch(Cells::isEntry))) {
          take(cut);
          return;
        }
      }
    } catch (IOException e) {
      throw new BadInputException(source + ": cannot be read (" + e + ")", e);
    }
  }

  private void take(TextRows cut) {
    lines += cut.lines();
    delimiter = Optional.of(cut.delimiter());
    rows = cut.rows().iterator();
  }

  /** What parts the cells, once a row has been read. */
  public Delimiter delimiter() {
    return delimiter.orElseThrow();
  }

  /** The share of the file that has been read. */
  public double done() {
    return rest.limit() == 0 ? 1 : (double) rest.position() / rest.limit();
  }
}
