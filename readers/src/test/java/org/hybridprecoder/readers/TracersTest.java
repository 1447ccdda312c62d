package org.hybridprecoder.readers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.hybridprecoder.core.channel.Ray;
import org.hybridprecoder.readers.internal.rays.RayReader;
import org.hybridprecoder.readers.internal.table.StatedColumns;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Lists of rays in the shapes and under the names that Sionna RT, DeepMIMO and MATLAB give them.
 */
class TracersTest {
  private static final double CARRIER_HZ = 28e9;

  @TempDir Path folder;

  private static RayReader.Read read(Path file, String... columns) {
    return new RayReader(Optional.of(CARRIER_HZ / 1e9), new StatedColumns(List.of(columns)))
        .read(file);
  }

  private RayReader.Read read(String lines) throws IOException {
    return read(Files.writeString(folder.resolve("rays.csv"), lines.replace('/', '\n')));
  }

  /** Of path k % 2 of user k / 2, in seconds. */
  private static double delay(int k) {
    return 1e-7 + 7.31e-9 * Math.floorDiv(k, 2) + 22.913e-9 * (k % 2);
  }

  /**
   * The interactions' own phases. Only the first user has a direct path, whose coefficient is real.
   */
  private static double ownPhase(int k) {
    return k == 0 ? 0 : 0.4 + k;
  }

  /** Paths.a leaves the delay's phase out; cir() counts it from the first path, or from 0. */
  @ParameterizedTest
  @CsvSource({"raw, 3", "raw, 12", "normalised, 3", "normalised, 12", "absolute, 12"})
  void sionnasEchoesHaveThePhaseOfTheirExtraLength(String kind, int users) throws IOException {
    IntToDoubleFunction tau =
        k ->
            delay(k)
                - (kind.equals("normalised") ? delay(k - k % 2) : 0)
                + (kind.equals("normalised") ? 0 : 1e-12);
    Path file =
        new Npz()
            .complex(
                "a",
                k ->
                    ComplexUtils.polar2Complex(
                        1e-5,
                        ownPhase(k)
                            - (kind.equals("raw")
                                ? 0
                                : 2 * Math.PI * CARRIER_HZ * tau.applyAsDouble(k))),
                users,
                1,
                1,
                1,
                2)
            .real("tau", tau, users, 1, 2)
            .real("phi_t", k -> 0.01 * k, users, 1, 2)
            .real("theta_t", k -> 1.6, users, 1, 2)
            .write(folder);
    List<List<Ray>> read = read(file).users();
    assertThat(read).hasSize(users);
    for (int user = 0; user < users; user++) {
      double expected =
          Math.toDegrees(ownPhase(2 * user + 1) - ownPhase(2 * user))
              - 360 * CARRIER_HZ * (delay(1) - delay(0));
      assertThat(
              Math.IEEEremainder(
                  read.get(user).get(1).phaseDeg() - read.get(user).get(0).phaseDeg() - expected,
                  360))
          .isCloseTo(0, within(1e-5));
    }
    assertThat(read(file, "a=passband_coefficient").note()).contains("which were added");
    assertThat(read(file, "a=baseband_coefficient").note()).doesNotContain("lack");
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "4, 3"})
  void anAxisOfStationsIsRefused(int users, int stations) throws IOException {
    Path file =
        new Npz()
            .complex("a", k -> Complex.ONE, users, 1, stations, 1, 3)
            .real("tau", k -> 1e-7, users, stations, 3)
            .real("phi_t", k -> 0.1, users, stations, 3)
            .write(folder);
    assertThatThrownBy(() -> read(file)).hasMessageContaining("an axis of stations");
  }

  private Npz deepMimo(int paths) {
    return new Npz()
        .real("power", k -> -100 - k, 3, paths)
        .real("phase", k -> 50 * k, 3, paths)
        .real("delay", k -> 1e-7 * (1 + k), 3, paths)
        .real("aod_az", k -> 10 + k, 3, paths)
        .real("aod_el", k -> 40 - k, 3, paths);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4})
  void deepMimosRowsAreUsersAndItsElevationsCountFromTheZenith(int paths) throws IOException {
    RayReader.Read read =
        read(
            deepMimo(paths)
                .real("inter", k -> 0, 3, paths)
                .real("rx_pos", k -> k, 3, 3)
                .real("tx_pos", k -> 0, 1, 3)
                .write(folder));
    assertThat(read.users()).hasSize(3).allMatch(rays -> rays.size() == paths);
    assertThat(read.users().get(1).get(0).departure().elevationDeg())
        .isCloseTo(50 + paths, within(1e-9));
    assertThat(read.note()).contains("variable rx_pos");
    assertThat(read(deepMimo(paths).real("aoa_el", k -> 140 + k, 3, paths).write(folder)).note())
        .contains("counts from the zenith");
  }

  @Test
  void steepAnglesThatCouldCountEitherWayAreRefused() {
    assertThatThrownBy(() -> read("power_db,phase_deg,AODAZ,AODEL/-90,0,20,41/-95,0,30,86"))
        .hasMessageContaining("--columns AODEL=zenith_deg or --columns AODEL=elevation_deg");
  }

  @ParameterizedTest
  @CsvSource({"LoS, 1, 0", "LoS_status, 1, -1", "is_nlos, 0, 1", "LineOfSight, true, false"})
  void aUserOutOfSightIsLeftOut(String name, String seen, String hidden) throws IOException {
    assertThat(
            read("user,DoD_phi,phase_deg,power_db,"
                    + name
                    + "/0,10,0,-90,"
                    + hidden
                    + "/1,25,0,-91,"
                    + seen)
                .users())
        .singleElement()
        .satisfies(rays -> assertThat(rays.get(0).powerDb()).isEqualTo(-91));
  }

  @Test
  void matlabsReceiversAreToldApartByTheirPlacesAndItsTransmittersAreRefused() throws IOException {
    String header =
        "TransmitterLocation_1,ReceiverLocation_1,ReceiverLocation_2,PathLoss,PhaseShift,AngleOfDeparture_1";
    assertThat(read(header + "/0,30,5,91,1,9/0,30,5,99,2,20/0,30,-5,91,1,-9").users())
        .extracting(List::size)
        .containsExactly(2, 1);
    assertThatThrownBy(() -> read(header + "/0,30,5,91,1,9/7,30,5,99,2,20"))
        .hasMessageContaining("(TransmitterLocation_1) varies");
  }
}
