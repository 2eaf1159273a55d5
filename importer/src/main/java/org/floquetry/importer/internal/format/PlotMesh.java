package org.floquetry.importer.internal.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.floquetry.importer.internal.common.FileUnits;
import org.floquetry.importer.internal.common.Refusal;
import org.floquetry.importer.internal.samples.PointTable;

/**
 * One drawing of an HFSS field plot. The values of a triangle of order p stand on a lattice of p +
 * 1 rows that run parallel to the side from its first corner to its second.
 */
final class PlotMesh {
  /** Five integers describe an element, and the last is its number of nodes. */
  private static final int ELEMENT_HEAD = 5;

  private static final int SOLUTION_HEAD = 3;
  private static final List<Integer> VECTOR_COUNTS = List.of(9, 18, 30, 45);

  private final double[] nodes;
  private final double[] solution;
  private final double[] extremes;

  /** Where the three corners of each element start in the nodes. */
  private final int[] corners;

  private final int valueCount;
  private final int order;
  private final int line;

  PlotMesh(Map<String, double[]> records, int line) {
    this.line = line;
    double[] elements = records.getOrDefault("elements", new double[0]);
    nodes = records.getOrDefault("nodes", new double[0]);
    solution = records.getOrDefault("elemsolution", new double[0]);
    extremes = records.getOrDefault("elemsolutionminmaxlocation", new double[0]);
    require(
        elements.length > 2 + ELEMENT_HEAD && solution.length > SOLUTION_HEAD,
        "lacks its Elements or its ElemSolution");
    require(
        nodes.length == 3 * elements[0] && Arrays.stream(nodes).noneMatch(Double::isNaN),
        "does not have the nodes that it states");
    require(
        elements[1] >= 1 && elements[1] < elements.length,
        "does not have the elements that it states");
    corners = corners(elements);
    valueCount = (int) solution[2];
    order = VECTOR_COUNTS.indexOf(valueCount) + 1;
    require(
        solution.length == SOLUTION_HEAD + elements[1] * valueCount,
        "does not have the values that it states");
    if (order == 0) {
      throw Refusal.atLine(
          line,
          "the plot holds a scalar or a magnitude, not a vector field",
          "Plot a vector such as Vector_E or Vector_Jsurf, and export it at phases of 0 and 90"
              + " degrees");
    }
  }

  /**
   * The model's unit, or empty. The file does not name it, but it gives the places of the least and
   * greatest value in metres, and only the right unit puts both on points of the mesh.
   */
  String lengthUnit() {
    List<String> fitting = new ArrayList<>();
    for (String name : List.of("m", "cm", "mm", "um", "nm", "mil", "in", "ft")) {
      if (extremes.length == 6
          && isOnMesh(0, FileUnits.length(name))
          && isOnMesh(3, FileUnits.length(name))) {
        fitting.add(name);
      }
    }
    return fitting.size() == 1 ? fitting.get(0) : "";
  }

  /** Adds each element as p² triangles, within which the field is taken as linear. */
  void addTo(PointTable table, double unit) {
    for (int element = 0; element < corners.length / 3; element++) {
      for (int row = 0; row < order; row++) {
        for (int step = 0; step < order - row; step++) {
          add(table, unit, element, row, step);
          add(table, unit, element, row, step + 1);
          add(table, unit, element, row + 1, step);
          if (step + 1 < order - row) {
            add(table, unit, element, row, step + 1);
            add(table, unit, element, row + 1, step + 1);
            add(table, unit, element, row + 1, step);
          }
        }
      }
    }
  }

  private int[] corners(double[] elements) {
    int[] found = new int[3 * (int) elements[1]];
    int at = 2;
    for (int element = 0; element < found.length / 3; element++) {
      require(at + ELEMENT_HEAD < elements.length, "has fewer elements than it states");
      int count = (int) elements[at + ELEMENT_HEAD - 1];
      if (elements[at] != 2 || (count != 3 && count != 6)) {
        throw Refusal.atLine(
            line,
            "the drawing has elements that are not triangles",
            "Plot the field on the screen's sheet or face, not in a volume");
      }
      at += ELEMENT_HEAD;
      require(at + count <= elements.length, "has fewer elements than it states");
      for (int corner = 0; corner < 3; corner++) {
        // Of six nodes, the first, third and sixth are the corners.
        double node = elements[at + (count == 3 ? corner : corner * (corner + 3) / 2)];
        require(node >= 1 && node <= elements[0], "refers to a node that it lacks");
        found[3 * element + corner] = 3 * ((int) node - 1);
      }
      at += count;
    }
    require(at == elements.length, "has more elements than it states");
    return found;
  }

  private double coordinate(int element, int row, int step, int axis) {
    double origin = nodes[corners[3 * element] + axis];
    return origin
        + ((nodes[corners[3 * element + 1] + axis] - origin) * step
                + (nodes[corners[3 * element + 2] + axis] - origin) * row)
            / order;
  }

  private void add(PointTable table, double unit, int element, int row, int step) {
    int at =
        SOLUTION_HEAD + element * valueCount + 3 * (row * (order + 1) - row * (row - 1) / 2 + step);
    double[] position = new double[3];
    double[] values = new double[PointTable.SLOTS];
    for (int axis = 0; axis < 3; axis++) {
      position[axis] = unit * coordinate(element, row, step, axis);
      values[2 * axis] = solution[at + axis];
    }
    table.add(position, values, 0, Double.NaN, line);
  }

  private boolean isOnMesh(int extreme, double unit) {
    double size =
        Math.abs(extremes[extreme])
            + Math.abs(extremes[extreme + 1])
            + Math.abs(extremes[extreme + 2]);
    for (int element = 0; element < corners.length / 3; element++) {
      for (int row = 0; row <= order; row++) {
        for (int step = 0; step <= order - row; step++) {
          double distance = 0;
          for (int axis = 0; axis < 3; axis++) {
            distance +=
                Math.abs(unit * coordinate(element, row, step, axis) - extremes[extreme + axis]);
          }
          if (distance <= 1e-5 * size) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private void require(boolean condition, String fault) {
    if (!condition) {
      throw Refusal.atLine(line, "the drawing that ends here " + fault, "Export it again");
    }
  }
}
