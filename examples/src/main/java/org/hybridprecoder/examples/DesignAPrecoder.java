package org.hybridprecoder.examples;

import java.nio.file.Path;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.decomposition.PhaseResolution;
import org.hybridprecoder.design.Design;
import org.hybridprecoder.design.Designer;
import org.hybridprecoder.design.Scenario;
import org.hybridprecoder.io.DesignFiles;

/**
 * Designs a precoder for two users, and writes its files to the folder named by the first argument.
 */
public final class DesignAPrecoder {
  private DesignAPrecoder() {}

  /** Runs the example. */
  public static void main(String[] args) {
    Scenario scenario =
        Scenario.builder()
            .array(AntennaArray.linear(16))
            .sectors(new Sector(-5, 5), new Sector(25, 35))
            .rfChains(4)
            .resolution(PhaseResolution.ofBits(3))
            .build();
    Design design = new Designer().design(scenario);
    System.out.println("worst AEB in degrees: " + design.worst().aebDeg());
    design.warnings().forEach(System.err::println);
    DesignFiles.write(design, Path.of(args[0]));
  }
}
