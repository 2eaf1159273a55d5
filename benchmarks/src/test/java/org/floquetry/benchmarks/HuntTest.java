package org.floquetry.benchmarks;

import static org.junit.jupiter.api.Assertions.assertFalse;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A few designs of the hunt, one of each family that solves in seconds. */
class HuntTest {
  @ParameterizedTest
  @ValueSource(ints = {16, 17, 18})
  void randomDesignIsWithinItsPromise(int seed) {
    Hunt.Finding found = Hunt.examine(seed);
    assertFalse(
        found.warned() || found.isSilentlyWrong() || found.isUnderestimated(), found.toString());
  }
}
