package org.floquetry.circuit.internal.line;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.LayerLine;
import org.floquetry.circuit.internal.model.Vacuum;

/**
 * The TE and TM transmission lines of one harmonic, and their hybrid matrix H over the planes of a
 * {@link Chain}. For one thread.
 *
 * <p>An aperture <em>cuts</em> the line: it imposes the voltage there, and H gives the current. A
 * patch draws a shunt current, and H gives the voltage. Between two apertures, H holds the cot and
 * csc terms of Alex-Amor et al., eqs. (8) to (11), and before a ground plane that of their eq.
 * (27).
 *
 * <p>A {@link LossySheet} imposes its voltage through the leg of its T network, and does not cut.
 *
 * <p>H is the line's Green's function, built from the solution that meets the front boundary
 * condition and the one that meets the back condition. Their Wronskian is the only divisor, so H is
 * infinite only at a true resonance. Shunt currents are counted in units of j, which makes H
 * symmetric, and imaginary where nothing absorbs or radiates.
 */
public final class Line {

  private final Chain chain;
  private final ChainMatrices sections;
  private final boolean[] cuts;
  private final int count;

  /** Whether each plane is a lossy sheet, its {@link LossySheet#legs}, and the one now in use. */
  private final boolean[] leaks;

  private final Phasor[][] legs;
  private int leg;

  private final Map<Integer, Proximity> proximities = new HashMap<>();
  private final double[] proximityResistances;
  private Phasor ground = new Phasor(0, 0);

  /** Voltage and outward current at each plane, looking to the front and to the back. */
  private final double[][] toFront;

  private final double[][] toBack;

  /** H[i, j] = source[i] · step[i] ⋯ step[j − 1] · tap[j], for each polarisation. */
  private final double[][] source;

  private final double[][] step;
  private final double[][] tap;
  private final double[][] self;
  private final double[] unusedStep;

  /** All planes, and those that are their own {@link #models}. */
  private final int[] all;

  private final int[] distinct;
  private double k0;
  private LayerLine front = LayerLine.of(Medium.VACUUM, 1);
  private LayerLine back = front;

  public Line(Chain chain, boolean near) {
    this.chain = chain;
    count = chain.planes().size();
    sections = new ChainMatrices(chain);
    cuts = new boolean[count];
    leaks = new boolean[count];
    legs = new Phasor[count][];
    proximityResistances = new double[count];
    for (int i = 0; i < count; i++) {
      int plane = i;
      cuts[i] = chain.planes().get(i).cuts(near);
      leaks[i] = chain.planes().get(i).isAperture() && !cuts[i];
      Proximity.of(chain, i).ifPresent(own -> proximities.put(plane, own));
    }
    toFront = new double[2][4 * count];
    toBack = new double[2][4 * count];
    source = new double[2][2 * count];
    step = new double[2][2 * count];
    tap = new double[2][2 * count];
    self = new double[2][2 * count];
    unusedStep = new double[2 * count];
    all = IntStream.range(0, count).toArray();
    int[] models = models();
    distinct = Arrays.stream(all).filter(plane -> models[plane] == plane).toArray();
    for (int at = 0; at < 2 * count; at++) {
      tap[at % 2][at / 2 * 2 + 1] = cuts[at / 2] ? 1 : 0;
    }
  }

  public void tune(double frequency) {
    k0 = Vacuum.wavenumber(frequency);
    sections.tune(frequency);
    front = LayerLine.of(chain.front(), frequency);
    if (chain.back() instanceof Back.Open open) {
      back = LayerLine.of(open.medium(), frequency);
    } else if (chain.back() instanceof Back.LossyGround lossy) {
      ground = lossy.surface(frequency);
    }
    for (int i = 0; i < count; i++) {
      if (leaks[i]) {
        legs[i] = chain.planes().get(i).loss().orElseThrow().legs(frequency);
      }
    }
    proximities.forEach((plane, own) -> proximityResistances[plane] = own.resistance(frequency));
  }

  /** Solves both lines for a transverse wavenumber. Lumped screens load the (0,0) lines only. */
  public void solve(double wavenumber, boolean specular) {
    solve(wavenumber, specular, all);
  }

  /** The same for the planes that are their own {@link #models}, and no others. */
  public void solveModels(double wavenumber, boolean specular) {
    solve(wavenumber, specular, distinct);
  }

  /**
   * For each plane, the first that has the same H to itself and to the next. In a stack that
   * repeats, that holds for apertures between like cavities.
   */
  public int[] models() {
    Map<List<Integer>, Integer> firsts = new HashMap<>();
    int[] models = new int[count];
    for (int i = 0; i < count; i++) {
      int plane = i;
      boolean enclosed = i > 0 && i + 1 < count && cuts[i - 1] && cuts[i] && cuts[i + 1];
      models[i] =
          enclosed
              ? firsts.computeIfAbsent(
                  List.of(sections.offset(i - 1), sections.offset(i)), cavities -> plane)
              : i;
    }
    return models;
  }

