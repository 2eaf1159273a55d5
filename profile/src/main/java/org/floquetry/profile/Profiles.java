package org.floquetry.profile;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.Element;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.contract.PlacedSource;
import org.floquetry.fft.internal.contract.Source;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.importer.FieldMap;
import org.floquetry.profile.internal.map.MapSource;
import org.floquetry.profile.internal.shape.Drawn;
import org.floquetry.profile.internal.supercell.Assembly;

/**
 * The element of a screen, and where it stands in the cell. Immutable.
 *
 * <p>A <em>profile</em> is a basis function: one pattern of field in an opening, or of current on a
 * patch. The profiles are computed when a stack first needs them, and then kept. Scaling, turning
 * and shifting act on their spectra, in the order of the calls and about the cell's origin.
 */
public final class Profiles implements Element {
  private final Source source;
  private final Placement placement;

  private Profiles(Source source, Placement placement) {
    this.source = source;
    this.placement = placement;
  }

  private static Profiles unmoved(Source source) {
    return new Profiles(source, Placement.IDENTITY);
  }

  /** An opening, from its exported electric field. */
  public static Profiles ofAperture(FieldMap map) {
    return ofAperture(map, MapOptions.DEFAULT);
  }

  /** The same, with options. */
  public static Profiles ofAperture(FieldMap map, MapOptions options) {
    return unmoved(MapSource.of(true, map, options.settings()));
  }

  /** A patch, from its exported current. */
  public static Profiles ofPatch(FieldMap map) {
    return ofPatch(map, MapOptions.DEFAULT);
  }

  /** The same, with options. */
  public static Profiles ofPatch(FieldMap map, MapOptions options) {
    return unmoved(MapSource.of(false, map, options.settings()));
  }

  /**
   * This element with a further export of the same shape, such as its other polarisation. Only the
   * origin and the incidence of the options apply; the support and the refinement stay as they are.
   */
  public Profiles withExport(FieldMap map, MapOptions options) {
    if (source instanceof MapSource exported) {
      return new Profiles(exported.with(map, options.settings()), placement);
    }
    throw new DesignException("A drawn shape takes no export. Start from ofAperture or ofPatch.");
  }

  /** An opening or a patch with a drawn outline, and as many profiles as convergence needs. */
  public static Profiles of(Shape shape) {
    return unmoved(new Drawn(shape.figure(), Optional.empty()));
  }

  /**
   * This drawn element, with metal that meets at a point joined or open there. Without this call an
   * aperture's metal is joined and a patch's open, and a response warns of such points.
   */
  public Profiles withCorners(Corners corners) {
    if (source instanceof Drawn drawn) {
      return new Profiles(
          new Drawn(drawn.figure(), Optional.of(corners == Corners.JOINED)), placement);
    }
    throw new DesignException(
        "Corners can be set on a drawn shape only, not on a map or on pinned profiles. Remove the"
            + " setting.");
  }

  /**
   * The single profiles of the literature: {@code classic}, {@code cosine} and {@code odd} for a
   * rectangle; {@code classic} for a ring; {@code te}, {@code tm} and {@code classic} for a strip.
   */
  public static Profiles pinned(Shape shape, String... names) {
    Checks.require(names.length > 0, "No profile is named. Name one, such as classic.");
    return unmoved(shape.figure().pinned(Arrays.stream(names).distinct().toList(), 1));
  }

  /** The classic profile of a ring, varying as cos l(φ − 90°) for an order l. */
  public static Profiles pinnedRing(double inner, double outer, int order) {
    return unmoved(Shape.ring(inner, outer).figure().pinned(List.of("classic"), order));
  }

  /**
   * Several elements on one screen, each where it has been placed. They may not touch. The copies
   * of one element share its profiles and its transform, however they are scaled and turned.
   */
  public static Profiles together(List<Profiles> elements) {
    return unmoved(Assembly.of(elements.stream().map(Profiles::internal).toList()));
  }

  /** This element scaled. */
  public Profiles scaled(double factor) {
    return scaled(factor, factor);
  }

  /** This element scaled along x and along y. A negative factor mirrors it. */
  public Profiles scaled(double x, double y) {
    return new Profiles(source, placement.scaled(x, y));
  }

  /** This element turned from +x toward +y. */
  public Profiles rotated(double radians) {
    return new Profiles(source, placement.rotated(radians));
  }

  /** This element shifted. */
  public Profiles shifted(double x, double y) {
    return new Profiles(source, placement.shifted(x, y));
  }

  @Override
  public PlacedSource internal() {
    return new PlacedSource(source, placement);
  }
}
