package org.floquetry.profile.internal.tracing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.basis.MeshProfiles;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.Region;
import org.locationtech.jts.geom.Geometry;

/** The support as a map shows it. Immutable. */
public final class Support {
  private static final int MOST_RINGS = 200;

  /** The share of a leaking map's support that may lack a mirror image, without and with noise. */
  private static final double STRAYS = 0.02;

  private static final double STRAYS_IN_NOISE = 0.08;

  /** Noise counts from this share of the peak, and from the second it drowns the field. */
  private static final double NOISY = 0.003;

  private static final double HOPELESS_NOISE = 0.06;

  /** An edge may be blurred over this share of the narrowest feature. */
  private static final double MOST_BLUR = 0.3;

  /**
   * A current has at most 0.3 of its energy across its edges, and the other kind of field over 0.7.
   */
  private static final double CROSSWISE = 0.6;

  /** This many samples above this share of the peak, clear of the outline, are no leak. */
  private static final int FEWEST_STRAYS = 4;

  private static final double STRONG_STRAY = 0.05;

  public final MapSamples samples;
  public final Folding folding;

  /** Whether its edges run through the outermost samples. */
  public final boolean nodeDump;

  /**
   * The distance over which the field falls by a factor of e past an edge, or zero in a clean map.
   */
  public final double blur;

  /** The root of the mean square of how far each side may lie from the true edge. */
  public final double play;

  /** The most that one side may lie from it. */
  public final double largestPlay;

  /** Whether the field crosses its edges, as that of the other kind of screen does. */
  public final boolean isCrosswise;

  /** Whether a strong field lies well outside, so that a part of the shape may have been lost. */
  final boolean missesField;

  private final Pixels onSamples;

  /** The samples on a support, and the pixels that its outline is traced from. */
  private record Found(Pixels onSamples, Pixels traced, MirrorImages mirrors, boolean nodeDump) {}

  /** Finds the support of a map, or refuses one that does not show it. */
  public Support(MapSamples samples, MapSettings.Correction correction) {
    this.samples = samples;
    Optional<Evidence> clean = Threshold.of(samples);
    Optional<SoftEdges> soft =
        clean.isPresent() ? Optional.empty() : Optional.of(new SoftEdges(samples));
    double noise = soft.map(edges -> edges.noise).orElse(0.0);
    refuseUnless(
        noise < HOPELESS_NOISE, "It is mostly noise. Export the field of a converged solution");
    Evidence evidence =
        Mending.withoutNulls(samples, clean.orElseGet(() -> soft.orElseThrow().evidence()));
    Found found = evidence.isClean() ? inClean(evidence) : inLeaking(evidence, noise);
    onSamples = found.onSamples;
    nodeDump = found.nodeDump;
    missesField =
        !evidence.isClean()
            && strays(
                    found.traced,
                    evidence,
                    Math.max(STRONG_STRAY, Math.max(5 * noise, evidence.leak() / 3)))
                >= FEWEST_STRAYS;
    isCrosswise =
        onSamples.hasInterior() && new EdgeSamples(samples, onSamples).shareAcross() > CROSSWISE;
    blur = evidence.isClean() ? 0 : -samples.cell() / Math.log(Math.min(0.99, evidence.leak()));
    Tracer tracer = new Tracer(found.traced, evidence.isClean());
    List<List<Tracer.Crossing>> rings = tracer.rings();
    refuseUnless(
        !rings.isEmpty() && rings.size() <= MOST_RINGS,
        "It shows "
            + rings.size()
            + " separate edges, and from 1 to "
            + MOST_RINGS
            + " can be traced. Export one cell");
    List<LineFit> fits = rings.stream().map(LineFit::new).toList();
    play =
        Math.sqrt(
            fits.stream()
                .flatMapToDouble(LineFit::plays)
                .map(own -> own * own)
                .average()
                .orElse(0));
    largestPlay = fits.stream().flatMapToDouble(LineFit::plays).max().orElse(0);
    Geometry outline =
        Outlines.evenOdd(fits.stream().map(fit -> fit.corners(correction.offset())).toList());
    refuseUnless(!outline.isEmpty(), "Its edges enclose nothing. Export it with a finer step");
    boolean cut = new Folding(outline, tracer.box(), samples.cell()).isCut(outline);
    if (!found.mirrors.isEmpty()) {
      outline = found.mirrors.unfolded(outline);
    } else if (!cut) {
      outline = Symmetry.restored(outline, samples.cell());
    }
    Vector2 scale = (cut ? MapSettings.Correction.NONE : correction).scale();
    folding =
        new Folding(
            Outlines.moved(outline, Placement.IDENTITY.scaled(scale.x(), scale.y())),
            tracer.box(),
            samples.cell());
    refuseUnless(
        blur == 0
            || (evidence.leak() < 0.9
                && blur < MOST_BLUR * MeshProfiles.narrowest(Region.alone(outline, 0))),
        "Its edges are blurred over "
            + Words.mm(blur)
            + " or more, as when the plane is too far from the metal. Export it");
  }

