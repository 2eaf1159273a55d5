package org.floquetry.verification.physics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Polarisation;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.design.AngleChoice;
import org.floquetry.design.Design;
import org.floquetry.design.FieldChoice;
import org.floquetry.design.Outputs;
import org.floquetry.importer.Axis;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.Quantity;
import org.floquetry.importer.ReadOptions;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The solved fields against laws, closed forms and openEMS. */
class FieldsTest {
  private static final double OHMS = 376.730313412;
  private static final double K0 = 2 * Math.PI * 15e9 / 299_792_458;
  private static final FieldChoice COARSE = FieldChoice.DEFAULT.withSamples(64);
  private static final Phasor ZERO = new Phasor(0, 0);

  @TempDir Path folder;

  /** One sample of a map, at a place in mm. */
  private record Sample(double x, double y, Phasor fx, Phasor fy) {
    double size() {
      return Math.hypot(fx.abs(), fy.abs());
    }
  }

  private static Design design(String keys) {
    return Design.parse("stack", "frequency: 15\n" + keys);
  }

  private static List<Sample> samples(FieldMap map) {
    double[] x = map.x();
    double[] y = map.y();
    double[] f = map.fields().get(0).values();
    return IntStream.range(0, f.length / 4)
        .mapToObj(
            p ->
                new Sample(
                    1e3 * x[p % x.length],
                    1e3 * y[p / x.length],
                    new Phasor(f[4 * p], f[4 * p + 1]),
                    new Phasor(f[4 * p + 2], f[4 * p + 3])))
        .toList();
  }

  private static List<Sample> screen(Design design, FieldChoice choice, int number) {
    return samples(
        design.fields(choice.withScreens(List.of(number)), Outputs.NONE).screens().get(0));
  }

  /** The mean over the cell, which counts its far edges as the near ones' copies. */
  private static Phasor mean(List<Sample> samples, Function<Sample, Phasor> value) {
    Sample last = samples.get(samples.size() - 1);
    List<Sample> cell = samples.stream().filter(s -> s.x < last.x && s.y < last.y).toList();
    return cell.stream().map(value).reduce(ZERO, Phasor::plus).times(1.0 / cell.size());
  }

  private static double rms(Stream<Sample> samples, ToDoubleFunction<Sample> size) {
    return Math.sqrt(samples.mapToDouble(size).map(value -> value * value).average().orElseThrow());
  }

  private static void assertNear(Phasor expected, Phasor actual, double tolerance) {
    assertEquals(0, expected.minus(actual).abs(), tolerance, expected + " against " + actual);
  }

  private Table cut(Design design, FieldChoice choice) {
    design.fields(choice, Outputs.NONE.withSecondTables(List.of(folder.resolve("cut.csv"))));
    return Table.read(folder.resolve("cut.csv"));
  }

  /** The integral of Ey along a line of one x, from samples this many mm apart. */
  private static Phasor voltage(List<Sample> samples, double x, double step) {
    return samples.stream()
        .filter(s -> Math.abs(s.x - x) < 0.01)
        .map(Sample::fy)
        .reduce(ZERO, Phasor::plus)
        .times(step);
  }

