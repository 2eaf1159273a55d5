package org.floquetry.benchmarks;

import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.design.Design;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;

/** The stacks that are timed. Paths are relative to the project's root. */
final class Workloads {
  static final Path LOADED = Path.of("fixtures/references/load-varactor-reflector.yaml");

  private final Profiles cross = map("jerusalem.h5");
  private final Profiles bowtie = map("bowtie.h5");
  private final Profiles ring = Profiles.pinned(Shape.ring(mm(3.8), mm(4.8)), "classic");

  private final Design loadedAtOne = Design.parse("reflector", loadedText("8"));
  private final Design loadedOverBand =
      Design.parse("reflector", loadedText("{from: 3, to: 12, points: 601}"));

  private static Profiles map(String name) {
    ReadOptions options = ReadOptions.DEFAULT.withFrequencies(ghz(20));
    return Profiles.ofAperture(FieldMaps.read(Path.of("fixtures/maps", name), options));
  }

  /** Solves {@code hybrid-stack} with its first layer and its last bowtie changed. */
  void hybrid(double thicker, double denser, double turn, double larger, int frequencies) {
    hybridStack(thicker, denser, turn, larger)
        .solve(Sweep.linear(ghz(10), ghz(30), frequencies), Incidence.NORMAL);
  }

  /** Solves it with its first layer changed, at 45° and at some angles below. */
  void hybridAt(double thicker, int angles) {
    List<Incidence> waves =
        IntStream.range(0, angles)
            .mapToObj(n -> new Incidence(Math.toRadians(45 - 5 * n), 0))
            .toList();
    hybridStack(thicker, 0, 0, 0)
        .solveAll(Sweep.linear(ghz(10), ghz(30), 501), waves, Accuracy.NORMAL, done -> {});
  }

  private Stack hybridStack(double thicker, double denser, double turn, double larger) {
    return Stack.on(Lattice.square(mm(8)))
        .aperture(cross)
        .layer(mm(1.575 + thicker), Medium.of(4.7 + denser).withConductivity(0.1))
        .aperture(bowtie)
        .layer(mm(0.5), Medium.of(2.5).withConductivity(0.05))
        .aperture(bowtie.scaled(1.2 + larger).rotated(turn))
        .build();
  }

  /** With ten apertures, this is {@code aperture-rings-glide-classic}. */
  Stack rings(int screens, boolean apertures) {
    Stack.Builder stack = Stack.on(Lattice.square(mm(10)));
    for (int screen = 0; screen < screens; screen++) {
      Profiles placed = screen % 2 == 0 ? ring : ring.shifted(mm(5), mm(5));
      if (screen > 0) {
        stack.layer(mm(1.575), 2.65);
      }
      if (apertures) {
        stack.aperture(placed);
      } else {
        stack.patch(placed);
      }
    }
    return stack.build();
  }

  /** Solves the tunable reflector with more femtofarads and a thicker layer. */
  void loaded(double capacitance, double thicker, int frequencies) {
    Design design = frequencies == 1 ? loadedAtOne : loadedOverBand;
    design.with("more", capacitance).with("thicker", thicker).solve();
  }

  private static String loadedText(String frequency) {
    try {
      return "parameters: {more: 0, thicker: 0}\n"
          + Files.readString(LOADED)
              .replace("C_fF: 300", "C_fF: 300 + more")
              .replace("thickness: 3", "thickness: 3 + thicker")
              .replaceFirst("(?m)^frequency:.*", "frequency: " + frequency);
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  /** The stack file of a sweep of that reflector over 1000 capacitances. */
  static Path biasFile(Path folder) throws IOException {
    return Files.writeString(
        folder.resolve("biases.yaml"),
        loadedText("8") + "\nsweep: {vary: {more: {from: -200, to: 600, points: 1000}}}\n");
  }

  /** Solves a seeded pattern of patches in which each pixel is metal by the toss of a coin. */
  void pixels(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    List<String> rows =
        Stream.generate(
                () ->
                    random
                        .ints(16, 0, 2)
                        .mapToObj(bit -> bit == 0 ? "." : "#")
                        .collect(Collectors.joining("", "'", "'")))
            .limit(16)
            .toList();
    Design.parse(
            "pixels",
            """
            lattice: {px: 8, py: 8}
            frequency: {from: 5, to: 25, points: 101}
            stack:
              - patch: {pixels: {size: 0.45, rows: ROWS}, corners: open}
              - layer: {thickness: 0.8, epsr: 3, tan_delta: 0.002}
            """
                .replace("ROWS", rows.toString()))
        .solve();
  }

  /** The stack file of the ten rings at 1001 frequencies. */
  static Path ringFile(Path folder) throws IOException {
    String text =
        Files.readString(Path.of("fixtures/references/aperture-rings-glide-classic.yaml"));
    return Files.writeString(
        folder.resolve("rings.yaml"), text.replaceFirst("points: \\d+", "points: 1001"));
  }

  /** The stack file of a sweep of the three screens over 300 turns and sizes. */
  static Path sweepFile(Path folder) throws IOException {
    String text = Files.readString(Path.of("fixtures/stacks/bowtie-sweep.yaml"));
    return Files.writeString(
        folder.resolve("sweep.yaml"),
        text.replace("step: 10", "points: 100")
            .replace("../maps", Path.of("fixtures/maps").toAbsolutePath().toString()));
  }

  /** The stack file of one slot, whose map has 1000 × 1000 points. */
  static Path largeMapFile(Path folder) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("large.csv"))) {
      out.write("x_mm,y_mm,Fx_re,Fx_im,Fy_re,Fy_im\n");
      for (int row = 0; row < 1000; row++) {
        for (int column = 0; column < 1000; column++) {
          double x = (column - 499.5) / 125;
          double y = (row - 499.5) / 125;
          double field =
              Math.abs(x) < 3 && Math.abs(y) < 1 ? Math.sqrt((1 - x * x / 9) / (1 - y * y)) : 0;
          out.write(x + "," + y + ",0,0," + (float) field + ",0\n");
        }
      }
    }
    return Files.writeString(
        folder.resolve("large.yaml"),
        """
        lattice: {px: 8, py: 8}
        frequency: {from: 10, to: 30, points: 501}
        stack: [{aperture: {map: large.csv}}]
        """);
  }
}
