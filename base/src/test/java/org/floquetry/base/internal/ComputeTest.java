package org.floquetry.base.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.floquetry.base.internal.numeric.Products;
import org.floquetry.base.internal.numeric.Products.Rows;
import org.floquetry.base.internal.runtime.Memo;
import org.floquetry.base.internal.runtime.Parallel;
import org.junit.jupiter.api.Test;

class ComputeTest {
  @Test
  void tiledProductEqualsThePlainOneForEveryShape() {
    Random random = new Random(3);
    for (int trial = 0; trial < 200; trial++) {
      int length = 1 + random.nextInt(40);
      int rows = 1 + random.nextInt(13);
      int columns = 1 + random.nextInt(13);
      Rows a = new Rows(random.doubles(rows * length).toArray(), rows, length);
      Rows b = new Rows(random.doubles(columns * length).toArray(), columns, length);
      double[] product = Products.dots(a, b).data();
      for (int at = 0; at < product.length; at++) {
        double plain = 0;
        for (int k = 0; k < length; k++) {
          plain += a.data()[at / columns * length + k] * b.data()[at % columns * length + k];
        }
        assertEquals(plain, product[at], 1e-12);
      }
    }
  }

  @Test
  void nestedLoopsShareOneComputationOfAKeptValue() {
    Memo<String, Integer> memo = new Memo<>(0.01, value -> 4);
    AtomicInteger computed = new AtomicInteger();
    var sums =
        Parallel.map(
            20,
            outer ->
                memo.get(
                    "sum",
                    () ->
                        computed.incrementAndGet()
                            * Parallel.map(100, i -> i).stream().reduce(0, Integer::sum)));
    assertEquals(Collections.nCopies(20, 4950), sums);
  }

  @Test
  void aLoopThrowsTheFaultOfItsLowestIndex() {
    Exception fault =
        assertThrows(
            IllegalArgumentException.class,
            () ->
                Parallel.forEach(
                    50,
                    i -> {
                      if (i >= 7) {
                        throw new IllegalArgumentException("at " + i);
                      }
                    }));
    assertEquals("at 7", fault.getMessage());
  }

  @Test
  void aFullMemoForgetsItsOldestValue() {
    Memo<Integer, Integer> memo = new Memo<>(1e-3, value -> 1L << 40);
    AtomicInteger computed = new AtomicInteger();
    for (int key : new int[] {1, 1, 2, 2, 1}) {
      memo.get(key, computed::incrementAndGet);
    }
    assertEquals(3, computed.get());
  }

  @Test
  void memosThatFillTheHeapTogetherForgetTheOldestOfAll() {
    long quarter = Runtime.getRuntime().maxMemory() / 4;
    List<Memo<Integer, Integer>> memos =
        List.of(new Memo<>(1, value -> quarter), new Memo<>(1, value -> quarter));
    AtomicInteger computed = new AtomicInteger();
    for (int memo : new int[] {0, 0, 1, 1, 0}) {
      memos.get(memo).get(7, computed::incrementAndGet);
    }
    assertEquals(3, computed.get());
  }

  @Test
  void endOfARoundDropsWhatTheLastRoundsDidNotUse() {
    Memo<String, Integer> memo = new Memo<>(0.1, value -> 1000);
    for (int round = 0; round < 5; round++) {
      int own = round;
      memo.get("shared", () -> own);
      memo.get("of " + round, () -> own);
      Memo.endRound(2, 0);
    }
    assertEquals(
        List.of(0, 4, 3, -1),
        Stream.of("shared", "of 4", "of 3", "of 2").map(key -> memo.get(key, () -> -1)).toList());
  }

  @Test
  void passingValueIsDroppedOnceUnlessALaterDesignUsedIt() {
    Memo<String, Integer> memo = Memo.ofPassing(0.01, value -> 1);
    Memo<String, Integer> lasting = new Memo<>(0.01, value -> 1);
    for (int round = 1; round <= 3; round++) {
      int value = round;
      long from = Memo.now();
      assertEquals(Math.min(round, 2), memo.get("passing", () -> value));
      assertEquals(1, memo.get("used later", () -> value));
      assertEquals(1, lasting.get("any", () -> value));
      long to = Memo.now();
      memo.get("used later", () -> -1);
      Memo.dropPassing(from, to);
    }
  }
}