  /**
   * That run has four cells across the slot, so each of its samples there touches an edge's cell or
   * the next. What it resolves is the voltage across the slot. The field in the middle of a narrow
   * slot of width w is then 2 V / (π w). Its source has no stated strength, so the means are
   * matched.
   */
  @Test
  void loneJerusalemCrossHasTheFieldOfOpenEms() {
    FieldMap map =
        FieldMaps.read(
            Program.ROOT.resolve("fixtures/maps/jerusalem.h5"),
            ReadOptions.DEFAULT.withFrequencies(20e9));
    List<Sample> theirs = samples(map);
    List<Sample> ours =
        screen(
            design(
                "lattice: {px: 8, py: 8}\n"
                    + "stack: [aperture: {jerusalem: {span: 4, width: 0.4, cap: 1.6}}]"),
            FieldChoice.DEFAULT.withFrequency(20e9),
            1);
    // Their cell has 80 × 80 samples, and a few more on the metal at its walls.
    Phasor scale =
        mean(ours, Sample::fy)
            .times(80 * 80)
            .over(theirs.stream().map(Sample::fy).reduce(ZERO, Phasor::plus));
    for (int step = -14; step <= 14; step++) {
      Phasor expected = voltage(theirs, step / 10.0, 0.1).times(scale);
      assertNear(expected, voltage(ours, step / 10.0, 0.05), 0.02 * expected.abs());
      if (Math.abs(step) == 5 || Math.abs(step) == 10) {
        Phasor middle = expected.times(2 / (Math.PI * 0.4));
        assertNear(middle, ours.get(ours.size() / 2 + 2 * step).fy, 0.1 * middle.abs());
      }
    }
    Predicate<Sample> onMetal =
        s -> Math.min(Math.abs(s.x), Math.abs(s.y)) > 0.34 && Math.hypot(s.x, s.y) < 1.45;
    assertEquals(0, rms(theirs.stream().filter(onMetal), Sample::size));
    assertEquals(
        0,
        rms(ours.stream().filter(onMetal), Sample::size),
        0.01 * ours.get(ours.size() / 2 + 20).size());
  }

  /**
   * A closed form and a mesh, both turned, scaled and shifted, on a skew lattice. Galerkin's method
   * cancels E over each triangle and not at each point, so a mesh leaves a ripple about zero.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rectangle: {wx: 5, wy: 2} | 0.003",
        "polygon: [[-2.5, -1], [2.5, -1], [2.5, 1], [0, 1.2], [-2.5, 1]] | 0.03"
      })
  void tangentialFieldVanishesOnAPatchAndItsCurrentOffIt(String shape, double shareOfPeak) {
    Design design =
        design(
            "lattice: {a1: [9, 0], a2: [2, 8]}\n"
                + "incidence: {theta: 35, phi: 20}\n"
                + "stack: [layer: {thickness: 1, epsr: 3}, patch: {"
                + shape
                + ", scale: 1.2, rotate: 90, shift: [1, 0.5]}]");
    FieldChoice wave = FieldChoice.DEFAULT.withSamples(96).withWave("LHCP");
    Predicate<Sample> within = s -> Math.abs(s.x - 1) < 0.8 && Math.abs(s.y - 0.5) < 2.6;
    Predicate<Sample> beside = s -> Math.abs(s.x + 2.5) < 1.5;
    List<Sample> field = screen(design, wave.withQuantity(Quantity.E), 1);
    List<Sample> current = screen(design, wave, 1);
    List<Sample> onMetal = field.stream().filter(within).toList();
    double peak = field.stream().mapToDouble(Sample::size).max().orElseThrow();
    assertEquals(0, rms(onMetal.stream(), Sample::size), shareOfPeak * peak);
    assertEquals(
        0, Math.hypot(mean(onMetal, Sample::fx).abs(), mean(onMetal, Sample::fy).abs()), 0.01);
    double offMetal =
        rms(current.stream().filter(beside), Sample::size)
            / rms(current.stream().filter(within), Sample::size);
    assertEquals(0, offMetal, 0.001);
  }

  /** Ohm's law on a resistive film, drawn as a patch and as the metal around an opening. */
  @ParameterizedTest
  @ValueSource(strings = {"patch", "aperture"})
  void fieldOnAFilmIsItsResistanceTimesItsCurrent(String kind) {
    Design design =
        design(
            "lattice: {py: 8}\nstack: [" + kind + ": {strip: {width: 4}, sheet_resistance: 200}]");
    int at = 65 * (kind.equals("patch") ? 36 : 4);
    Sample field = screen(design, COARSE.withQuantity(Quantity.E), 1).get(at);
    Sample current = screen(design, COARSE.withQuantity(Quantity.J), 1).get(at);
    assertNear(field.fy, current.fy.times(200), 0.02 * field.size());
  }

