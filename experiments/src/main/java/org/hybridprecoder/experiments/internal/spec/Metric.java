package org.hybridprecoder.experiments.internal.spec;

/** What a trial measures. Metrics of one quantity share a chart. */
public enum Metric {
  DECOMPOSITION_ERROR("DecpErr", Metric.RELATIVE),
  ERROR_FLOOR("floor", Metric.RELATIVE),
  ABSOLUTE_ERROR("true error", Metric.ABSOLUTE),
  ERROR_BOUND("DecpUB", Metric.ABSOLUTE),
  LAGRANGIAN_ROSE("Lagrangian", Metric.SHARE),
  ERROR_ROSE("error", Metric.SHARE),
  AEB_DEG("AEB", Metric.ANGLE),
  WORST_AEB_DEG("worst AEB", Metric.ANGLE),
  FLOOR_AEB_DEG("floor", Metric.ANGLE),
  PREDICTED_RMSE_DEG("worst predicted RMSE", Metric.ANGLE),
  PREDICTED_MEAN_RMSE_DEG("mean predicted RMSE", Metric.ANGLE),
  RMSE_DEG("RMSE", Metric.ANGLE),
  WORST_PEB_M("worst PEB", Metric.POSITION),
  FLOOR_PEB_M("floor", Metric.POSITION),
  PREDICTED_RMSE_M("worst predicted RMSE", Metric.POSITION),
  PREDICTED_MEAN_RMSE_M("mean predicted RMSE", Metric.POSITION),
  RUNTIME_MS("run time", "run time (ms)");

  private static final String RELATIVE = "decomposition error (relative)";
  private static final String ABSOLUTE = "decomposition error (square root of mW)";
  private static final String SHARE = "share of runs (0 to 1)";
  private static final String POSITION = "position error (m)";
  private static final String ANGLE = "angle error (deg)";

  public final String legend;
  public final String quantity;

  Metric(String legend, String quantity) {
    this.legend = legend;
    this.quantity = quantity;
  }

  public boolean needsUsers() {
    return quantity.equals(ANGLE) || quantity.equals(POSITION);
  }

  boolean needsHistory() {
    return quantity.equals(SHARE);
  }
}
