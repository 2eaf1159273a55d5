package org.floquetry.profile.internal.map;

import static org.floquetry.base.internal.runtime.Words.brief;
import static org.floquetry.base.internal.runtime.Words.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.floquetry.profile.internal.tracing.MapSamples;
import org.floquetry.profile.internal.tracing.MapSettings;
import org.floquetry.profile.internal.tracing.Support;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Whether a map will serve as a screen.
 *
 * @param outline the support found, in the coordinates of the export; empty if there is none
 * @param facts titles and values, the last of them the verdict
 */
public record Review(
    List<List<Vector2>> outline, List<Map.Entry<String, String>> facts, List<String> warnings) {

  /**
   * Reviews a map, as a patch's current or else as an aperture's field, unless it says which it is.
   */
  public static Review of(FieldMap map, boolean patch, Optional<Source> stated) {
    Review review = of(map, map.quantity().orElse(patch ? Quantity.J : Quantity.E));
    return stated.map(support -> review.withSupport(map, support)).orElse(review);
  }

  /** This review with a stated support in the place of the found one. */
  private Review withSupport(FieldMap map, Source support) {
    MapSamples samples = new MapSamples(true, map, MapSettings.DEFAULT);
    double[] x = samples.x;
    double[] y = samples.y;
    List<Vector2> periods =
        List.of(new Vector2(x[x.length - 1] - x[0], 0), new Vector2(0, y[y.length - 1] - y[0]));
    Geometry shape = Outlines.evenOdd(support.outline(periods, periods));
    Optional<String> doubt = Agreement.doubt(samples, shape, List.of());
    List<Map.Entry<String, String>> all = new ArrayList<>(facts.subList(0, facts.size() - 1));
    all.add(
        Map.entry(
            "verdict", doubt.orElse("It agrees with the stated support, and will serve with it.")));
    return new Review(Outlines.rings(Outlines.shifted(shape, samples.origin)), all, warnings);
  }

  private static Review of(FieldMap map, Quantity quantity) {
    boolean aperture = quantity == Quantity.E;
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    if (Math.min(map.x().length, map.y().length) < 3) {
      facts.add(Map.entry("verdict", "Too few points. Export 50 or more a side."));
      return new Review(List.of(), facts, map.warnings());
    }
    MapSamples samples = new MapSamples(aperture, map, MapSettings.DEFAULT);
    Polarisations held = Polarisations.of(List.of(samples), aperture);
    facts.add(
        Map.entry(
            "polarisation",
            "mean "
                + quantity
                + " along "
                + held.direction()
                + (held.both() ? ", and across it" : "")));
    Support support;
    try {
      Checks.require(
          quantity != Quantity.H,
          "H on one plane is no screen. For a patch, export H on a plane each side of the metal,"
              + " and give 'z' between them.");
      KindOfField.requireCurrent(samples);
      support = new Support(samples, MapSettings.Correction.NONE);
    } catch (DesignException refusal) {
      facts.add(Map.entry("support", "not found"));
      facts.add(
          Map.entry(
              "verdict", String.valueOf(refusal.getMessage()).replace(map.name() + ": ", "")));
      return new Review(List.of(), facts, samples.warnings);
    }
    Envelope box = support.traced().getEnvelopeInternal();
    int pieces = Outlines.pieces(support.traced()).size();
    facts.add(
        Map.entry(
            "support",
            mm(box.getWidth())
                + " by "
                + mm(box.getHeight())
                + ", in "
                + pieces
                + (pieces == 1 ? " piece" : " pieces")
                + ", with its edge "
                + support.method()
                + (support.folding.isCut(support.traced())
                    ? "; it reaches the map's border"
                    : "")));
    double narrowest = MeshProfiles.narrowest(Region.alone(support.traced(), 0));
    double cells = narrowest / samples.cell();
    facts.add(
        Map.entry(
            "narrowest feature",
            mm(narrowest) + ", or " + brief(Math.round(10 * cells) / 10.0) + " cells"));
    facts.add(
        Map.entry(
            "verdict",
            cells < MapSource.FEWEST_CELLS
                ? "Too coarse. " + MapSource.tooCoarse(narrowest, samples.cell())
                : "It will serve as "
                    + (aperture != (support.isCrosswise && map.quantity().isEmpty())
                        ? "an aperture"
                        : "a patch")
                    + ". Its outline allows a frequency error of about "
                    + brief(
                        100
                            * FrequencyError.of(
                                support, Outlines.size(support.traced()), narrowest))
                    + " %."));
    return new Review(
        Outlines.rings(Outlines.shifted(support.traced(), samples.origin)),
        facts,
        Stream.concat(samples.warnings.stream(), support.doubts().stream()).toList());
  }
}
