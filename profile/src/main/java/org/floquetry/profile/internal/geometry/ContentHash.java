package org.floquetry.profile.internal.geometry;

import java.util.List;
import org.floquetry.fft.internal.affine.Vector2;

/** A 128-bit digest of numbers, by which equal outlines and maps find their kept profiles. */
public final class ContentHash {
  private long first = 1;
  private long second = 2;

  public ContentHash add(double... values) {
    for (double value : values) {
      long bits = Double.doubleToLongBits(value + 0.0);
      first = mix(first ^ bits) + second;
      second = mix(second + bits);
    }
    return this;
  }

  public ContentHash add(List<Vector2> points) {
    points.forEach(point -> add(point.x(), point.y()));
    return add(points.size());
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  @Override
  public String toString() {
    return Long.toHexString(first) + "-" + Long.toHexString(second);
  }
}
