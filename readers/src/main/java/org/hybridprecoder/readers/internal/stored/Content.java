package org.hybridprecoder.readers.internal.stored;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hybridprecoder.core.BadInputException;
import org.hybridprecoder.readers.internal.text.Brackets;
import org.hybridprecoder.readers.internal.text.InputFiles;
import org.hybridprecoder.readers.internal.text.RowStream;

/** What a user's file holds. Its format is recognised by its bytes, never by its name. */
public sealed interface Content permits Content.Text, Variables, Workbook {
  /**
   * Text that is in none of the other formats.
   *
   * @param text all of it, decoded
   * @param lines the same without any brackets around it; of a long table, decoded piece by piece
   */
  record Text(Supplier<String> text, Supplier<RowStream> lines) implements Content {
    /** Of text that is decoded already. */
    public static Text of(String text, String source) {
      return new Text(() -> text, () -> RowStream.of(Brackets.removed(text), source));
    }
  }

  /** Opens a file for a reader, and puts the file's name before any refusal. */
  static <T> T read(Path file, Function<Content, T> reader) {
    return InputFiles.naming(
        file.toString(),
        () -> {
          try {
            return reader.apply(Formats.open(file));
          } catch (BufferUnderflowException e) {
            throw new BadInputException("damaged or cut short", e);
          }
        });
  }

  /** Whether some bytes are neither text nor in any known format. */
  static boolean isBare(ByteBuffer bytes) {
    return Formats.isBareBytes(bytes);
  }
}
