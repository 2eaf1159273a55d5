package org.floquetry.design.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.importer.FieldMap;

/** Arrows along a map's field, at the moment of the cycle when it is strongest as a whole. */
final class Arrows {
  /** The arrows across the longer side of a map. */
  private static final int ACROSS = 16;

  /** A field under this share of the peak gets no arrow. */
  private static final double WEAKEST = 0.12;

  private Arrows() {}

  /** Each arrow as a line that draws its shaft and its head, given the magnitude at each point. */
  static List<List<Vector2>> of(FieldMap map, double[] sizes) {
    double[] field = map.fields().get(0).values();
    double[] x = map.x();
    double[] y = map.y();
    Phasor squares = new Phasor(0, 0);
    for (int at = 0; at < field.length; at += 2) {
      Phasor value = new Phasor(field[at], field[at + 1]);
      squares = squares.plus(value.times(value));
    }
    double cos = Math.cos(squares.phase() / 2);
    double sin = Math.sin(squares.phase() / 2);
    double peak = Arrays.stream(sizes).max().orElseThrow();
    int stride = Math.max(x.length, y.length) / ACROSS;
    List<List<Vector2>> arrows = new ArrayList<>();
    for (int row = y.length / 2 % stride; row < y.length; row += stride) {
      for (int column = x.length / 2 % stride; column < x.length; column += stride) {
        int at = 4 * (row * x.length + column);
        Vector2 now =
            new Vector2(
                cos * field[at] + sin * field[at + 1], cos * field[at + 2] + sin * field[at + 3]);
        if (now.length() > WEAKEST * peak) {
          arrows.add(
              arrow(
                  new Vector2(x[column], y[row]),
                  now.times(0.35 * stride * (x[1] - x[0]) / now.length())));
        }
      }
    }
    return arrows;
  }

  private static List<Vector2> arrow(Vector2 middle, Vector2 half) {
    Vector2 tip = middle.plus(half);
    Vector2 neck = middle.plus(half.times(0.3));
    Vector2 barb = new Vector2(-half.y(), half.x()).times(0.4);
    return List.of(middle.minus(half), tip, neck.plus(barb), tip, neck.minus(barb));
  }
}
