package org.hybridprecoder.cli.internal;

/**
 * Loads the JDK's incubating Vector API, when the launcher asks for it. The usual way, {@code
 * --add-modules}, prints a warning that no option silences. So this calls what Java itself uses to
 * load a module late, which the jar's manifest opens to us.
 */
public final class VectorApi {
  private VectorApi() {}

  /** Must come before any arithmetic, which chooses its loops once. */
  public static void loadIfAsked() {
    if (!Boolean.getBoolean("precoder.vectors")) {
      return;
    }
    try {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, "jdk.incubator.vector");
    } catch (ReflectiveOperationException unavailable) {
      // On such a Java the plain loops run, and give the same bits.
    }
  }
}
