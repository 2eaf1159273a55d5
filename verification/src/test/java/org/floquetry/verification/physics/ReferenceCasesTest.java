package org.floquetry.verification.physics;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.floquetry.verification.support.Program;
import org.floquetry.verification.support.References;
import org.floquetry.verification.support.Table;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stacks of fixtures/references against curves from other solvers. */
class ReferenceCasesTest {
  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(References.FOLDER)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".yaml"))
          .map(name -> name.replace(".yaml", ""))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void stackMatchesItsIndependentReference(String name, @TempDir Path folder) {
    Program.run(
            name.startsWith("bloch") ? "bloch" : "run",
            References.FOLDER.resolve(name + ".yaml"),
            "-o",
            folder.resolve("out.csv"))
        .succeeded();
    Table all = Table.read(folder.resolve("out.csv"));
    int mode = all.titles().indexOf("mode");
    Table ours =
        new Table(
            all.comments(),
            all.titles(),
            all.rows().stream().filter(row -> mode < 0 || row[mode] == 1).toList());
    References.assertMatches(name, ours);
  }
}
