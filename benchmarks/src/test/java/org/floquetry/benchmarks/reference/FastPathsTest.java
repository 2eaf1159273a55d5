package org.floquetry.benchmarks.reference;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.SheetImpedance;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.harmonics.NearHarmonics;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.network.Point;
import org.floquetry.circuit.internal.network.PointSolver;
import org.floquetry.circuit.internal.solve.CheckedSweep;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Moments, the outer sum, panels, joints and the reduction, against the plain sum. */
class FastPathsTest {
  private static final Sweep INTO_LOBES = Sweep.linear(ghz(6), ghz(42), 1201);
  private static final List<Profiles> ELEMENTS =
      List.of(
          Profiles.of(Shape.rectangle(mm(4.5), mm(1.5))),
          Profiles.of(Shape.ring(mm(1.2), mm(2.4))),
          Profiles.of(Shape.cross(mm(4.6), mm(1.4))),
          Profiles.of(Shape.disc(mm(1.8))));

  /**
   * Odd seeds are lossless and oblique. Every third has its screens in line, so with dark modes.
   */
  private static Stack random(int seed) {
    Random random = new Random(7919L * seed);
    Stack.Builder stack =
        Stack.on(seed % 4 == 0 ? Lattice.hexagonal(mm(8.5)) : Lattice.rectangular(mm(8), mm(7.5)));
    for (int screen = 0; screen < 3; screen++) {
      Profiles element = ELEMENTS.get(random.nextInt(ELEMENTS.size()));
      if (seed % 3 != 0) {
        element =
            element
                .scaled(random.nextDouble(0.9, 1.1), 1)
                .rotated(random.nextDouble(6))
                .shifted(mm(random.nextDouble(8)), mm(random.nextDouble(8)));
      }
      (random.nextInt(3) > 0
              ? stack.aperture(element)
              : stack.patch(
                  element,
                  seed % 2 == 0 ? SheetImpedance.metal(5e7, 2e-5) : SheetImpedance.PERFECT))
          .layer(
              mm(random.nextDouble(0.8, 3)),
              Medium.of(random.nextDouble(1, 3)).withConductivity(seed % 2 == 0 ? 0.01 : 0));
    }
    return stack.build();
  }

  private static Incidence wave(int seed) {
    return new Incidence(seed % 2 * 0.1 * seed, seed);
  }

  private static double step(Response response, int index) {
    return Stream.of(Port.values())
        .mapToDouble(
            port -> response.s(index, port, port).minus(response.s(index - 1, port, port)).abs())
        .max()
        .orElseThrow();
  }

