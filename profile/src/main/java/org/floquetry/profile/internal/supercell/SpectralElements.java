package org.floquetry.profile.internal.supercell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** The profiles of elements that need no mesh: each keeps those that it would have alone. */
final class SpectralElements {
  /**
   * By level, the |k| at which the sum ends, times the narrowest gap between two elements. These
   * are the values that a lone shape takes for the gap to its copy.
   */
  private static final double[] RADIUS_FOR_GAPS = {8, 14, 21, 30};

  /** Closed forms do not resolve a gap under this share of their size. */
  private static final double NARROWEST_GAP = 1.0 / 250;

  /**
   * The most harmonics times the square of the profiles. Such a sum takes a few seconds, and beyond
   * it a mesh is quicker, as that is summed in space.
   */
  private static final double MOST_WORK = 2e10;

  /**
   * The harmonics up to about this |k| times the narrowest gap join the copies, and are summed anew
   * for several tilts of an oblique wave. Those complex sums cost this many times more.
   */
  private static final double JOINING = 40;

  private static final double OBLIQUE_COST = 16;

  private SpectralElements() {}

  /** Their basis, unless a mesh serves them better. Given profiles and gratings have no mesh. */
  static Optional<Basis> of(List<Member> members, Surroundings around, boolean given) {
    boolean compulsory = given || around.periods().size() == 1;
    List<Spacing.Area> areas = new ArrayList<>();
    for (Member member : members) {
      Geometry outline = member.sketch(around.aperture()).geometry();
      member
          .copies()
          .forEach(
              copy -> areas.add(new Spacing.Area(member.index(), Outlines.moved(outline, copy))));
    }
    Spacing spacing = new Spacing(areas, around.periods());
    if (!compulsory
        && areas.stream()
            .anyMatch(
                area ->
                    spacing.gap(area.element()) < NARROWEST_GAP * Outlines.size(area.geometry()))) {
      return Optional.empty();
    }
    List<Surroundings> seen =
        Member.shared(
            members,
            members.stream()
                .map(
                    member ->
                        member.seeing(
                            around,
                            member.home().periods(),
                            around.skin(),
                            spacing.gap(member.index())))
                .toList());
    List<JoinedBases.Placed> parts = new ArrayList<>();
    List<Basis.Limits> limits = new ArrayList<>();
    double leastRadius = 0;
    for (Member member : members) {
      Basis basis = member.named(() -> member.motif().basis(seen.get(member.index())));
      if (basis.adaptation() instanceof Adaptation.Meshed) {
        return Optional.empty();
      }
      Checks.require(
          basis.runs().isEmpty() || member.motif().isEndless() || member.copies().size() == 1,
          member.label()
              + "It runs on from cell to cell, so its given profiles cannot fill the cell that it"
              + " shares with another lattice. Remove 'refine: false'.");
      member.copies().forEach(copy -> parts.add(new JoinedBases.Placed(basis, copy)));
      limits.add(basis.limits());
      double gap =
          Math.max(
              spacing.gap(member.index()),
              NARROWEST_GAP * basis.narrowest() * member.placement().largestScale());
      leastRadius = Math.max(leastRadius, around.byLevel(RADIUS_FOR_GAPS) / gap);
    }
    int count = JoinedBases.count(parts);
    Checks.require(
        !compulsory || count <= Basis.MOST_PROFILES,
        "Its "
            + parts.size()
            + " elements need "
            + count
            + " profiles, and the limit is "
            + Basis.MOST_PROFILES
            + ". Use fewer, or set 'accuracy: low'.");
    Basis basis =
        JoinedBases.of(
            parts, leastRadius, room(parts, areas, spacing), Member.limits(members, limits));
    return Optional.of(basis)
        .filter(
            all ->
                compulsory
                    || (count <= Basis.MOST_PROFILES
                        && harmonics(all, around) * count * count <= MOST_WORK));
  }

  /** The box around all parts, and a lower bound on their distance from their periodic copies. */
  private static Basis.Room room(
      List<JoinedBases.Placed> parts, List<Spacing.Area> areas, Spacing spacing) {
    Envelope box = new Envelope();
    double gap =
        parts.stream()
            .mapToDouble(part -> part.basis().room().gap() * part.placement().smallestScale())
            .min()
            .orElseThrow();
    for (Spacing.Area area : areas) {
      box.expandToInclude(area.geometry().getEnvelopeInternal());
      gap =
          Math.min(gap, Math.min(spacing.gap(area.element()), Outlines.size(area.geometry()) / 2));
    }
    return gap > 0 ? new Basis.Room(box.getWidth(), box.getHeight(), gap) : Basis.Room.NONE;
  }

  /** The number of harmonics in the sum, weighted by their cost. */
  private static double harmonics(Basis basis, Surroundings around) {
    double joining = Math.min(basis.radius(), JOINING / basis.room().gap());
    double area = Math.abs(around.periods().get(0).cross(around.periods().get(1)));
    return (basis.radius() * basis.radius() + OBLIQUE_COST * joining * joining)
        * area
        / (4 * Math.PI);
  }
}
