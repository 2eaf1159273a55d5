package org.floquetry.profile.internal.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.floquetry.fft.internal.affine.Vector2;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;

/** Pieces that the cell's edge cuts apart, against a flood fill of pixels on a torus. */
class RegionTest {
  private static final int SIDE = 7;

  private static void clear(boolean[][] pixels, int x, int y) {
    if (pixels[Math.floorMod(x, SIDE)][Math.floorMod(y, SIDE)]) {
      pixels[Math.floorMod(x, SIDE)][Math.floorMod(y, SIDE)] = false;
      for (int step : new int[] {-1, 1}) {
        clear(pixels, x + step, y);
        clear(pixels, x, y + step);
      }
    }
  }

  @Test
  void piecesThatJoinAcrossAnyEdgesOfTheCellBecomeOne() {
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(7919L * seed);
      boolean[][] pixels = new boolean[SIDE][SIDE];
      List<Geometry> squares = new ArrayList<>();
      for (int at = 0; at < SIDE * SIDE; at++) {
        int x = at / SIDE;
        int y = at % SIDE;
        pixels[x][y] = random.nextBoolean();
        if (pixels[x][y]) {
          squares.add(
              Outlines.polygon(
                  List.of(
                      new Vector2(x, y),
                      new Vector2(x + 1, y),
                      new Vector2(x + 1, y + 1),
                      new Vector2(x, y + 1)),
                  List.of()));
        }
      }
      int pieces = 0;
      for (int at = 0; at < SIDE * SIDE; at++) {
        pieces += pixels[at / SIDE][at % SIDE] ? 1 : 0;
        clear(pixels, at / SIDE, at % SIDE);
      }
      Geometry whole =
          Region.whole(
                  List.of(new Vector2(SIDE, 0), new Vector2(0, SIDE)), Outlines.union(squares), 0)
              .geometry();
      assertEquals(pieces, whole.getNumGeometries(), "seed " + seed);
      assertEquals(squares.size(), whole.getArea(), 1e-6, "seed " + seed);
    }
  }
}
