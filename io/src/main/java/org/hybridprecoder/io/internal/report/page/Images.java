package org.hybridprecoder.io.internal.report.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Raster images, and whether this Java can draw letters on them. */
public final class Images {
  private Images() {}

  /** Why charts cannot be drawn here; empty if they can. Bare servers often have no fonts. */
  public static Optional<String> missingFonts() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try {
      new TextLayout(
              "0",
              new Font(Font.SANS_SERIF, Font.PLAIN, 12),
              new FontRenderContext(null, true, false))
          .getOutline(null);
      return Optional.empty();
    } catch (LinkageError | InternalError | RuntimeException e) {
      return Optional.of(
          "charts are left out, because this Java finds no fonts; install fontconfig and a font, such as DejaVu");
    }
  }

  /** Gives a pixel's colour as 0xRRGGBB. */
  @FunctionalInterface
  public interface Pixels {
    int at(int x, int y);
  }

  public static byte[] png(int width, int height, Pixels pixels) {
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        image.setRGB(x, y, pixels.at(x, y));
      }
    }
    return png(image);
  }

  public static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** A colour circle for phases. */
  public static int hue(double degrees) {
    return Color.HSBtoRGB((float) (degrees / 360 + 0.58), 0.5f, 0.95f) & 0xFFFFFF;
  }
}