  /**
   * Power waves and fields differ by the root of the admittances: cos θ for TE, 1 / cos θ for TM.
   */
  @ParameterizedTest
  @ValueSource(strings = {"aperture", "patch"})
  void meanFieldOnTheLastScreenGivesS21AndS12(String last) {
    Design design =
        design(
            "lattice: {px: 8, py: 6}\n"
                + "incidence: {theta: 40, phi: 30}\n"
                + "stack: [aperture: {ring: {inner: 2, outer: 2.6}, shift: [1, 0]}, layer:"
                + " {thickness: 2, epsr: 2, tan_delta: 0.01}, "
                + last
                + ": {rectangle: {wx: 5, wy: 1}, rotate: 50, shift: [0, 1]}]");
    Response response = design.solve().responses().get(0);
    double theta = Math.toRadians(40);
    double cos = Math.cos(Math.toRadians(30));
    double sin = Math.sin(Math.toRadians(30));
    Function<Sample, Phasor> undo =
        s -> new Phasor(0, 1e-3 * K0 * Math.sin(theta) * (cos * s.x + sin * s.y)).exp();
    for (int side = 1; side <= 2; side++) {
      FieldChoice choice = (side == 1 ? COARSE : COARSE.fromBack()).withQuantity(Quantity.E);
      for (Polarisation wave : Polarisation.values()) {
        List<Sample> field = screen(design, choice.withWave(wave.name()), 3 - side);
        Phasor te = mean(field, s -> s.fy.times(cos).minus(s.fx.times(sin)).times(undo.apply(s)));
        Phasor tm = mean(field, s -> s.fx.times(cos).plus(s.fy.times(sin)).times(undo.apply(s)));
        assertNear(
            response.s(0, Port.of(3 - side, Polarisation.TE), Port.of(side, wave)), te, 1e-5);
        assertNear(
            response.s(0, Port.of(3 - side, Polarisation.TM), Port.of(side, wave)),
            tm.times(1 / Math.cos(theta)),
            1e-5);
      }
    }
  }

  /** A right-hand wave along +z is (x − jy)/√2, and a ground plane makes a standing wave of it. */
  @Test
  void cutBeforeAGroundPlaneIsAStandingWave() {
    Table table =
        cut(
            design("lattice: {px: 8, py: 8}\nstack: [layer: {thickness: 7}]\nback: ground"),
            COARSE.withWave("RHCP"));
    double[] z = table.column("z_mm");
    List<Phasor> ex = table.values("Ex");
    List<Phasor> ey = table.values("Ey");
    List<Phasor> hy = table.values("Hy");
    for (int i = 0; i < z.length; i++) {
      Phasor on = new Phasor(0, -1e-3 * K0 * z[i]).exp().times(Math.sqrt(0.5));
      Phasor back = new Phasor(0, -1e-3 * K0 * (14 - z[i])).exp().times(Math.sqrt(0.5));
      assertNear(on.minus(back), ex.get(i), 1e-9);
      assertNear(on.minus(back).times(new Phasor(0, -1)), ey.get(i), 1e-9);
      assertNear(on.plus(back), hy.get(i).times(OHMS), 1e-9);
    }
  }

