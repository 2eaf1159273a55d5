package org.floquetry.importer.internal.grid;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Limits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.PlaneSamples;

/** Points that a layer lists more than once. */
public final class Repeats {
  private Repeats() {}

  /** A repeated row is harmless, but two values at one point mean that fields were mixed. */
  static void requireSame(PlaneSamples layer, int earlier, int later) {
    boolean same = layer.isDefined(earlier) == layer.isDefined(later);
    for (int part = 0; same && layer.isDefined(later) && part < PlaneSamples.TANGENTIAL; part++) {
      same =
          Math.abs(
                  layer.values[PlaneSamples.PARTS * earlier + part]
                      - layer.values[PlaneSamples.PARTS * later + part])
              <= 1e-5 * layer.strength(later);
    }
    if (!same) {
      throw Refusal.atLine(
          layer.lines[later],
          "the point ("
              + FileUnits.millimetres(layer.u[later], layer.v[later])
              + ") has another value "
              + (layer.lines[earlier] > 0
                  ? "on line " + layer.lines[earlier]
                  : "earlier in the file"),
          "Export one field to a file, with enough digits in the coordinates, or add a"
              + " `frequency_GHz` column");
    }
  }

  /** For each point, the first point at exactly the same place. */
  static int[] firsts(PlaneSamples layer) {
    Map<Place, Integer> seen = new HashMap<>();
    int[] firsts = new int[layer.size()];
    for (int point = 0; point < firsts.length; point++) {
      Integer earlier = seen.putIfAbsent(new Place(layer.u[point], layer.v[point]), point);
      firsts[point] = earlier == null ? point : earlier;
    }
    return firsts;
  }

  /** Parts a layer that lists every point twice, once for each side of a sheet of no thickness. */
  public static List<PlaneSamples> sides(PlaneSamples layer) {
    if (layer.triangles || layer.size() > Limits.SCATTERED_POINTS) {
      return List.of(layer);
    }
    int[] firsts = firsts(layer);
    PlaneSamples front = layer.select(point -> firsts[point] == point);
    PlaneSamples back = layer.select(point -> firsts[point] != point);
    return back.size() >= front.size() ? List.of(front, back) : List.of(layer);
  }

  private record Place(double u, double v) {}
}
