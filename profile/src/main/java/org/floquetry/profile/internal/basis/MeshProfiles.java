package org.floquetry.profile.internal.basis;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.floquetry.base.internal.runtime.Succession;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.fft.internal.space.MeshCurrents;
import org.floquetry.profile.internal.geometry.Inlay;
import org.floquetry.profile.internal.geometry.Mounting;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.PieceGroup;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Rim;
import org.floquetry.profile.internal.geometry.Site;
import org.floquetry.profile.internal.mesh.MeshedPiece;
import org.floquetry.profile.internal.mesh.Mesher;
import org.locationtech.jts.geom.Geometry;

/**
 * Makes the basis of an outline, and keeps each step for the next stack that has the same shape.
 */
public final class MeshProfiles {
  /**
   * By level, about the most static responses with charge that a screen of one piece starts with.
   */
  private static final int[] RESPONSES = {24, 44, 60, 76};

  /** Fewer would leave a piece without its two dipoles and their first corrections. */
  private static final int FEWEST_RESPONSES = 4;

  /**
   * On a screen of more pieces than this, such as a fine pattern of pixels, most are specks. A
   * piece under a quarter of the largest then starts with its two dipoles alone.
   */
  private static final int CROWD = 100;

  private static final int RESPONSES_OF_A_SPECK = 2;

  /** The largest size over feature width of a map whose own currents are summed in the spectrum. */
  private static final double FINEST_SUMMED = 150;

  /** About how many profiles the fields in the body of a load add. */
  private static final int PROFILES_PER_PART = 20;

  /** The most triangles on one screen, counting every copy of a piece. */
  private static final int MOST_TRIANGLES = 100_000;

  /** The share of the heap that the static kernel of one piece may take. */
  private static final double HEAP_SHARE = 0.45;

  private static final Memo<String, MeshCurrents> CONDITIONED =
      new Memo<>(0.02, currents -> 24L * currents.count() * currents.triangles().size());

  /** A piece takes about this much with its profiles. */
  private static final long BYTES_PER_PIECE = 8 << 20;

  private static final Memo<Mounted, Basis> MOUNTED =
      new Memo<>(
          0.03,
          basis -> BYTES_PER_PIECE * ((Adaptation.Meshed) basis.adaptation()).pieces().size());

  /** All that the basis of a shape with parts depends on. */
  private record Mounted(
      List<List<Vector2>> outline,
      double slack,
      Fittings fittings,
      Surroundings around,
      Basis.Limits limits,
      Optional<Long> series) {}

  private MeshProfiles() {}

  /**
   * The real currents of a map.
   *
   * @param key equal for equal currents
   * @param cell the map's larger step
   */
  public record Exported(String key, List<UnaryOperator<Vector2>> currents, double cell) {}

  /** The width of a region's narrowest feature. */
  public static double narrowest(Region region) {
    return MeshedPiece.rim(Site.alone(region)).narrowest();
  }

  /**
   * The basis of a region in its surroundings, which can grow to all that its mesh can represent.
   */
  public static Basis of(Region region, Surroundings around, Basis.Limits limits) {
    return of(region, List.of(), around, limits);
  }

  /**
   * The same for a shape with parts on it. It is kept whole, as a study of their values asks for it
   * again and again.
   *
   * @param slack how far the outline may be moved to simplify it
   * @param uncertainty how far its edges may be off
   */
  public static Basis of(
      Geometry shape,
      double slack,
      double uncertainty,
      Fittings fittings,
      Surroundings around,
      Basis.Limits limits) {
    Supplier<Basis> fresh =
        () ->
            of(
                new Mounting(shape, around.periods(), around.aperture(), uncertainty, fittings),
                slack,
                around,
                limits);
    // The outline of a neighbour is not known by its value.
    return around.neighbours().isEmpty()
        ? MOUNTED.get(
            new Mounted(
                Outlines.rings(shape),
                slack,
                fittings,
                around,
                limits,
                Succession.current().map(Succession::series)),
            fresh)
        : fresh.get();
  }

  private static Basis of(
      Mounting mounting, double slack, Surroundings around, Basis.Limits limits) {
    return of(
        Region.whole(around.periods(), mounting.shape(), slack),
        mounting.inlays(),
        around,
        limits.with(mounting.warnings()));
  }

  private static Basis of(
      Region region, List<Inlay> inlays, Surroundings around, Basis.Limits limits) {
    MeshedElement only =
        new MeshedElement(
            PieceGroup.of(region, inlays, around), around, MeshedElement.Owner.of(inlays));
    return of(List.of(only), 1, region.runs(), region.room(), limits);
  }

