package org.floquetry.design.internal.stackfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.floquetry.circuit.LumpedScreen;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.internal.lumped.Branch;
import org.floquetry.design.internal.yaml.Fields;
import org.floquetry.design.internal.yaml.Value;
import org.floquetry.importer.internal.curves.CurveException;
import org.floquetry.importer.internal.curves.CurveFile;
import org.floquetry.importer.internal.curves.Trace;

/** Finds the impedance of a part in its maker's Touchstone file. */
final class PartFile {
  private static final Phasor ONE = new Phasor(1, 0);

  /** A part mounted one way has this much of the other way's element at most, in its two-port. */
  private static final double PARASITIC = 0.5;

  private PartFile() {}

  /** Reads a path, or {file, mount}. */
  static LumpedScreen read(Value value) {
    Optional<Fields> fields =
        value.isMapping() ? Optional.of(value.fields("file", "mount")) : Optional.empty();
    Value path = fields.map(own -> own.get("file")).orElse(value);
    Optional<String> mount =
        fields.flatMap(own -> own.find("mount")).map(own -> own.word("series", "shunt"));
    CurveFile file;
    try {
      file = CurveFile.read(path.file());
    } catch (CurveException refusal) {
      throw path.fault(String.valueOf(refusal.getMessage()));
    }
    int ports = file.ports().size();
    if (ports > 2
        || Set.copyOf(file.references().values()).size() != 1
        || file.traces().size() != ports * ports) {
      throw path.fault(
          file.name()
              + " is not the file of a part. Give an .s1p or an .s2p with one reference"
              + " impedance.");
    }
    double reference = file.references().values().iterator().next();
    List<Double> frequencies = file.traces().get(0).frequencies();
    List<Phasor> ohms = new ArrayList<>();
    int unlike = 0;
    boolean shunt = mount.filter("shunt"::equals).isPresent();
    for (int i = 0; i < frequencies.size(); i++) {
      Phasor first = entry(file, "1", "1", i);
      if (ports == 1) {
        ohms.add(ONE.plus(first).times(Branch.inverse(ONE.minus(first))).times(reference));
        continue;
      }
      // B of the chain matrix is a part in series, and C is the admittance of one in shunt.
      double sign = shunt ? -1 : 1;
      Phasor through = entry(file, "2", "1", i);
      Phasor element =
          ONE.plus(first.times(sign))
              .times(ONE.plus(entry(file, "2", "2", i).times(sign)))
              .minus(through.times(entry(file, "1", "2", i)))
              .times(Branch.inverse(through.times(2)));
      ohms.add((shunt ? Branch.inverse(element) : element).times(reference));
      unlike += through.plus(first.times(sign)).minus(ONE).abs() > PARASITIC ? 1 : 0;
    }
    if (2 * unlike > frequencies.size()) {
      value.scope.warnings.add(
          path.place()
              + ": "
              + file.name()
              + " does not look like a part in "
              + (shunt ? "shunt" : "series")
              + " between its ports. Check 'mount', and that its fixture is removed.");
    }
    return LumpedScreen.measured(frequencies.stream().mapToDouble(f -> f).toArray(), ohms);
  }

  private static Phasor entry(CurveFile file, String out, String in, int index) {
    Trace trace =
        file.traces().stream()
            .filter(own -> own.out().equals(out) && own.in().equals(in))
            .findFirst()
            .orElseThrow();
    return new Phasor(0, trace.phases().get(index)).exp().times(trace.magnitudes().get(index));
  }
}
