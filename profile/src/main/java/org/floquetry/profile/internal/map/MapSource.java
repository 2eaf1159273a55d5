package org.floquetry.profile.internal.map;

import static org.floquetry.base.internal.runtime.Words.brief;
import static org.floquetry.base.internal.runtime.Words.mm;
import static org.floquetry.fft.internal.refusal.Checks.require;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Fittings;
import org.floquetry.fft.internal.contract.Surroundings;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.geometry.ContentHash;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.geometry.Snapping;
import org.floquetry.profile.internal.supercell.Motif;
import org.floquetry.profile.internal.tracing.Folding;
import org.floquetry.profile.internal.tracing.MapSamples;
import org.floquetry.profile.internal.tracing.MapSettings;
import org.floquetry.profile.internal.tracing.Support;
import org.locationtech.jts.geom.Geometry;

/** An element that is known from one or more exported maps. */
public final class MapSource implements Motif {
  /** Below this many cells across a feature, its edges are too uncertain. */
  static final double FEWEST_CELLS = 2.5;

  /** The share of a cell by which the mesh may leave a found outline, to save triangles. */
  private static final double SLACK = 0.2;

  private final boolean aperture;
  private final MapSettings settings;
  private final List<MapSamples> exports;

  /** One for each export, or none if the user stated the support. */
  private final List<Support> supports;

  private final String key;

  /** By lattice, for the last few. A change of the layers then costs no geometry. */
  private final Memo<List<List<Vector2>>, Traced> traced = new Memo<>(0.0005, kept -> 1 << 16);

  private record Outline(Geometry geometry, List<Vector2> shifts, List<String> warnings) {}

  private record Traced(Region region, MeshProfiles.Exported exported, Basis.Limits limits) {}

  private MapSource(
      boolean aperture, MapSettings settings, List<MapSamples> exports, List<Support> supports) {
    this.aperture = aperture;
    this.settings = settings;
    this.exports = exports;
    this.supports = supports;
    ContentHash fingerprint = new ContentHash().add(supports.size());
    supports.forEach(support -> Outlines.rings(support.traced()).forEach(fingerprint::add));
    exports.forEach(samples -> samples.addTo(fingerprint));
    key = fingerprint.toString();
  }

  /** An element from its first export. */
  public static MapSource of(boolean aperture, FieldMap map, MapSettings settings) {
    return new MapSource(aperture, settings, List.of(), List.of()).with(map, settings);
  }

  /** This element with a further export. */
  public MapSource with(FieldMap map, MapSettings own) {
    Quantity needed = aperture ? Quantity.E : Quantity.J;
    Quantity held = map.quantity().orElse(needed);
    require(
        held == needed,
        map.name()
            + " holds "
            + held
            + ", and "
            + (aperture
                ? "an aperture needs the electric field. Export E, or make the screen a patch."
                : "a patch needs its current. Export J, or H on both sides of the metal, or make"
                    + " the screen an aperture."));
    List<MapSamples> moreExports = new ArrayList<>(exports);
    List<Support> moreSupports = new ArrayList<>(supports);
    MapSamples samples = new MapSamples(aperture, map, own);
    moreExports.add(samples);
    KindOfField.requireCurrent(samples);
    if (settings.support().isEmpty()) {
      moreSupports.add(new Support(samples, settings.correction()));
      KindOfField.requireAlongEdges(moreSupports.get(supports.size()));
      requireSameShape(moreSupports.get(0), moreSupports.get(supports.size()));
    }
    return new MapSource(aperture, settings, moreExports, moreSupports);
  }

  private static void requireSameShape(Support first, Support other) {
    if (first.equals(other)) {
      return;
    }
    double slack = 1.5 * Math.max(first.samples.cell(), other.samples.cell());
    Geometry shared = Outlines.intersection(first.traced().buffer(slack), other.traced());
    Geometry back = Outlines.intersection(other.traced().buffer(slack), first.traced());
    require(
        Math.max(
                shared.getArea() / other.traced().getArea(),
                back.getArea() / first.traced().getArea())
            > 0.97,
        other.samples.map.name()
            + " and "
            + first.samples.map.name()
            + " show different shapes. List only exports of one shape, about the same origin.");
  }

  /** The finest export shows the edge best. Among equals, the largest has lost least to nulls. */
  private Support clearest() {
    return supports.stream()
        .min(
            Comparator.<Support>comparingDouble(s -> (float) s.samples.cell())
                .thenComparingDouble(s -> -s.traced().getArea()))
        .orElseThrow();
  }

