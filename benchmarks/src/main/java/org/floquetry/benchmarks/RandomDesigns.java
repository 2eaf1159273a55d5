package org.floquetry.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;

/** Seeded random stack files of the kinds that hold many resonances, on a period of 10 mm. */
final class RandomDesigns {
  static final List<String> FAMILIES =
      List.of("loops", "rings", "spiral", "comb", "fractal", "row", "pixels");

  /** The seeds from this one on draw loads and vias in turn. */
  static final int FIRST_WITH_PARTS = 10_000;

  private static final double PERIOD = 10;

  private final Random random;

  private RandomDesigns(int seed) {
    // Neighbouring seeds of Random start alike, so they are spread out first.
    random = new Random(new SplittableRandom(seed).nextLong());
  }

  static String family(int seed) {
    return seed >= FIRST_WITH_PARTS
        ? (seed % 2 == 0 ? "loads" : "vias")
        : FAMILIES.get(seed % FAMILIES.size());
  }

  /** The stack file of a seed. */
  static String yaml(int seed) {
    RandomDesigns design = new RandomDesigns(seed);
    return seed >= FIRST_WITH_PARTS
        ? design.withParts(family(seed).equals("vias"))
        : design.stack(family(seed));
  }

  private double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  private static String text(String format, double... values) {
    return String.format(Locale.ROOT, format, Arrays.stream(values).boxed().toArray());
  }

  private String stack(String family) {
    boolean aperture = chance(0.4);
    boolean grounded = chance(0.35);
    double epsr = chance(0.15) ? 1 : between(2, 10);
    double loss = chance(0.25) ? 0 : between(0.001, 0.02);
    boolean thin = chance(0.35);
    List<String> items = new ArrayList<>(List.of(screen(aperture, shape(family), "")));
    items.add(layer(thin ? between(grounded ? 0.1 : 0.025, 0.2) : between(0.4, 3), epsr, loss));
    if (chance(thin ? 0.5 : 0.15)) {
      String placing =
          text(
              ", rotate: %.0f, shift: [%.2f, %.2f]",
              90 * random.nextInt(4), between(0, 5), between(0, 5));
      String other = chance(0.5) ? rectangle(between(4, 9), between(2, 9), 0, 0) : shape(family);
      items.add(screen(chance(0.75) == aperture, other, placing));
      items.add(layer(between(0.4, 2), epsr, loss));
    }
    // The top of the band is where the period is this many wavelengths along the screen.
    double waves =
        family.equals("spiral") || family.equals("fractal")
            ? between(0.12, 0.45)
            : between(0.3, 0.9);
    double top = waves * 299.79 / (PERIOD * Math.sqrt(grounded ? epsr : (epsr + 1) / 2));
    return text("lattice: {px: %.0f, py: %.0f}\n", PERIOD, PERIOD)
        + text("frequency: {from: %.3f, to: %.3f, points: 201}\n", top / between(2, 8), top)
        + text(
            "incidence: {theta: %.1f, phi: %.1f}\n",
            chance(0.3) ? 0 : between(0, 75), between(0, 360))
        + "stack:\n  - "
        + String.join("\n  - ", items)
        + (grounded ? "\nback: ground\n" : "\n");
  }