  /**
   * A grating's cut spans its whole cell, so the flow through each of its rows is all that passes.
   */
  @Test
  void losslessGratingsPassTheSamePowerThroughEveryPlane() {
    Design design =
        design(
            "lattice: {py: 8}\n"
                + "incidence: {theta: 30, phi: 60}\n"
                + "back: {epsr: 2}\n"
                + "stack: [patch: {strip: {width: 3}}, layer: {thickness: 3, epsr: 3, epsr_z: 2,"
                + " mur: 1.5}, aperture: {strip: {width: 2}, shift: [0, 1]}]");
    Table table = cut(design, COARSE.withWave("TM"));
    double passed = design.solve().responses().get(0).transmitted(0, Polarisation.TM);
    List<List<Phasor>> parts = Stream.of("Ex", "Hy", "Ey", "Hx").map(table::values).toList();
    double[] z = table.column("z_mm");
    for (int row = 0; row < z.length; row += 65) {
      double flow =
          IntStream.range(row, row + 64)
              .mapToDouble(
                  i ->
                      parts.get(0).get(i).times(parts.get(1).get(i).conjugate()).re()
                          - parts.get(2).get(i).times(parts.get(3).get(i).conjugate()).re())
              .average()
              .orElseThrow();
      assertEquals(passed, flow * OHMS / Math.cos(Math.toRadians(30)), 2e-3, "at z = " + z[row]);
    }
  }

  /** Ampère's and Faraday's laws along z, by differences across a cut that meets no metal. */
  @Test
  void normalFieldsAreTheCurlsOfTheTangentialOnes() {
    Design design =
        design(
            "lattice: {py: 8}\n"
                + "incidence: {theta: 30, phi: 60}\n"
                + "stack: [patch: {strip: {width: 3}}, layer: {thickness: 3, epsr: 3, epsr_z: 2,"
                + " mur_z: 1.5}]");
    Table table = cut(design, FieldChoice.DEFAULT.withWave("LHCP").withCut(Axis.X, 1e-3));
    double[] z = table.column("z_mm");
    int at = IntStream.range(0, z.length).filter(i -> z[i] > 1.5).findFirst().orElseThrow() + 50;
    Phasor alongX = new Phasor(0, -K0 * 0.25);
    Function<String, Phasor> curl =
        name -> {
          List<Phasor> x = table.values(name + "x");
          return table
              .values(name + "y")
              .get(at)
              .times(alongX)
              .minus(x.get(at + 1).minus(x.get(at - 1)).times(1 / 1e-4));
        };
    assertNear(
        table.values("Ez").get(at), curl.apply("H").over(new Phasor(0, 2 * K0 / OHMS)), 1e-3);
    assertNear(
        table.values("Hz").get(at).times(OHMS),
        curl.apply("E").over(new Phasor(0, -1.5 * K0)),
        1e-3);
  }

  /** Two copies of one mesh, of which one is larger than the shape that they share. */
  @Test
  void eachElementOfASupercellCarriesItsOwnCurrent() {
    Design design =
        design(
            "lattice: {px: 12, py: 6}\n"
                + "accuracy: low\n"
                + "stack: [patch: {elements: [{cross: &c {span: 3, width: 1}, shift: [-3, 0]},"
                + " {cross: *c, scale: 1.6, shift: [3, 0]}]}]");
    List<Sample> current = screen(design, FieldChoice.DEFAULT.withSamples(96), 1);
    // A sheet of current J sends a wave of −η J / 2 each way.
    assertNear(
        design.solve().responses().get(0).s(0, Port.FRONT_TE, Port.FRONT_TE),
        mean(current, Sample::fy).times(-OHMS / 2),
        1e-5);
    Predicate<Sample> off =
        s ->
            Math.abs(s.x + 3) > 2
                && (Math.abs(s.x - 3) > 2.9 || Math.min(Math.abs(s.x - 3), Math.abs(s.y)) > 1.3);
    assertEquals(
        0,
        rms(current.stream().filter(off), Sample::size),
        0.01 * rms(current.stream(), Sample::size));
  }

  @Test
  void boardsAndBlocksAreRefusedByName() {
    String top = "frequency: [14, 15]\nlattice: {px: 8, py: 8}\nstack:\n";
    Program.run(
            "run",
            Program.stack(folder, top + "- layer: {thickness: 1}"),
            "-o",
            folder.resolve("slab.s4p"))
        .succeeded();
    Program.run("fields", Program.stack(folder, top + "- block: slab.s4p"))
        .refused("line 4", "with a block");
    Program.run(
            "fields", Program.stack(folder, top + "- patch: {strip: {width: 1}, lattice: {py: 5}}"))
        .refused("line 4", "lattice of its own");
  }