  /** The map was made with the stack's periods, or with those that the scaling turns into them. */
  private Outline outlineIn(List<Vector2> periods, List<Vector2> cellPeriods) {
    Copies.requirePlane(periods);
    if (settings.support().isPresent()) {
      Geometry stated = Snapping.snapped(settings.support().get().geometry(periods));
      return new Outline(stated, Copies.within(periods, 1.5 * periods.get(1).length()), List.of());
    }
    Folding folding = clearest().folding;
    for (List<Vector2> candidate : List.of(periods, cellPeriods)) {
      Optional<Geometry> folded = folding.into(candidate);
      if (folded.isPresent()) {
        return new Outline(
            folded.get(), Copies.within(candidate, 1.5 * candidate.get(1).length()), List.of());
      }
    }
    require(
        !folding.isCutOnOneSide(),
        clearest().samples.map.name()
            + " ends within its support on one side, so it is cut off, or it is not one cell of"
            + " this lattice. Export the whole cell, and check the lattice's periods.");
    String cut =
        "The support reaches the border of "
            + clearest().samples.map.name()
            + " and meets no copy of itself there, so it may be cut off. Export the whole cell, and"
            + " check the lattice's periods.";
    return new Outline(
        folding.traced(), List.of(), folding.isCut(folding.traced()) ? List.of(cut) : List.of());
  }

  @Override
  public List<List<Vector2>> outline(List<Vector2> periods, List<Vector2> cellPeriods) {
    return Outlines.rings(traced(periods, cellPeriods).region.geometry());
  }

  @Override
  public Basis basis(Surroundings around) {
    Traced own = traced(around.periods(), around.cellPeriods());
    return settings.refine()
        ? MeshProfiles.of(own.region, around, own.limits)
        : MeshProfiles.ofExported(own.region, around, own.exported, own.limits);
  }

  @Override
  public Basis basis(Surroundings around, Fittings fittings) {
    if (!settings.refine()) {
      throw fittings.needMesh("Remove 'refine: false'.");
    }
    Sketch own = sketch(around.periods(), around.cellPeriods(), aperture);
    return MeshProfiles.of(
        own.geometry(), own.slack(), own.uncertainty(), fittings, around, own.limits());
  }

  @Override
  public Kind kind(boolean grating) {
    return settings.refine() ? Kind.MESH : Kind.GIVEN;
  }

  @Override
  public boolean isEndless() {
    return false;
  }

  @Override
  public Sketch sketch(List<Vector2> periods, List<Vector2> cellPeriods, boolean opening) {
    Traced own = traced(periods, cellPeriods);
    return new Sketch(
        own.region.geometry(), own.region.slack(), own.region.slack() / SLACK, own.limits);
  }

  private Traced traced(List<Vector2> periods, List<Vector2> cellPeriods) {
    return traced.get(List.of(periods, cellPeriods), () -> trace(periods, cellPeriods));
  }

  private Traced trace(List<Vector2> periods, List<Vector2> cellPeriods) {
    Outline outline = outlineIn(periods, cellPeriods);
    boolean found = !supports.isEmpty();
    double cell = exports.stream().mapToDouble(MapSamples::cell).min().orElseThrow();
    Region region = Region.whole(periods, outline.geometry, found ? SLACK * cell : 0);
    List<UnaryOperator<Vector2>> currents = new ArrayList<>();
    List<String> warnings = new ArrayList<>(outline.warnings);
    for (int e = 0; e < exports.size(); e++) {
      MapSamples samples = exports.get(e);
      IntPredicate usable =
          found ? supports.get(e)::isUsable : Agreement.within(outline.geometry, samples);
      for (int c = 0; c < samples.currents.size(); c++) {
        currents.add(new Sampler(samples, c, usable, outline.shifts));
      }
      warnings.addAll(samples.warnings);
      warnings.addAll(found ? supports.get(e).doubts() : List.of());
      if (!found) {

        require(
            IntStream.range(0, samples.magnitude.length)
                .anyMatch(at -> samples.magnitude[at] > 0 && usable.test(at)),
            "The map holds no field inside its support. Check the support's size and unit, and"
                + " 'origin'.");
        Agreement.doubt(samples, outline.geometry, outline.shifts).ifPresent(warnings::add);
      }
    }
    double narrowest = MeshProfiles.narrowest(region);
    if ((found || !settings.refine())
        && settings.correction().error().isEmpty()
        && narrowest < FEWEST_CELLS * cell) {
      warnings.add(tooCoarse(narrowest, cell));
    }
    if (!settings.refine()) {
      warnings.add(Polarisations.of(exports, aperture).doubt());
    }
    double error =
        !found
            ? 0
            : settings
                .correction()
                .error()
                .orElseGet(() -> FrequencyError.of(clearest(), region.size(), narrowest));
    double gap = found || !settings.refine() ? 2 * cell : 0;
    return new Traced(
        region,
        new MeshProfiles.Exported(key, currents, cell),
        new Basis.Limits(Double.POSITIVE_INFINITY, gap, warnings, error));
  }

  static String tooCoarse(double narrowest, double cell) {
    return "The narrowest feature is only "
        + brief(Math.round(10 * narrowest / cell) / 10.0)
        + " cells of the map wide, so its edges are uncertain. Export with a step of "
        + mm(narrowest / 4)
        + " or less, or state the outline as 'support'.";
  }
}
