package org.hybridprecoder.backend.scs.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LibraryCheckTest {
  @Test
  void onlyTheVersionAndTheSizesOfTheBuildPass() {
    assertThat(LibraryCheck.versionMismatch("3.2.11", "3.2.11")).isEmpty();
    assertThat(LibraryCheck.versionMismatch("3.2.11", "3.2.7").orElseThrow())
        .contains("now SCS 3.2.7", "built for 3.2.11", "mvn clean package");
    assertThat(LibraryCheck.versionMismatch("3.1.0", "3.1.0").orElseThrow()).contains("needs 3.2");
    assertThat(LibraryCheck.sizeMismatch(112, 112)).isEmpty();
    assertThat(LibraryCheck.sizeMismatch(112, 128).orElseThrow()).contains("libscsdir", "DLONG");
  }
}
