package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import org.floquetry.design.internal.stackfile.ParsedDesign;
import org.floquetry.design.internal.stackfile.StackFile;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParameterTest {
  @TempDir Path folder;

  private Path stack(String expression) {
    return Program.stack(
        folder,
        """
        parameters:
          result: >-
            EXPRESSION
          twice: 2*gap
          gap: 1.5
          echo: result
        lattice: {px: 1, py: 1}
        frequency: 10
        stack: [{layer: {thickness: twice, epsr: 4}}]
        """
            .replace("EXPRESSION", expression));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2*3                    | 7
          (1 + 2)*3                  | 9
          8/4/2 - 1 - 1              | -1
          -2^2                       | -4
          2^3^2                      | 512
          2**-1                      | 0.5
          1.5e-3*1E3                 | 1.5
          twice + gap                | 4.5
          sin(30) + cos(60)*tan(45)  | 1
          sqrt(abs(-16))*ln(exp(2))  | 8
          max(1, min(5, 3), 2)       | 3
          pi                         | 3.141592653589793
          """)
  void expressionsFollowArithmetic(String expression, double value) {
    ParsedDesign design = StackFile.read(stack(expression)).design(Map.of());
    assertEquals(value, design.parameters().getOrDefault("echo", Double.NaN), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2*gab                           | Did you mean 'gap'
          result + 1                      | circular: result -> result
          echo                            | circular: result -> echo -> result
          1/(twice - 3)                   | divides by zero
          sqrt(-1)                        | no finite value
          10^999                          | no finite value
          NaN                             | neither a number nor a parameter
          2 pF                            | no unit of this value
          (1 + 2                          | ends too soon
          exit(3)                         | no function 'exit'
          java.lang.System.exit(3)        | neither a number nor a parameter
          ${user.home}                    | not a number or an expression
          gap; gap = 2                    | not a number or an expression
          """)
  void anythingButArithmeticIsRefused(String expression, String words) {
    Program.run("run", stack(expression)).refused("stack.yaml, line ", words);
  }

  @Test
  void aSettingReachesWhatDependsOnIt() {
    Path output = folder.resolve("out.csv");
    Program.run("run", stack("4"), "--set", "gap=result/2", "-o", output).succeeded();
    assertEquals(SweepTest.airy(4, 4, 10, 0), Table.read(output).column("transmitted_TE")[0], 1e-9);
  }

  @Test
  void aBadSettingIsRefused() {
    Program.run("run", stack("4"), "--set", "gab=1").refused("Did you mean 'gap'");
    Program.run("run", stack("4"), "--set", "gap=twice").refused("circular");
    Program.run("run", stack("4"), "--set", "gap=1/0").refused("--set gap", "divides by zero");
  }
}
