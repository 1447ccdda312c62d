package org.hybridprecoder.readers.internal.stored;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * An Excel .xlsx file, read with fastexcel. A formula counts as the value that was saved with it,
 * if it was ever calculated.
 */
public final class Workbook implements Content {
  /** What a cell costs as a string in a list. */
  private static final int BYTES_PER_CELL = 60;

  private static final Pattern CALCULATE_ON_LOAD =
      Pattern.compile("fullCalcOnLoad=[\"'](1|true)[\"']");
  private static final Pattern DATE_CELL =
      Pattern.compile("(<(?:\\w{1,9}:)?c\\s(?:[^<>]{0,200}?\\s)?t=)[\"']d[\"']");

  private final Path file;

  /** One sheet, by the name on its tab. */
  public record Tab(String name, List<TextTable.Row> rows) {}

  Workbook(Path file) {
    this.file = file;
  }

  /** The named sheet, or the only visible one that holds such entries. */
  public Tab tab(Optional<String> wanted, Predicate<String> isEntry) {
    return Expansion.guarded(
        () -> {
          boolean calculated;
          ByteArrayOutputStream mended = new ByteArrayOutputStream();
          try (ZipFile zip = new ZipFile(file.toFile())) {
            calculated = copy(zip, mended);
          }
          try (ReadableWorkbook book =
              new ReadableWorkbook(new ByteArrayInputStream(mended.toByteArray()))) {
            Sheet sheet =
                choose(
                    book.getSheets().toList(),
                    wanted,
                    isEntry.or(TextTable.UNSAVED_FORMULA::equals));
            return new Tab(sheet.getName(), rows(sheet, calculated));
          }
        });
  }

  /**
   * Copies the parts with their sizes and sums checked, which fastexcel does not do, and with ISO
   * dates as text, which it would take for damage. Returns false if the workbook asks to be
   * calculated when it is opened.
   */
  private static boolean copy(ZipFile zip, OutputStream target) throws IOException {
    boolean calculated = true;
    try (ZipOutputStream out = new ZipOutputStream(target)) {
      out.setLevel(Deflater.BEST_SPEED);
      for (ZipEntry entry :
          zip.stream().filter(part -> !part.getName().startsWith("xl/media/")).toList()) {
        String part = new String(Expansion.entry(zip, entry), StandardCharsets.ISO_8859_1);
        calculated &=
            !(entry.getName().startsWith("xl/workbook") && CALCULATE_ON_LOAD.matcher(part).find());
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(
            DATE_CELL.matcher(part).replaceAll("$1\"str\"").getBytes(StandardCharsets.ISO_8859_1));
      }
    }
    return calculated;
  }

  private static Sheet choose(
      List<Sheet> sheets, Optional<String> wanted, Predicate<String> isEntry) throws IOException {
    if (wanted.isPresent()) {
      return Checks.choice("variable (the sheet)", wanted.get(), sheets, Sheet::getName);
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.flatMap(Row::stream).map(Workbook::text).anyMatch(isEntry)) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() != 1) {
      throw new BadInputException(
          filled.isEmpty()
              ? "no numbers were found in it"
              : "the workbook has several sheets with numbers ("
                  + filled.stream().map(Sheet::getName).collect(Collectors.joining(", "))
                  + "); choose one with --variable, or with --array-variable or --recording-variable for those");
    }
    return filled.get(0);
  }

  private static List<TextTable.Row> rows(Sheet sheet, boolean calculated) throws IOException {
    AtomicLong cells = new AtomicLong();
    Set<Integer> unsaved = calculated ? Set.of() : placeholders(sheet);
    try (Stream<Row> rows = sheet.openStream()) {
      Function<Cell, String> text =
          cell ->
              isFormula(cell) && unsaved.contains(cell.getColumnIndex())
                  ? TextTable.UNSAVED_FORMULA
                  : text(cell);
      List<TextTable.Row> read = new ArrayList<>();
      rows.forEach(
          row -> {
            InputFiles.requireMemory(BYTES_PER_CELL * cells.addAndGet(row.getCellCount()));
            read.add(TextTable.Row.ofCells(row.getRowNum(), row.stream().map(text).toList()));
          });
      // A row ends at its last filled cell, but a header of merged cells reaches further.
      int width = read.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
      InputFiles.requireMemory((long) Integer.BYTES * width * read.size());
      return read.stream()
          .map(
              row ->
                  TextTable.Row.ofCells(
                      row.line(), IntStream.range(0, width).mapToObj(row::cell).toList()))
          .toList();
    }
  }

  /**
   * The columns whose formulas all have the value 0, which a writer that cannot calculate stores in
   * its place. Another value in the column shows that the program supplied them.
   */
  private static Set<Integer> placeholders(Sheet sheet) throws IOException {
    Map<Integer, Boolean> allZero = new HashMap<>();
    try (Stream<Row> rows = sheet.openStream()) {
      rows.flatMap(Row::stream)
          .filter(Workbook::isFormula)
          .forEach(
              cell ->
                  allZero.merge(
                      cell.getColumnIndex(), text(cell).equals("0"), Boolean::logicalAnd));
    }
    allZero.values().removeIf(zero -> !zero);
    return allZero.keySet();
  }

  private static boolean isFormula(@Nullable Cell cell) {
    return cell != null && cell.getFormula() != null;
  }

  /** What is not a number must not look like one, nor like an empty cell that may be skipped. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    Object value = cell.getValue();
    if (isFormula(cell) && (value == null || value.toString().isEmpty())) {
      return TextTable.UNSAVED_FORMULA;
    }
    return InputFiles.plain(String.valueOf(value == null ? cell.getRawValue() : value)).strip();
  }
}