  @Test
  void fieldVanishesWithinAVia() {
    Table table =
        cut(
            design(
                "lattice: {px: 4, py: 4}\n"
                    + "incidence: {theta: 50}\n"
                    + "accuracy: low\n"
                    + "back: ground\n"
                    + "stack: [patch: {rectangle: {wx: 3, wy: 3}}, layer: {thickness: 1.5, epsr:"
                    + " 2.2, vias: [{at: [0.5, 0], diameter: 0.8}]}]"),
            COARSE.withWave("TM"));
    double[] x = table.column("x_mm");
    double[] z = table.column("z_mm");
    List<Phasor> ez = table.values("Ez");
    DoubleUnaryOperator largest =
        place ->
            IntStream.range(0, z.length)
                .filter(i -> z[i] > 0.3 && x[i] == place)
                .mapToDouble(i -> ez.get(i).abs())
                .max()
                .orElseThrow();
    assertEquals(0, largest.applyAsDouble(0.5) / largest.applyAsDouble(-1), 0.03);
  }

  @Test
  void commandWritesMapsThatAreReadBackAndRefusesWhatItCannotDraw() throws IOException {
    Path stack =
        Program.stack(
            folder,
            """
            title: <b>Two</b>
            lattice: {py: 8}
            frequency: [10, 20]
            incidence: {theta: [0, 20], phi: 90}
            stack: [patch: {strip: {width: 2}}, layer: {thickness: 1}, aperture: {strip: {width: 1}}]
            back: {groove: {width: 3, depth: 2}}
            """);
    Function<String, Program> fields =
        flags ->
            Program.run(
                Stream.concat(
                        Stream.of("fields", stack),
                        Stream.of(flags.split(" "))
                            .map(
                                word ->
                                    word.contains(".csv") || word.contains(".svg")
                                        ? folder.resolve(word)
                                        : word))
                    .toArray());
    String said =
        fields.apply("--theta=20 --samples=32 -o f{screen}.csv -o f.svg").succeeded().out();
    assertTrue(
        said.startsWith("15 GHz, TE of 1 V/m, θ = 20°") && said.contains("groove is not drawn"),
        said);
    assertTrue(Files.readString(folder.resolve("f.svg")).contains("&lt;b&gt;Two"));
    List<FieldMap> maps =
        Design.read(stack)
            .fields(
                FieldChoice.DEFAULT
                    .withSamples(32)
                    .at(
                        new AngleChoice(
                            OptionalDouble.of(Math.toRadians(20)), OptionalDouble.empty())),
                Outputs.NONE)
            .screens();
    for (int screen = 0; screen < 2; screen++) {
      FieldMap read = FieldMaps.read(folder.resolve("f" + (screen + 1) + ".csv"));
      assertEquals(screen == 0 ? Quantity.J : Quantity.E, read.quantity().orElseThrow());
      assertArrayEquals(
          maps.get(screen).fields().get(0).values(), read.fields().get(0).values(), 1e-12);
    }
    fields.apply("--wave=TM").refused("several", "--theta");
    fields.apply("--theta=0 -o one.csv").refused("{screen}", "--screen");
    fields.apply("--theta=0 --screen=3").refused("2 apertures and patches");
    fields.apply("--theta=0 --from-back").refused("closed behind");
    fields.apply("--theta=0 --quantity=J").refused("line 5", "groove");
    fields.apply("--theta=0 --wave=x").refused("--wave", "lhcp");
    fields.apply("--theta=0 --cut=z=1").refused("--cut", "y=1.5");
    fields.apply("--theta=0 --samples=9999").refused("--samples");
    fields.apply("--theta=0 --frequency=-1").refused("requenc");
  }
}