  private void solve(double wavenumber, boolean specular, int[] planes) {
    double square = wavenumber * wavenumber / (k0 * k0);
    double[] matrices = sections.compute(square, specular);
    leg = specular ? 1 : 0;
    for (int pol = LayerLine.TE; pol <= LayerLine.TM; pol++) {
      front.wave(pol, square, toFront[pol], 0);
      int end = 4 * (count - 1);
      if (chain.back() instanceof Back.Open) {
        back.wave(pol, square, toBack[pol], end);
      } else if (chain.back().isGround()) {
        set(toBack[pol], end, ground.re(), ground.im(), 1, 0);
      } else {
        set(toBack[pol], end, 1, 0, 0, 0);
      }
      for (int n = 1; n < planes.length; n++) {
        int down = planes[planes.length - 1 - n];
        carry(matrices, pol, toFront[pol], planes[n] - 1, planes[n], unusedStep);
        carry(matrices, pol, toBack[pol], down + 1, down, step[pol]);
      }
      for (int plane : planes) {
        join(pol, plane);
      }
    }
    if (!proximities.isEmpty()) {
      proximities.forEach(
          (plane, own) -> {
            double resistance = proximityResistances[plane] * own.share(wavenumber, specular);
            self[LayerLine.TE][2 * plane] += resistance;
            self[LayerLine.TM][2 * plane] += resistance;
          });
    }
  }

  /** The wave admittance of a half-space, for a harmonic that is not at cut-off. */
  public static Phasor admittance(Medium medium, double frequency, double wavenumber, int pol) {
    double ratio = wavenumber / Vacuum.wavenumber(frequency);
    return LayerLine.of(medium, frequency).admittance(pol, ratio * ratio);
  }

  /** The same for this line's front (0) or back, at the frequency that it is tuned to. */
  public Phasor admittance(int side, int pol, double wavenumber) {
    double ratio = wavenumber / k0;
    return (side == 0 ? front : back).admittance(pol, ratio * ratio);
  }

  private static void set(double[] state, int at, double vr, double vi, double cr, double ci) {
    state[at] = vr;
    state[at + 1] = vi;
    state[at + 2] = cr;
    state[at + 3] = ci;
  }

  /** Carries a solution to the next plane. It starts again from a short circuit at a cut. */
  private void carry(double[] m, int pol, double[] state, int from, int to, double[] steps) {
    boolean cut = cuts[from];
    double vr = cut ? 0 : state[4 * from];
    double vi = cut ? 0 : state[4 * from + 1];
    double cr = cut ? 1 : state[4 * from + 2];
    double ci = cut ? 0 : state[4 * from + 3];
    if (leaks[from]) {
      // The leg Z draws V / Z. Both are scaled by Z, so that a perfect sheet is no special case.
      Phasor voltage = new Phasor(vr, vi).times(legs[from][leg]);
      Phasor current = new Phasor(cr, ci).times(legs[from][leg]).plus(new Phasor(vr, vi));
      vr = voltage.re();
      vi = voltage.im();
      cr = current.re();
      ci = current.im();
    }
    int section = Math.min(from, to);
    int entry = sections.offset(section) + LayerLine.CHAIN * pol;
    int b = entry + 2;
    int c = b + 2;
    // Seen from its other end, a reciprocal section has A and D exchanged.
    int a = to < from ? b - 2 : b + 4;
    int d = to < from ? b + 4 : b - 2;
    double nextVr = m[a] * vr - m[a + 1] * vi + m[b] * cr - m[b + 1] * ci;
    double nextVi = m[a] * vi + m[a + 1] * vr + m[b] * ci + m[b + 1] * cr;
    double nextCr = m[c] * vr - m[c + 1] * vi + m[d] * cr - m[d + 1] * ci;
    double nextCi = m[c] * vi + m[c + 1] * vr + m[d] * ci + m[d + 1] * cr;
    double scale = 1 / (Math.abs(nextVr) + Math.abs(nextVi) + Math.abs(nextCr) + Math.abs(nextCi));
    set(state, 4 * to, nextVr * scale, nextVi * scale, nextCr * scale, nextCi * scale);
    steps[2 * section] = m[entry + LayerLine.DECAY] * scale;
    steps[2 * section + 1] = m[entry + LayerLine.DECAY + 1] * scale;
  }

