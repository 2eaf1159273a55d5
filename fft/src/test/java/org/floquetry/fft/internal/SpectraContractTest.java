package org.floquetry.fft.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.GaussRule;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.closed.Factors.Classic;
import org.floquetry.fft.internal.closed.Factors.Polynomials;
import org.floquetry.fft.internal.closed.RoundSpectra;
import org.floquetry.fft.internal.closed.SeparableSpectra;
import org.floquetry.fft.internal.closed.SeparableSpectra.Product;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.Triangle;
import org.floquetry.fft.internal.space.TriangleGrid;
import org.floquetry.fft.internal.spectrum.AffineSpectra;
import org.floquetry.fft.internal.spectrum.SampledSpectra;
import org.floquetry.fft.internal.spectrum.SampledSpectra.Axis;
import org.floquetry.fft.internal.spectrum.Spectra;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every kind of spectrum against the direct sum over its profile in space. */
class SpectraContractTest {
  private static final double REACH = 40;

  /** A current times its area, at a point. */
  private record Dipole(Vector2 at, Vector2 moment) {}

  static Stream<Arguments> exactSpectra() {
    Axis x = new Axis(-0.7, 0.11, 23);
    Axis y = new Axis(0.3, 0.17, 14);
    double[] samples = new Random(1).doubles(2 * 23 * 14, -1, 1).toArray();
    List<Dipole> grid = new ArrayList<>();
    for (int p = 0; p < 23 * 14; p++) {
      grid.add(
          new Dipole(
              new Vector2(-0.7 + 0.11 * (p % 23), 0.3 + 0.17 * (p / 23)),
              new Vector2(samples[2 * p], samples[2 * p + 1])));
    }
    Spectra sampled =
        new SampledSpectra(x, y, 2, p -> p == 1 ? samples : new double[samples.length], 2 * REACH);
    // Written out by hand: mirrored and stretched, turned by 30° from +x toward +y, then shifted.
    double cos = Math.sqrt(0.75);
    UnaryOperator<Vector2> matrix =
        v -> new Vector2(-1.3 * cos * v.x() - 0.35 * v.y(), -0.65 * v.x() + 0.7 * cos * v.y());
    List<Dipole> moved =
        grid.stream()
            .map(
                d ->
                    new Dipole(
                        matrix.apply(d.at).plus(new Vector2(0.4, -0.2)), matrix.apply(d.moment)))
            .toList();
    Placement placement =
        Placement.IDENTITY.scaled(-1.3, 0.7).rotated(Math.PI / 6).shifted(0.4, -0.2);
    Triangle sliver =
        new Triangle(new Vector2(0.1, 0.2), new Vector2(1.3, 0.9), new Vector2(1.1, 0.95));
    return Stream.of(
        arguments("samples, past the Nyquist limit", sampled, 1, grid),
        arguments("affine map", new AffineSpectra(sampled, placement), 1, moved),
        arguments(
            "triangle",
            new TriangleGrid(List.of(sliver), List.of(Placement.IDENTITY), REACH)
                .spectra(
                    new PerTriangle(
                        new double[][] {{2.2 * sliver.area()}},
                        new double[][] {{0.3 * sliver.area()}},
                        new double[][] {{-0.2 * sliver.area()}})),
            0,
            linear(sliver)));
  }