  /** A loop with loads, or two plates with vias to the ground that a load may join. */
  private String withParts(boolean vias) {
    double epsr = between(2, 6);
    double width = rounded(between(0.3, 1));
    String layer = layer(between(0.5, 3), epsr, chance(0.3) ? 0 : between(0.001, 0.02));
    List<String> loads = new ArrayList<>();
    String screen;
    if (vias) {
      double wx = rounded(between(2, 8));
      double wy = rounded(between(2, 4));
      double y = (wy + 1) / 2;
      if (chance(0.5)) {
        loads.add(load(rounded(between(-0.4, 0.4)), 0, 90, 1, width));
      }
      screen = "patch: {union: [" + rectangle(wx, wy, 0, y) + ", " + rectangle(wx, wy, 0, -y) + "]";
      List<String> posts = new ArrayList<>();
      for (int side = chance(0.6) ? -1 : 1; side <= 1; side += 2) {
        posts.add(
            text(
                "{at: [%.3f, %.3f], diameter: %.3f}",
                between(-1, 1) * (wx / 2 - 0.5),
                side * (y + between(-1, 1) * (wy / 2 - 0.5)),
                between(0.15, 0.8)));
      }
      layer = layer.replace("}", ", vias: " + posts + "}");
    } else {
      boolean aperture = chance(0.4);
      double side = rounded(between(6, 9.5));
      for (int turn = 0, count = 1 + random.nextInt(4); turn < count; turn++) {
        double along = rounded(between(-1.2, 1.2));
        double out = (turn < 2 ? 1 : -1) * (side - width) / 2;
        double other = rounded(between(0.3, 1));
        loads.add(
            load(
                turn % 2 == 0 ? along : out,
                turn % 2 == 0 ? out : along,
                (turn % 2 == 1) == aperture ? 0 : 90,
                aperture ? width : other,
                aperture ? other : width));
      }
      screen =
          (aperture ? "aperture" : "patch")
              + text(": {loop: {side: %.3f, width: %.3f}", side, width);
    }
    double top = between(0.25, 0.7) * 299.79 / (PERIOD * Math.sqrt(epsr));
    return text("lattice: {px: %.0f, py: %.0f}\n", PERIOD, PERIOD)
        + text("frequency: {from: %.3f, to: %.3f, points: 201}\n", top / between(2, 8), top)
        + text(
            "incidence: {theta: %.1f, phi: %.1f}\n",
            chance(0.3) ? 0 : between(0, 75), between(0, 360))
        + "stack:\n  - "
        + screen
        + ", loads: "
        + loads
        + "}\n  - "
        + layer
        + (vias || chance(0.5) ? "\nback: ground\n" : "\n");
  }

  private String load(double x, double y, double angle, double length, double width) {
    return text(
            "{at: [%.4f, %.4f], along: %.0f, length: %.4f, width: %.4f, ",
            x, y, angle, length, width)
        + (chance(0.4)
            ? text("R_ohm: %.1f}", Math.pow(10, between(0, 4)))
            : text(
                "series: {R_ohm: %.2f, L_nH: %.2f, C_fF: %.0f}}",
                between(0, 3), between(0, 2), Math.pow(10, between(1.5, 3.5))));
  }

  private static String screen(boolean aperture, String shape, String placing) {
    return (aperture ? "aperture: " : "patch: ")
        + shape.substring(0, shape.length() - 1).replace(", shift: [0.0000, 0.0000]", "")
        + placing
        + "}";
  }

  private static String layer(double thickness, double epsr, double loss) {
    return text("layer: {thickness: %.3f, epsr: %.2f, tan_delta: %.4f}", thickness, epsr, loss);
  }

  private static String rectangle(double wx, double wy, double x, double y) {
    return text("{rectangle: {wx: %.4f, wy: %.4f}, shift: [%.4f, %.4f]}", wx, wy, x, y);
  }

  private static String combined(String operation, List<String> members) {
    return "{" + operation + ": [" + String.join(", ", members) + "]}";
  }

  private String shape(String family) {
    return switch (family) {
      case "loops", "rings" -> nested(family.equals("rings"));
      case "spiral" -> spiral();
      case "comb" -> combs();
      case "fractal" -> chance(0.6) ? hilbert() : carpet();
      case "row" -> row();
      default -> pixels();
    };
  }

  private String nested(boolean round) {
    List<String> members = new ArrayList<>();
    double outer = between(4, 4.9);
    for (int left = 2 + random.nextInt(4); left > 0 && outer > 1; left--) {
      double width = between(0.1, 0.5);
      if (!round) {
        members.add(text("{loop: {side: %.3f, width: %.3f}}", 2 * outer, width));
      } else if (chance(0.4)) {
        members.add(
            text(
                "{split_ring: {inner: %.3f, outer: %.3f, gap: %.3f}, rotate: %.0f}",
                outer - width, outer, between(0.1, 0.8), between(0, 360)));
      } else {
        members.add(text("{ring: {inner: %.3f, outer: %.3f}}", outer - width, outer));
      }
      outer -= width + between(0.1, 0.5);
    }
    return combined("union", members);
  }

  /** A trace through the points of a square grid that is centred on the origin. */
  private static String trace(List<int[]> points, int steps, double pitch, double width) {
    List<String> members = new ArrayList<>();
    for (int i = 1; i < points.size(); i++) {
      int[] from = points.get(i - 1);
      int[] to = points.get(i);
      members.add(
          rectangle(
              Math.abs(to[0] - from[0]) * pitch + width,
              Math.abs(to[1] - from[1]) * pitch + width,
              (from[0] + to[0] - steps) * pitch / 2,
              (from[1] + to[1] - steps) * pitch / 2));
    }
    return combined("union", members);
  }

