import java.nio.file.Path;
import org.floquetry.design.Design;
import org.floquetry.design.Outputs;

/** Sweeps a stack file as it stands, and then writes a Touchstone file for each of two gaps. */
public final class GapStudy {
  private GapStudy() {}

  /** Takes a stack file with a sweep and a parameter "gap", and the folder to write to. */
  public static void main(String[] arguments) {
    Design design = Design.read(Path.of(arguments[0]));
    Path folder = Path.of(arguments[1]);
    design.sweep(Outputs.of(folder.resolve("sweep.csv"))).summary().forEach(System.out::println);
    for (double gap : new double[] {1, 2}) {
      design.with("gap", gap).solve().write(folder.resolve("gap-" + gap + ".s4p"));
    }
  }
}
