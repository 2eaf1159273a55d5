// The pass band of a ring slot against its radius.
// Run: jshell --class-path floquetry.jar ring-study.jsh, and go on at the prompt.
import static org.floquetry.circuit.Units.*;
import org.floquetry.circuit.*;
import org.floquetry.circuit.Stack; // Not java.util.Stack, which JShell imports.
import org.floquetry.profile.*;

Response solve(double radius) {
  return Stack.on(Lattice.square(mm(10)))
      .aperture(Profiles.of(Shape.ring(mm(radius - 0.5), mm(radius))))
      .layer(mm(0.5), 2.2)
      .build()
      .solve(Sweep.linear(ghz(8), ghz(18), 101), Incidence.NORMAL);
}

for (double radius : new double[] {3.4, 3.8, 4.2}) {
  Response response = solve(radius);
  response.warnings().forEach(System.err::println);
  int peak = IntStream.range(0, response.size()).boxed()
      .max(Comparator.comparing(i -> response.s(i, Port.BACK_TE, Port.FRONT_TE).abs())).get();
  System.out.printf(Locale.ROOT, "radius %.1f mm: peak at %.1f GHz%n", radius, response.frequency(peak) / 1e9);
}
