package org.hybridprecoder.io.internal.report.page;

import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hybridprecoder.io.internal.output.Figure;
import org.hybridprecoder.io.internal.output.Figures;

/**
 * One HTML page that needs no network. All text goes through {@link #escape}, so a user's words
 * stay words.
 */
public final class Page {
  private static final String STYLE =
      """
      body{font:15px/1.45 system-ui,sans-serif;color:#1c2430;background:#fff;max-width:980px;margin:24px auto;padding:0 16px}
      h1{font-size:24px}h2{font-size:18px;margin:30px 0 6px;border-bottom:1px solid #d8dde3}
      p{margin:6px 0}img,svg{max-width:100%;vertical-align:top}table{border-collapse:collapse}
      th,td{text-align:left;vertical-align:top;padding:3px 18px 3px 0;border-bottom:1px solid #eef0f3}
      .good,.warn{padding:10px 14px;margin:8px 0;border-left:6px solid}
      .good{background:#e6f5ec;border-color:#16794a}.warn{background:#fdf0e3;border-color:#c2500a}
      .tiles{display:flex;flex-wrap:wrap;gap:12px;margin:14px 0}
      .tiles div{flex:1 1 120px;background:#f3f5f8;padding:10px 14px}.tiles b{display:block;font-size:22px}
      svg text{font-size:12px;text-anchor:middle;dominant-baseline:central}svg image{image-rendering:pixelated}
      """;

  private final List<String> lines = new ArrayList<>();
  private final Optional<String> missingFonts = Images.missingFonts();

  /** Still to be made, by their line. */
  private final Map<Integer, Supplier<String>> pictures = new HashMap<>();

  /** Begins a page. */
  public Page(String title) {
    markup(
        "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width\">");
    element("title", "", title)
        .markup("<style>" + STYLE + "</style></head><body>")
        .element("h1", "", title);
  }

  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  public static String dataUri(byte[] png) {
    return "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
  }

  /** Adds markup as it is. */
  public Page markup(String trusted) {
    lines.add(trusted);
    return this;
  }

  /** Adds markup that takes time to make. All pictures are made at the end, on all cores. */
  public Page picture(Supplier<String> trusted) {
    pictures.put(lines.size(), trusted);
    return markup("");
  }

  private Page element(String tag, String attributes, String text) {
    return markup("<" + tag + attributes + ">" + escape(text) + "</" + tag + ">");
  }

  /** Adds a heading. */
  public Page section(String heading) {
    return element("h2", "", heading);
  }

  /** Adds a paragraph. */
  public Page text(String paragraph) {
    return element("p", "", paragraph);
  }

  /** Adds a coloured notice. */
  public Page notice(boolean good, String text) {
    return element("p", good ? " class=\"good\"" : " class=\"warn\"", text);
  }

  /** Adds a row of large figures, each under its label. */
  public Page tiles(Map<String, String> figures) {
    markup("<div class=\"tiles\">");
    figures.forEach(
        (label, value) -> markup("<div>" + escape(label)).element("b", "", value).markup("</div>"));
    return markup("</div>");
  }

  /** The cells of some figures of a result, by their labels. */
  public static <T> Map<String, String> cells(List<Figure<T>> figures, T source) {
    Map<String, String> cells = new LinkedHashMap<>();
    figures.forEach(figure -> cells.put(figure.label(), figure.cell(source)));
    return cells;
  }

  /** Adds a table with a line for each of some named results, and a column for each figure. */
  public <T> Page compare(List<Figure<T>> figures, List<Map.Entry<String, T>> results) {
    return table(
        Stream.concat(Stream.of(""), figures.stream().map(Figure::label)).toList(),
        results.stream()
            .map(
                own ->
                    Stream.concat(
                            Stream.of(own.getKey()),
                            cells(figures, own.getValue()).values().stream())
                        .toList())
            .toList());
  }

  /** Adds a table; an empty header is left out. */
  public Page table(List<String> header, List<List<String>> rows) {
    markup("<table>");
    Stream.concat(Stream.of(header), rows.stream())
        .filter(row -> !row.isEmpty())
        .forEach(
            row -> {
              markup("<tr>");
              row.forEach(cell -> element(row.equals(header) ? "th" : "td", "", cell));
              markup("</tr>");
            });
    return markup("</table>");
  }

  /** Adds a chart, unless it is empty or this Java cannot draw letters. */
  public Page chart(Supplier<Plot> curves) {
    return missingFonts.isPresent()
        ? this
        : picture(
            () -> {
              Plot plot = curves.get();
              return plot.isEmpty() ? "" : img(Charts.png(plot, 1), plot.title());
            });
  }

  /** Adds each warning, and a notice if there can be no charts. */
  public Page warnings(List<String> sentences) {
    sentences.forEach(warning -> notice(false, "Warning: " + warning + "."));
    missingFonts.ifPresent(reason -> notice(false, reason));
    return this;
  }

  /** Adds a last section with a result's lines. */
  public Page details(Figures figures) {
    return section("Details")
        .table(
            List.of(),
            figures.lines().entrySet().stream()
                .map(row -> List.of(row.getKey(), row.getValue()))
                .toList());
  }

  /** Adds a PNG image, shown at some width. */
  public Page image(byte[] png, String description, int width) {
    return markup(img(png, description).replace("<img ", "<img width=\"" + width + "\" "));
  }

  public static String img(byte[] png, String description) {
    return "<img alt=\"" + escape(description) + "\" src=\"" + dataUri(png) + "\">";
  }

  /** The finished page. */
  public String html() {
    List.copyOf(pictures.keySet()).parallelStream()
        .forEach(line -> lines.set(line, Objects.requireNonNull(pictures.get(line)).get()));
    return String.join("\n", lines) + "\n</body></html>\n";
  }
}
