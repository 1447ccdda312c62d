package org.hybridprecoder.backend.ipm.internal;

import java.util.ArrayList;
import java.util.List;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.lmi.ConeProgram;
import org.hybridprecoder.core.lmi.Multiplier;

/**
 * All the 2 × 2 cones, in closed form: the slacks S_k = T⁻ᴴ Λ T⁻¹ and the multipliers Y_k = T Λ Tᴴ.
 * Each has four coordinates: its diagonal, then √2 Re and √2 Im of the entry below it.
 */
final class ConeBlock extends Block {
  private static final double HALF_ROOT = Math.sqrt(0.5);

  /** For each cone, T = [a b; c d] as Re a, Im a, Re b, Im b, Re c, Im c, Re d, Im d. */
  private final double[][] scaling;

  ConeBlock(ConeProgram program, double firstDual) {
    super(4 * program.constraints());
    scaling = new double[program.constraints()][8];
    for (int k = 0; k < scaling.length; k++) {
      point[4 * k] = Math.sqrt(firstDual * (PowerBlock.FIRST_POWER - program.weight(k)));
      point[4 * k + 1] = Math.sqrt(firstDual * PowerBlock.FIRST_POWER);
      scaling[k][0] = Math.sqrt(firstDual / point[4 * k]);
      scaling[k][6] = Math.sqrt(firstDual / point[4 * k + 1]);
    }
  }

  /** Overwrites each pair [u v] with [u v] T. */
  void mix(Dense u, Dense v) {
    for (int k = 0; k < scaling.length; k++) {
      double[] t = scaling[k];
      double[] ure = u.re[k];
      double[] uim = u.im[k];
      double[] vre = v.re[k];
      double[] vim = v.im[k];
      for (int i = 0; i < u.rows; i++) {
        double ur = ure[i];
        double ui = uim[i];
        double vr = vre[i];
        double vi = vim[i];
        ure[i] = ur * t[0] - ui * t[1] + vr * t[4] - vi * t[5];
        uim[i] = ur * t[1] + ui * t[0] + vr * t[5] + vi * t[4];
        vre[i] = ur * t[2] - ui * t[3] + vr * t[6] - vi * t[7];
        vim[i] = ur * t[3] + ui * t[2] + vr * t[7] + vi * t[6];
      }
    }
  }

  @Override
  void aimAtCentre(double target) {
    double[] s = primalStep;
    double[] y = dualStep;
    for (int i = 0; i < point.length; i += 4) {
      double cross = (s[i + 2] * y[i + 2] + s[i + 3] * y[i + 3]) / 2;
      for (int j = 0; j < 2; j++) {
        aim[i + j] = (target - s[i + j] * y[i + j] - cross) / point[i + j] - point[i + j];
        aim[i + 2 + j] =
            -((s[i] + s[i + 1]) * y[i + 2 + j] + (y[i] + y[i + 1]) * s[i + 2 + j])
                / (point[i] + point[i + 1]);
      }
    }
  }

  @Override
  double shrinkRate(double[] step) {
    double rate = 0;
    for (int i = 0; i < point.length; i += 4) {
      double inverse = 1 / (point[i] * point[i + 1]);
      double top = step[i] * point[i + 1] * inverse;
      double bottom = step[i + 1] * point[i] * inverse;
      double coupling = 2 * (step[i + 2] * step[i + 2] + step[i + 3] * step[i + 3]) * inverse;
      rate =
          Math.max(
              rate, (Math.sqrt((top - bottom) * (top - bottom) + coupling) - top - bottom) / 2);
    }
    return rate;
  }

  /**
   * As {@link HermitianBlock#advance}, with Y = L Lᴴ, Lᴴ S L = V Λ² Vᴴ, and T L V Λ^(−1/2) as the
   * next T.
   */
  @Override
  boolean advance(double primalLength, double dualLength) {
    for (int i = 0; i < point.length; i += 4) {
      double l11 = Math.sqrt(point[i] + dualLength * dualStep[i]);
      double lRe = dualLength * HALF_ROOT * dualStep[i + 2] / l11;
      double lIm = dualLength * HALF_ROOT * dualStep[i + 3] / l11;
      double lEnergy = lRe * lRe + lIm * lIm;
      double l22 = Math.sqrt(point[i + 1] + dualLength * dualStep[i + 1] - lEnergy);
      double s11 = point[i] + primalLength * primalStep[i];
      double s22 = point[i + 1] + primalLength * primalStep[i + 1];
      double sRe = primalLength * HALF_ROOT * primalStep[i + 2];
      double sIm = primalLength * HALF_ROOT * primalStep[i + 3];

      double m11 = l11 * l11 * s11 + 2 * l11 * (lRe * sRe + lIm * sIm) + lEnergy * s22;
      double m22 = l22 * l22 * s22;
      double mRe = l22 * (sRe * l11 + s22 * lRe);
      double mIm = l22 * (sIm * l11 + s22 * lIm);
      double half = (m11 - m22) / 2;
      double coupling = mRe * mRe + mIm * mIm;
      // V = [cos, −conj σ; σ, cos] is the smaller of the two rotations that diagonalise M.
      double tangent =
          coupling > 0 ? 1 / (half + Math.copySign(Math.sqrt(half * half + coupling), half)) : 0;
      double first = Math.sqrt(m11 + tangent * coupling);
      double second = Math.sqrt(m22 - tangent * coupling);
      if (!(first > 0 && second > 0)) {
        return false;
      }
      double cos = 1 / Math.sqrt(1 + tangent * tangent * coupling);
      double sinRe = cos * tangent * mRe;
      double sinIm = cos * tangent * mIm;
      point[i] = first;
      point[i + 1] = second;

      double firstScale = 1 / Math.sqrt(first);
      double secondScale = 1 / Math.sqrt(second);
      double[] t = scaling[i / 4];
      for (int row = 0; row < 8; row += 4) {
        double ar = t[row] * l11 + t[row + 2] * lRe - t[row + 3] * lIm;
        double ai = t[row + 1] * l11 + t[row + 2] * lIm + t[row + 3] * lRe;
        double br = t[row + 2] * l22;
        double bi = t[row + 3] * l22;
        t[row] = (ar * cos + br * sinRe - bi * sinIm) * firstScale;
        t[row + 1] = (ai * cos + br * sinIm + bi * sinRe) * firstScale;
        t[row + 2] = (br * cos - ar * sinRe - ai * sinIm) * secondScale;
        t[row + 3] = (bi * cos - ai * sinRe + ar * sinIm) * secondScale;
      }
    }
    return true;
  }

  List<Multiplier> multipliers() {
    List<Multiplier> multipliers = new ArrayList<>(scaling.length);
    for (int k = 0; k < scaling.length; k++) {
      double[] t = scaling[k];
      double first = point[4 * k];
      double second = point[4 * k + 1];
      multipliers.add(
          Multiplier.ofDualColumn(
              first * (t[0] * t[0] + t[1] * t[1]) + second * (t[2] * t[2] + t[3] * t[3]),
              first * (t[4] * t[0] + t[5] * t[1]) + second * (t[6] * t[2] + t[7] * t[3]),
              first * (t[5] * t[0] - t[4] * t[1]) + second * (t[7] * t[2] - t[6] * t[3])));
    }
    return multipliers;
  }
}
