package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.SeriesCircuit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves as simulators write them. All hold a series circuit across a line, in closed form. */
class ForeignCurvesTest {
  private static final String SHEET =
      "lattice: {px: 4, py: 4}\n"
          + "frequency: [1, 30]\n"
          + "stack: [lumped: {series: {L_nH: 5, C_fF: 50}}]\n";
  private static final String EXACT = "Largest error: 0.0000";
  private static final String ELEMENTS = "elements: L 5 nH + C 50 fF";

  @TempDir Path folder;

  private static Phasor reflection(double gigahertz, double degrees, boolean te) {
    double line =
        SeriesCircuit.FREE_SPACE * Math.pow(Math.cos(Math.toRadians(degrees)), te ? -1 : 1);
    double omega = 2 * Math.PI * gigahertz;
    return new Phasor(-line, 0).over(new Phasor(line, 2 * (omega * 5 - 1e6 / (omega * 50))));
  }

  private static Phasor transmission(double gigahertz, double degrees, boolean te) {
    return reflection(gigahertz, degrees, te).plus(new Phasor(1, 0));
  }

  private static String rows(DoubleFunction<String> row) {
    return IntStream.rangeClosed(10, 30)
        .mapToObj(i -> row.apply(i / 2.0) + "\n")
        .collect(Collectors.joining());
  }

  /** CST's four ports, Zmin first, with its planes some millimetres before and behind the sheet. */
  private Path cst(double degrees, boolean bothSides, double front, double back)
      throws IOException {
    StringBuilder head = new StringBuilder("! Parameters = {w=1; phi=0; theta=" + degrees + "}\n");
    for (int port = 0; port < 4; port++) {
      head.append(
          "! Touchstone port "
              + (port + 1)
              + " = CST MWS port "
              + (port < 2 ? "Zmin" : "Zmax")
              + " (\"\") mode "
              + (port % 2 + 1)
              + "\n");
    }
    head.append(
        "! S-Parameters are not renormalized. Unphysical impedance of 50 will be written.\n"
            + "# GHz S RI R 50\n");
    return Files.writeString(
        folder.resolve("cell.s4p"),
        head
            + rows(
                f -> {
                  StringBuilder row = new StringBuilder(Double.toString(f));
                  for (int k = 0; k < 16; k++) {
                    int out = k / 4;
                    int in = k % 4;
                    double path = (out < 2 ? back : front) + (in < 2 ? back : front);
                    double delay =
                        2 * Math.PI * f / 299.792458 * Math.cos(Math.toRadians(degrees)) * path;
                    Phasor s =
                        (out == in
                                ? reflection(f, degrees, in % 2 == 0)
                                : transmission(f, degrees, in % 2 == 0))
                            .times(new Phasor(0, -delay).exp())
                            .times(out % 2 == in % 2 && (bothSides || in >= 2) ? 1 : 0);
                    row.append(" " + s.re() + " " + s.im());
                  }
                  return row.toString();
                }));
  }

  private static Program prints(Program run, String... parts) {
    for (String part : parts) {
      assertTrue(run.succeeded().out().contains(part), run.out());
    }
    return run;
  }

  @ParameterizedTest
  @CsvSource({"0, true", "45, true", "30, false"})
  void cstsFileGivesItsOwnPortsAndAngle(double degrees, boolean bothSides) throws IOException {
    Path data = cst(degrees, bothSides, 0, 0);
    Program fit = prints(Program.run("fit", data), ELEMENTS, "assumed", "Zmax(2) = front-TM");
    assertEquals("", fit.err());
    assertEquals(!bothSides, fit.out().contains("Never excited"));
    Program compare = prints(Program.run("compare", Program.stack(folder, SHEET), data), EXACT);
    assertEquals(degrees != 0, compare.err().contains("is taken at that angle"));
  }

  @Test
  void cstsPortsAreKnownByName() throws IOException {
    prints(
        Program.run(
            "fit", cst(45, true, 0, 0), "--port=zmin(2)=front-TM", "--port=Zmax(2)=back-TM"),
        ELEMENTS);
    Program.run("fit", cst(0, false, 0, 0), "--renormalise").refused("never excited");
  }

  @ParameterizedTest
  @CsvSource({"7.5, 3", "-2, 4"})
  void referencePlanesMoveEitherWay(double front, double back) throws IOException {
    prints(
        Program.run(
            "compare",
            Program.stack(folder, SHEET),
            cst(45, true, front, back),
            "--front-plane",
            front,
            "--back-plane",
            back),
        EXACT);
  }

