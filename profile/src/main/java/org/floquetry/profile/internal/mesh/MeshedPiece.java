package org.floquetry.profile.internal.mesh;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.geometry.Mirror;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Segment;
import org.floquetry.profile.internal.geometry.Site;

/**
 * A piece with its mesh.
 *
 * @param key equal for equal meshes under equal demands
 * @param narrowest the width of its narrowest part, or of a gap beside it
 * @param coarsening the factor by which its cells were enlarged to stay within the limit, or 1
 * @param warped whether its mesh was made for another piece
 */
public record MeshedPiece(
    String key,
    Site site,
    MeshDemand demand,
    Mesh mesh,
    double narrowest,
    double coarsening,
    boolean warped) {
  /**
   * A warped mesh whose area is further than this share from what its outline says has gone astray.
   */
  private static final double AREA_TOLERANCE = 2e-3;

  /** The largest size of a piece over its narrowest feature. */
  private static final double FINEST = 500;

  private static final Memo<String, Rim> RIMS = new Memo<>(0.01, Rim::bytes);
  private static final Memo<String, MeshedPiece> KEPT =
      new Memo<>(0.02, piece -> 400L * piece.mesh.size());

  public static Rim rim(Site site) {
    return RIMS.get(site.key(), () -> new Rim(site));
  }

  /** Meshes a site, or finds the mesh that is kept for it. */
  public static MeshedPiece of(Site site, Surroundings around) {
    Rim rim = rim(site);
    Region region = site.region();
    if (region.size() > FINEST * rim.narrowest()) {
      // A narrow gap to another piece, or to a copy, is no feature of this piece.
      requireWithin(FINEST, region, rim(Site.alone(region.withoutGaps())));
    }
    MeshDemand demand = MeshDemand.of(around, region, rim.narrowest());
    String key = site.key() + " " + demand;
    return KEPT.get(
        key,
        () -> {
          Mesher mesher = Mesher.withinLimit(site, rim, demand);
          return new MeshedPiece(
              key,
              site,
              demand,
              joined(mesher.mesh(), site),
              rim.narrowest(),
              mesher.coarsening(),
              false);
        });
  }

  /**
   * Another site with this piece's mesh, if the mesher would have asked for nearly the same cells
   * everywhere on it.
   */
  public Optional<MeshedPiece> warpedTo(Site other, Surroundings around) {
    Rim own = rim(site);
    Rim rim = rim(other);
    MeshDemand wanted = MeshDemand.of(around, other.region(), rim.narrowest());
    boolean alike =
        demand.isNear(wanted)
            && Morph.isNear(narrowest, rim.narrowest())
            && Morph.isNear(site.gap(), other.gap())
            && other.region().size() < FINEST * rim.narrowest()
            && region().ties().size() == other.region().ties().size()
            && own.mirrors().stream()
                .map(Mirror::normal)
                .toList()
                .equals(rim.mirrors().stream().map(Mirror::normal).toList());
    return Optional.of(other)
        .filter(any -> alike)
        .flatMap(any -> Warp.between(site, other))
        .filter(
            warp ->
                warp.holdsOnSides(
                        narrowest / 2,
                        (before, after) -> Morph.isNear(own.feature(before), rim.feature(after)))
                    && hasCorners(warp, own, rim))
        .flatMap(warp -> mesh.warped(warp, own.mirrors(), rim.mirrors(), other.region()))
        .filter(
            moved ->
                Math.abs(coverage(moved, other) - coverage(mesh, site)) < AREA_TOLERANCE
                    && Morph.between(mesh, moved).isPresent())
        .map(
            moved ->
                new MeshedPiece(
                    other.key() + " from " + key,
                    other,
                    wanted,
                    moved,
                    rim.narrowest(),
                    coarsening,
                    true));
  }

  /** Whether the cells are already fine at each corner, those of the walls that it faces too. */
  private static boolean hasCorners(Warp warp, Rim before, Rim after) {
    Map<Vector2, Double> known = new HashMap<>();
    before.corners().forEach((point, feature) -> known.put(warp.moved(point), feature));
    return after.corners().entrySet().stream()
        .allMatch(
            corner ->
                known.entrySet().stream()
                    .anyMatch(
                        old ->
                            old.getKey().minus(corner.getKey()).length() < old.getValue() / 2
                                && Morph.isNear(old.getValue(), corner.getValue())));
  }

  private static double coverage(Mesh mesh, Site site) {
    return Arrays.stream(mesh.areas).sum() / site.region().geometry().getArea();
  }

  public Region region() {
    return site.region();
  }

  /** An inlay is meshed apart from what surrounds it. A crack between them would go unseen. */
  private static Mesh joined(Mesh mesh, Site site) {
    if (site.inlays().isEmpty()) {
      return mesh;
    }
    Rim rim = rim(site);
    double margin = 10 * site.region().touch();
    for (Segment side : mesh.openSides()) {
      Vector2 point = side.at(0.5);
      boolean joins =
          rim.isOnSeam(point)
              || site.inlays().stream().anyMatch(inlay -> inlay.outside(point) < margin);
      Checks.require(
          !joins || rim.distance(point) < margin + site.region().slack(),
          "The mesh could not follow the part near "
              + Outlines.describe(point)
              + ", which nearly meets an edge. Move it a little.");
    }
    return mesh;
  }

  /** Refuses a region that is more than some multiple of its narrowest feature. */
  public static void requireWithin(double finest, Region region, Rim rim) {
    Checks.require(
        region.size() < finest * (1 + 1e-6) * rim.narrowest(),
        "The outline is too fine to mesh: a piece of "
            + Words.mm(region.size())
            + " is "
            + Words.brief(region.size() / rim.narrowest())
            + " times its narrowest feature, "
            + rim.describeNarrowest()
            + ", and the limit is "
            + Words.brief(finest)
            + ". Widen or remove that feature.");
  }
}
