package org.floquetry.importer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Pieces of the text layouts, for tests to write files with. */
final class Headers {
  static final String GRID =
      "Grid Output Min: [-2mm -250um 0mm] Max: [2mm 1.25mm 0mm] Grid Size: [1mm 0.5mm 0mm]";
  static final String COMPLEX = "Complex Vector data \"Smooth(<Ex,Ey,Ez>)\"\n";

  private Headers() {}

  static String cst(String symbol, String unit, String more) {
    StringBuilder titles = new StringBuilder("  x [mm]  y [mm]  z [mm]");
    for (String part : List.of("xRe", "xIm", "yRe", "yIm", "zRe", "zIm")) {
      titles.append("  ").append(symbol).append(part).append(" [").append(unit).append("]");
    }
    return titles + more + "\n" + "-".repeat(40) + "\n";
  }

  static String feko(double hertz) {
    return "#Request Name: Plane\n#Frequency:   "
        + hertz
        + "\n"
        + "#Coordinate System: Cartesian\n"
        + "#No. of X Samples: 5\n"
        + "#No. of Y Samples: 4\n"
        + "#No. of Z Samples: 1\n"
        + "#No. of Header Lines: 1\n"
        + "#  \"X\"  \"Y\"  \"Z\"  \"Re(Ex)\"  \"Im(Ex)\"  \"Re(Ey)\"  \"Im(Ey)\"  \"Re(Ez)\" "
        + " \"Im(Ez)\"\n";
  }

  /** With a negative exponent, whose sign is not the one between the parts. */
  static String complex(double real, double imaginary) {
    return real * 1000 + "E-3" + (imaginary < 0 ? "" : "+") + imaginary * 1000 + "E-3i";
  }

  /**
   * A field plot of six-node triangles in millimetres.
   *
   * @param triangles x, y and z of three corners each
   * @param part 0 for the real part of the field, 1 for the imaginary
   */
  static String plot(List<double[]> triangles, Lopsided.Field field, int part) {
    List<String> elements = new ArrayList<>();
    DoubleStream.Builder nodes = DoubleStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int count = 0;
    for (double[] corners : triangles) {
      elements.add("2, 3, 3, 0, 6");
      for (int[] ends : new int[][] {{0, 0}, {0, 3}, {3, 3}, {0, 6}, {3, 6}, {6, 6}}) {
        double[] node =
            IntStream.range(0, 3)
                .mapToDouble(axis -> (corners[ends[0] + axis] + corners[ends[1] + axis]) / 2)
                .toArray();
        double[] value = field.at(node[0], node[1]);
        nodes.add(node[0]).add(node[1]).add(node[2]);
        values.add(value[part]).add(value[2 + part]).add(0);
        elements.add(Integer.toString(++count));
      }
    }
    return "# Field plot export file (*.aedtplt), version 1.0\n\n"
        + "Number of drawing: 1\n"
        + "$begin Drawing_1\n"
        + "\tHasCurvElem=false\n"
        + "\tElements("
        + count
        + ", "
        + triangles.size()
        + ", "
        + String.join(", ", elements)
        + ")\n\tNodes("
        + Lopsided.cells(", ", nodes.build().toArray())
        + ")\n\tElemSolution(0, 1, 18, "
        + Lopsided.cells(", ", values.build().toArray())
        + ")\n\tElemSolutionMinMaxLocation("
        + Lopsided.cells(
            ", ", Arrays.stream(triangles.get(0), 0, 6).map(length -> length / 1e3).toArray())
        + ")\n$end Drawing_1\n";
  }
}
