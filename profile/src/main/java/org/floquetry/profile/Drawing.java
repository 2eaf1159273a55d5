package org.floquetry.profile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.floquetry.fft.internal.affine.Placement;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.dxf.DxfOutline;
import org.floquetry.profile.internal.geometry.Outlines;
import org.locationtech.jts.geom.Geometry;

/**
 * The closed outlines and filled areas of a DXF file. Programs often state a unit that the
 * draughtsman did not mean, so the caller chooses the unit, with the stated one and the size at
 * hand. Immutable.
 */
public final class Drawing {
  private final DxfOutline outline;

  private Drawing(DxfOutline outline) {
    this.outline = outline;
  }

  /** Reads a file that draws on one layer. */
  public static Drawing read(Path file) {
    return new Drawing(DxfOutline.read(file, Optional.empty()));
  }

  /** Reads one layer of a file. */
  public static Drawing read(Path file, String layer) {
    return new Drawing(DxfOutline.read(file, Optional.of(layer)));
  }

  /** The metres in one unit of the drawing, if the file states it. */
  public OptionalDouble unit() {
    return outline.unit();
  }

  /** What was skipped, such as text and dimensions. */
  public List<String> notes() {
    return outline.notes();
  }

  /** Where the drawing can be read in two ways, and which was taken. */
  public List<String> warnings() {
    return outline.warnings();
  }

  /** The longer side of the bounding box, in units of the drawing. */
  public double size() {
    return Outlines.size(outline.geometry());
  }

  /** The shape about the drawing's origin, given the metres in one of its units. */
  public Shape shape(double unit) {
    Checks.length("The drawing's size", unit * size());
    Geometry scaled = Outlines.moved(outline.geometry(), Placement.IDENTITY.scaled(unit, unit));
    return new Shape(periods -> scaled);
  }
}
