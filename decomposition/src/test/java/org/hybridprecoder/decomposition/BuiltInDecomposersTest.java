package org.hybridprecoder.decomposition;

import java.util.stream.Stream;
import org.hybridprecoder.decomposition.contract.DecomposerContract;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("cases")
class BuiltInDecomposersTest extends DecomposerContract {
  BuiltInDecomposersTest(String name, String bits) {
    super(Decomposers.find(name), PhaseResolution.parse(bits));
  }

  static Stream<Arguments> cases() {
    return Decomposers.all().stream()
        .map(Decomposer::name)
        .flatMap(
            name ->
                Stream.of("1", "2", "5", "16", "inf")
                    .filter(bits -> !name.equals("manifold") || bits.equals("inf"))
                    .map(bits -> Arguments.of(name, bits)));
  }
}
