package org.hybridprecoder.io.internal.result;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.hybridprecoder.core.internal.number.Numbers;
import org.hybridprecoder.core.model.Transmitter;
import org.hybridprecoder.design.Evaluation;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.internal.figures.ConventionLine;
import org.hybridprecoder.io.internal.figures.SettingFigures;
import org.hybridprecoder.io.internal.output.Figures;
import org.hybridprecoder.io.internal.report.Report;
import org.hybridprecoder.io.internal.scenario.Settings;
import org.hybridprecoder.tracking.BeamTable;

/**
 * A codebook's summary, lines and files.
 *
 * @param stated the scenario that it was designed for, with the real hardware
 */
public record CodebookResult(BeamTable table, Scenario stated, int perRound, Settings settings) {
  /** What summary.json and the terminal say. */
  public Figures figures() {
    Scenario scenario = table.scenario();
    boolean fixed = !stated.digital() && !stated.network().isSwitched();
    Figures figures =
        new Figures(Settings.FORMAT_VERSION).put("scenario", ResultFiles.keys(scenario, settings));
    new SavedRounds(perRound, fixed ? stated.rfChains() : scenario.pilots(), table.opening())
        .addTo(figures, scenario.pilots());
    SettingFigures.addArray(figures, scenario.array());
    SettingFigures.addRegions(figures, scenario.regions())
        .line(
            "hardware",
            stated.digital()
                ? "fully digital"
                : SettingFigures.hardware(stated.network())
                    + (fixed ? "; each beam of a round goes on a chain of its own" : ""))
        .line(
            "power and SNR",
            Numbers.rounded(scenario.powerDbm(), 4)
                + " dBm in each beam, "
                + Numbers.plain(scenario.snrDb())
                + " dB");
    ConventionLine.add(
        figures,
        table
            .hybrid()
            .map(parts -> ConventionLine.of(scenario.convention(), parts.network()))
            .orElseGet(() -> ConventionLine.of(scenario.convention())));
    return SettingFigures.addFileNotes(figures, settings).warn(table.warnings());
  }

  /** Writes all files. */
  public void write(Path folder, Consumer<String> warnings) {
    Scenario scenario = table.scenario();
    Figures figures = figures();
    Evaluation all =
        Evaluation.of(scenario.model(), scenario.regions(), Transmitter.digital(table.beams()));
    ResultFiles.ofScenario(
            folder,
            scenario,
            settings,
            table.hybrid().map(parts -> parts.problem().target()).orElse(table.beams()),
            table.hybrid(),
            figures)
        .add("report.html", Report.ofCodebook(all, figures))
        .commit(warnings);
  }
}