  private static List<Dipole> linear(Triangle t) {
    GaussRule rule = GaussRule.of(50);
    List<Dipole> dipoles = new ArrayList<>();
    for (int i = 0; i < rule.size(); i++) {
      for (int j = 0; j < rule.size(); j++) {
        Vector2 at =
            t.a()
                .plus(
                    t.b()
                        .minus(t.a())
                        .plus(t.c().minus(t.b()).times(rule.node(j)))
                        .times(rule.node(i)));
        Vector2 current = new Vector2(0.3, -0.2).plus(at.minus(t.centroid()).times(1.1));
        dipoles.add(
            new Dipole(
                at, current.times(2 * t.area() * rule.node(i) * rule.weight(i) * rule.weight(j))));
      }
    }
    return dipoles;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("exactSpectra")
  void spectrumEqualsTheDirectSumOffTheGrid(
      String name, Spectra spectra, int profile, List<Dipole> dipoles) {
    assertEquals(0, error(spectra, profile, dipoles, false), 1e-6);
  }

  /** Each profile is given per unit of the angles a and b, where u = cos a and v = cos b. */
  static Stream<Arguments> closedForms() {
    Polynomials inX = new Polynomials(2, 4, true);
    Polynomials inY = new Polynomials(0.6, 3, true);
    Polynomials smooth = new Polynomials(0.6, 3, false);
    Spectra ring = RoundSpectra.ring(0.5, 0.9, 2, 1, REACH);
    Spectra disc = RoundSpectra.disc(0.8, 2, 3);
    return Stream.of(
        arguments(
            "√(1 − u²) U₂(u) T₁(v) / √(1 − v²)",
            new SeparableSpectra(inX, inY, List.of(new Product(true, inX.toward(3), inY.along(1)))),
            0,
            box((a, b) -> new Vector2(Math.sin(3 * a) * Math.sin(a) * Math.cos(b), 0))),
        arguments(
            "T₂(u) (1 − v²) / √(1 − u²)",
            new SeparableSpectra(
                inX, smooth, List.of(new Product(false, inX.along(2), smooth.toward(1)))),
            0,
            box((a, b) -> new Vector2(0, Math.cos(2 * a) * Math.pow(Math.sin(b), 3)))),
        arguments(
            "classic rectangle",
            classic(Classic.EDGED_COSINE),
            0,
            box((a, b) -> new Vector2(Math.cos(Math.PI / 2 * Math.cos(a)) * Math.sin(b), 0))),
        arguments(
            "odd rectangle",
            classic(Classic.EDGED_SINE),
            0,
            box((a, b) -> new Vector2(Math.sin(Math.PI * Math.cos(a)) * Math.sin(b), 0))),
        arguments(
            "cosine rectangle",
            classic(Classic.COSINE),
            0,
            box(
                (a, b) ->
                    new Vector2(
                        Math.cos(Math.PI / 2 * Math.cos(a)) * Math.sin(a) * Math.sin(b), 0))),
        arguments(
            "classic ring of order 2",
            RoundSpectra.classicRing(0.5, 0.9, 2, REACH),
            0,
            round(
                a -> 0.7 + 0.2 * Math.cos(a),
                (a, phi) ->
                    new Vector2(
                        0,
                        Math.cos(2 * (phi - Math.PI / 2))
                            * Math.sin(a)
                            * (0.7 + 0.2 * Math.cos(a))))),
        arguments(
            "circling current on a ring",
            ring,
            0,
            round(
                a -> 0.7 + 0.2 * Math.cos(a), (a, phi) -> new Vector2(0, 0.7 + 0.2 * Math.cos(a)))),
        arguments(
            "radial current on a ring",
            ring,
            ring.count() - 1,
            round(
                a -> 0.7 + 0.2 * Math.cos(a),
                (a, phi) -> new Vector2(Math.sin(a) * Math.sin(a) * Math.sin(2 * phi), 0))),
        arguments(
            "loop on a disc",
            disc,
            1,
            round(
                a -> 0.8 * Math.sin(a / 2),
                (a, phi) -> new Vector2(0, Math.pow(Math.sin(a / 2), 2)))),
        arguments(
            "√(1 − ρ²) along x on a disc",
            disc,
            2,
            round(
                a -> 0.8 * Math.sin(a / 2),
                (a, phi) ->
                    new Vector2(Math.cos(phi), -Math.sin(phi))
                        .times(Math.sin(a / 2) * Math.pow(Math.cos(a / 2), 2)))));
  }

  private static Spectra classic(int member) {
    return new SeparableSpectra(
        new Classic(2), new Classic(0.6), List.of(new Product(true, member, Classic.CONSTANT)));
  }

  private interface Density {
    Vector2 at(double first, double second);
  }

  private static List<Dipole> box(Density density) {
    GaussRule rule = GaussRule.of(70);
    List<Dipole> dipoles = new ArrayList<>();
    for (int i = 0; i < rule.size(); i++) {
      for (int j = 0; j < rule.size(); j++) {
        double a = Math.PI * rule.node(i);
        double b = Math.PI * rule.node(j);
        dipoles.add(
            new Dipole(
                new Vector2(Math.cos(a), 0.3 * Math.cos(b)),
                density.at(a, b).times(rule.weight(i) * rule.weight(j))));
      }
    }
    return dipoles;
  }

  /** The density gives the radial and the circling component. */
  private static List<Dipole> round(DoubleFunction<Double> radius, Density density) {
    GaussRule rule = GaussRule.of(50);
    List<Dipole> dipoles = new ArrayList<>();
    for (int i = 0; i < rule.size(); i++) {
      for (int j = 0; j < 96; j++) {
        double a = Math.PI * rule.node(i);
        double phi = Math.PI * j / 48;
        Vector2 out = new Vector2(Math.cos(phi), Math.sin(phi));
        Vector2 polar = density.at(a, phi).times(rule.weight(i));
        dipoles.add(
            new Dipole(
                out.times(radius.apply(a)),
                out.times(polar.x()).plus(new Vector2(-out.y(), out.x()).times(polar.y()))));
      }
    }
    return dipoles;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("closedForms")
  void closedFormEqualsTheIntegralUpToARealFactor(
      String name, Spectra spectra, int profile, List<Dipole> dipoles) {
    assertEquals(0, error(spectra, profile, dipoles, true), 1e-6);
  }

  /** The largest error over random wave vectors, as a share of the largest value. */
  private static double error(
      Spectra spectra, int profile, List<Dipole> dipoles, boolean fitFactor) {
    Random random = new Random(2);
    Spectra.Evaluator evaluator = spectra.evaluator();
    double[] out = new double[4 * spectra.count()];
    double[] actual = new double[240];
    double[] expected = new double[actual.length];
    for (int at = 0; at < actual.length; at += 4) {
      double radius = REACH * at / actual.length;
      double angle = 2 * Math.PI * random.nextDouble();
      Vector2 k = new Vector2(Math.cos(angle), Math.sin(angle)).times(radius);
      evaluator.at(k.x(), k.y(), out);
      for (int part = 0; part < 4; part++) {
        actual[at + part] = out[part * spectra.count() + profile];
        for (Dipole dipole : dipoles) {
          double phase = k.dot(dipole.at);
          expected[at + part] +=
              (part < 2 ? dipole.moment.x() : dipole.moment.y())
                  * (part % 2 == 0 ? Math.cos(phase) : Math.sin(phase));
        }
      }
    }
    int peak = 0;
    for (int at = 0; at < actual.length; at++) {
      peak = Math.abs(expected[at]) > Math.abs(expected[peak]) ? at : peak;
    }
    assertTrue(actual[peak] != 0);
    double factor = fitFactor ? expected[peak] / actual[peak] : 1;
    double error = 0;
    for (int at = 0; at < actual.length; at++) {
      error = Math.max(error, Math.abs((factor * actual[at] - expected[at]) / expected[peak]));
    }
    return error;
  }
}
