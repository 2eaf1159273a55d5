package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Order;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.DesignSeries;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Designs that start from the profiles of earlier ones, against the same designs alone. */
class DesignSeriesTest {
  private static final Sweep BAND = Sweep.linear(ghz(8), ghz(26), 37);

  /** A fifth of the shift in frequency that the default accuracy allows. */
  private static final double SHIFT = 2e-3;

  /** A lossless dipole, and across a thin film a second that overlaps its end. */
  private static Response solve(double span, Incidence wave) {
    return Stack.on(Lattice.square(mm(8)))
        .patch(Profiles.of(Shape.rectangle(mm(span), mm(1.2))))
        .layer(mm(0.25), 3)
        .patch(Profiles.of(Shape.rectangle(mm(0.7 * span), mm(1.2))).shifted(mm(3), 0))
        .build()
        .solve(BAND, wave);
  }

  private static double distance(Response one, int index, Response other, int otherIndex) {
    double largest = 0;
    for (Port out : Port.values()) {
      for (Port in : Port.values()) {
        largest =
            Math.max(largest, one.s(index, out, in).minus(other.s(otherIndex, out, in)).abs());
      }
    }
    return largest;
  }

  private static double distance(Response one, Response other) {
    return IntStream.range(0, one.size())
        .mapToDouble(i -> distance(one, i, other, i))
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6, 1.55})
  void borrowedProfilesKeepTheAccuracyAndThePowerAmongLobesAndAtGrazing(double theta) {
    Incidence wave = new Incidence(theta, 0.3);
    DesignSeries series = new DesignSeries();
    assertEquals(0, distance(series.next(() -> solve(5.6, wave)), solve(5.6, wave)));
    Response before = solve(5.63, wave);
    Response borrowed = series.next(() -> solve(5.63, wave));
    Response alone = solve(5.63, wave);
    assertEquals(0, distance(before, alone));
    assertTrue(distance(borrowed, alone) > 0, "Nothing was borrowed.");
    for (int i = 1; i + 1 < alone.size(); i++) {
      double slope =
          Math.max(distance(alone, i, alone, i - 1), distance(alone, i, alone, i + 1))
              / Math.log(alone.frequency(i + 1) / alone.frequency(i));
      assertEquals(
          0, distance(borrowed, i, alone, i), alone.estimatedError().orElseThrow() + SHIFT * slope);
      assertEquals(1, borrowed.orders(i).stream().mapToDouble(Order::powerForTm).sum(), 1e-9);
    }
  }

  @Test
  void shapeThatHasChangedMuchIsSolvedAsIfAlone() {
    DesignSeries series = new DesignSeries();
    series.next(() -> solve(5.6, Incidence.NORMAL));
    assertEquals(
        0, distance(series.next(() -> solve(4.2, Incidence.NORMAL)), solve(4.2, Incidence.NORMAL)));
  }
}
