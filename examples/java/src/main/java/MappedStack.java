import static org.floquetry.circuit.Units.degrees;
import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;

import java.nio.file.Path;
import java.util.Locale;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Medium;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.importer.FieldMaps;
import org.floquetry.importer.ReadOptions;
import org.floquetry.profile.Profiles;

/** The stack of fixtures/stacks/jerusalem-bowtie.yaml. Its argument is the folder of the maps. */
public final class MappedStack {
  public static void main(String[] arguments) {
    Path maps = Path.of(arguments.length > 0 ? arguments[0] : "fixtures/maps");
    ReadOptions options = ReadOptions.DEFAULT.withFrequencies(ghz(20));
    Profiles cross = Profiles.ofAperture(FieldMaps.read(maps.resolve("jerusalem.h5"), options));
    Profiles bowtie = Profiles.ofAperture(FieldMaps.read(maps.resolve("bowtie.h5"), options));
    Stack stack =
        Stack.on(Lattice.square(mm(8)))
            .aperture(cross)
            .layer(mm(1.575), Medium.of(4.7).withConductivity(0.1))
            .aperture(bowtie)
            .layer(mm(0.5), Medium.of(2.5).withConductivity(0.05))
            .aperture(bowtie.scaled(1.2).rotated(degrees(10)))
            .build();
    Response response = stack.solve(Sweep.linear(ghz(10), ghz(30), 501), Incidence.NORMAL);
    response.warnings().forEach(System.err::println);
    for (int i = 0; i < response.size(); i += 50) {
      double level = response.s(i, Port.BACK_TE, Port.FRONT_TE).decibels();
      System.out.printf(Locale.ROOT, "%.0f GHz: %.2f dB%n", response.frequency(i) / 1e9, level);
    }
  }
}
