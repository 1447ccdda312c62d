package org.hybridprecoder.design.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Sector;
import org.hybridprecoder.core.channel.Channel;
import org.hybridprecoder.core.internal.number.Seeds;
import org.hybridprecoder.core.model.PowerLimit;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.design.internal.network.DigitalArray;
import org.hybridprecoder.design.internal.network.Frame;
import org.hybridprecoder.design.internal.network.Network;
import org.hybridprecoder.design.internal.network.Setting;
import org.hybridprecoder.design.internal.objective.Objective;
import org.hybridprecoder.estimation.internal.error.Prediction;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.junit.jupiter.api.Test;

class ScatterMarginTest {
  private static final List<Sector> CELL = List.of(new Sector(-60, 60));
  private static final int ELEMENTS = 16;

  private record Case(Network network, Objective plain, Setting start) {
    static Case of(int beams, Channel channel) {
      SignalModel model = SignalModel.of(AntennaArray.linear(ELEMENTS), 10).withChannel(channel);
      Objective plain = Objective.of(Models.measurement(model, CELL, 100, ShifterErrors.NONE));
      Network network =
          new DigitalArray(
              ELEMENTS, new Frame(beams, beams, Frame.Filling.MIXED), PowerLimit.TOTAL);
      Setting start = network.random(Seeds.stream(Long.getLong("precoder.seedOffset", 0), 0));
      new Descent(network, plain).relax(start, 100);
      return new Case(network, plain, start);
    }

    ScatterMargin.Found margin(double rounding) {
      return ScatterMargin.of(plain, network, start, rounding);
    }

    double worstRmse(Setting setting) {
      return Prediction.of(plain.measurement(), network.shifters(setting)).worst();
    }
  }

  @Test
  void aBeamForEachElementAffordsAMarginThatCostsLittle() {
    Case ample = Case.of(ELEMENTS, Channel.LINE_OF_SIGHT);
    ScatterMargin.Found margin = ample.margin(1);
    assertThat(margin.objective().scatter()).isPositive();
    assertThat(ample.worstRmse(margin.setting())).isLessThan(1.05 * ample.worstRmse(ample.start()));
  }

  @Test
  void threeBeamsOverAWholeCellAffordNone() {
    assertThat(Case.of(3, Channel.LINE_OF_SIGHT).margin(1).objective().scatter()).isZero();
  }

  @Test
  void roundingThatWouldDrownTheMarginRulesItOut() {
    assertThat(Case.of(ELEMENTS, Channel.LINE_OF_SIGHT).margin(10).objective().scatter()).isZero();
  }

  @Test
  void statedScatterBeyondTheMarginNeedsNoMore() {
    assertThat(Case.of(ELEMENTS, Channel.rician(6)).margin(1).objective().scatter()).isZero();
  }
}
