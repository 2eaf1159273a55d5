package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.floquetry.circuit.Phasor;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TouchstoneTest {
  private static final double FREE_SPACE = 376.730313412;

  /** No two entries of its matrix are equal, so any misplaced one shows. */
  private static final String LOPSIDED =
      """
      title: "θ ! Port Impedance 1 2\\n# MHz Z MA R 50\\nexported from HFSS <script> =cmd"
      lattice: {px: 8, py: 8}
      frequency: [9, 12, 15]
      accuracy: low
      stack:
        - patch: {rectangle: {wx: 6, wy: 1}, rotate: 30, profile: classic}
        - layer: {thickness: 2, epsr: 3, tan_delta: 0.02}
        - patch: {rectangle: {wx: 5, wy: 1}, rotate: 70, shift: [1, 2], profile: classic}
        - layer: {thickness: 1}
      """;

  private static final String READER =
      """
      import json, sys, numpy, skrf
      pairs = lambda array: numpy.stack([array.real, array.imag], -1).tolist()
      def read(name):
          network = skrf.Network(name)
          return dict(f=network.f.tolist(), s=pairs(network.s), z=pairs(network.z0), ports=network.port_names)
      json.dump({name: read(name) for name in sys.argv[1:]}, open('read.json', 'w'))
      """;

  @TempDir Path folder;

  @Test
  void scikitRfFindsTheMatrixThePortsAndTheirImpedances() throws Exception {
    String python = Outside.python(folder, "skrf");
    String oblique =
        LOPSIDED
            + "incidence: {theta: [10, 30], phi: 20}\n"
            + "front: {epsr: 2}\n"
            + "back: {epsr: 4, conductivity: 0.5}";
    Table open =
        write(
            oblique,
            "-o",
            folder.resolve("{theta}.s4p"),
            "-o",
            folder.resolve("{theta}.s2p"),
            "--ports=tm");
    Table closed =
        write(
            LOPSIDED + "incidence: {theta: 30}\nback: ground", "-o", folder.resolve("ground.s2p"));
    Table normal =
        write(LOPSIDED, "-o", folder.resolve("normal.s4p"), "-o", folder.resolve("normal.s2p"));
    Outside.run(
            folder,
            READER,
            python,
            "-",
            "10.s4p",
            "30.s4p",
            "30.s2p",
            "ground.s2p",
            "normal.s4p",
            "normal.s2p")
        .succeeded();
    JsonNode read = new ObjectMapper().readTree(folder.resolve("read.json").toFile());

    String[] all = {"front TE", "front TM", "back TE", "back TM"};
    assertMatrix(open, 0, read.get("10.s4p"), all);
    assertMatrix(open, 3, read.get("30.s4p"), all);
    assertMatrix(open, 3, read.get("30.s2p"), "front TM", "back TM");
    assertMatrix(closed, 0, read.get("ground.s2p"), "front TE", "front TM");
    assertMatrix(normal, 0, read.get("normal.s4p"), all);
    assertMatrix(normal, 0, read.get("normal.s2p"), "front TE", "back TE");

    // Z_TE = η0 / √(ε − εf sin²θ) and Z_TM = η0 √(ε − εf sin²θ) / ε, with εf sin²θ = 1/2.
    Phasor free = new Phasor(FREE_SPACE, 0);
    for (int i = 0; i < 3; i++) {
      double omega = 2 * Math.PI * read.at("/30.s4p/f/" + i).asDouble();
      List<Phasor> media =
          List.of(new Phasor(2, 0), new Phasor(4, -0.5 / (omega * 8.8541878188e-12)));
      for (int port = 0; port < 4; port++) {
        Phasor medium = media.get(port / 2);
        Phasor root = medium.minus(new Phasor(0.5, 0)).sqrt();
        Phasor ohms = port % 2 == 0 ? free.over(root) : free.times(root).over(medium);
        assertEquals(0, phasor(read.at("/30.s4p/z/" + i + "/" + port)).minus(ohms).abs(), 1e-7);
        assertEquals(free, phasor(read.at("/normal.s4p/z/" + i + "/" + port)));
      }
    }
  }

  private Table write(String yaml, Object... flags) {
    List<Object> arguments =
        new ArrayList<>(
            List.of("run", Program.stack(folder, yaml), "-o", folder.resolve("out.csv")));
    arguments.addAll(List.of(flags));
    Program.run(arguments.toArray()).succeeded();
    return Table.read(folder.resolve("out.csv"));
  }

  private static Phasor phasor(JsonNode pair) {
    return new Phasor(pair.get(0).asDouble(), pair.get(1).asDouble());
  }

  private static void assertMatrix(Table table, int firstRow, JsonNode network, String... ports) {
    assertEquals(new ObjectMapper().valueToTree(ports), network.get("ports"));
    assertEquals(3, network.get("f").size());
    for (int i = 0; i < 3; i++) {
      assertEquals(
          1e9 * table.column("frequency_GHz")[firstRow + i],
          network.at("/f/" + i).asDouble(),
          1e-3);
      for (int out = 0; out < ports.length; out++) {
        for (int in = 0; in < ports.length; in++) {
          String name =
              String.format(
                  Locale.ROOT,
                  "S%d%d_%s_%s",
                  side(ports[out]),
                  side(ports[in]),
                  ports[out].split(" ")[1],
                  ports[in].split(" ")[1]);
          Phasor found = phasor(network.at("/s/" + i + "/" + out + "/" + in));
          assertEquals(0, found.minus(table.values(name).get(firstRow + i)).abs(), 1e-15, name);
        }
      }
    }
  }

  private static int side(String port) {
    return port.startsWith("front") ? 1 : 2;
  }

  @Test
  void titleStaysOneAsciiComment() throws IOException {
    write(LOPSIDED, "-o", folder.resolve("out.s4p"));
    List<String> lines = Files.readAllLines(folder.resolve("out.s4p"));
    assertEquals(
        List.of("# GHz S RI R " + FREE_SPACE),
        lines.stream().filter(line -> line.startsWith("#")).toList());
    assertTrue(lines.stream().allMatch(line -> line.matches("!?[ -~&&[^!]]*")), lines.toString());
    assertTrue(lines.get(1).endsWith("<script> =cmd"), lines.get(1));
  }

  @Test
  void portsPastTheCriticalAngleStayFinite() throws IOException {
    write(
        LOPSIDED + "front: {epsr: 4}\nincidence: {theta: [30, 60]}",
        "-o",
        folder.resolve("{theta}.s4p"));
    String text = Files.readString(folder.resolve("60.s4p"));
    assertTrue(text.contains("No wave travels behind"), text);
    assertTrue(
        text.contains("! Port Impedance 376.730313412 0 94.182578353 0 376.730313412 0"), text);
  }

  @Test
  void twoPortsWarnOfWhatTheyLeaveOut() {
    String warnings =
        Program.run("run", Program.stack(folder, LOPSIDED), "-o", folder.resolve("out.s2p"))
            .succeeded()
            .err();
    assertTrue(warnings.contains("TE only") && warnings.contains("other polarisation"), warnings);
  }

  @Test
  void whatNoFileCanHoldIsRefusedAndEarlierOutputStays() throws IOException {
    Path earlier = Files.writeString(folder.resolve("out.s2p"), "earlier");
    Path stack = Program.stack(folder, LOPSIDED + "incidence: {theta: [0, 30], phi: [0, 45]}");
    Program.run("run", stack, "-o", earlier).refused("out.s2p", "one angle", "{theta}");
    Program.run("run", stack, "-o", folder.resolve("{theta}.s4p")).refused("{phi}");
    assertFalse(Files.exists(folder.resolve("0.s4p")));
    Program.stack(folder, LOPSIDED + "back: ground");
    Program.run("run", stack, "-o", earlier, "--ports=te").refused("wall", "--ports");
    Program.run("run", stack, "--ports=te").refused("--ports", ".s2p");
    assertEquals("earlier", Files.readString(earlier));
  }
}
