package org.floquetry.circuit.internal;

import static org.floquetry.fft.internal.Checks.ghz;
import static org.floquetry.fft.internal.Checks.mm;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.floquetry.fft.internal.Basis;
import org.floquetry.fft.internal.Surroundings;

/** Collects the ways in which a run leaves the range that the method holds for. */
final class Doubts {
  private static final int MOST_LISTED = 4;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  void check(Screen screen, Surroundings surroundings, double highest) {
    String name = screen.sheet().name() + ": ";
    Basis.Limits limits = screen.basis().limits();
    limits.warnings().forEach(warning -> warnings.add(name + warning));
    limits.notes().forEach(note -> notes.add(name + note));
    double scale = screen.key().unshifted().largestScale();
    if (surroundings.wavenumber() > limits.wavenumber()) {
      warnings.add(
          name
              + "From about "
              + ghz(highest * limits.wavenumber() / surroundings.wavenumber())
              + " the element has a further resonance that its profiles lack, so the curves may"
              + " be wrong there. Remove 'profile' or 'refine: false', or end the band sooner.");
    }
    double gap = Math.min(surroundings.screenGap(), surroundings.imageGap() / 2);
    if (gap < limits.gap()) {
      warnings.add(
          name
              + "A gap of "
              + mm(gap * scale)
              + " beside it is too thin for its cells or profiles, which resolve "
              + mm(limits.gap() * scale)
              + ". Export a finer map or raise 'accuracy', and compare the results.");
    }
    if (screen.radius() * scale < 0.7 * screen.basis().radius()) {
      warnings.add(
          name
              + "Its narrowest feature is too small a part of the period for the harmonic sum to"
              + " converge, so resonances may be shifted by a per cent or more. Widen the"
              + " feature.");
    }
  }

  void steppedOver(List<Double> frequencies) {
    if (!frequencies.isEmpty()) {
      warnings.add(
          "The sweep steps over a sharp resonance near "
              + frequencies.stream()
                  .limit(MOST_LISTED)
                  .map(f -> ghz(f))
                  .distinct()
                  .collect(Collectors.joining(", "))
              + (frequencies.size() > MOST_LISTED ? " and elsewhere" : "")
              + ". Add frequencies there to see it.");
    }
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
