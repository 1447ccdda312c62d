package org.hybridprecoder.io.internal.stored;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.core.internal.check.Checks;
import org.hybridprecoder.io.internal.text.Cells;
import org.hybridprecoder.io.internal.text.InputFiles;
import org.hybridprecoder.io.internal.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * An Excel .xlsx file, read with fastexcel. A formula counts as the value that was saved with it.
 */
public final class Workbook implements Content {
  /** What a cell costs as a string in a list. */
  private static final int BYTES_PER_CELL = 60;

  private final Path file;

  /**
   * One sheet.
   *
   * @param name the name on its tab
   * @param source the file, for messages
   * @param rows its cells
   */
  public record Tab(String name, String source, List<TextTable.Row> rows) {
    /** The table in them. */
    public TextTable table() {
      return new TextTable(source, rows);
    }
  }

  Workbook(Path file) {
    this.file = file;
  }

  /** The named sheet, or the only visible one that holds numbers. */
  public Tab tab(Optional<String> wanted) {
    return Expansion.guarded(
        () -> {
          // fastexcel checks neither sizes nor sums.
          try (ZipFile zip = new ZipFile(file.toFile())) {
            zip.stream()
                .filter(entry -> !entry.getName().startsWith("xl/media/"))
                .forEach(entry -> Expansion.entry(zip, entry));
          }
          try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            Sheet sheet = choose(book.getSheets().toList(), wanted);
            return new Tab(sheet.getName(), file.toString(), rows(sheet));
          }
        });
  }

  private static Sheet choose(List<Sheet> sheets, Optional<String> wanted) throws IOException {
    if (wanted.isPresent()) {
      return Checks.choice("variable (the sheet)", wanted.get(), sheets, Sheet::getName);
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (Stream<Row> rows = sheet.openStream()) {
        if (sheet.getVisibility() == SheetVisibility.VISIBLE
            && rows.flatMap(Row::stream).map(Workbook::text).anyMatch(Cells::isNumber)) {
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

  private static List<TextTable.Row> rows(Sheet sheet) throws IOException {
    AtomicLong cells = new AtomicLong();
    try (Stream<Row> rows = sheet.openStream()) {
      List<TextTable.Row> read =
          rows.map(
                  row -> {
                    InputFiles.requireMemory(BYTES_PER_CELL * cells.addAndGet(row.getCellCount()));
                    return TextTable.Row.ofCells(
                        row.getRowNum(), row.stream().map(Workbook::text).toList());
                  })
              .toList();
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

  /** What is not a number must not look like one, nor like an empty cell that may be skipped. */
  private static String text(@Nullable Cell cell) {
    if (cell == null || cell.getType() == CellType.EMPTY) {
      return "";
    }
    Object value = cell.getValue();
    if (cell.getType() == CellType.FORMULA && (value == null || value.toString().isEmpty())) {
      return TextTable.UNSAVED_FORMULA;
    }
    return InputFiles.plain(String.valueOf(value == null ? cell.getRawValue() : value)).strip();
  }
}