  private void refuseUnless(boolean condition, String causeAndRemedy) {
    Checks.require(
        condition,
        samples.map.name()
            + ": No outline can be found in it. "
            + causeAndRemedy
            + " on the plane of the metal, or state the true outline as 'support'.");
  }

  private Found inClean(Evidence evidence) {
    Pixels pixels =
        Mending.withoutSpecks(Pixels.of(samples.x, samples.y, evidence::isInside), evidence);
    EdgeSamples edges = new EdgeSamples(samples, pixels);
    boolean dump = edges.isNodeDump();
    MirrorImages mirrors = new MirrorImages(dump ? edges.squares() : edges.marked(), 0);
    return new Found(pixels, mirrors.voted(), mirrors, dump);
  }

  private Found inLeaking(Evidence evidence, double noise) {
    Pixels first =
        Mending.withoutSpecks(MinimalCut.of(samples, evidence, evidence.odds()), evidence);
    MirrorImages mirrors =
        new MirrorImages(
            new EdgeSamples(samples, first).markedInLeak(),
            noise > NOISY ? STRAYS_IN_NOISE : STRAYS);
    Pixels voted = mirrors.voted();
    if (noise > NOISY && !mirrors.isEmpty()) {
      // The images are several measurements of one shape, so together they see further into the
      // noise.
      Pixels again = MinimalCut.of(samples, evidence, mirrors.mean(evidence.odds()));
      voted = new Pixels(samples.x, samples.y, again.inside(), voted.onEdge());
    }
    return new Found(first, Mending.withoutSpecks(voted, evidence), mirrors, false);
  }

  /**
   * The number of samples over two cells from the inside that exceed a strength, as their
   * neighbours do.
   */
  private static long strays(Pixels pixels, Evidence evidence, double strength) {
    Pixels strong =
        Pixels.of(pixels.x(), pixels.y(), point -> evidence.strength()[point] > strength);
    return IntStream.range(0, pixels.size())
        .filter(strong::isInterior)
        .filter(
            point ->
                IntStream.range(0, 25)
                    .noneMatch(at -> pixels.at(pixels.beside(point, at % 5 - 2, at / 5 - 2))))
        .count();
  }

  /** The reasons to doubt it. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (isCrosswise) {
      doubts.add(
          samples.map.name()
              + " meets its edges as the field of "
              + (samples.aperture ? "a patch" : "an aperture")
              + " does. Check what was exported.");
    }
    if (missesField) {
      doubts.add(
          samples.map.name()
              + " has a strong field outside the outline that was found, so a part of the shape may"
              + " be missing. Look at it with 'inspect', or state 'support'.");
    }
    return doubts;
  }

  public Geometry traced() {
    return folding.traced();
  }

  /** Whether a sample lies inside, and not on the edge, where it would be half of each side. */
  public boolean isUsable(int point) {
    return nodeDump ? onSamples.isInterior(point) : onSamples.at(point);
  }

  /** How its edges were found, in words. */
  public String method() {
    return nodeDump
        ? "on the outermost samples"
        : blur == 0 ? "between samples" : "where the field falls, blurred over " + Words.mm(blur);
  }
}
