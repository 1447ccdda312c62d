package org.hybridprecoder.backend.scs.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.Loader;

/**
 * Loads native SCS, and tests that it is the library that the binding was compiled for. Its file
 * name need not carry a version, and a mismatch would crash the JVM.
 */
public final class LibraryCheck {
  private static final String REBUILD = "then 'mvn clean package'";

  /** Far more than any build's settings take. */
  private static final int PROBE_BYTES = 4096;

  private static final byte UNTOUCHED = (byte) 0xA5;

  private LibraryCheck() {}

  /** Run by the build: writes the version of the library that it linked into a file. */
  public static void main(String[] args) throws IOException {
    Loader.load(ScsLibrary.class);
    Files.writeString(Path.of(args[0]), ScsLibrary.version());
  }

  /** Why native SCS cannot be used, with the remedy; empty if it can. */
  static Optional<String> run() {
    try {
      Optional<String> failure = resource("binding-failed.txt");
      if (failure.isPresent()) {
        return failure;
      }
      Optional<String> built = resource("linked-version.txt");
      if (built.isEmpty()) {
        return Optional.of(
            "native SCS (libscsdir) was not found at build time (install it, as with 'brew install scs', or set SCS_HOME; "
                + REBUILD
                + ")");
      }
      Loader.load(ScsLibrary.class);
      return versionMismatch(built.get(), ScsLibrary.version())
          .or(() -> sizeMismatch(Loader.sizeof(ScsLibrary.Settings.class), settingsBytes()));
    } catch (IOException | LinkageError e) {
      return Optional.of(
          "native SCS's library, "
              + System.mapLibraryName("scsdir")
              + ", is missing or no longer loads ("
              + e.getMessage()
              + "); reinstall it, "
              + REBUILD);
    }
  }

  static Optional<String> versionMismatch(String built, String loaded) {
    if (!loaded.matches("3\\.([2-9]|\\d\\d)\\b.*")) {
      return Optional.of(
          "libscsdir is SCS "
              + loaded
              + ", and the binding needs 3.2 or a later 3.x; install that, "
              + REBUILD);
    }
    return loaded.equals(built)
        ? Optional.empty()
        : Optional.of(
            "libscsdir is now SCS "
                + loaded
                + ", and the binding was built for "
                + built
                + "; run 'mvn clean package'");
  }

  static Optional<String> sizeMismatch(int expected, int found) {
    return expected == found
        ? Optional.empty()
        : Optional.of(
            "libscsdir's settings take "
                + found
                + " bytes, and "
                + expected
                + " in the header that the binding was built with: it is another release, or was made with DLONG or SFLOAT; install SCS without those, "
                + REBUILD);
  }

  /** SCS reports no sizes, but it writes every setting, so the extent of its writing tells them. */
  private static int settingsBytes() {
    try (BytePointer memory = new BytePointer(PROBE_BYTES)) {
      memory.fill(UNTOUCHED);
      ScsLibrary.setDefaults(new ScsLibrary.Settings(memory));
      int end = PROBE_BYTES;
      while (end > 0 && memory.get(end - 1) == UNTOUCHED) {
        end--;
      }
      return end;
    }
  }

  private static Optional<String> resource(String name) throws IOException {
    try (InputStream in = LibraryCheck.class.getResourceAsStream(name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).strip());
    }
  }
}