  /**
   * Compares at the ends of the band, where it is steepest, and at random. On a flank the fair
   * measure is a shift of frequency, so two parts in 100,000 of one are allowed besides. On a mesh
   * it is the plain sum that converges slowly, so there it is two parts in a thousand.
   */
  private static void assertEqualsPlainSum(Stack stack, Incidence wave) {
    Response fast = stack.solve(INTO_LOBES, wave, Accuracy.LOW);
    Stream<Integer> steepest =
        IntStream.range(1, fast.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -step(fast, i)))
            .limit(3);
    int[] picked =
        Stream.of(
                steepest,
                Stream.of(0, fast.size() - 1),
                new Random(1).ints(3, 0, fast.size()).boxed())
            .flatMap(s -> s)
            .mapToInt(i -> i)
            .distinct()
            .sorted()
            .toArray();
    List<Point> plain =
        PlainSum.solve(
            stack.internal(),
            INTO_LOBES.frequencies(),
            IntStream.of(picked).mapToDouble(fast::frequency).toArray(),
            wave,
            0);
    CheckedSweep sweep =
        CheckedSweep.of(
            CheckedSweep.Job.of(stack.internal(), INTO_LOBES.frequencies(), wave, 0), done -> {});
    boolean meshed = sweep.screens.stream().anyMatch(screen -> screen.split().isPresent());
    for (Point point : plain) {
      double f = point.frequency();
      PointSolver solver = new PointSolver(sweep.network());
      double flank = solver.solve(f).distance(solver.solve(f * (1 - 2e-5))) * (meshed ? 100 : 1);
      double error = PlainSum.distance(fast, List.of(point));
      assertTrue(
          error < (meshed ? 1e-3 : 2e-4) + flank,
          error + " at " + f + ", where the flank allows " + flank);
    }
    assertTrue(fast.orders(fast.size() - 1).size() > 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 6})
  void randomStackEqualsThePlainSumOnSharpResonancesAndAmongLobes(int seed) {
    assertEqualsPlainSum(random(seed), wave(seed));
  }

  /** Pinned profiles are the same however many waves there are, so the plain sum has them too. */
  @Test
  void anglesSolvedTogetherEqualThePlainSumAmongLobesAndAtGrazing() {
    Profiles slot = Profiles.pinned(Shape.rectangle(mm(5), mm(2)), "classic", "odd");
    Stack stack =
        Stack.on(Lattice.rectangular(mm(8), mm(7.5)))
            .aperture(slot)
            .layer(mm(0.8), 2.2)
            .patch(slot.rotated(0.7).shifted(mm(1), mm(2)))
            .build();
    Sweep sweep = Sweep.linear(ghz(12), ghz(41), 7);
    List<Incidence> waves =
        DoubleStream.concat(new Random(3).doubles(10, -1.5, 1.5), DoubleStream.of(0, 1.56))
            .mapToObj(theta -> new Incidence(theta, 0.4))
            .toList();
    List<Response> together = stack.solveAll(sweep, waves, Accuracy.LOW, done -> {});
    for (int w = 0; w < waves.size(); w += w < 9 ? 3 : 1) {
      double[] picked = {together.get(w).frequency(1), together.get(w).frequency(6)};
      double error =
          PlainSum.distance(
              together.get(w),
              PlainSum.solve(stack.internal(), sweep.frequencies(), picked, waves.get(w), 0));
      assertTrue(error < 5e-4, error + " at " + waves.get(w));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.05, 0.999})
  void sumsOnMeshesThatManyAnglesShareEqualThoseOfOneAngle(double slope) {
    Profiles cross = ELEMENTS.get(2);
    Layout layout =
        Stack.on(Lattice.square(mm(8)))
            .aperture(cross)
            .layer(mm(0.1), 3)
            .patch(cross.rotated(0.3).shifted(mm(1), 0))
            .build()
            .internal();
    double[] amongLobes = {ghz(33)};
    List<Point> points =
        Stream.of(1, 100)
            .map(angles -> new Wave(new Vector2(0.8, 0.6), slope, 0.999, angles))
            .map(
                wave ->
                    new CheckedSweep.Job(
                        layout,
                        wave,
                        NearHarmonics.of(layout, wave, amongLobes[0], 0),
                        amongLobes,
                        0))
            .map(job -> CheckedSweep.of(job, done -> {}).points.get(0))
            .toList();
    assertEquals(0, points.get(0).distance(points.get(1)), 2e-4);
  }

  @Test
  void jointsInALongRunOfPatchesChangeNothing() {
    Profiles dipole = Profiles.pinned(Shape.rectangle(mm(5), mm(2)), "classic", "odd");
    Stack.Builder stack = Stack.on(Lattice.square(mm(8)));
    for (int screen = 0; screen < 16; screen++) {
      stack.patch(dipole.rotated(0.3 * screen).shifted(mm(screen), 0)).layer(mm(1.2), 1.3);
    }
    assertEqualsPlainSum(stack.build(), wave(3));
  }

  @Test
  void resultsDoNotDependOnThreadsOrOnWhatIsKept() {
    Sweep sweep = Sweep.linear(ghz(6), ghz(30), 60);
    Response kept = random(5).solve(sweep, wave(5), Accuracy.LOW);
    Memo.forgetAll();
    System.setProperty("floquetry.threads", "1");
    try {
      Response alone = random(5).solve(sweep, wave(5), Accuracy.LOW);
      for (int i = 0; i < kept.size(); i++) {
        assertEquals(
            kept.s(i, Port.BACK_TM, Port.FRONT_TE), alone.s(i, Port.BACK_TM, Port.FRONT_TE));
      }
    } finally {
      System.clearProperty("floquetry.threads");
    }
  }

  /** In line with the lattice, the screens share a mirror with waves in either principal plane. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.6, 0", "1.55, 90"})
  void harmonicsFoldedInAMirrorEqualThePlainSum(double theta, double phi) {
    Stack stack =
        Stack.on(phi == 0 ? Lattice.hexagonal(mm(8.5)) : Lattice.rectangular(mm(8), mm(7.5)))
            .patch(ELEMENTS.get(0))
            .layer(mm(0.9), Medium.of(2.2).withLossTangent(0.01))
            .aperture(ELEMENTS.get(1).shifted(phi == 0 ? mm(1) : 0, 0))
            .build();
    assertEqualsPlainSum(stack, new Incidence(theta, Math.toRadians(phi)));
  }

  /** Odd seeds are lossless, so their guided waves are poles on the axis. */
  @ParameterizedTest
  @CsvSource({"3, 0.5", "2, 1.55", "5, -1.2"})
  void stretchesOfASweepEqualItsWholeNetworkAmongLobesAndAtGrazing(int seed, double theta) {
    double[] frequencies = Sweep.linear(ghz(6), ghz(36), 400).frequencies();
    CheckedSweep sweep =
        CheckedSweep.of(
            CheckedSweep.Job.of(
                random(seed).internal(), frequencies, new Incidence(theta, seed), 0),
            done -> {});
    PointSolver whole = new PointSolver(sweep.network());
    double largest = 0;
    for (Point point : sweep.points) {
      Point exact = whole.solve(point.frequency());
      largest = Math.max(largest, point.distance(exact));
      assertEquals(exact.orders().size(), point.orders().size());
    }
    assertTrue(largest > 0 && largest < 2e-5, "They differ by " + largest);
  }

  /**
   * Each screen has a mirror, but they share none. Across their wide gap only a lobe can tell, so
   * the even and the odd profiles couple at the top of the band alone.
   */
  @ParameterizedTest
  @CsvSource({"0, 0, 40", "0, 2, 40", "0.3, 2, 31", "1.55, 0, 22", "1.55, 2, 22"})
  void setsOfUnknownsThatAreFoundOnceHoldOverTheWholeSweep(double theta, double shift, double top) {
    Profiles slot = Profiles.of(Shape.rectangle(mm(6), mm(5)));
    Layout layout =
        Stack.on(Lattice.rectangular(mm(8), mm(8.5)))
            .aperture(slot)
            .layer(mm(70), Medium.of(1).withLossTangent(0.01))
            .aperture(slot.shifted(0, mm(shift)))
            .build()
            .internal();
    double[] frequencies = Sweep.linear(ghz(0.3 * top), ghz(top), 90).frequencies();
    CheckedSweep sweep =
        CheckedSweep.of(
            CheckedSweep.Job.of(layout, frequencies, new Incidence(theta, 0), 0), done -> {});
    PointSolver whole = new PointSolver(sweep.full);
    for (Point point : sweep.points) {
      assertEquals(0, point.distance(whole.solve(point.frequency())), 2e-4);
    }
  }
}