  /** Rounds a length so that halves of it print exactly, and parts that should meet do. */
  private static double rounded(double length) {
    return Math.rint(length * 500) / 500;
  }

  private String spiral() {
    int steps = 6 + random.nextInt(9);
    double pitch = rounded(between(8, 9.6) / (steps + 0.7));
    List<int[]> points = new ArrayList<>(List.of(new int[] {0, 0}));
    int[][] headings = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (int side = 0, length = steps, sides = 7 + random.nextInt(14);
        side < sides && length > 1;
        side++) {
      int[] last = points.get(side);
      points.add(
          new int[] {
            last[0] + length * headings[side % 4][0], last[1] + length * headings[side % 4][1]
          });
      length -= side >= 2 && side % 2 == 0 ? 1 : 0;
    }
    return trace(points, steps, pitch, rounded(pitch * between(0.25, 0.7)));
  }

  private String hilbert() {
    int size = chance(0.5) ? 4 : 8;
    List<int[]> points = new ArrayList<>();
    for (int index = 0; index < size * size; index++) {
      int[] point = {0, 0};
      for (int half = 1, rest = index; half < size; half *= 2, rest /= 4) {
        int right = 1 & (rest / 2);
        int up = 1 & (rest ^ right);
        if (up == 0) {
          point =
              right == 1
                  ? new int[] {half - 1 - point[1], half - 1 - point[0]}
                  : new int[] {point[1], point[0]};
        }
        point = new int[] {point[0] + half * right, point[1] + half * up};
      }
      points.add(point);
    }
    double pitch = rounded(between(8, 9.6) / (size - 0.4));
    return trace(points, size - 1, pitch, rounded(pitch * between(0.15, 0.6)));
  }

  /** The second step of Sierpiński's carpet. */
  private String carpet() {
    double side = between(7, 9.7);
    double hole = between(0.8, 1.6) * side / 9;
    List<String> members = new ArrayList<>(List.of(rectangle(side, side, 0, 0)));
    for (int at = 0; at < 9; at++) {
      int row = at / 3;
      double size = at == 4 ? 3 * hole : hole;
      members.add(
          rectangle(size, size, (at % 3 - 1) * rounded(side / 3), (row - 1) * rounded(side / 3)));
    }
    return combined("difference", members);
  }

  /** A comb with teeth of unequal length, which a second comb may mesh with. */
  private String combs() {
    int teeth = 4 + random.nextInt(7);
    double pitch = rounded(9.0 / teeth);
    double width = rounded(pitch * between(0.25, 0.7));
    double spine = rounded(between(0.3, 1));
    boolean interdigital = chance(0.5);
    List<String> members = new ArrayList<>();
    for (int tooth = 0; tooth < teeth; tooth++) {
      double side = interdigital && tooth % 2 == 1 ? 1 : -1;
      double length = rounded(between(4, 8.8 - spine));
      members.add(
          rectangle(width, length, (tooth - (teeth - 1) / 2.0) * pitch, side * (4.5 - length / 2)));
      if (tooth == 0 || (tooth == 1 && interdigital)) {
        members.add(rectangle((teeth - 1) * pitch + width, spine, 0, side * (4.5 - spine / 2)));
      }
    }
    return combined("union", members);
  }

  private String row() {
    int count = 3 + random.nextInt(7);
    double pitch = PERIOD / count;
    List<String> members = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      members.add(
          rectangle(
              pitch * between(0.2, 0.85), between(5, 9.6), (i - (count - 1) / 2.0) * pitch, 0));
    }
    return combined("union", members);
  }

  /** Pixels that may fill the cell, and so run on into the next. */
  private String pixels() {
    int count = chance(0.5) ? 8 : 5 + random.nextInt(3);
    double size = count == 8 && chance(0.6) ? PERIOD / count : rounded(between(8, 9.7) / count);
    boolean mirrored = chance(0.4);
    double share = between(0.35, 0.65);
    List<String> members = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      for (int column = 0; column < (mirrored ? (count + 1) / 2 : count); column++) {
        if (chance(share) || (row == 0 && column == 0)) {
          double x = (column - (count - 1) / 2.0) * size;
          double y = (row - (count - 1) / 2.0) * size;
          members.add(rectangle(size, size, x, y));
          if (mirrored) {
            members.add(rectangle(size, size, -x, y));
          }
        }
      }
    }
    return combined("union", members);
  }
}
