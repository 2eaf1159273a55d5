package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.design.Design;
import org.floquetry.design.internal.quantity.ResultColumns;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users wrote or stored with a released version goes on working. */
class ReleasedTest {
  private static final Path FOLDER = Program.ROOT.resolve("fixtures/released");

  @Test
  void publicSurfaceIsTheListedOne() throws IOException, ClassNotFoundException {
    Set<String> surface = new TreeSet<>();
    for (String module : List.of("importer", "fft", "profile", "circuit", "design")) {
      addPackage(module, surface);
    }
    for (String command : found("(?m)(?<=^  )[a-z]+(?=  )", Program.run("--help").out())) {
      surface.add("floquetry " + command);
      found(
              "(?m)(?<=^ {2,6}|^  -\\w, )(?!-h|--help|-V|--version)-[\\w-]+",
              Program.run(command, "--help").out())
          .forEach(flag -> surface.add("floquetry " + command + " " + flag));
    }
    new ResultColumns(true).titles().forEach(title -> surface.add("column " + title));
    Set<String> listed = new TreeSet<>(Files.readAllLines(FOLDER.resolve("surface.txt")));
    assertEquals("", without(listed, surface), "These were released, and are gone");
    assertEquals("", without(surface, listed), "These are new: list them, or make them internal");
  }

  private static Set<String> found(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String without(Set<String> lines, Set<String> others) {
    return lines.stream().filter(line -> !others.contains(line)).collect(Collectors.joining("\n"));
  }

  private static void addPackage(String module, Set<String> surface)
      throws IOException, ClassNotFoundException {
    try (Stream<Path> files =
        Files.list(Program.ROOT.resolve(module + "/src/main/java/org/floquetry/" + module))) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (name.matches("[A-Z]\\w+\\.java")) {
          addClass(
              Class.forName("org.floquetry." + module + "." + name.replace(".java", "")), surface);
        }
      }
    }
  }

  private static void addClass(Class<?> type, Set<String> surface) {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    surface.add(type.getName());
    Stream<Executable> calls =
        Stream.concat(
            Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()));
    Stream.concat(
            calls.map(Executable::toGenericString),
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString))
        .filter(member -> member.startsWith("public "))
        .filter(
            member ->
                !member.matches(".*\\.(internal|equals|hashCode|toString|values|valueOf)\\(.*")
                    || member.contains("double[] "))
        .map(
            member ->
                member.replaceAll("public |final |abstract |\\b[a-z]+(\\.[a-z]+)+\\.(?=[A-Z])", ""))
        .forEach(surface::add);
    Arrays.stream(type.getDeclaredClasses()).forEach(inner -> addClass(inner, surface));
  }

  @Test
  void storedShardIsMergedWithAWordOfItsVersion(@TempDir Path folder) {
    Path merged = folder.resolve("out.csv");
    String warnings =
        Program.run(
                "merge", FOLDER.resolve("slab.yaml"), FOLDER.resolve("slab.shard"), "-o", merged)
            .succeeded()
            .err();
    assertTrue(warnings.contains("Stored points come from Floquetry 0.1.0"), warnings);
    // A quarter wave of index 2 passes 2n / (n² + 1), and half a wave passes all.
    for (String entry : List.of("S21_TE_TE", "S21_RHCP_RHCP")) {
      assertArrayEquals(
          new double[] {0.8, 1},
          Table.read(merged).values(entry).stream().mapToDouble(Phasor::abs).toArray(),
          1e-8);
    }
  }

  @Test
  void storedShardStillGivesWhatEachItemAbsorbs(@TempDir Path folder) {
    Path merged = folder.resolve("out.csv");
    Program.run(
            "merge",
            FOLDER.resolve("salisbury.yaml"),
            FOLDER.resolve("salisbury.shard"),
            "-o",
            merged,
            "--show",
            "absorbed_TE_lumped1")
        .succeeded();
    assertArrayEquals(new double[] {1, 0}, Table.read(merged).column("absorbed_TE_lumped1"), 1e-8);
  }

  @Test
  void storedSearchIsResumedAndEndsAtAQuarterWave(@TempDir Path folder) throws IOException {
    Path best = folder.resolve("best.yaml");
    Files.copy(FOLDER.resolve("salisbury.journal"), folder.resolve("best.yaml.journal"));
    String said =
        Program.run("optimize", FOLDER.resolve("salisbury.yaml"), "-o", best).succeeded().out();
    assertTrue(said.contains("Resumed after"), said);
    assertEquals(1, Design.read(best).parameters().get("quarters"), 0.005);
  }

  @Test
  void storedStackFileIsReadWithAllItsScreensAndParts() {
    Layout layout = Design.read(FOLDER.resolve("keys.yaml")).stack().internal();
    assertEquals(
        List.of(4, 1, 1),
        List.of(
            layout.sheets().size(), layout.parts().loads().size(), layout.parts().vias().size()));
  }
}
