package org.floquetry.fft.internal.spectrum;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spectra that are made when they are first evaluated, so that other work can go on beside them.
 * Threads that ask meanwhile wait.
 */
public final class DeferredSpectra implements Spectra {
  private final int count;
  private final Supplier<Spectra> maker;
  private @Nullable Spectra made;

  /** Those of this many profiles. */
  public DeferredSpectra(int count, Supplier<Spectra> maker) {
    this.count = count;
    this.maker = maker;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public Evaluator evaluator() {
    return made().evaluator();
  }

  private synchronized Spectra made() {
    if (made == null) {
      made = maker.get();
    }
    return made;
  }
}
