package org.hybridprecoder.experiments.internal.publish;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hybridprecoder.core.NoResultException;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.experiments.internal.paper.Claims;
import org.hybridprecoder.experiments.internal.paper.PaperFigures;
import org.hybridprecoder.experiments.internal.spec.Layout;
import org.hybridprecoder.experiments.internal.store.Results;
import org.hybridprecoder.io.internal.output.OutputFolder;
import org.hybridprecoder.io.internal.report.page.Charts;
import org.hybridprecoder.io.internal.report.page.Images;
import org.hybridprecoder.io.internal.report.page.Page;

/** Writes finished sweeps as tables, charts and one page. */
public final class Publisher {
  /** Pixels to a unit of a chart, which gives 300 to the inch in a column. */
  private static final double ZOOM = 2.5;

  private Publisher() {}

  /**
   * Writes the files, and returns the page's path. The paper's figures get its Table II and the
   * verdicts on its claims as well.
   *
   * @throws NoResultException after writing, if every trial failed
   */
  public static Path write(List<Results> sweeps, Path folder, Consumer<String> warnings) {
    boolean paper = sweeps.stream().allMatch(results -> PaperFigures.isFigure(results.layout));
    OutputFolder out = new OutputFolder(folder);
    Page page =
        new Page(
            paper
                ? "The paper's experiments"
                : sweeps.size() == 1 ? sweeps.get(0).layout.title() : "Sweeps");
    Optional<String> missingFonts = Images.missingFonts();
    missingFonts.ifPresent(warnings.andThen(reason -> page.notice(false, reason)));
    if (paper) {
      addPaperTables(sweeps, page, out);
    }

    List<String> methods =
        sweeps.stream().flatMap(results -> results.layout.methods().stream()).distinct().toList();
    for (Results results : sweeps) {
      Layout layout = results.layout;
      out.add(layout.name() + ".csv", ResultTable.csv(results));
      page.section(layout.title())
          .text(
              "Up to "
                  + Collections.max(layout.trials())
                  + " trials a point, run by release "
                  + String.join(" and ", results.releases().keySet())
                  + ". Charts show means, and medians of times; "
                  + layout.name()
                  + ".csv has the confidence intervals.");
      Stream.concat(results.doubts().stream(), PaperFigures.outdated(layout).stream())
          .forEach(warnings.andThen(sentence -> page.notice(false, sentence)));
      for (Map.Entry<String, Long> failure : results.failures().entrySet()) {
        String sentence =
            layout.name()
                + ": "
                + failure.getValue()
                + " of "
                + results.total()
                + " trials failed: "
                + failure.getKey();
        warnings.accept(sentence);
        page.notice(false, sentence);
      }
      if (missingFonts.isEmpty()) {
        new ResultPlots(results, methods)
            .charts()
            .forEach(
                (name, plot) -> {
                  byte[] png = Charts.png(plot, ZOOM);
                  out.add(name + ".png", png).add(name + ".svg", Charts.svg(plot));
                  page.image(png, plot.title(), plot.width());
                });
      }
    }
    String name = paper || sweeps.size() > 1 ? "index.html" : sweeps.get(0).layout.name() + ".html";
    out.add(name, page.html()).commit(warnings);
    if (sweeps.stream().noneMatch(Results::hasValues)) {
      throw new NoResultException("every trial failed");
    }
    return folder.resolve(name);
  }

  private static void addPaperTables(List<Results> sweeps, Page page, OutputFolder out) {
    page.text(
        "The experiments of \"Hybrid Precoder Design for Angle-of-Departure Estimation with Limited-Resolution Phase Shifters\" by Huang, Keskin, Wymeersch, Cai, Wu, Thunberg and Tufvesson,"
            + " run from its description. Its own curves were not available, so no match with them is claimed.");
    List<List<String>> claims = new Claims(sweeps).rows();
    if (claims.size() > 1) {
      page.section("The paper's claims").table(claims.get(0), claims.subList(1, claims.size()));
      out.add("claims.csv", ResultTable.csv(claims));
    }
    List<List<String>> table = new ArrayList<>(List.of(List.of("bits", "rounding_distance")));
    for (int bits = 1; bits <= 6; bits++) {
      double distance = PhaseResolution.ofBits(bits).roundingDistance();
      table.add(List.of(Integer.toString(bits), String.format(Locale.ROOT, "%.4f", distance)));
    }
    page.section("Table II: the quantisation error bound")
        .table(List.of("B", "|1 − exp(jπ/2^B)|"), table.subList(1, table.size()));
    out.add("table-2.csv", ResultTable.csv(table));
  }
}
