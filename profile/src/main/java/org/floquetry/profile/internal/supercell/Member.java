package org.floquetry.profile.internal.supercell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.contract.Tiling;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Snapping;
import org.locationtech.jts.geom.Geometry;

/**
 * One element of an {@link Assembly}, with its copies in the cell that is solved.
 *
 * @param index its place among the elements, from 0
 * @param label what a message about it starts with
 * @param placement from its own frame to the screen's
 * @param periods the vectors of the cell that is solved, in its own frame
 * @param home the lattice that it is drawn in, and its copies, in its own frame
 */
record Member(
    int index, String label, Motif motif, Placement placement, List<Vector2> periods, Tiling home) {
  /**
   * An element, given the cell that is solved and its screen's own lattice in the screen's frame.
   */
  static Member of(
      int index, String label, PlacedSource element, List<Vector2> cell, Tiling tiling) {
    Motif motif = (Motif) element.source();
    Placement placement = element.placement();
    List<Vector2> periods = cell.stream().map(placement::inOwnFrame).toList();
    List<Vector2> shifts = tiling.shifts().stream().map(placement::inOwnFrame).toList();
    // A strip is drawn as long as the solved cell needs, so copies along it add nothing.
    if (tiling.periods().size() == 1) {
      // Only strips that run along a grating may fill a cell that it shares with others.
      motif.sketch(
          tiling.periods().stream().map(placement::inOwnFrame).toList(),
          tiling.cellPeriods(),
          false);
    }
    Tiling home =
        motif.isEndless()
            ? new Tiling(periods, tiling.cellPeriods(), across(shifts, periods))
            : new Tiling(
                tiling.periods().stream().map(placement::inOwnFrame).toList(),
                tiling.cellPeriods(),
                shifts);
    return new Member(index, label, motif, placement, periods, home);
  }

  /** One shift along y for each strip that some shifts bring into a cell. */
  private static List<Vector2> across(List<Vector2> shifts, List<Vector2> periods) {
    double touch = Copies.TOUCH * periods.get(0).length();
    // The periods' parts along y are multiples of the pitch, which Euclid's algorithm finds.
    double pitch = Math.abs(periods.get(0).y());
    double rest = Math.abs(periods.get(periods.size() - 1).y());
    while (rest > touch) {
      double next = Math.abs(Math.IEEEremainder(pitch, rest));
      pitch = rest;
      rest = next;
    }
    double common = pitch;
    List<Vector2> kept = new ArrayList<>();
    for (Vector2 shift : shifts) {
      if (kept.stream()
          .noneMatch(
              known -> Math.abs(Math.IEEEremainder(known.y() - shift.y(), common)) < touch)) {
        kept.add(new Vector2(0, shift.y()));
      }
    }
    return kept;
  }

  /** Does some work, and names this element in any refusal. */
  <T> T named(Supplier<T> work) {
    try {
      return work.get();
    } catch (DesignException refusal) {
      throw new DesignException(label + refusal.getMessage());
    }
  }

  /** The outline of one copy. */
  Motif.Sketch sketch(boolean aperture) {
    return named(() -> motif.sketch(home.periods(), home.cellPeriods(), aperture));
  }

  /** The maps from its own frame to each copy in the screen's. */
  List<Placement> copies() {
    return home.shifts().stream()
        .map(shift -> Placement.IDENTITY.withShift(shift).then(placement))
        .toList();
  }

  /** An outline at every copy, in its own frame. Copies that share an edge become one piece. */
  Geometry repeated(Geometry one) {
    if (home.shifts().size() == 1) {
      return one;
    }
    Geometry all =
        Outlines.union(home.shifts().stream().map(shift -> Outlines.shifted(one, shift)).toList());
    boolean joined =
        !motif.isEndless() && !named(() -> Region.in(home.periods(), one, 0)).seams().isEmpty();
    return joined ? Snapping.snapped(all, Copies.TOUCH * Outlines.size(one)) : all;
  }

  /**
   * The screen's surroundings in this element's frame.
   *
   * @param lattice the periods to give it, in that frame
   * @param skin that of its metal, in the screen's frame
   * @param beside the distance, in the screen's frame, to something that crowds charge at its edge
   *     as an image does, or infinity
   */
  Surroundings seeing(
      Surroundings around, List<Vector2> lattice, Surroundings.Skin skin, double beside) {
    double scale = placement.largestScale();
    Placement back = placement.inverse();
    List<Surroundings.Neighbour> neighbours =
        around.neighbours().stream()
            .map(
                other ->
                    new Surroundings.Neighbour(
                        () ->
                            other.outline().get().stream()
                                .map(ring -> ring.stream().map(back::point).toList())
                                .toList(),
                        other.gap() / scale))
            .toList();
    return new Surroundings(
        around.aperture(),
        around.walled(),
        lattice,
        home.cellPeriods(),
        around.level(),
        around.effort(),
        around.wavenumber() * scale,
        around.densest() * scale,
        around.screenGap() / scale,
        Math.min(around.imageGap(), beside) / scale,
        around.stretch() * scale / placement.smallestScale(),
        skin.under(scale),
        neighbours,
        around.slant());
  }

  /** Makes the surroundings of each member as demanding as those of any other of its shape. */
  static List<Surroundings> shared(List<Member> members, List<Surroundings> own) {
    Map<Motif, Surroundings> hardest = new HashMap<>();
    members.forEach(
        member -> hardest.merge(member.motif, own.get(member.index), Surroundings::and));
    return members.stream()
        .map(member -> own.get(member.index).and(Objects.requireNonNull(hardest.get(member.motif))))
        .toList();
  }

  /**
   * The limits of all members, in the screen's frame. A doubt is stated for the first that has it.
   */
  static Basis.Limits limits(List<Member> members, List<Basis.Limits> own) {
    double wavenumber = Double.POSITIVE_INFINITY;
    double gap = 0;
    double error = 0;
    Map<String, String> warnings = new LinkedHashMap<>();
    for (Member member : members) {
      Basis.Limits limits = own.get(member.index);
      wavenumber = Math.min(wavenumber, limits.wavenumber() / member.placement.largestScale());
      gap = Math.max(gap, limits.gap() * member.placement.largestScale());
      error = Math.max(error, limits.frequencyError());
      limits.warnings().forEach(warning -> warnings.putIfAbsent(warning, member.label + warning));
    }
    return new Basis.Limits(wavenumber, gap, List.copyOf(warnings.values()), error);
  }
}
