package org.floquetry.circuit.internal.harmonics;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.linalg.Complexes;
import org.floquetry.circuit.internal.model.Cell;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.Split;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.space.PairPotentials;
import org.floquetry.fft.internal.space.PerTriangle;
import org.floquetry.fft.internal.space.PiecePair;
import org.floquetry.fft.internal.spectrum.JoinedSpectra;

/**
 * The part of a {@link SplitLink} that is summed in space: over every two pieces, periodic copies
 * included, that come within the range of its kernels.
 *
 * <p>By Poisson's formula, Σ φ(|G + o|) conj(Fᵃ) Fᵇ over the harmonics is the cell's area times the
 * reaction through the kernel with every copy, where the copy at L has the phase exp(−j o·L). Here
 * o is the part of the incident wave vector that the profiles do not carry as a Floquet phase. The
 * rest of it, v, gives a current f the charge div f − j v·f.
 */
final class ShortRangeSum {
  private final Screen first;
  private final Screen second;
  private final boolean own;

  /**
   * Whether one screen is a patch and one an aperture. Only the first here then acts by its charge.
   */
  private final boolean unlike;

  private final boolean swapped;
  private final List<Term> terms = new ArrayList<>();

  /**
   * Fields are wanted for one solution after another. The couplings of large meshes outgrow their
   * cache, and would be computed for each, so they are held here while memory lasts.
   */
  private final Map<PiecePair, SoftReference<PairPotentials>> held =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** The area of the cell over 2π, and over the scales that {@link TurnRatios} leaves out. */
  private final double density;

  /**
   * Piece a of the first screen and piece b of the second.
   *
   * @param toCell the similarity from the frame of their {@link PiecePair} to the cell
   * @param shift from the first screen's origin to that of the second's copy, in the cell
   */
  private record Term(int a, int b, PiecePair pieces, Placement toCell, Vector2 shift) {
    double scale() {
      return toCell.largestScale();
    }
  }

  /**
   * The sum between a pair of screens. That of a screen with itself takes each two pieces once.
   *
   * @param swapped whether the pair's second screen is taken as the first
   */
  ShortRangeSum(Moments.Pair pair, boolean own, boolean swapped, Cell cell) {
    unlike = pair.first().sheet().aperture() != pair.second().sheet().aperture();
    this.swapped = swapped;
    first = swapped ? pair.second() : pair.first();
    second = swapped ? pair.first() : pair.second();
    Vector2 shift = pair.shift().times(swapped ? -1 : 1);
    this.own = own;
    double scale = first.key().unshifted().largestScale();
    density = cell.area() / (2 * Math.PI * scale * second.key().unshifted().largestScale());
    double range = first.split().orElseThrow().range() * scale;
    List<Bounds> firsts = bounds(first);
    List<Bounds> seconds = own ? firsts : bounds(second);
    for (int a = 0; a < firsts.size(); a++) {
      for (int b = own ? a : 0; b < seconds.size(); b++) {
        Vector2 apart = firsts.get(a).centre().minus(seconds.get(b).centre()).minus(shift);
        for (Vector2 copy :
            cell.shiftsNear(apart, firsts.get(a).radius() + seconds.get(b).radius() + range)) {
          boolean counted = own && a == b && (copy.x() < 0 || (copy.x() == 0 && copy.y() < 0));
          if (!counted && firsts.get(a).gap(seconds.get(b), apart.minus(copy)) < range) {
            terms.add(term(a, b, copy.plus(shift)));
          }
        }
      }
    }
  }

  /** A box around a piece in the cell: its centre and half its sides. */
  private record Bounds(Vector2 centre, Vector2 half) {
    double radius() {
      return half.length();
    }

    double gap(Bounds other, Vector2 apart) {
      return Math.hypot(
          Math.max(0, Math.abs(apart.x()) - half.x() - other.half.x()),
          Math.max(0, Math.abs(apart.y()) - half.y() - other.half.y()));
    }
  }

  private static List<Bounds> bounds(Screen screen) {
    List<Bounds> bounds = new ArrayList<>();
    for (Adaptation.Meshed.Piece piece : screen.mesh().pieces()) {
      Placement map = piece.placement().then(screen.key().unshifted());
      DoubleSummaryStatistics x = new DoubleSummaryStatistics();
      DoubleSummaryStatistics y = new DoubleSummaryStatistics();
      for (Vector2 corner : piece.currents().hull()) {
        x.accept(map.point(corner).x());
        y.accept(map.point(corner).y());
      }
      Vector2 half = new Vector2(x.getMax() - x.getMin(), y.getMax() - y.getMin()).times(0.5);
      bounds.add(new Bounds(new Vector2(x.getMin(), y.getMin()).plus(half), half));
    }
    return bounds;
  }