  private void join(int pol, int i) {
    double fvr = toFront[pol][4 * i];
    double fvi = toFront[pol][4 * i + 1];
    double fcr = toFront[pol][4 * i + 2];
    double fci = toFront[pol][4 * i + 3];
    double bvr = toBack[pol][4 * i];
    double bvi = toBack[pol][4 * i + 1];
    double bcr = toBack[pol][4 * i + 2];
    double bci = toBack[pol][4 * i + 3];
    double wronskianRe = fvr * bcr - fvi * bci + bvr * fcr - bvi * fci;
    double wronskianIm = fvr * bci + fvi * bcr + bvr * fci + bvi * fcr;
    double voltagesRe = fvr * bvr - fvi * bvi;
    double voltagesIm = fvr * bvi + fvi * bvr;
    if (leaks[i]) {
      Phasor divisor =
          new Phasor(wronskianRe, wronskianIm)
              .times(legs[i][leg])
              .plus(new Phasor(voltagesRe, voltagesIm));
      divide(wronskianRe, wronskianIm, divisor.re(), divisor.im(), self[pol], i);
      divide(-fvi, fvr, divisor.re(), divisor.im(), source[pol], i);
      tap[pol][2 * i] = -bvi;
      tap[pol][2 * i + 1] = bvr;
      return;
    }
    if (cuts[i]) {
      divide(wronskianRe, wronskianIm, voltagesRe, voltagesIm, self[pol], i);
      divide(0, 1, bvr, bvi, source[pol], i);
    } else {
      divide(voltagesRe, voltagesIm, wronskianRe, wronskianIm, self[pol], i);
      divide(fvr, fvi, wronskianRe, wronskianIm, source[pol], i);
    }
    tap[pol][2 * i] = cuts[i] ? 0 : bvr;
    tap[pol][2 * i + 1] = cuts[i] ? 1 : bvi;
  }

  private static void divide(double ar, double ai, double br, double bi, double[] out, int i) {
    double norm = 1 / (br * br + bi * bi);
    out[2 * i] = (ar * br + ai * bi) * norm;
    out[2 * i + 1] = (ai * br - ar * bi) * norm;
  }

  /** The voltage, and the current toward the back, just behind a plane, for a unit source. */
  public Phasor[] probe(int pol, int plane, int from) {
    Phasor zero = new Phasor(0, 0);
    // The amplitude that reaches the further plane, for a unit one that leaves the nearer.
    Phasor carried = new Phasor(1, 0);
    for (int i = Math.min(plane, from); i < Math.max(plane, from); i++) {
      if (i > Math.min(plane, from) && cuts[i]) {
        return new Phasor[] {zero, zero};
      }
      carried = carried.times(entry(step[pol], i));
      carried = i > Math.min(plane, from) && leaks[i] ? carried.times(legs[i][leg]) : carried;
    }
    Phasor backVoltage = entry(toBack[pol], 2 * plane);
    Phasor backCurrent = entry(toBack[pol], 2 * plane + 1);
    if (from <= plane) {
      Phasor passed =
          from == plane
              ? new Phasor(1, 0)
              : cuts[plane] ? zero : leaks[plane] ? legs[plane][leg] : new Phasor(1, 0);
      Phasor amplitude =
          entry(source[pol], from).times(carried).times(passed).times(new Phasor(0, -1));
      return new Phasor[] {amplitude.times(backVoltage), amplitude.times(backCurrent)};
    }
    Phasor voltage = cuts[plane] ? zero : entry(toFront[pol], 2 * plane);
    Phasor current = cuts[plane] ? new Phasor(1, 0) : entry(toFront[pol], 2 * plane + 1);
    if (leaks[plane]) {
      current = current.times(legs[plane][leg]).plus(voltage);
      voltage = voltage.times(legs[plane][leg]);
    }
    Phasor wronskian = voltage.times(backCurrent).plus(backVoltage.times(current));
    Phasor amplitude =
        entry(tap[pol], from).times(carried).times(new Phasor(0, -1)).over(wronskian);
    return new Phasor[] {amplitude.times(voltage), amplitude.times(current).times(-1)};
  }

  private static Phasor entry(double[] values, int index) {
    return new Phasor(values[2 * index], values[2 * index + 1]);
  }

  /** Writes H[i, j] for i ≤ j, with no cut between the two planes. */
  public void hybrid(int pol, int i, int j, double[] out, int at) {
    double re = (i == j ? self : source)[pol][2 * i];
    double im = (i == j ? self : source)[pol][2 * i + 1];
    for (int k = i; i < j && k <= j; k++) {
      double[] factor = k < j ? step[pol] : tap[pol];
      double next = re * factor[2 * k] - im * factor[2 * k + 1];
      im = re * factor[2 * k + 1] + im * factor[2 * k];
      re = next;
      if (leaks[k] && k > i && k < j) {
        Phasor passed = new Phasor(re, im).times(legs[k][leg]);
        re = passed.re();
        im = passed.im();
      }
    }
    out[at] = re;
    out[at + 1] = im;
  }
}