  /**
   * The basis of the elements of one screen.
   *
   * @param shares the number of screens' worth of first profiles that their pieces may have
   * @param runs as {@link Basis} has them
   */
  public static Basis of(
      List<MeshedElement> elements,
      int shares,
      List<Vector2> runs,
      Basis.Room room,
      Basis.Limits limits) {
    List<PieceGroup> groups =
        elements.stream().flatMap(element -> element.groups().stream()).toList();
    List<MeshedElement> owners =
        elements.stream()
            .flatMap(element -> element.groups().stream().map(group -> element))
            .toList();
    List<MeshedPiece> meshed =
        Parallel.map(
            groups.size(), g -> Donors.meshed(groups.get(g).site(), owners.get(g).around()));
    int[] fewest = fewestResponses(groups, meshed);
    requireAffordable(groups, meshed, fewest);
    Surroundings around = elements.get(0).around();
    // The time of a solve grows as the cube of all profiles, so each of many pieces starts leaner.
    double pieces =
        Math.max(1, groups.stream().mapToDouble(group -> group.placements().size()).sum() / shares);
    int responses = (int) (RESPONSES[around.level()] / Math.pow(pieces, 0.6));
    List<MeshBasis.Group> solved =
        Parallel.map(
            groups.size(),
            g ->
                new MeshBasis.Group(
                    PieceProfiles.of(meshed.get(g), Math.max(fewest[g], responses)),
                    groups.get(g).placements(),
                    owners.get(g).owner()));
    double narrowest = Double.POSITIVE_INFINITY;
    double size = 0;
    for (int g = 0; g < groups.size(); g++) {
      for (Placement placement : groups.get(g).placements()) {
        narrowest =
            Math.min(narrowest, meshed.get(g).narrowest() * (float) placement.smallestScale());
        size = Math.max(size, meshed.get(g).region().size() * (float) placement.largestScale());
      }
    }
    return new MeshBasis(
            solved,
            new MeshBasis.Description(
                runs,
                room,
                size,
                radius(size, narrowest, around),
                narrowest,
                withDoubts(limits, meshed)))
        .basis();
  }

  private static int[] fewestResponses(List<PieceGroup> groups, List<MeshedPiece> meshed) {
    boolean crowded = groups.stream().mapToInt(group -> group.placements().size()).sum() > CROWD;
    double largest =
        meshed.stream().mapToDouble(piece -> piece.region().size()).max().orElseThrow();
    return meshed.stream()
        .mapToInt(
            piece ->
                crowded && piece.region().size() < largest / 4
                    ? RESPONSES_OF_A_SPECK
                    : FEWEST_RESPONSES)
        .toArray();
  }

  private static void requireAffordable(
      List<PieceGroup> groups, List<MeshedPiece> meshed, int[] fewest) {
    long triangles = 0;
    double profiles = 0;
    for (int g = 0; g < groups.size(); g++) {
      MeshedPiece piece = meshed.get(g);
      int copies = groups.get(g).placements().size();
      triangles += (long) copies * piece.mesh().size();
      profiles += copies * (1.5 * fewest[g] + modes(piece));
      profiles += PROFILES_PER_PART * piece.site().inlays().size();
      long needed = (long) (Statics.bytes(piece.mesh().size()) / HEAP_SHARE);
      Checks.require(
          needed <= Runtime.getRuntime().maxMemory(),
          "A piece of "
              + piece.mesh().size()
              + " triangles needs a heap of "
              + (needed >> 20)
              + " MB, and Java has "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB. Raise that with JAVA_OPTS=-Xmx2g, or set 'accuracy: low'.");
    }
    String remedy = ". Draw fewer or simpler pieces, lower the band, or set 'accuracy: low'.";
    Checks.require(
        triangles <= MOST_TRIANGLES,
        "Its mesh has " + triangles + " triangles, and the limit is " + MOST_TRIANGLES + remedy);
    Checks.require(
        profiles <= Basis.MOST_PROFILES,
        "Its pieces and their resonances need about "
            + Math.round(profiles)
            + " profiles, and the limit is "
            + Basis.MOST_PROFILES
            + remedy);
  }

  /** Weyl's estimate of the number of natural modes that a piece will keep. */
  private static double modes(MeshedPiece piece) {
    double bound = piece.demand().modeBound();
    // A sheet's own inductance slows its waves down.
    double k = bound * (1 + 2 * piece.demand().skin() * bound);
    Geometry shape = piece.region().geometry();
    return (k * k * shape.getArea() + k * shape.getLength()) / (4 * Math.PI);
  }

  private static Basis.Limits withDoubts(Basis.Limits limits, List<MeshedPiece> meshed) {
    double coarsening = meshed.stream().mapToDouble(MeshedPiece::coarsening).max().orElseThrow();
    if (coarsening <= Mesher.HARMLESS_COARSENING) {
      return limits;
    }
    String doubt =
        "Its cells were made "
            + Words.brief(coarsening)
            + " times as large as this accuracy wants, to stay within "
            + Mesher.MOST_TRIANGLES
            + " triangles on a piece. Resonances may be shifted by a per cent or more."
            + " Simplify the outline, or lower the band.";
    return limits.with(List.of(doubt));
  }

  /**
   * A sum in the spectrum must resolve the narrowest feature and the corners, within its memory.
   */
  private static double radius(double size, double narrowest, Surroundings around) {
    return Math.max(
        Math.min(
            around.byLevel(12, 20, 30, 40) / narrowest,
            around.byLevel(900, 1200, 1500, 1800) / size),
        around.byLevel(120, 210, 340, 460) / size);
  }

  /** The basis of a map's own currents and no others: the papers' hybrid method. */
  public static Basis ofExported(
      Region region, Surroundings around, Exported exported, Basis.Limits limits) {
    Site site = Site.alone(region);
    Rim rim = MeshedPiece.rim(site);
    MeshedPiece.requireWithin(FINEST_SUMMED, region, rim);
    MeshedPiece piece = MeshedPiece.of(site, around);
    String key = piece.key() + " " + exported.key;
    MeshCurrents currents =
        CONDITIONED.get(
            key,
            () ->
                new MeshCurrents(
                    piece.key(),
                    piece.mesh().triangles,
                    piece.mesh().images,
                    key,
                    new Conditioning(piece.mesh(), rim).profiles(exported, region.size())));
    return new Basis(
        key,
        currents::spectra,
        radius(region.size(), rim.narrowest(), around),
        rim.narrowest(),
        region.runs(),
        region.room(),
        limits,
        new Adaptation.Fixed());
  }
}