  /** The work is done in the first piece's own frame if it can be, so a turned screen keeps it. */
  private Term term(int a, int b, Vector2 shift) {
    Adaptation.Meshed.Piece one = first.mesh().pieces().get(a);
    Adaptation.Meshed.Piece other = second.mesh().pieces().get(b);
    Placement matrix = first.key().unshifted();
    boolean unshifted = own && shift.length() == 0;
    Placement between =
        unshifted
            ? Placement.IDENTITY
            : second.key().unshifted().withShift(shift).then(matrix.inverse());
    Placement relative =
        unshifted && a == b
            ? Placement.IDENTITY
            : other.placement().then(between).then(one.placement().inverse());
    Placement toCell = one.placement().then(matrix).withShift(Vector2.ZERO);
    Placement frame = Placement.IDENTITY;
    // An element's own scale shortens the range in its frame. Rounding leaves a rigid piece's
    // alone.
    double magnified = (float) (toCell.largestScale() / matrix.largestScale());
    if (!toCell.isSimilarity()) {
      magnified = 1;
      double scale = matrix.largestScale();
      frame = toCell.scaled(1 / scale, 1 / scale);
      toCell = Placement.IDENTITY.scaled(scale, scale);
    }
    Split split = first.split().orElseThrow();
    Placement secondMap = relative.equals(Placement.IDENTITY) ? frame : relative.then(frame);
    return new Term(
        a,
        b,
        new PiecePair(
            one.currents(),
            frame,
            other.currents(),
            secondMap,
            split.range() / magnified,
            split.kernels(),
            unlike),
        toCell,
        shift);
  }

  private Phasor phase(Term term, Vector2 transverse) {
    // In a mirrored frame, z × M points the other way.
    double sign = unlike && term.toCell.determinant() < 0 ? -1 : 1;
    return new Phasor(0, -first.offset(transverse).dot(term.shift)).exp().times(sign * density);
  }

  /** The wave vector v that the envelopes carry, as the currents of a term's frame see it. */
  private Vector2 carried(Term term, Vector2 transverse) {
    return term.toCell.transposed().direction(transverse.minus(first.offset(transverse)));
  }

  private boolean hasMirrorImage(Term term) {
    return own && (term.a != term.b || term.shift.length() > 0);
  }

  /** The reactions of each two pieces, which do not depend on the layers. */
  List<PiecePair.Sums> reactions(Vector2 transverse) {
    return Parallel.map(terms, term -> term.pieces.sums(carried(term, transverse).length() > 0));
  }

