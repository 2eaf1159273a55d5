package org.floquetry.importer.internal.plane;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.floquetry.importer.internal.samples.Box;
import org.floquetry.importer.internal.samples.GridLines;
import org.floquetry.importer.internal.samples.PlaneSamples;
import org.floquetry.importer.internal.samples.PlaneSelection;

/** Finds the planes that carry the current of one piece of metal that has a thickness. */
final class MetalPlanes {
  /** Two like faces are one metal if they are closer than this share of the export's size. */
  private static final double THICKEST_FOIL = 0.03;

  /** A current spread through more than this share of the export's size is not on a screen. */
  private static final double THICKEST_VOLUME = 0.1;

  private static final double NEGLIGIBLE = 1e-3;
  private static final int CANDIDATE_FACES = 12;

  /** More levels than this are the nodes of a mesh, not the planes of a grid. */
  private static final int MOST_PLANES = 2000;

  private final PlaneChoice choice;
  private final double[] positions;
  private final List<String> warnings;

  MetalPlanes(PlaneChoice choice, List<String> warnings) {
    this.choice = choice;
    this.warnings = warnings;
    positions = choice.positions();
  }

  /** The top and bottom face of the metal, added; the walls between them are left out. */
  PlaneSelection faces() {
    if (positions.length == 1) {
      return choice.single();
    }
    double screen = choice.wanted().orElse(positions[choice.heaviest()]);
    double reach = THICKEST_FOIL * choice.size();
    List<Integer> near =
        IntStream.range(0, positions.length)
            .filter(plane -> Math.abs(positions[plane] - screen) <= reach && weight(plane) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(plane -> -weight(plane)))
            .limit(CANDIDATE_FACES)
            .toList();
    for (int i = 0; i < near.size(); i++) {
      for (int j = i + 1; j < near.size(); j++) {
        int lower = Math.min(near.get(i), near.get(j));
        int upper = Math.max(near.get(i), near.get(j));
        double thickness = positions[upper] - positions[lower];
        boolean brackets =
            screen >= positions[lower] - 0.05 * thickness
                && screen <= positions[upper] + 0.05 * thickness;
        if (brackets && thickness <= reach && haveOneOutline(lower, upper)) {
          if (choice.wanted().isEmpty() && (lower > 0 || upper < positions.length - 1)) {
            throw choice.ambiguous();
          }
          if (thickness > reach / 3) {
            warnings.add(
                "the currents at "
                    + choice.at(lower, upper)
                    + " are added as the two faces of one metal; export one alone if they are two"
                    + " screens");
          }
          return new PlaneSelection(
              List.of(new PlaneSelection.Term(lower, 1), new PlaneSelection.Term(upper, 1)),
              "the sum of the faces at " + choice.at(lower, upper));
        }
      }
    }
    return choice.single();
  }

  /** A current density integrated by the trapezoidal rule over the planes that carry it. */
  PlaneSelection thickness() {
    int heaviest = choice.heaviest();
    int beside = heaviest == 0 ? 1 : heaviest - 1;
    if (positions.length == 1
        || positions.length > MOST_PLANES
        || weight(beside) < Math.max(4, weight(heaviest) / 10)) {
      return choice.single();
    }
    int start = start();
    double floor = NEGLIGIBLE * choice.layer(start).peak();
    int lower = edge(start, -1, floor);
    int upper = edge(start, 1, floor);
    if (floor == 0 || positions[upper] - positions[lower] > THICKEST_VOLUME * choice.size()) {
      PlaneSelection single = choice.single();
      warnings.add(
          "the current is not confined to a thin metal, so only the plane "
              + single.description()
              + " is taken");
      return single;
    }
    List<PlaneSelection.Term> terms = new ArrayList<>();
    for (int plane = 0; plane < positions.length; plane++) {
      if (plane >= lower && plane <= upper) {
        terms.add(
            new PlaneSelection.Term(
                plane,
                (positions[Math.min(plane + 1, positions.length - 1)]
                        - positions[Math.max(plane - 1, 0)])
                    / 2));
      } else if (choice.wanted().isEmpty() && choice.layer(plane).peak() > floor) {
        throw choice.ambiguous();
      }
    }
    return new PlaneSelection(
        terms,
        lower == upper
            ? "the current density at " + choice.at(lower) + " times the step"
            : "the current density integrated between " + choice.at(lower, upper));
  }

  /** The strongest plane of the file, or the nearest one with a current around the wanted place. */
  private int start() {
    if (choice.wanted().isEmpty()) {
      return strongest(0, positions.length - 1);
    }
    double screen = choice.wanted().getAsDouble();
    int nearest = GridLines.nearest(positions, screen);
    if ((screen < positions[0] || screen > positions[positions.length - 1])
        && !choice.isAtWanted(nearest)) {
      return choice.single().terms().get(0).plane();
    }
    int strongest =
        strongest(Math.max(0, nearest - 1), Math.min(positions.length - 1, nearest + 1));
    return choice.layer(nearest).peak() > NEGLIGIBLE * choice.layer(strongest).peak()
        ? nearest
        : strongest;
  }

  private int strongest(int from, int to) {
    int strongest = from;
    double highest = 0;
    for (int plane = from; plane <= to; plane++) {
      double peak = choice.layer(plane).peak();
      strongest = peak > highest ? plane : strongest;
      highest = Math.max(highest, peak);
    }
    return strongest;
  }

  /** The last plane of the metal in one direction. The skin effect may empty the planes inside. */
  private int edge(int start, int direction, double floor) {
    int edge = start;
    for (int plane = start + direction;
        plane >= 0 && plane < positions.length;
        plane += direction) {
      double distance = Math.abs(positions[plane] - positions[start]);
      boolean adjacent = plane == edge + direction;
      if (!adjacent && distance > THICKEST_FOIL * choice.size()) {
        break;
      }
      if (choice.layer(plane).peak() > floor) {
        if (!adjacent && !haveOneOutline(start, plane)) {
          break;
        }
        edge = plane;
        if (distance > THICKEST_VOLUME * choice.size()) {
          break;
        }
      }
    }
    return edge;
  }

  private double weight(int plane) {
    return choice.planes().weight(plane);
  }

  /** A ground plane close under a patch differs from it in the box that its current fills. */
  private boolean haveOneOutline(int one, int other) {
    PlaneSamples first = choice.layer(one);
    PlaneSamples second = choice.layer(other);
    boolean byArea = first.hasAreas() || first.triangles;
    if (byArea && Math.abs(weight(one) - weight(other)) > 0.1 * weight(one)) {
      return false;
    }
    Box box = Box.around(List.of(first.select(point -> first.strength(point) > 0)));
    Box otherBox = Box.around(List.of(second.select(point -> second.strength(point) > 0)));
    return box.isNear(otherBox, 0.1 * box.longerSide());
  }
}
