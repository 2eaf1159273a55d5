package org.floquetry.verification.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.floquetry.fft.internal.affine.Vector2;
import org.floquetry.profile.Drawing;
import org.floquetry.profile.Profiles;
import org.floquetry.verification.support.Program;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pixels, held to the outlines that they spell. */
class PixelsTest {
  @TempDir private Path folder;

  private Program outline(String shape) throws IOException {
    Path stack =
        Files.writeString(
            folder.resolve("stack.yaml"),
            "lattice: {px: 10, py: 10}\nfrequency: 10\nstack: [{patch: {" + shape + "}}]\n");
    return Program.run("outline", stack, "-o", folder.resolve("screen.dxf"));
  }

  private static Stream<Vector2> turns(List<Vector2> ring) {
    int count = ring.size();
    return IntStream.range(0, count)
        .filter(
            at ->
                Math.abs(
                        ring.get(at)
                            .minus(ring.get((at + 1) % count))
                            .cross(ring.get(at).minus(ring.get((at + count - 1) % count))))
                    > 1e-12)
        .mapToObj(ring::get);
  }

  /** The corners of a shape's outline, in micrometres. */
  private Set<List<Long>> corners(String shape) throws IOException {
    outline(shape).succeeded();
    return Profiles.of(Drawing.read(folder.resolve("screen.dxf")).shape(1e-3))
        .internal()
        .outline(List.of(new Vector2(0.01, 0), new Vector2(0, 0.01)))
        .stream()
        .flatMap(PixelsTest::turns)
        .map(point -> List.of(Math.round(1e6 * point.x()), Math.round(1e6 * point.y())))
        .collect(Collectors.toSet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rows: ['#..', '###'] | polygon: [[-1.5, -1], [1.5, -1], [1.5, 0], [-0.5, 0], [-0.5, 1], [-1.5, 1]]
          file: pattern.csv | polygon: [[-1.5, -1], [1.5, -1], [1.5, 0], [-0.5, 0], [-0.5, 1], [-1.5, 1]]
          rows: ['.##'], symmetry: mirror_x | rectangle: {wx: 4, wy: 1}
          rows: [0, 1], symmetry: mirror_y | rectangle: {wx: 1, wy: 2}
          rows: [11, 10], symmetry: mirror | loop: {side: 4, width: 1}
          rows: ['.', '..', '###'], symmetry: eightfold | cross: {span: 6, width: 2}
          """)
  void pixelsHaveTheOutlineThatTheySpell(String pixels, String drawn) throws IOException {
    Files.writeString(folder.resolve("pattern.csv"), "\uFEFF1,0,0\r\n1,1,1\r\n\r\n");
    assertEquals(corners(drawn), corners("pixels: {size: 1, " + pixels + "}"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          rows: ['##', '#'] | Row 2 has 1 pixels
          rows: ['#x'] | Row 1 holds 'x'
          rows: ['..'] | No pixel is set
          rows: ['##', '##'], symmetry: eightfold | up to its diagonal
          file: absent.txt | absent.txt
          """)
  void badPatternsAreRefusedByRow(String pixels, String words) throws IOException {
    Program refused = outline("pixels: {size: 1, " + pixels + "}");
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains(words), refused.err());
  }
}