  /**
   * Adds this sum to a complex block, and to the block below the diagonal unless that is empty.
   *
   * @param all its {@link #reactions}
   */
  void addTo(
      double[] above,
      double[] below,
      List<PiecePair.Sums> all,
      SplitLink.Amplitudes amplitudes,
      Vector2 transverse) {
    double[] upper = swapped ? below : above;
    double[] lower = swapped ? above : below;
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      PiecePair.Sums sums = all.get(t);
      Vector2 v = carried(term, transverse);
      Reactions even = new Reactions(term.pieces);
      Reactions odd = new Reactions(term.pieces);
      for (int m = 0; m < sums.charges().size(); m++) {
        Phasor charge = amplitudes.charge().get(m).times(1 / term.scale());
        even.add(charge, sums.charges().get(m));
        even.add(amplitudes.current().get(m).times(term.scale()), sums.currents().get(m));
        double[] along = {1, v.x(), v.y()};
        for (int part = 1; part < 9 && v.length() > 0; part++) {
          double weight = along[part / 3] * along[part % 3];
          boolean mixed = part < 3 || part % 3 == 0;
          (mixed ? odd : even)
              .add(
                  charge.times(
                      mixed ? new Phasor(0, part < 3 ? -weight : weight) : new Phasor(weight, 0)),
                  sums.parts().get(9 * m + part));
        }
      }
      Phasor sheet = amplitudes.sheet(first.mesh().pieces().get(term.a));
      if (own && !hasMirrorImage(term) && sheet.abs() > 0) {
        even.add(sheet.times(2 * Math.PI), term.pieces.overlaps());
      }
      Phasor phase = phase(term, transverse);
      double[] opposite = hasMirrorImage(term) ? upper : lower;
      scatter(term, even, phase, upper, phase.conjugate(), opposite);
      if (v.length() > 0) {
        scatter(term, odd, phase, upper, phase.conjugate().times(-1), opposite);
      }
    }
  }

  /** A complex matrix between the currents of two pieces. */
  private static final class Reactions {
    final double[][] re;
    final double[][] im;

    Reactions(PiecePair pieces) {
      re = new double[pieces.first().count()][pieces.second().count()];
      im = new double[re.length][re[0].length];
    }

    void add(Phasor factor, double[][] matrix) {
      for (int p = 0; p < re.length; p++) {
        Products.addScaled(re[p], factor.re(), matrix[p]);
        Products.addScaled(im[p], factor.im(), matrix[p]);
      }
    }
  }

  /** Adds a matrix to the screens' block, and its transpose to the opposite one if there is one. */
  private void scatter(
      Term term,
      Reactions matrix,
      Phasor factor,
      double[] block,
      Phasor oppositeFactor,
      double[] opposite) {
    JoinedSpectra.Numbering rows = first.mesh().pieces().get(term.a).numbering();
    JoinedSpectra.Numbering columns = second.mesh().pieces().get(term.b).numbering();
    int height = first.size();
    int width = second.size();
    for (int p = 0; p < matrix.re.length; p++) {
      for (int q = 0; q < matrix.re[p].length; q++) {
        double weight = rows.weights()[p] * columns.weights()[q];
        double re = weight * matrix.re[p][q];
        double im = weight * matrix.im[p][q];
        add(block, rows.indices()[p] * width + columns.indices()[q], factor, re, im);
        add(opposite, columns.indices()[q] * height + rows.indices()[p], oppositeFactor, re, im);
      }
    }
  }

  private static void add(double[] block, int entry, Phasor factor, double re, double im) {
    if (block.length > 0) {
      block[2 * entry] += factor.re() * re - factor.im() * im;
      block[2 * entry + 1] += factor.re() * im + factor.im() * re;
    }
  }

  /**
   * Adds to each piece of one screen the fields that currents on the other screen make there. Every
   * two cases are the real and the imaginary part of one, and each piece has its own frame.
   *
   * @param onFirst whether the fields are those on the first screen
   */
  void addFields(
      List<PerTriangle> fields,
      boolean onFirst,
      List<PerTriangle> sources,
      SplitLink.Amplitudes amplitudes,
      Vector2 transverse) {
    for (Term term : terms) {
      if (onFirst != swapped) {
        fields.get(term.a).add(fields(term, true, sources.get(term.b), amplitudes, transverse));
      }
      if (onFirst == swapped || hasMirrorImage(term)) {
        fields.get(term.b).add(fields(term, false, sources.get(term.a), amplitudes, transverse));
      }
    }
  }

  private PerTriangle fields(
      Term term,
      boolean onFirst,
      PerTriangle source,
      SplitLink.Amplitudes amplitudes,
      Vector2 transverse) {
    PiecePair pieces = term.pieces;
    PairPotentials coupled = potentials(pieces);
    PerTriangle currents = source.turned(pieces.vectorMap(!onFirst));
    Vector2 v = carried(term, transverse);
    Phasor phase = onFirst ? phase(term, transverse) : phase(term, transverse).conjugate();
    PerTriangle fields =
        PerTriangle.zeros(
            (onFirst ? pieces.first() : pieces.second()).triangles().size(), source.cases());
    for (int m = 0; m < pieces.kernels(); m++) {
      PerTriangle plain = onFirst ? coupled.onFirst(m, currents) : coupled.onSecond(m, currents);
      // The potential of the whole charge div f − j v·f, which acts on j v·f of the test current
      // too.
      double[][] potential = withCarried(plain, v);
      Phasor charge = phase.times(amplitudes.charge().get(m)).times(1 / term.scale());
      Phasor current = phase.times(amplitudes.current().get(m)).times(term.scale());
      addScaled(fields.x(), charge.times(new Phasor(0, v.x())), potential);
      addScaled(fields.y(), charge.times(new Phasor(0, v.y())), potential);
      addScaled(fields.x(), current, plain.x());
      addScaled(fields.y(), current, plain.y());
      if (unlike && !onFirst) {
        PerTriangle felt = coupled.chargesOnSecond(m, withCarried(currents, v));
        addScaled(fields.x(), charge, felt.x());
        addScaled(fields.y(), charge, felt.y());
      } else {
        addScaled(fields.scalar(), charge, potential);
      }
    }
    Phasor sheet = amplitudes.sheet(first.mesh().pieces().get(term.a));
    if (own && !hasMirrorImage(term) && sheet.abs() > 0) {
      List<double[][]> local = pieces.localFields(currents).parts();
      for (int part = 0; part < 3; part++) {
        addScaled(fields.parts().get(part), phase.times(sheet).times(2 * Math.PI), local.get(part));
      }
    }
    return fields.turned(pieces.vectorMap(onFirst).transposed());
  }

  private PairPotentials potentials(PiecePair pieces) {
    PairPotentials known = held.getOrDefault(pieces, new SoftReference<>(null)).get();
    PairPotentials potentials = known == null ? pieces.potentials() : known;
    held.put(pieces, new SoftReference<>(potentials));
    return potentials;
  }

  /** The scalar part less j v times the vector part. */
  private static double[][] withCarried(PerTriangle values, Vector2 v) {
    double[][] sum = Arrays.stream(values.scalar()).map(double[]::clone).toArray(double[][]::new);
    addScaled(sum, new Phasor(0, -v.x()), values.x());
    addScaled(sum, new Phasor(0, -v.y()), values.y());
    return sum;
  }

  private static void addScaled(double[][] sums, Phasor factor, double[][] terms) {
    for (int t = 0; t < sums.length; t++) {
      Complexes.addScaled(sums[t], factor, terms[t]);
    }
  }
}
