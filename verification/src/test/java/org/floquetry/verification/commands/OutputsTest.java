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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.floquetry.cli.Main;
import org.floquetry.verification.support.Outside;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

class OutputsTest {
  private static final String STRIPS =
      """
      lattice: {py: 10}
      frequency: {from: 5.5, to: 35.5, points: 7}
      incidence: {theta: 12.5, phi: 45}
      stack: [{patch: {strip: {width: 3}}}, {layer: {thickness: 1.5, epsr: 2.2}}]
      """;

  @TempDir Path folder;

  @Test
  void germanAndTurkishUsersGetTheSameBytes() throws Exception {
    Program.stack(folder, STRIPS + "TITLE: Strips\npolarisation: CIRCULAR\naccuracy: HIGH");
    List<String> kinds = List.of("CSV", "json", "s4p", "s2p", "svg", "png", "html");
    List<Program> runs = new ArrayList<>();
    for (String language : List.of("en", "de", "tr")) {
      List<String> command =
          new ArrayList<>(
              List.of(
                  Outside.JAVA.toString(),
                  "-Duser.language=" + language,
                  "-cp",
                  Outside.CLASS_PATH,
                  Main.class.getName(),
                  "run",
                  "stack.yaml",
                  "--show=magnitude,phase,delay"));
      kinds.forEach(kind -> command.addAll(List.of("-o", "out." + kind)));
      runs.add(Outside.run(folder, "", command.toArray(String[]::new)).succeeded());
      assertEquals(runs.get(0), runs.get(runs.size() - 1));
      for (String kind : kinds) {
        Path file =
            Files.move(folder.resolve("out." + kind), folder.resolve(language + "." + kind));
        assertEquals(-1, Files.mismatch(folder.resolve("en." + kind), file), file.toString());
      }
    }
  }

  @Test
  void fileNameStaysTextInSvgAndCsv() throws Exception {
    Path stack = Files.writeString(folder.resolve("<script>&\n,=cmd\u0001.yaml"), STRIPS);
    Program.run("run", stack, "-o", folder.resolve("out.svg"), "-o", folder.resolve("out.csv"))
        .succeeded();
    assertEquals("<script>& ,=cmd .yaml", texts(folder.resolve("out.svg")).get(0));
    Table table = Table.read(folder.resolve("out.csv"));
    assertEquals(7, table.rows().size());
    assertEquals("# title: <script>& ,'=cmd .yaml", table.comments().get(1));
  }

  private static List<String> texts(Path svg) throws Exception {
    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertEquals(0, picture.getElementsByTagName("script").getLength());
    NodeList texts = picture.getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  /** The panels of a report's plot of group delay. */
  private JsonNode delays(String yaml) throws IOException {
    Program.run(
            "run", Program.stack(folder, yaml), "--show=delay", "-o", folder.resolve("out.html"))
        .succeeded();
    String data =
        Pattern.compile("data-panels=\"([^\"]*)\"")
            .matcher(Files.readString(folder.resolve("out.html")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return new ObjectMapper().readTree(data.replace("&quot;", "\""));
  }

  @Test
  void delayOfEmptySpaceIsItsLengthOverTheSpeedOfLight() throws IOException {
    JsonNode delay =
        delays("{lattice: {py: 1}, frequency: [10, 10.5, 11.2], stack: {layer: {thickness: 30}}}")
            .at("/0/curves/0/y");
    assertEquals(3, delay.size());
    delay.forEach(value -> assertEquals(30 / 299.792458, value.asDouble(), 1e-7));
  }

  @Test
  void delayIsLeftOutWhereThePhaseIsUndersampled() throws IOException {
    // Each step turns the phase by 216°, which would read as a delay of the wrong sign.
    JsonNode delay =
        delays("{lattice: {py: 1}, frequency: [10, 16, 22], stack: {layer: {thickness: 30}}}")
            .at("/0/curves/0/y");
    assertEquals("[null,null,null]", delay.toString());
  }

  @Test
  void waveThatSymmetryForbidsIsNotPlotted() throws Exception {
    Path stack =
        Program.stack(
            folder,
            """
            lattice: {px: 8, py: 8}
            frequency: [10, 11, 12]
            polarisation: circular
            stack: [{patch: {cross: {span: 6, width: 1}}}, {layer: {thickness: 2}}]
            back: ground
            """);
    Program.run("run", stack, "--show=phase", "-o", folder.resolve("out.svg")).succeeded();
    assertEquals(
        List.of("LHCP in, RHCP out", "RHCP in, LHCP out"),
        texts(folder.resolve("out.svg")).stream().filter(text -> text.contains("HCP")).toList());
  }

  @Test
  void pictureCarriesItsWarnings() throws Exception {
    Path stack =
        Program.stack(
            folder,
            """
            lattice: {px: 8, py: 8}
            frequency: [19, 20]
            stack: [{aperture: {map: {file: MAPS/bowtie.h5, frequencies: 20, refine: false}}}]
            """);
    Program.run("run", stack, "-o", folder.resolve("out.svg")).succeeded();
    String words = String.join(" ", texts(folder.resolve("out.svg")));
    assertTrue(words.matches(".*Warning: .*cannot vouch for.*"), words);
  }

  @Test
  void outputsThatCannotBeMadeAreRefused() throws IOException {
    Path stack =
        Files.writeString(folder.resolve("stack.json"), STRIPS.replaceFirst("\\{from.*}", "10"));
    Path table = folder.resolve("out.csv");
    Program.run("run", stack, "-o", table, "-o", stack).refused("overwrite an input");
    Program.run("run", stack, "-o", table, "-o", folder.resolve("out.s3p"))
        .refused("out.s3p", ".s4p");
    Program.run("run", stack, "-o", table, "-o", folder.resolve("absent/out.html"))
        .refused("out.html", "Cannot write");
    Program.run("run", stack, "-o", table, "--orders", table).refused("out.csv", "--orders");
    Program.run("run", stack, "-o", table, "--show=delay").refused("one frequency");
    assertFalse(Files.exists(table));
    assertTrue(Files.readString(stack).startsWith("lattice"));
  }
}
