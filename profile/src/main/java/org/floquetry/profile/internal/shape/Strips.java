package org.floquetry.profile.internal.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Hairlines;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.supercell.JoinedBases;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Several strips in one period of a 1-D grating. Each has the closed forms of a {@link Strip}. */
final class Strips {
  private Strips() {}

  /** The span of one strip along y. */
  private record Band(double from, double to) {}

  /** The profiles of a drawing whose pieces are all rectangles that span the cell along x. */
  static Basis basis(Geometry drawn, Surroundings around) {
    double period = Strip.periodAlong(around.periods());
    List<String> closed = new ArrayList<>();
    List<Band> bands = bands(drawn, period, closed);
    List<JoinedBases.Placed> strips = new ArrayList<>();
    for (int i = 0; i < bands.size(); i++) {
      Band band = bands.get(i);
      double below = i == 0 ? bands.get(bands.size() - 1).to - period : bands.get(i - 1).to;
      double above = i + 1 == bands.size() ? bands.get(0).from + period : bands.get(i + 1).from;
      Basis basis =
          new Strip(band.to - band.from)
              .beside(Math.min(band.from - below, above - band.to), around);
      strips.add(
          new JoinedBases.Placed(basis, Placement.IDENTITY.shifted(0, (band.from + band.to) / 2)));
    }
    return joined(strips, closed);
  }

  /**
   * The strips from the lowest up. One that the cell's edge cuts in two is made whole. A gap that
   * is closed adds a warning.
   */
  private static List<Band> bands(Geometry drawn, double period, List<String> warnings) {
    List<Band> bands = new ArrayList<>();
    for (Polygon piece : Outlines.pieces(drawn)) {
      bands.add(
          new Band(piece.getEnvelopeInternal().getMinY(), piece.getEnvelopeInternal().getMaxY()));
    }
    double touch = Copies.TOUCH * period;
    double lowest = bands.stream().mapToDouble(Band::from).min().orElseThrow();
    // A strip that was drawn in another period stands for its copy in this one.
    bands.replaceAll(
        band -> {
          double shift = period * Math.floor((band.from - lowest) / period);
          return new Band(band.from - shift, band.to - shift);
        });
    bands.sort(Comparator.comparingDouble(Band::from));
    for (int i = bands.size() - 1; i >= 0 && bands.size() > 1; i--) {
      int next = (i + 1) % bands.size();
      double wrap = next == 0 ? period : 0;
      double gap = bands.get(next).from + wrap - bands.get(i).to;
      if (gap < -touch) {
        throw Copies.overlap(drawn.getEnvelopeInternal().getHeight(), new Vector2(0, period));
      }
      if (gap < touch && gap < Copies.TOUCH * (bands.get(i).to - bands.get(i).from)) {
        if (gap > Hairlines.ROUNDING * period) {
          warnings.add(
              "A gap of "
                  + Words.mm(gap)
                  + " at y = "
                  + Words.mm(bands.get(i).to)
                  + " is closed, as it is under the snapping tolerance. If it is meant, widen it.");
        }
        bands.set(i, new Band(bands.get(i).from, bands.get(next).to + wrap));
        bands.remove(next);
        i = bands.size();
      }
    }
    return bands;
  }

  private static Basis joined(List<JoinedBases.Placed> strips, List<String> closed) {
    int count = JoinedBases.count(strips);
    Checks.require(
        count <= Basis.MOST_PROFILES || strips.size() == 1,
        "Its "
            + strips.size()
            + " strips need "
            + count
            + " profiles, and the limit is "
            + Basis.MOST_PROFILES
            + ". Draw fewer strips, or set 'accuracy: low'.");
    List<String> warnings =
        Stream.concat(
                closed.stream(),
                strips.stream().flatMap(strip -> strip.basis().limits().warnings().stream()))
            .distinct()
            .toList();
    return JoinedBases.of(
        strips, 0, Basis.Room.NONE, new Basis.Limits(Double.POSITIVE_INFINITY, 0, warnings, 0));
  }
}
