package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.cli.Main;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps that are split, or killed and resumed. */
class ShardTest {
  private static final String SLOTS =
      """
      parameters: {turn: 0, gap: 1, epsr: 2}
      lattice: {px: 10, py: 10}
      frequency: {from: 10, to: 20, points: 5}
      incidence: {theta: [0, 20]}
      stack:
        - aperture: {rectangle: {wx: 8, wy: 2}, profile: classic}
        - layer: {thickness: gap, epsr: epsr}
        - aperture: {rectangle: {wx: 8, wy: 2}, profile: classic, rotate: turn}
      sweep: {vary: {turn: [0, 30, 60], gap: [-1, 1, 2]}}
      """;

  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Program sweep(String output, String... more) {
    return Program.run(
        Stream.concat(Stream.of("sweep", file("stack.yaml"), "-o", file(output)), Stream.of(more))
            .toArray());
  }

  private Path shard(int index, int count) {
    String name = index + "-of-" + count + ".shard";
    sweep(name, "--shard", index + "/" + count).succeeded();
    return file(name);
  }

  private Program merge(Object... more) {
    return Program.run(
        Stream.concat(
                Stream.of("merge", file("stack.yaml"), "-o", file("merged.csv")), Stream.of(more))
            .toArray());
  }

  private void assertSameBytes(String one, String other) throws IOException {
    assertEquals(-1, Files.mismatch(file(one), file(other)));
  }

  @Test
  void fourShardsMergedEqualThePlainRun() throws IOException {
    Program.stack(folder, SLOTS);
    Program plain = sweep("plain.csv", "-o", file("plain.svg").toString()).succeeded();
    assertEquals(
        plain, merge(shard(3, 4), shard(1, 4), shard(4, 4), shard(2, 4), "-o", file("merged.svg")));
    assertSameBytes("plain.csv", "merged.csv");
    assertSameBytes("plain.svg", "merged.svg");
  }

  @Test
  void thereMayBeMoreShardsThanPoints() throws IOException {
    Program.stack(folder, SweepTest.SLAB);
    sweep("plain.csv").succeeded();
    merge(IntStream.rangeClosed(1, 17).mapToObj(index -> shard(index, 17)).toArray()).succeeded();
    assertSameBytes("plain.csv", "merged.csv");
  }

  @Test
  void aMergeFindsMissingAndMismatchedShards() throws IOException {
    Program.stack(folder, SweepTest.SLAB);
    Path first = shard(1, 2);
    Path second = shard(2, 2);
    merge(shard(1, 4), shard(3, 4)).refused("missing: 2,4");
    merge(first, first, second).refused("Give each once");
    merge(first, shard(3, 4)).refused("one split");
    merge(first, second, "--set", "spare=1").refused("different --set");
    merge(first, file("stack.yaml")).refused("not a shard");
    merge(first, file("none.shard")).refused("no such file");
    byte[] bytes = Files.readAllBytes(second);
    merge(first, Files.write(file("cut.shard"), Arrays.copyOf(bytes, bytes.length - 1)))
        .refused("lacks 1 of its 6 points");
    bytes[bytes.length - 20] ^= 1;
    merge(first, Files.write(file("flipped.shard"), bytes)).refused("damaged");
    merge(first, Files.writeString(file("later.shard"), "floquetry-sweep 2 more\n"))
        .refused("format 1 only");
    Program.stack(folder, SweepTest.SLAB.replace("[2, 9]", "[2, 8]"));
    merge(first, second).refused("different stack file");
    assertFalse(Files.exists(file("merged.csv")));
  }

  @Test
  void aJournalThatIsCutAnywhereResumesToThePlainRun() throws IOException {
    Program.stack(folder, SweepTest.SLAB);
    sweep("plain.csv").succeeded();
    byte[] whole = Files.readAllBytes(shard(1, 1));
    int header = new String(whole, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
    int record = (whole.length - header) / 12;
    for (int cut : new Random(7).ints(12, header + record, whole.length).toArray()) {
      Files.write(file("resumed.csv.journal"), Arrays.copyOf(whole, cut));
      String said = sweep("resumed.csv").succeeded().out();
      assertTrue(said.contains("after " + (cut - header) / record + " finished"), said);
      assertSameBytes("plain.csv", "resumed.csv");
    }
  }

  @Test
  void aResumeNoticesAChangedStackMapOrSetting() throws IOException {
    Path map = Files.copy(Program.ROOT.resolve("fixtures/maps/bowtie.h5"), file("map.h5"));
    String yaml =
        """
        parameters: {gap: 1, epsr: 2}
        lattice: {px: 8, py: 8}
        frequency: 20
        stack:
          - aperture: {map: {file: map.h5, frequencies: [20], refine: false}}
          - layer: {thickness: gap, epsr: epsr}
        sweep: {vary: {gap: [1, 2]}}
        """;
    Program.stack(folder, yaml);
    Path journal = Files.copy(shard(1, 1), file("out.csv.journal"));
    sweep("out.csv", "--set", "epsr=3").refused("different --set", "--restart");
    Files.copy(journal, file("half.shard.journal"));
    sweep("half.shard", "--shard", "1/2").refused("--shard 1/1");
    Program.stack(folder, yaml.replace("px: 8", "px: 9"));
    sweep("out.csv").refused("different stack file");
    Program.stack(folder, yaml);
    Files.write(map, Files.readAllBytes(Program.ROOT.resolve("fixtures/maps/jerusalem.h5")));
    sweep("out.csv").refused("different map");
    assertSameBytes("1-of-1.shard", "out.csv.journal");
    assertFalse(sweep("out.csv", "--restart").succeeded().out().contains("Resuming"));
  }

  private Process start(String output, String... options) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(options));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("sweep", file("stack.yaml").toString(), "-o", file(output).toString()));
    return new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(file("log.txt").toFile())
        .start();
  }

  @Test
  void aSweepKilledOnOneThreadResumesToThePlainRun() throws IOException, InterruptedException {
    Program.stack(folder, SLOTS.replace("[-1, 1, 2]", "{from: 1, to: 2, points: 100}"));
    Process process = start("resumed.csv", "-Dfloquetry.threads=1");
    try {
      while (process.isAlive() && file("resumed.csv.journal").toFile().length() < 10_000) {
        Thread.sleep(2);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertFalse(Files.exists(file("resumed.csv")));
    assertTrue(sweep("resumed.csv").succeeded().out().contains("Resuming after"));
    sweep("plain.csv").succeeded();
    assertSameBytes("plain.csv", "resumed.csv");
  }

  /** The results alone are 33 MB of doubles, so they cannot all have been held. */
  @Test
  void aThousandPointsRunInAHeapSmallerThanTheirResults() throws IOException, InterruptedException {
    Program.stack(
        folder,
        SweepTest.SLAB.replace("points: 3", "points: 100").replace("step: 1", "points: 250"));
    int status = start("large.csv", "-Xmx24m", "-XX:+UseSerialGC").waitFor();
    assertEquals(0, status, Files.readString(file("log.txt")));
    try (Stream<String> lines = Files.lines(file("large.csv"))) {
      assertEquals(1 + 1000 * 100, lines.filter(line -> !line.startsWith("#")).count());
    }
  }
}
