package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.floquetry.cli.internal.command.Floquetry;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Command;

class ScriptingTest {
  private static final ObjectMapper JSON =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  /** As scripts write it: no spaces, exponents, and escapes for all that is not ASCII. */
  private static final String SLAB =
      "{\"title\":\"\\u03b8 \\ud83d\\ude00 a\\/b\\n"
          + "\\\"\",\"parameters\":{\"n\":2e0},\"lattice\":{\"py\":1},"
          + "\"frequency\":[10,20],\"stack\":[{\"layer\":{\"thickness\":1e-05}}],\"back\":{\"epsr\":\"n*n\"}}";

  @TempDir Path folder;

  private static void assertFresnel(double index, JsonNode answer) {
    assertEquals(
        Math.pow((1 - index) / (1 + index), 2),
        answer.at("/responses/0/reflected_TE/1").asDouble(),
        1e-12,
        answer.toString());
  }

  private static void assertError(JsonNode answer, String words) {
    assertEquals(2, answer.at("/error/status").asInt(), answer.toString());
    assertTrue(answer.at("/error/message").asText().contains(words), answer.toString());
  }

  @Test
  void jsonHoldsEveryColumnOfTheCsv() throws IOException {
    Path stack =
        Program.stack(
            folder,
            """
            lattice: {py: 10}
            frequency: [10, 35]
            incidence: {theta: [0, 30], phi: 90}
            polarisation: circular
            stack: [{patch: {strip: {width: 3}}}, {layer: {thickness: 1, epsr: 3}}]
            """);
    Program run =
        Program.run(
                "run",
                stack,
                "--json",
                "-o",
                folder.resolve("out.json"),
                "-o",
                folder.resolve("out.csv"))
            .succeeded();
    assertEquals(Files.readString(folder.resolve("out.json")), run.out());
    JsonNode responses = JSON.readTree(run.out()).get("responses");
    Table table = Table.read(folder.resolve("out.csv"));
    for (String title : table.titles()) {
      double[] values = new double[4];
      for (int row = 0; row < 4; row++) {
        JsonNode column = responses.get(row / 2).get(title);
        values[row] = (column.isArray() ? column.get(row % 2) : column).asDouble();
      }
      assertArrayEquals(table.column(title), values, title);
    }
    assertEquals(29.9792458 / 1.5, responses.at("/1/grating_lobes/0/onset_GHz").asDouble(), 1e-9);
  }

  @Test
  void standardInputGivesOneLineOfAsciiJson() throws IOException {
    String out = Program.withInput("\ufeff" + SLAB, "run", "-", "--set", "n=3").succeeded().out();
    assertTrue(out.matches("[ -~]*\n"), out);
    assertFresnel(3, JSON.readTree(out));
    assertEquals("θ 😀 a/b\n\"", JSON.readTree(out).get("title").asText());
  }

  @Test
  void errorsAreJsonToo() throws IOException {
    Program misspelt = Program.withInput(SLAB.replace("lattice", "latice"), "run", "-");
    misspelt.refused("standard input", "latice");
    assertError(JSON.readTree(misspelt.out()), "Did you mean 'lattice'");
    assertError(JSON.readTree(Program.withInput("", "run", "-").out()), "empty");
    assertError(JSON.readTree(Program.withInput(SLAB, "run", "-", "--fast").out()), "--fast");
    assertError(
        JSON.readTree(Program.run("run", folder.resolve("absent.yaml"), "--json").out()),
        "absent.yaml");
  }

  @Test
  void serverAnswersEachLineAndOutlivesBadOnes() throws IOException {
    String file = JSON.writeValueAsString(Program.stack(folder, SLAB).toString());
    String requests =
        String.join(
            "\r\n",
            SLAB,
            "",
            "{\"file\": " + file + ", \"set\": {\"n\": 3}}",
            "{\"file\": ",
            "[1]",
            "{\"file\": " + file + ", \"sets\": {}}",
            "{\"file\": " + file + ", \"set\": {\"n\": null}}",
            "x".repeat(4_000_100),
            SLAB + SLAB,
            "{\"text\": " + JSON.writeValueAsString(SLAB) + ", \"set\": {\"n\": \"2*2\"}}",
            "{\"file\": " + file + "}");
    Program server = Program.withInput(requests, "serve").succeeded();
    assertEquals("", server.err());
    JsonNode answers = JSON.readTree("[" + String.join(",", server.out().lines().toList()) + "]");
    assertEquals(10, answers.size());
    assertFresnel(2, answers.get(0));
    assertFresnel(3, answers.get(1));
    List<String> causes =
        List.of(
            "request 4: This is not valid JSON",
            "not an object",
            "sets",
            "'n'",
            "characters long",
            "More follows");
    for (int i = 0; i < causes.size(); i++) {
      assertError(answers.get(2 + i), causes.get(i));
    }
    assertFresnel(4, answers.get(8));
    assertFresnel(2, answers.get(9));
  }

  @Test
  void starterSolvesWithoutWarningAndIsNeverOverwritten() throws IOException {
    Path stack = folder.resolve("stack.yaml");
    Program.run("new", stack).succeeded();
    assertEquals(
        Program.run("schema").out(), Files.readString(folder.resolve("floquetry.schema.json")));
    Program run = Program.run("run", stack).succeeded();
    assertEquals("", run.err());
    assertTrue(run.out().contains("above -3 dB"), run.out());
    Files.writeString(stack, "mine");
    Program.run("new", stack).refused("stack.yaml", "exists");
    assertEquals("mine", Files.readString(stack));
    Program.run("new", folder.resolve("stack.txt")).refused(".yaml");
    assertFalse(Files.exists(folder.resolve("stack.txt")));
  }

  @Test
  void everyCommandShowsAnExample() {
    for (Class<?> type : Floquetry.class.getAnnotation(Command.class).subcommands()) {
      String name = type.getAnnotation(Command.class).name();
      String help = Program.run(name, "--help").succeeded().out();
      assertTrue(help.matches("(?s).*Examples?:.*floquetry " + name + "\\b.*"), help);
    }
  }

  @Test
  void changedShapeIsServedExactlyAsItIsRunOnlyWhenThatIsAsked() throws IOException {
    String stack =
        "{\"lattice\": {\"px\": 8, \"py\": 8}, \"frequency\": 15, \"stack\": [{\"patch\":"
            + " {\"cross\": {\"span\": %s, \"width\": 1}}}]}\n";
    String both = stack.formatted("6") + stack.formatted("6.05");
    String entry = "/responses/0/reflected_TE/0";
    double alone =
        JSON.readTree(Program.withInput(stack.formatted("6.05"), "run", "-").succeeded().out())
            .at(entry)
            .asDouble();
    String independent =
        Program.withInput(both, "serve", "--independent").out().lines().toList().get(1);
    assertEquals(alone, JSON.readTree(independent).at(entry).asDouble());
    double borrowed =
        JSON.readTree(Program.withInput(both, "serve").out().lines().toList().get(1))
            .at(entry)
            .asDouble();
    assertNotEquals(alone, borrowed);
    assertEquals(alone, borrowed, 0.003);
  }
}
