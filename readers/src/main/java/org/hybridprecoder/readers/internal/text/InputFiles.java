package org.hybridprecoder.readers.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hybridprecoder.core.BadInputException;

/** Reads users' files: bytes up to a limit, and text in whatever encoding it was saved. */
public final class InputFiles {
  /** A larger file is mapped, and takes no heap. */
  private static final int MOST_COPIED = 32 << 20;

  private static final Pattern FULL_WIDTH = Pattern.compile("[\\uFF01-\\uFF5E]");

  private InputFiles() {}

  /** The whole file. */
  public static ByteBuffer bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      long size = Files.size(file);
      if (size > MOST_COPIED && size <= Integer.MAX_VALUE) {
        try (FileChannel channel = FileChannel.open(file)) {
          return channel.map(FileChannel.MapMode.READ_ONLY, 0, size);
        }
      }
      byte[] bytes = in.readNBytes(MOST_COPIED);
      if (in.read() >= 0) {
        throw new BadInputException(
            file + ": larger than the limit of 2 GB for a file, or 32 MB for a pipe");
      }
      return ByteBuffer.wrap(bytes);
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e + ")", e);
    }
  }

  /** Refuses to take more than a quarter of the heap for one piece of a file. */
  public static void requireMemory(long bytes) {
    if (bytes > Runtime.getRuntime().maxMemory() / 4) {
      throw new BadInputException(
          "reading it needs more memory than Java has; allow more, as with JAVA_OPTS=-Xmx"
              + (1 + ((5 * bytes) >> 30))
              + "g");
    }
  }

  public static void requireMemory(String source, long bytes) {
    naming(
        source,
        () -> {
          requireMemory(bytes);
          return bytes;
        });
  }

  /** Runs a reader, and puts the file's name before a refusal that does not begin with it. */
  public static <T> T naming(String source, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(source)
          ? e
          : new BadInputException(source + ": " + e.getMessage(), e);
    }
  }

  /** The file as text; see {@link #decode}. */
  public static String text(Path file) {
    return decode(bytes(file), file.toString());
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
   * Keys and numbers are ASCII, so a wrong guess of the code page changes no value. The text is
   * made {@link #plain}.
   */
  public static String decode(ByteBuffer bytes, String source) {
    requireMemory(source, 4L * bytes.limit());
    String text;
    Charset wide = wideCharset(bytes);
    try {
      text = wide.newDecoder().decode(bytes.duplicate()).toString();
      // Only in Unicode are these known to be quotes, and not halves of another code page's
      // letters.
      text = text.replaceAll("[“”„]", "\"").replaceAll("[‘’]", "'");
    } catch (CharacterCodingException e) {
      if (!wide.equals(StandardCharsets.UTF_8)) {
        throw new BadInputException(source + ": cut short, or not text", e);
      }
      text = Charset.forName("windows-1252").decode(bytes.duplicate()).toString();
    }
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(source + ": neither text nor a MATLAB, NumPy or Excel file");
    }
    return plain(text);
  }

  /**
   * Line ends become \n, typographic spaces, minus signs and full-width letters become plain ones,
   * and Markdown fences go.
   */
  public static String plain(String text) {
    // Programs write none of these, and their files can be long.
    if (isPlainAlready(text) && !text.contains("...")) {
      return text.replace("\r\n", "\n").replace('\r', '\n');
    }
    return FULL_WIDTH
        .matcher(text)
        .replaceAll(
            wideLetter ->
                Matcher.quoteReplacement(Character.toString(wideLetter.group().charAt(0) - 0xFEE0)))
        .replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("ï»¿", "")
        .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\x1A]", "")
        .replaceAll("[\\u00A0\\u2007\\u2009\\u202F\\u3000]", " ")
        .replaceAll("[\\u2212\\u2010\\u2011\\u2013]", "-")
        .replaceAll("(?m)^```\\w* *$", "")
        .replace("…", "...")
        .replaceAll("(?<=\\d)\\.\\.\\.(?=[-+\\d])", "..");
  }

  static Charset wideCharset(ByteBuffer bytes) {
    byte[] first = new byte[Math.min(4, bytes.limit())];
    bytes.get(0, first);
    String head = HexFormat.of().formatHex(first);
    if (head.matches("(fffe|..00)0000")) {
      return Charset.forName("UTF-32LE");
    }
    if (head.matches("0000(feff|00..)")) {
      return Charset.forName("UTF-32BE");
    }
    if (head.matches("fffe.*|..00..00")) {
      return StandardCharsets.UTF_16LE;
    }
    return head.matches("feff.*|00..00..") ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  /** Whether it has none of the letters that {@link #plain} changes. */
  private static boolean isPlainAlready(String text) {
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      if (letter >= 0x7F || letter == '`' || letter == 0x1A) {
        return false;
      }
    }
    return true;
  }
}
