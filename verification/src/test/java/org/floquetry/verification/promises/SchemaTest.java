package org.floquetry.verification.promises;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.floquetry.design.InputException;
import org.floquetry.design.internal.stackfile.OptimizeKeys;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.design.internal.stackfile.SweepKeys;
import org.floquetry.design.internal.text.Resources;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps the schema and the parser in step. */
class SchemaTest {
  private static final String TEXT = Program.run("schema").succeeded().out();
  private static final JsonSchema SCHEMA =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7).getSchema(TEXT);
  private static final String MAP =
      "file: '" + Program.ROOT.resolve("fixtures/maps/bowtie.h5") + "'";

  /**
   * For each definition that has keys, top-level keys that put it at the @. A definition that is
   * not listed is taken for a shape.
   */
  private static final Map<String, String> PLACES =
      Map.ofEntries(
          Map.entry("units", "units: @"),
          Map.entry("lattice", "lattice: @"),
          Map.entry("range", "frequency: @"),
          Map.entry("incidence", "incidence: @"),
          Map.entry("front", "front: @"),
          Map.entry("back", "back: @"),
          Map.entry("ground", "back: {ground: @}"),
          Map.entry("model", "stack: [{layer: {thickness: 1, epsr: @}}]"),
          Map.entry("debye", "stack: [{layer: {thickness: 1, epsr: {debye: @}}}]"),
          Map.entry("lorentz", "stack: [{layer: {thickness: 1, epsr: {lorentz: @}}}]"),
          Map.entry("drude", "stack: [{layer: {thickness: 1, epsr: {drude: @}}}]"),
          Map.entry(
              "djordjevic_sarkar",
              "stack: [{layer: {thickness: 1, epsr: {djordjevic_sarkar: @}}}]"),
          Map.entry("groove", "back: {groove: @}"),
          Map.entry("grooveMetal", "back: {groove: {width: 1, depth: 1, metal: @}}"),
          Map.entry("bloch", "bloch: @"),
          Map.entry("sweep", "sweep: @"),
          Map.entry("optimize", "optimize: @"),
          Map.entry(
              "bounds",
              "optimize: {vary: {a: [1, 2]}, goals: {quantity: absorbed_TE, below: 1, band: @}}"),
          Map.entry("goal", "optimize: {vary: {a: {from: 1, to: 2}}, goals: [@]}"),
          Map.entry("lumped", "stack: [{lumped: @}]"),
          Map.entry("circuit", "stack: [{lumped: {series: [@]}}]"),
          Map.entry("patches", "stack: [{lumped: {patches: @}}]"),
          Map.entry("grid", "stack: [{lumped: {grid: @}}]"),
          Map.entry("harmonic", "stack: [{lumped: {harmonic: @}}]"),
          Map.entry("substrate", "stack: [{lumped: {C_fF: 1, substrate: @}}]"),
          Map.entry("load", "stack: [{patch: {disc: {radius: 1}, loads: [@]}}]"),
          Map.entry("via", "stack: [{layer: {thickness: 1, vias: [@]}}]"),
          Map.entry("varactor", "stack: [{lumped: {varactor: @}}]"),
          Map.entry("touchstone", "stack: [{lumped: {touchstone: @}}]"),
          Map.entry("item", "stack: [@]"),
          Map.entry("layer", "stack: [{layer: @}]"),
          Map.entry("repeat", "stack: [{repeat: @}]"),
          Map.entry("element", "stack: [{patch: {elements: [@]}}]"),
          Map.entry("elementGrid", "stack: [{patch: {elements: [{disc: {radius: 1}, grid: @}]}}]"),
          Map.entry("block", "stack: [{block: @}]"),
          Map.entry("blockFile", "stack: [{block: [@]}]"),
          Map.entry("blockMedium", "stack: [{block: {file: a.s4p, front: @}}]"),
          Map.entry("screen", "stack: [{patch: @}]"),
          Map.entry("metal", "stack: [{patch: {disc: {radius: 1}, metal: @}}]"),
          Map.entry("fill", "stack: [{patch: {disc: {radius: 1}, thickness: 0.01, fill: @}}]"),
          Map.entry("shape", "stack: [{patch: {union: [@]}}]"),
          Map.entry("export", "stack: [{aperture: {map: @}}]"),
          Map.entry("calibration", "stack: [{aperture: {map: {" + MAP + ", calibration: @}}}]"),
          Map.entry("part", "stack: [{aperture: {map: {parts: [@]}}}]"),
          Map.entry("extent", "stack: [{aperture: {map: {" + MAP + ", extent: @}}}]"),
          Map.entry("exportIncidence", "stack: [{aperture: {map: {" + MAP + ", incidence: @}}}]"));

  static List<Path> stackFiles() throws IOException {
    try (Stream<Path> files = Files.walk(Program.ROOT.resolve("fixtures"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("stackFiles")
  void bothAcceptEveryFixture(Path file) throws IOException {
    // The validator's own reader of YAML leaves aliases unresolved.
    JsonNode tree =
        new ObjectMapper()
            .valueToTree(
                new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file)));
    assertEquals(Set.of(), SCHEMA.validate(tree));
    assertFalse(StackFile.read(file).design(Map.of()).items().isEmpty());
  }

  @Test
  void schemaAcceptsTheStarterWithItsSuggestions() {
    String all =
        Resources.text("starter.yaml")
            .replaceAll("(?m)^( *)# (- |(front|back|polarisation|accuracy):)", "$1$2");
    assertEquals(Set.of(), SCHEMA.validate(all, InputFormat.YAML));
  }

  @Test
  void bothKnowTheSameKeysEverywhere() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(TEXT);
    assertSameKeys(schema, "unheard_of: 1");
    for (Map.Entry<String, JsonNode> definition : schema.get("definitions").properties()) {
      String name = definition.getKey();
      if (definition.getValue().has("properties")) {
        String place = PLACES.getOrDefault(name, "stack: [{patch: {" + name + ": @}}]");
        assertSameKeys(
            definition.getValue(), place.replaceFirst("@(?=[\\]}]*$)", "{unheard_of: 1}"));
      }
    }
  }

  private static void readAll(String yaml) {
    ParsedDesign design = StackFile.of("stack", yaml).design(Map.of());
    SweepKeys.read(design.file(), Map.of());
    OptimizeKeys.read(design, Map.of());
  }

  /** The parser lists the keys that it knows when it meets one that it does not. */
  private static void assertSameKeys(JsonNode definition, String line) {
    Map<String, String> lines = new HashMap<>();
    for (String each :
        List.of(
            "parameters: {a: 1}", "lattice: {px: 8, py: 8}", "frequency: 10", "stack: []", line)) {
      lines.put(each.substring(0, each.indexOf(':')), each);
    }
    String yaml = String.join("\n", lines.values());
    String message = assertThrows(InputException.class, () -> readAll(yaml), line).getMessage();
    Set<String> keys = new TreeSet<>();
    definition
        .get("properties")
        .fieldNames()
        .forEachRemaining(key -> keys.add(key.toLowerCase(Locale.ROOT)));
    assertEquals(
        new TreeSet<>(List.of(message.replaceFirst(".*Known here: (.*)\\.", "$1").split(", "))),
        keys,
        line);
    assertFalse(SCHEMA.validate(yaml, InputFormat.YAML).isEmpty(), line);
  }
}
