package org.floquetry.profile.internal.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.floquetry.fft.DesignException;
import org.floquetry.fft.internal.refusal.Checks;
import org.floquetry.profile.internal.dxf.DxfFile.Placed;
import org.floquetry.profile.internal.geometry.Copies;
import org.floquetry.profile.internal.geometry.Outlines;
import org.floquetry.profile.internal.geometry.SegmentIndex;
import org.locationtech.jts.geom.Geometry;

/**
 * The area that one layer draws: all that it fills, and all within its closed outlines.
 *
 * @param unit the metres in one unit of the drawing, if it says
 * @param notes what was skipped
 * @param warnings where the drawing can be read in two ways
 */
public record DxfOutline(
    Geometry geometry, OptionalDouble unit, List<String> notes, List<String> warnings) {
  /** The entities that enclose nothing. */
  private static final Set<String> ANNOTATIONS =
      Set.of(
          "TEXT",
          "MTEXT",
          "ATTDEF",
          "ATTRIB",
          "POINT",
          "DIMENSION",
          "ARC_DIMENSION",
          "LARGE_RADIAL_DIMENSION",
          "LEADER",
          "MLEADER",
          "MULTILEADER",
          "TOLERANCE",
          "ACAD_TABLE",
          "XLINE",
          "RAY",
          "VIEWPORT",
          "IMAGE",
          "OLE2FRAME",
          "PDFUNDERLAY");

  /** Reads the only layer, or a named one, in the drawing's own unit. */
  public static DxfOutline read(Path file, Optional<String> layer) {
    try {
      DxfFile drawing = new DxfFile(file);
      Remarks remarks = new Remarks();
      Geometry area = area(new Marks(chosen(drawing, layer, remarks), remarks), remarks);
      return new DxfOutline(
          area,
          drawing.unit(),
          named(file, remarks.notes()),
          named(file, List.copyOf(remarks.warnings)));
    } catch (DesignException refusal) {
      throw new DesignException(file + ": " + refusal.getMessage());
    }
  }

  private static List<String> named(Path file, List<String> remarks) {
    return remarks.stream().map(remark -> file.getFileName() + ": " + remark).toList();
  }

  /** The entities to read. A layer that is hidden or holds only annotations needs no choosing. */
  private static List<Placed> chosen(DxfFile drawing, Optional<String> wanted, Remarks remarks) {
    Map<String, List<Placed>> layers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    List<String> names = new ArrayList<>();
    for (Placed placed : drawing.entities()) {
      String type = placed.entity().type();
      if (placed.visible() && !ANNOTATIONS.contains(type)) {
        if (!layers.containsKey(placed.layer())) {
          names.add(placed.layer());
        }
        layers.computeIfAbsent(placed.layer(), name -> new ArrayList<>()).add(placed);
      } else if (wanted.map(placed.layer()::equalsIgnoreCase).orElse(true)) {
        remarks.skip(placed.visible() ? type : "an invisible " + type);
      }
    }
    Checks.require(
        !names.isEmpty(),
        "It draws nothing that encloses an area. Put the outline in its model space.");
    List<String> shown = names.stream().filter(name -> !drawing.isHidden(name)).toList();
    List<String> candidates = wanted.map(List::of).orElse(shown.isEmpty() ? names : shown);
    List<Placed> entities = layers.get(candidates.get(0));
    if (entities == null || candidates.size() > 1) {
      throw new DesignException(
          wanted.map(name -> "Nothing on the layer '" + name + "' encloses an area. ").orElse("")
              + "It draws on the layers "
              + String.join(", ", names)
              + ". Choose one with 'layer'.");
    }
    if (wanted.isEmpty()) {
      names.stream()
          .filter(name -> !candidates.contains(name))
          .forEach(name -> remarks.skip("the hidden layer " + name));
    }
    return entities;
  }

  private static Geometry area(Marks marks, Remarks remarks) {
    double tolerance = Copies.TOUCH * marks.size();
    String empty = "It encloses no area. Draw the shape with closed outlines.";
    Checks.require(tolerance > 1e-20, empty);
    Geometry filled = Outlines.union(marks.fills);
    SegmentIndex edges =
        new SegmentIndex(
            marks.fills.stream().flatMap(fill -> Outlines.sides(fill).stream()).toList());
    // The outline of a filled area adds nothing to it, and the fill knows which side is inside.
    List<Geometry> outlines =
        Loops.of(marks, tolerance, remarks).stream()
            .filter(outline -> !Loops.liesOn(Outlines.sides(outline), edges, tolerance))
            .toList();
    Geometry outlined = Nesting.of(outlines, tolerance, remarks);
    if (swallows(filled, outlined, tolerance) || swallows(outlined, filled, tolerance)) {
      remarks.warnings.add(
          "A filled area and an outline lie one inside the other, and both are taken as part of the"
              + " shape. If the outline is a frame, move it to another layer. If it is a hole,"
              + " leave it out of the fill.");
    }
    Geometry area = filled.isEmpty() ? outlined : Outlines.union(filled, outlined);
    Checks.require(area.getArea() > 0, empty);
    return area;
  }

  private static boolean swallows(Geometry outer, Geometry inner, double tolerance) {
    return Outlines.pieces(inner).stream()
        .anyMatch(
            piece ->
                Outlines.pieces(outer).stream()
                    .anyMatch(other -> Nesting.covers(other, piece, tolerance)));
  }
}
