package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.floquetry.design.Design;
import org.floquetry.importer.FieldMap;
import org.floquetry.importer.FieldMaps;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A map, a curve and a stack file, saved in each ordinary way, give the clean file's result. */
class SavedAgainTest {
  private static final String STACK =
      """
      # 35 µm of glue
      lattice: {px: 8, py: 8}
      frequency: [5, 10, 15]
      stack:
        - layer:
            thickness: 0.508
            epsr: 3.5
        - lumped: {series: {L_nH: 5, C_fF: 50}}
      """;
  private static final String CURVE =
      "frequency_GHz,S21_TE_TE_re,S21_TE_TE_im\n5.0,0.75,-0.5\n10.0,0.01,-0.02\n15.0,0.5,0.25\n";

  @TempDir Path folder;

  /** What an editor or a shell does to any text. */
  enum Saving {
    BYTE_ORDER_MARK,
    UTF_16,
    UTF_16_UNMARKED,
    WINDOWS_1252,
    CRLF,
    CR,
    EMPTY_LINES,
    TRAILING_BLANKS,
    UPPER_CASE,
    LOWER_CASE;

    byte[] of(String text) {
      String changed =
          switch (this) {
            case BYTE_ORDER_MARK -> "\ufeff" + text;
            case CRLF -> text.replace("\n", "\r\n");
            case CR -> text.replace('\n', '\r');
            case EMPTY_LINES -> "\n" + text.replace("\n", "\n\n");
            case TRAILING_BLANKS -> text.replace("\n", " \t\n");
            case UPPER_CASE -> text.toUpperCase(Locale.ROOT);
            case LOWER_CASE -> text.toLowerCase(Locale.ROOT);
            default -> text;
          };
      return changed.getBytes(
          switch (this) {
            case UTF_16 -> StandardCharsets.UTF_16;
            case UTF_16_UNMARKED -> StandardCharsets.UTF_16LE;
            case WINDOWS_1252 -> Charset.forName("windows-1252");
            default -> StandardCharsets.UTF_8;
          });
    }
  }

  /** What a spreadsheet or a data frame does to a table. */
  enum Export {
    SEMICOLONS,
    DECIMAL_COMMAS,
    TABS,
    BLANKS,
    QUOTES,
    EMPTY_ROWS,
    TRAILING_SEPARATOR,
    HEADING,
    INDEX,
    TITLED_INDEX;

    String of(String table) {
      List<String> lines = table.lines().toList();
      return switch (this) {
        case SEMICOLONS -> table.replace(',', ';');
        case DECIMAL_COMMAS -> table.replace(',', ';').replace('.', ',');
        case TABS -> table.replace(',', '\t');
        case BLANKS -> table.replace(',', ' ');
        case QUOTES -> table.replaceAll("[^,\n]+", "\"$0\"");
        case EMPTY_ROWS -> table.replace("\n", "\n,,\n");
        case TRAILING_SEPARATOR -> table.replace("\n", ",\n");
        case HEADING -> "Sample 3,,\n" + table;
        case INDEX, TITLED_INDEX ->
            (this == INDEX ? "" : "row")
                + IntStream.range(0, lines.size())
                    .mapToObj(i -> (i == 0 ? "" : i) + "," + lines.get(i) + "\n")
                    .collect(Collectors.joining());
      };
    }
  }

  private static String map() {
    StringBuilder text = new StringBuilder("x_mm,y_mm,Fx_re,Fx_im,Fy_re,Fy_im\n");
    for (int i = 0; i < 20; i++) {
      text.append(
          i % 5 * 0.5
              + ","
              + (i - i % 5) * 0.25
              + ","
              + (i - 7.5)
              + ",1.5,"
              + i * 0.25
              + ",-2.5\n");
    }
    return text.toString();
  }

  private String field(byte[] content) throws IOException {
    FieldMap map = FieldMaps.read(Files.write(folder.resolve("map.csv"), content));
    return Arrays.deepToString(new double[][] {map.x(), map.y(), map.fields().get(0).values()});
  }

  private String comparison(byte[] content) throws IOException {
    return Program.run(
            "compare",
            Program.stack(folder, STACK),
            Files.write(folder.resolve("curve.csv"), content))
        .succeeded()
        .out();
  }

  private Table response(byte[] content) throws IOException {
    Path csv = folder.resolve("out.csv");
    Program.run("run", Files.write(folder.resolve("saved.yaml"), content), "-o", csv).succeeded();
    return Table.read(csv);
  }

  private static byte[] clean(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @EnumSource(Saving.class)
  void textSurvivesItsEditor(Saving way) throws IOException {
    assertEquals(field(clean(map())), field(way.of(map())));
    assertEquals(comparison(clean(CURVE)), comparison(way.of(CURVE)));
    assertEquals(0, response(clean(STACK)).distance(response(way.of(STACK))));
  }

  @ParameterizedTest
  @EnumSource(Export.class)
  void tableSurvivesItsSpreadsheet(Export way) throws IOException {
    assertEquals(field(clean(map())), field(clean(way.of(map()))));
    assertEquals(comparison(clean(CURVE)), comparison(clean(way.of(CURVE))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ': ' | ':\t'
          ', ' | ',\t'
          '- ' | '-\t'
          0.508 | 20mil
          0.508 | 508 µm
          0.508 | 0,508mm
          0.508 | 0.5 + 8um
          0.508 | 1in/50
          '[5, 10, 15]' | '{from: 5000MHz, to: 0.015 THz, step: 5GHz}'
          'C_fF: 50' | 'C_pF: 0.05'
          'C_fF: 50' | 'C_fF: 0.05pF'
          'L_nH: 5' | 'L_pH: 5000'
          """)
  void stackMayBeTypedInOtherWays(String plain, String other) throws IOException {
    assertTrue(STACK.contains(plain));
    assertEquals(
        0, response(clean(STACK)).distance(response(clean(STACK.replace(plain, other)))), 1e-12);
  }

  @Test
  void parameterWithAUnitComesInTheFilesUnit() {
    Design design =
        Design.parse(
            "stack", STACK + "units: {length: cm}\nparameters: {a: 20mil, b: 1, turn: 1rad}");
    assertEquals(0.0508, design.parameters().get("a"), 1e-15);
    assertEquals(180 / Math.PI, design.parameters().get("turn"), 1e-12);
    assertEquals(0.0035, design.with(Map.of("b", "35um")).parameters().get("b"), 1e-15);
  }
}
