package org.floquetry.profile.internal.supercell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.contract.Tiling;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.PieceGroup;
import org.locationtech.jts.geom.Geometry;

/**
 * Several shapes or maps on one screen, or the copies of them that fill a cell larger than their
 * own. To the network they are one source with one basis, so its check of the profiles covers them
 * all.
 */
public final class Assembly implements Source {
  private final List<PlacedSource> elements;
  private final Optional<Tiling> tiling;

  private Assembly(List<PlacedSource> elements, Optional<Tiling> tiling) {
    this.elements = elements;
    this.tiling = tiling;
  }

  /** Some elements side by side. One that is an assembly itself stands for its own elements. */
  public static Assembly of(List<PlacedSource> given) {
    List<PlacedSource> elements = new ArrayList<>();
    for (PlacedSource one : given) {
      if (one.source() instanceof Assembly inner) {
        inner.elements.forEach(
            own ->
                elements.add(
                    new PlacedSource(own.source(), own.placement().then(one.placement()))));
      } else {
        elements.add(one);
      }
    }
    Checks.require(
        !elements.isEmpty() && elements.size() <= PieceGroup.MOST_PIECES,
        "The screen has "
            + elements.size()
            + " elements. Give it from 1 to "
            + PieceGroup.MOST_PIECES
            + ".");
    return new Assembly(List.copyOf(elements), Optional.empty());
  }

  @Override
  public int elements() {
    return elements.size();
  }

  @Override
  public Placement frame(int element) {
    return elements.get(element).placement();
  }

  @Override
  public Source tiled(Tiling copies) {
    return new Assembly(elements, Optional.of(copies));
  }

  private List<Member> members(List<Vector2> periods, List<Vector2> cellPeriods) {
    Tiling copies = tiling.orElse(new Tiling(periods, cellPeriods, List.of(Vector2.ZERO)));
    return IntStream.range(0, elements.size())
        .mapToObj(
            e ->
                Member.of(
                    e,
                    elements.size() == 1 ? "" : "Element " + (e + 1) + ": ",
                    elements.get(e),
                    periods,
                    copies))
        .toList();
  }

  @Override
  public List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    List<List<Vector2>> rings = new ArrayList<>();
    for (Member member : members(periods, cellPeriods)) {
      List<List<Vector2>> one =
          member.named(
              () -> member.motif().outline(member.home().periods(), member.home().cellPeriods()));
      Geometry all = Outlines.moved(member.repeated(Outlines.evenOdd(one)), member.placement());
      rings.addAll(
          Outlines.rings(periods.size() == 1 ? Spacing.bands(all, periods.get(0).length()) : all));
    }
    return rings;
  }

  @Override
  public Basis basis(Surroundings around) {
    return basis(around, new Fittings(List.of(), List.of()));
  }

  @Override
  public Basis basis(Surroundings around, Fittings fittings) {
    List<Member> members = members(around.periods(), around.cellPeriods());
    boolean grating = around.periods().size() == 1;
    List<Motif.Kind> kinds = members.stream().map(member -> member.motif().kind(grating)).toList();
    int given = kinds.indexOf(Motif.Kind.GIVEN);
    if (given >= 0) {
      String remedy = "Remove 'profile' and 'refine: false'.";
      if (!fittings.isEmpty()) {
        throw fittings.needMesh(remedy);
      }
      int adapting =
          Math.max(kinds.indexOf(Motif.Kind.MESH), kinds.indexOf(Motif.Kind.CLOSED_FORMS));
      Checks.require(
          adapting < 0,
          "The profiles of element "
              + (given + 1)
              + " are used as given, and those of element "
              + (adapting + 1)
              + " adapt. A screen has one kind or the other. "
              + remedy);
    }
    Checks.require(
        !grating || fittings.skins().isEmpty(),
        "The strips of a 1-D grating share one metal. Give it to the screen, or add px to the"
            + " lattice.");
    boolean spectral =
        grating
            || given >= 0
            || (fittings.isEmpty()
                && around.effort() < Surroundings.MESH
                && !kinds.contains(Motif.Kind.MESH));
    return (spectral ? SpectralElements.of(members, around, given >= 0) : Optional.<Basis>empty())
        .orElseGet(() -> MeshedElements.of(members, around, fittings));
  }
}
