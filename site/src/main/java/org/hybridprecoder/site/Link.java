package org.hybridprecoder.site;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.hybridprecoder.core.array.AntennaArray;
import org.hybridprecoder.core.array.Direction;
import org.hybridprecoder.core.array.UserRegion;
import org.hybridprecoder.core.internal.Response;
import org.hybridprecoder.core.internal.check.Lazy;
import org.hybridprecoder.core.internal.linalg.Dense;
import org.hybridprecoder.core.model.SignalModel;
import org.hybridprecoder.design.internal.Models;
import org.hybridprecoder.estimation.internal.error.MeasurementModel;
import org.hybridprecoder.estimation.internal.error.PointsWithSnr;
import org.hybridprecoder.estimation.internal.space.ParameterSpace;
import org.hybridprecoder.estimation.internal.space.Point;
import org.hybridprecoder.estimation.internal.space.ShifterErrors;
import org.hybridprecoder.estimation.internal.space.Shifters;

/**
 * From one station's array to the positions of a site: its response there, and the SNR. Immutable.
 */
final class Link {
  /** Nearer users count as this far away, where the direction is still defined. */
  private static final double NEAREST_M = 0.01;

  final Station station;
  final AntennaArray array;
  final List<UserRegion> regions;

  /**
   * The directions without the nearest fifth of the area, which spans many and needs little power.
   * Steered beams cover these.
   */
  final UserRegion bulk;

  /** The station's own, at the SNR of a typical distance. */
  final SignalModel model;

  private final FieldOfView view;
  private final int dimension;
  private final double snrAtOneMetre;
  private final double exponent;
  private final Lazy<MeasurementModel> measurement = new Lazy<>(this::measure);

  Link(Site site, Station station) {
    this.station = station;
    SignalModel stated = station.model().orElseThrow();
    array =
        stated.array().elevationDeg() == 0 || !station.regions.isEmpty()
            ? stated.array()
            : stated.array().atElevationDeg(0);
    List<Position> probes = site.probes();
    view = new FieldOfView(array, probes.stream().map(station.pose()::towards).toList());
    regions = station.regions.isEmpty() ? List.of(view.region) : station.regions;
    Stream<Position> further =
        probes.stream()
            .sorted(Comparator.comparingDouble(station.pose().at()::apartM))
            .skip(probes.size() / 5);
    bulk = view.region(further.map(station.pose()::towards).toList());
    dimension = site.area().dimension();
    snrAtOneMetre = stated.snr();
    exponent = Response.readout(array).isPresent() ? 0 : site.pathLossExponent();
    double typical = new Median().evaluate(probes.stream().mapToDouble(this::snr).toArray());
    model =
        SignalModel.of(array, 10 * Math.log10(typical))
            .withReceiver(stated.receiver())
            .withReportedBeams(stated.reportedBeams())
            .withChannel(stated.channel());
  }

  private MeasurementModel measure() {
    ShifterErrors errors =
        station
            .transmitter()
            .map(own -> ShifterErrors.of(own.phaseErrorDeg(), own.gainErrorDb()))
            .or(
                () ->
                    station
                        .scenario()
                        .map(own -> ShifterErrors.of(own.phaseErrorDeg(), own.gainErrorDb())))
            .orElseThrow();
    return Models.measurement(model, regions, model.snr(), errors);
  }

  MeasurementModel measurement() {
    return measurement.get();
  }

  /** Linear, for 1 mW from one element. */
  double snr(Position user) {
    return snrAtOneMetre * Math.pow(Math.max(1, station.pose().at().apartM(user)), -exponent);
  }

  /**
   * Each element's response at a position, and beside it its derivative along each unknown
   * coordinate, per metre; zeros where the array has no data.
   */
  Dense sample(Position user) {
    Pose pose = station.pose();
    Dense sample = new Dense(array.size(), 1 + dimension);
    Optional<Direction> known = Response.known(array, pose.towards(user));
    if (known.isEmpty()) {
      return sample;
    }
    Dense byAngles = Response.sample(array, known.get());
    double azimuth = known.get().azimuthRad();
    double elevation = known.get().elevationRad();
    double range = Math.max(NEAREST_M, pose.at().apartM(user));
    // A step δ turns the direction by the arc (t·δ)/r along each tangent t. A slope in one plane is
    // by the azimuth itself, whose circle is smaller.
    double radius = byAngles.columns == 2 ? range * Math.cos(elevation) : range;
    List<Position> tangents =
        List.of(pose.unit(azimuth + Math.PI / 2, 0), pose.unit(azimuth, elevation + Math.PI / 2));
    sample.assignColumn(0, byAngles, 0);
    for (int angle = 1; angle < byAngles.columns; angle++) {
      for (int axis = 0; axis < dimension; axis++) {
        sample.addColumn(
            1 + axis, tangents.get(angle - 1).along(axis) / radius, 0, byAngles, angle);
      }
    }
    return sample;
  }

  /** The first column of that. */
  Dense response(Position user) {
    return Response.towards(array, station.pose().towards(user));
  }

  /**
   * What some beams tell of users at some positions, whose responses are the columns of {@code
   * steering}.
   */
  PointsWithSnr at(List<Position> users, Dense steering, Shifters shifters) {
    ParameterSpace space = measurement().regions().get(0).space();
    List<Point> points =
        users.stream()
            .map(
                user ->
                    FieldOfView.known(array, station.pose().towards(user))
                        .map(view::image)
                        .map(space::point)
                        .orElse(space.middle()))
            .toList();
    return new PointsWithSnr(
        measurement(), shifters, points, steering, users.stream().mapToDouble(this::snr).toArray());
  }
}
