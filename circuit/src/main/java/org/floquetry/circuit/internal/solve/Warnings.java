package org.floquetry.circuit.internal.solve;

import static org.floquetry.base.internal.runtime.Words.ghz;
import static org.floquetry.base.internal.runtime.Words.mm;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.floquetry.base.internal.runtime.Words;
import org.floquetry.circuit.BlochMode;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.model.Back;
import org.floquetry.circuit.internal.model.Conduction;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.circuit.internal.model.PlacedShunt;
import org.floquetry.circuit.internal.model.Vacuum;
import org.floquetry.circuit.internal.model.Wave;
import org.floquetry.circuit.internal.screen.ProfileChooser;
import org.floquetry.circuit.internal.screen.Screen;
import org.floquetry.circuit.internal.screen.ThickScreen;
import org.floquetry.fft.internal.contract.Adaptation;
import org.floquetry.fft.internal.contract.Basis;
import org.floquetry.fft.internal.contract.Surroundings;

/** Collects the ways in which a run leaves the range that the method holds for. */
public final class Warnings {
  private static final int MOST_LISTED = 4;
  private static final double LUMPED_COUPLING = 0.15;

  /** Metal this thick against a trace makes it act about 7 % wider. */
  private static final double FLAT = 1.0 / 30;

  /** The |S21| of a bare ground plane from which it cannot pass for opaque. */
  private static final double OPAQUE = 0.01;

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** By screen, where a resonance that it lacks sets in. A repeated screen is named once. */
  private final Map<String, Double> lacking = new LinkedHashMap<>();

  private double frequencyError;

  public void check(Screen screen, ProfileChooser chooser, int index, double highest) {
    Surroundings surroundings = chooser.surroundings(index);
    String name = screen.sheet().name() + ": ";
    Basis.Limits limits = screen.basis().limits();
    limits.warnings().forEach(warning -> warnings.add(name + warning));
    frequencyError = Math.max(frequencyError, limits.frequencyError());
    if (screen.basis().adaptation() instanceof Adaptation.Fixed
        && screen.basis().runs().size() < 2) {
      notes.add(name + "Its profiles are used as given, so no error is estimated for them.");
    }
    screen.thick().flatMap(ThickScreen::doubt).ifPresent(doubt -> warnings.add(name + doubt));
    checkFlat(screen, name);
    double scale = screen.key().unshifted().largestScale();
    if (surroundings.wavenumber() > limits.wavenumber()) {
      lacking.merge(name, highest * limits.wavenumber() / surroundings.wavenumber(), Math::min);
    }
    double gap = Math.min(surroundings.screenGap(), surroundings.imageGap() / 2);
    if (gap < limits.gap()) {
      warnings.add(
          name
              + "A gap of "
              + mm(gap * scale)
              + " beside it is too thin for its cells or profiles, which resolve "
              + mm(limits.gap() * scale)
              + ". If it is a map, export a finer one. "
              + Basis.Limits.remedy(surroundings.level()));
    }
    if (screen.split().isEmpty() && screen.radius() * scale < 0.7 * screen.basis().radius()) {
      warnings.add(
          name
              + "Its narrowest feature is too small a part of the period for the harmonic sum to"
              + " converge, so resonances may be shifted by a per cent or more. Widen the"
              + " feature.");
    }
  }

  private void checkFlat(Screen screen, String name) {
    double thickness = screen.sheet().impedance().thickness();
    double narrowest = screen.basis().narrowest() * screen.key().unshifted().smallestScale();
    if (screen.thick().isEmpty() && thickness > FLAT * narrowest) {
      warnings.add(
          name
              + "Its metal is solved as a flat sheet, but "
              + mm(thickness)
              + " of it shifts the response of a feature "
              + mm(narrowest)
              + " wide. Give the screen itself that 'thickness'.");
    }
  }

  void checkGround(Back back, double lowest) {
    if (back instanceof Back.LossyGround ground) {
      Conduction metal = ground.impedance().internal();
      Phasor leg = metal.shared(lowest).minus(metal.arm(lowest).times(0.5));
      double passed = leg.abs() / leg.plus(new Phasor(Vacuum.IMPEDANCE / 2, 0)).abs();
      if (passed > OPAQUE) {
        warnings.add(
            "The ground plane is solved as opaque, but a film of its impedance would pass "
                + Words.roughly(100 * passed)
                + " % of the field. If it is a film, end the stack in a 'lumped' sheet instead.");
      }
    }
  }

  /** The last argument is the distance to the next repetition of the stack, or infinity. */
  public void check(PlacedShunt lump, Layout layout, Wave wave, double highest, double repeat) {
    String name = lump.name() + ": ";
    lump.shunt()
        .doubts(lump.site(layout, wave), highest)
        .forEach(doubt -> warnings.add(name + doubt));
    double k0 = Vacuum.wavenumber(highest);
    double first = Math.max(0, layout.firstHarmonic() - k0 * Math.abs(wave.slope()));
    double epsr =
        layout.gaps().get(lump.gap()).stream()
            .mapToDouble(slab -> slab.medium().internal().densest(highest))
            .max()
            .orElse(1);
    double clearance = Math.min(repeat, lump.clearance(layout));
    double reaching = Math.exp(-clearance * Math.sqrt(Math.max(0, first * first - epsr * k0 * k0)));
    if (reaching > LUMPED_COUPLING) {
      warnings.add(
          name
              + "A lumped screen couples through the (0,0) waves only, but "
              + Math.round(100 * reaching)
              + " % of its first higher harmonic reaches a neighbour "
              + mm(clearance)
              + " away. Move them apart, or give the screen as a shape or a map.");
    }
  }

  public void unresolved(double[] frequencies, List<List<BlochMode>> modes, double limit) {
    int first = modes.indexOf(List.<BlochMode>of());
    if (first >= 0) {
      warnings.add(
          "At "
              + ghz(frequencies[first])
              + ", and wherever else no mode is listed, every mode decays by over "
              + Words.brief(limit)
              + " Np per cell, which is more than can be resolved.");
    }
  }

  public void add(List<String> more) {
    warnings.addAll(more);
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

  public List<String> warnings() {
    lacking.forEach(
        (name, frequency) ->
            warnings.add(
                name
                    + "From about "
                    + ghz(frequency)
                    + " the element has a further resonance that its pinned profiles lack, so the"
                    + " curves may be wrong there. Remove 'profile', or end the band sooner."));
    return List.copyOf(warnings);
  }

  /** The largest share by which an outline from a map may move a resonance, or zero. */
  double frequencyError() {
    return frequencyError;
  }

  public List<String> notes() {
    List<String> all = new ArrayList<>(notes);
    if (frequencyError > 0) {
      all.add(
          "The outlines found in the maps allow a frequency error of about "
              + Words.brief(100 * frequencyError)
              + " %. That is a bound, from where the edges may lie between samples. The error is"
              + " usually far less.");
    }
    return all;
  }
}
