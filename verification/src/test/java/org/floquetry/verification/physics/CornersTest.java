package org.floquetry.verification.physics;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.profile.Corners;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Metal that meets at a point is the same metal, whether it is drawn as a patch or round an
 * opening.
 */
class CornersTest {
  private static final Lattice LATTICE = Lattice.square(mm(5));
  private static final Shape PIXEL = Shape.rectangle(mm(1.25), mm(1.25));
  private static final Shape PIXELS =
      Shape.union(PIXEL.shifted(mm(-0.625), mm(-0.625)), PIXEL.shifted(mm(0.625), mm(0.625)));

  private static Response solve(
      Lattice lattice, boolean aperture, Profiles element, double frequency) {
    Stack.Builder stack = Stack.on(lattice);
    return (aperture ? stack.aperture(element) : stack.patch(element))
        .layer(mm(0.8), 4.3)
        .build()
        .solve(Sweep.of(ghz(frequency)), Incidence.NORMAL);
  }

  private static double transmission(Response response) {
    return response.s(0, Port.BACK_TM, Port.FRONT_TM).abs();
  }

  @Test
  void patchAndApertureAgreeOnceTheCornersAreStated() {
    Profiles opening = Profiles.of(Shape.difference(Shape.rectangle(mm(5), mm(5)), PIXELS));
    List<Double> values = new ArrayList<>();
    for (Corners corners : Corners.values()) {
      Response patch = solve(LATTICE, false, Profiles.of(PIXELS).withCorners(corners), 21);
      Response aperture = solve(LATTICE, true, opening.withCorners(corners), 21);
      assertEquals(transmission(patch), transmission(aperture), 0.02);
      assertEquals(List.of(), patch.warnings());
      values.add(transmission(patch));
    }
    assertTrue(values.get(1) - values.get(0) > 0.1, values.toString());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void chessboardBlocksLongWavesOnlyIfItsCornersAreJoined(boolean aperture) {
    Lattice centred = Lattice.skew(mm(2.5), mm(2.5), mm(-2.5), mm(2.5));
    Profiles square = Profiles.of(Shape.rectangle(mm(2.5), mm(2.5)));
    assertEquals(
        0, transmission(solve(centred, aperture, square.withCorners(Corners.JOINED), 0.1)), 0.02);
    assertEquals(
        1, transmission(solve(centred, aperture, square.withCorners(Corners.OPEN), 0.1)), 0.02);
    Response unstated = solve(centred, aperture, square, 0.1);
    assertEquals(aperture ? 0 : 1, transmission(unstated), 0.02);
    assertTrue(unstated.warnings().toString().contains("'corners: joined'"));
  }

  @Test
  void hairlineBetweenStripsIsClosedWithAWarning() {
    Shape strip = Shape.strip(mm(2));
    Shape pair = Shape.union(strip, strip.shifted(0, mm(2.0001)));
    Response response = solve(Lattice.grating(mm(10)), false, Profiles.of(pair), 5);
    assertTrue(response.warnings().toString().contains("A gap of 0.0001 mm"));
  }
}
