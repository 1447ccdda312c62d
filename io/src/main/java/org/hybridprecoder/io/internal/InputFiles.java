package org.hybridprecoder.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import org.hybridprecoder.core.BadInputException;

/** Reads users' files: bytes up to a limit, and text in whatever encoding it was saved. */
public final class InputFiles {
  /**
   * The most bytes that are read from a file, or expanded from a compressed one: the largest
   * precoder, 4,096 × 1,024 complex doubles, and some.
   */
  public static final int MAX_BYTES = 68 << 20;

  private InputFiles() {}

  /** The whole file. */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = Files.size(file) > MAX_BYTES ? new byte[0] : in.readNBytes(MAX_BYTES + 1);
      if (Math.max(bytes.length, Files.size(file)) > MAX_BYTES) {
        throw new BadInputException(
            file + ": larger than the limit of " + (MAX_BYTES >> 20) + " MB");
      }
      return bytes;
    } catch (NoSuchFileException e) {
      throw new BadInputException(file + ": no such file", e);
    } catch (IOException e) {
      throw new BadInputException(file + ": cannot be read (" + e + ")", e);
    }
  }

  /** The file as text; see {@link #decode}. */
  public static String text(Path file) {
    return decode(bytes(file), file.toString());
  }

  /**
   * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252.
   * Keys and numbers are ASCII, so a wrong guess of the code page changes no value. Line ends
   * become \n, and typographic spaces, minus signs and quotes become plain ones.
   */
  public static String decode(byte[] bytes, String source) {
    String text;
    Charset wide = wideCharset(bytes);
    try {
      text = wide.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      if (!wide.equals(StandardCharsets.UTF_8)) {
        throw new BadInputException(source + ": cut short, or not text", e);
      }
      text = new String(bytes, Charset.forName("windows-1252"));
    }
    if (text.indexOf(0) >= 0) {
      throw new BadInputException(
          source + ": not text, and not a binary format that is known here");
    }
    return text.replace("\r\n", "\n")
        .replace('\r', '\n')
        .replace("ï»¿", "")
        .replaceAll("[\\uFEFF\\u200B\\u200E\\u200F\\x1A]", "")
        .replaceAll("[\\u00A0\\u2007\\u2009\\u202F\\u3000]", " ")
        .replaceAll("[\\u2212\\u2010\\u2011\\u2013]", "-")
        .replaceAll("[“”„]", "\"")
        .replaceAll("[‘’]", "'")
        .replace("…", "..");
  }

  private static Charset wideCharset(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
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
}
