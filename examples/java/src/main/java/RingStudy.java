import static org.floquetry.circuit.Units.ghz;
import static org.floquetry.circuit.Units.mm;

import java.util.Comparator;
import java.util.Locale;
import java.util.stream.IntStream;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Port;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.profile.Profiles;
import org.floquetry.profile.Shape;

/** The pass band of a ring slot against its radius. Run: java -cp floquetry.jar RingStudy.java */
public final class RingStudy {
  public static void main(String[] arguments) {
    for (double radius : new double[] {3.4, 3.8, 4.2}) {
      Stack stack =
          Stack.on(Lattice.square(mm(10)))
              .aperture(Profiles.of(Shape.ring(mm(radius - 0.5), mm(radius))))
              .layer(mm(0.5), 2.2)
              .build();
      Response response = stack.solve(Sweep.linear(ghz(8), ghz(18), 101), Incidence.NORMAL);
      response.warnings().forEach(System.err::println);
      int peak =
          IntStream.range(0, response.size())
              .boxed()
              .max(Comparator.comparing(i -> response.s(i, Port.BACK_TE, Port.FRONT_TE).abs()))
              .orElseThrow();
      System.out.printf(
          Locale.ROOT, "radius %.1f mm: peak at %.1f GHz%n", radius, response.frequency(peak) / 1e9);
    }
  }
}