  @ParameterizedTest
  @CsvSource({"deg, 1", "rad, 0.017453292519943295"})
  void oneAngleOfAScanIsPicked(String unit, double degree) throws IOException {
    StringBuilder text = new StringBuilder("scan_theta [" + unit + "];Freq [GHz];mag(S(2,1)) []\n");
    for (int angle : List.of(20, 45)) {
      text.append(rows(f -> angle * degree + ";" + f + ";" + transmission(f, angle, true).abs()));
    }
    Path data = Files.writeString(folder.resolve("scan.csv"), text);
    Path stack = Program.stack(folder, SHEET + "incidence: {theta: [20, 45]}");
    Program.run("compare", stack, data, "--polarisation=TE").refused("--theta=20");
    Program.run("compare", stack, data, "--polarisation=TE", "--theta=45.12345")
        .refused("45.12345°");
    prints(
        Program.run("compare", stack, data, "--polarisation=TE", "--theta=45"), "θ = 45°", EXACT);
  }

  @Test
  void magnitudeAndPhaseComeFromTwoFilesAtTheChosenAngle() throws IOException {
    String head =
        "#Parameters = {w=1}\n#\"Frequency / GHz\"\t\"SZmax(1),Zmax(1) (1) [%s]\"\n#---\n";
    Path sizes =
        Files.writeString(
            folder.resolve("a.txt"),
            head.replace("%s", "Magnitude") + rows(f -> f + "\t" + reflection(f, 60, true).abs()));
    Path phases =
        Files.writeString(
            folder.resolve("b.txt"),
            head.replace("%s", "Phase in Degrees")
                + rows(f -> f + "\t" + Math.toDegrees(reflection(f, 60, true).phase())));
    prints(Program.run("fit", sizes, phases, "--theta=60"), ELEMENTS);
    Path stack = Program.stack(folder, SHEET + "incidence: {theta: [0, 60]}");
    Program.run("compare", stack, sizes, phases).refused("--theta");
    prints(Program.run("compare", stack, sizes, phases, "--theta=60"), "complex S", EXACT);
  }

  @Test
  void circuitTakesOneAngleOfSeveral() {
    String slit = "lattice: {py: 8}\nfrequency: [8, 10]\nstack: [aperture: {strip: {width: 2}}]\n";
    String alone =
        Program.run("circuit", Program.stack(folder, slit + "incidence: {theta: 30}"))
            .succeeded()
            .out();
    Path stack = Program.stack(folder, slit + "incidence: {theta: [0, 30]}");
    Program.run("circuit", stack).refused("--theta");
    assertEquals(alone, Program.run("circuit", stack, "--theta=30").succeeded().out());
  }

  @Test
  void eachOfTwoNullsIsMatchedToItself() throws IOException {
    String yaml =
        "lattice: {px: 4, py: 4}\n"
            + "frequency: {from: 5, to: 15, points: 201}\n"
            + "stack:\n"
            + "- lumped: {series: {R_ohm: %s, L_nH: 4, C_fF: 80}}\n"
            + "- layer: {thickness: 7}\n"
            + "- lumped: {series: {R_ohm: %s, L_nH: 4, C_fF: 60}}\n";
    Program.solve(folder, String.format(Locale.ROOT, yaml, "0.1", "1"));
    Path stack = Program.stack(folder, String.format(Locale.ROOT, yaml, "1", "0.1"));
    String report =
        Program.run("compare", stack, folder.resolve("out.csv"), "--entry=S21_TE_TE")
            .succeeded()
            .out();
    // 1 / (2π √(LC)) is 8.90 and 10.27 GHz.
    assertTrue(
        report.matches(
            "(?s).*dip at 8\\.9\\d* GHz in the data, 8\\.9.*dip at 10\\.2\\d* GHz in the data,"
                + " 10\\.2.*"),
        report);
  }

  @Test
  void noiseMakesNoDips() throws IOException {
    Random random = new Random(1);
    String text =
        IntStream.range(0, 1000)
            .mapToDouble(i -> 5 + i / 100.0)
            .mapToObj(
                f ->
                    f
                        + ","
                        + Math.abs(transmission(f, 0, true).abs() + 0.003 * random.nextGaussian())
                        + "\n")
            .collect(Collectors.joining());
    Path data = Files.writeString(folder.resolve("noisy.csv"), "f_GHz,S21_abs\n" + text);
    String report = Program.run("compare", Program.stack(folder, SHEET), data).succeeded().out();
    assertEquals(1, report.lines().filter(line -> line.contains("dip at")).count(), report);
  }
}
