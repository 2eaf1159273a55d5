package org.floquetry.profile.internal.map;

import static org.floquetry.fft.internal.Checks.brief;
import static org.floquetry.fft.internal.Checks.mm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.floquetry.fft.internal.Vector2;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.Quantity;
import org.floquetry.profile.internal.mesh.MeshProfiles;
import org.floquetry.profile.internal.mesh.Outlines;
import org.floquetry.profile.internal.mesh.Region;
import org.locationtech.jts.geom.Envelope;

/**
 * Whether a map will serve as a screen.
 *
 * @param outline the support found, in the coordinates of the export; empty if there is none
 * @param facts titles and values, the last of them the verdict
 */
public record Review(
    List<List<Vector2>> outline, List<Map.Entry<String, String>> facts, List<String> warnings) {

  /** Reviews a map. */
  public static Review of(FieldMap map) {
    Quantity quantity = map.quantity().orElse(Quantity.E);
    boolean aperture = quantity == Quantity.E;
    List<Map.Entry<String, String>> facts = new ArrayList<>();
    if (Math.min(map.x().length, map.y().length) < 3) {
      facts.add(Map.entry("verdict", "Too few points. Export 50 or more a side."));
      return new Review(List.of(), facts, map.warnings());
    }
    Samples samples = new Samples(aperture, map, MapSettings.DEFAULT);
    Polarisations held = Polarisations.of(List.of(samples), aperture);
    facts.add(
        Map.entry(
            "polarisation",
            "mean "
                + quantity
                + " along "
                + held.direction()
                + (held.both() ? ", and across it" : "")));
    Optional<Support> found = quantity == Quantity.H ? Optional.empty() : Support.find(samples);
    if (found.isEmpty()) {
      String oneSide =
          "H on one plane is no screen. For a patch, export H on a plane each side of the metal,"
              + " and give 'z' between them.";
      facts.add(Map.entry("support", "not found"));
      facts.add(Map.entry("verdict", quantity == Quantity.H ? oneSide : Support.UNSEPARATED));
      return new Review(List.of(), facts, samples.warnings);
    }
    Support support = found.get();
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
                + (support.onSamples() ? "on the outermost samples" : "between samples")
                + (support.folding().isCut(support.traced())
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
                    + (aperture ? "an aperture" : "a patch")
                    + ". Its cells allow a frequency error of about "
                    + support.percentError(support.traced())
                    + " %."));
    return new Review(
        Outlines.rings(Outlines.shifted(support.traced(), samples.origin)),
        facts,
        samples.warnings);
  }
}
