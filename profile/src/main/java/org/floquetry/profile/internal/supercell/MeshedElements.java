package org.floquetry.profile.internal.supercell;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.basis.MeshedElement;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Mounting;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.PieceGroup;
import org.floquetry.profile.internal.geometry.Region;
import org.locationtech.jts.geom.Geometry;

/**
 * The profiles of elements from their meshes. Each is meshed in its own frame, so the copies of a
 * shape share one mesh, one set of profiles and one transform, however they are scaled and turned.
 */
final class MeshedElements {
  /**
   * Up to this many elements each start with the profiles that they would have alone, so that a
   * supercell of equal elements repeats its primitive cell closely.
   */
  private static final int FULLY_SERVED = 16;

  /** More would take minutes so, and share the first profiles of this many. */
  private static final int SHARED = 4;

  private MeshedElements() {}

  /** An element with its parts on it, in its own frame. */
  private record Mounted(
      Region region, List<Inlay> inlays, MeshedElement.Owner owner, Basis.Limits limits) {}

  static Basis of(List<Member> members, Surroundings around, Fittings fittings) {
    List<Motif.Sketch> sketches =
        members.stream().map(member -> member.sketch(around.aperture())).toList();
    List<Integer> footOwners =
        fittings.feet().stream()
            .map(foot -> nearest(foot, members, sketches, around.periods()))
            .toList();
    List<Mounted> mounted =
        Parallel.map(
            members,
            member ->
                mount(
                    member, sketches.get(member.index()), around.aperture(), fittings, footOwners));
    Spacing spacing =
        new Spacing(
            members.stream()
                .map(
                    member ->
                        new Spacing.Area(
                            member.index(),
                            Outlines.moved(
                                mounted.get(member.index()).region.geometry(), member.placement())))
                .toList(),
            around.periods());
    List<Surroundings> seen =
        Member.shared(
            members,
            members.stream()
                .map(
                    member ->
                        member.seeing(
                            around,
                            member.periods(),
                            fittings.skins().isEmpty()
                                ? around.skin()
                                : fittings.skins().get(member.index()),
                            Double.POSITIVE_INFINITY))
                .toList());
    List<MeshedElement> elements = new ArrayList<>();
    Map<Motif, MeshedElement> byShape = new HashMap<>();
    List<Vector2> runs = new ArrayList<>();
    for (Member member : members) {
      Mounted own = mounted.get(member.index());
      MeshedElement fresh =
          new MeshedElement(new ArrayList<>(), seen.get(member.index()), own.owner);
      // An element with parts or a metal of its own must be told from the others of its shape.
      boolean plain = own.inlays.isEmpty() && fittings.skins().isEmpty();
      MeshedElement element =
          plain ? byShape.computeIfAbsent(member.motif(), motif -> fresh) : fresh;
      if (element.groups().isEmpty()) {
        elements.add(element);
      }
      PieceGroup.of(
              own.region,
              own.inlays,
              fresh.around(),
              spacing.beside(member.index(), member.placement().inverse()))
          .forEach(group -> group.moved(member.placement()).addTo(element.groups()));
      own.region.runs().forEach(run -> runs.add(member.placement().direction(run)));
    }
    int copies = members.stream().mapToInt(member -> member.copies().size()).sum();
    return MeshProfiles.of(
        elements,
        copies <= FULLY_SERVED ? copies : SHARED,
        Copies.independent(runs),
        Basis.Room.NONE,
        Member.limits(members, mounted.stream().map(Mounted::limits).toList()));
  }

  /** The index of the element that a via lands on. */
  private static int nearest(
      Fittings.Foot foot,
      List<Member> members,
      List<Motif.Sketch> sketches,
      List<Vector2> periods) {
    ToDoubleFunction<Member> distance =
        member -> {
          Geometry area =
              Outlines.moved(sketches.get(member.index()).geometry(), member.placement());
          return Copies.near(
                  periods, Outlines.centre(area).minus(foot.centre()), Outlines.size(area))
              .stream()
              .map(
                  shift ->
                      area.getFactory().createPoint(Outlines.coordinate(foot.centre().plus(shift))))
              .mapToDouble(area::distance)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
        };
    return Collections.min(members, Comparator.comparingDouble(distance)).index();
  }

  private static Mounted mount(
      Member member,
      Motif.Sketch sketch,
      boolean aperture,
      Fittings all,
      List<Integer> footOwners) {
    MeshedElement.Owner owner =
        new MeshedElement.Owner(
            member.index(),
            IntStream.range(0, all.bodies().size())
                .filter(b -> all.bodies().get(b).element() == member.index())
                .boxed()
                .toList(),
            IntStream.range(0, footOwners.size())
                .filter(f -> footOwners.get(f) == member.index())
                .boxed()
                .toList());
    Placement back = member.placement().inverse();
    Fittings own =
        new Fittings(
            owner.bodies().stream().map(all.bodies()::get).toList(),
            owner.feet().stream()
                .map(all.feet()::get)
                .map(
                    foot ->
                        new Fittings.Foot(
                            foot.name(),
                            back.point(foot.centre()),
                            foot.radius() / member.placement().largestScale()))
                .toList());
    Geometry drawn = member.repeated(sketch.geometry());
    return member.named(
        () -> {
          if (own.isEmpty()) {
            return new Mounted(
                Region.whole(member.periods(), drawn, sketch.slack()),
                List.of(),
                owner,
                sketch.limits());
          }
          Mounting mounting =
              new Mounting(drawn, member.periods(), aperture, sketch.uncertainty(), own);
          return new Mounted(
              Region.whole(member.periods(), mounting.shape(), sketch.slack()),
              mounting.inlays(),
              owner,
              sketch.limits().with(mounting.warnings()));
        });
  }
}
