package org.floquetry.design.internal.stackfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Response;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;
import org.floquetry.circuit.internal.line.HalfSpaces;
import org.floquetry.circuit.internal.model.Layout;
import org.floquetry.design.internal.quantity.Observation;
import org.floquetry.design.internal.quantity.ReferencePlanes;
import org.floquetry.design.internal.quantity.SolvedWave;
import org.floquetry.design.internal.quantity.Waves;
import org.floquetry.design.internal.yaml.PlotUnits;

/**
 * A stack file with its parameters filled in.
 *
 * @param title the user's own, or else the file's name
 * @param closed whether the stack ends in a wall, so that nothing is transmitted
 * @param waves those that plots and summaries show
 * @param inputs every file that was read for it
 */
public record ParsedDesign(
    StackFile file,
    String title,
    Map<String, Double> parameters,
    Lattice lattice,
    List<Item> items,
    boolean closed,
    Waves waves,
    Stack stack,
    Sweep sweep,
    List<Incidence> incidences,
    Accuracy accuracy,
    PlotUnits units,
    Set<Path> inputs,
    List<String> warnings,
    List<String> notes) {

  /** This design under one incident wave alone. */
  public ParsedDesign at(Incidence wave) {
    return new ParsedDesign(
        file,
        title,
        parameters,
        lattice,
        items,
        closed,
        waves,
        stack,
        sweep,
        List.of(wave),
        accuracy,
        units,
        inputs,
        warnings,
        notes);
  }

  /** Its half-spaces, and the distance between them. */
  public ReferencePlanes planes() {
    double depth = 0;
    for (Item item : items) {
      if (item instanceof Item.Layer layer) {
        depth += layer.thickness();
      } else if (item instanceof Item.Screen screen) {
        depth += screen.metal().thickness();
      } else if (item instanceof Item.Block block) {
        depth += block.thickness();
      }
    }
    return new ReferencePlanes(HalfSpaces.of(stack.internal()), depth);
  }

  /** One of its responses, as quantities take it. */
  public Observation observed(Response response) {
    return new SolvedWave(response, planes());
  }

  /** The reason why the higher orders cannot be named by their indices, if there is one. */
  public Optional<String> ordersUnnamed() {
    Layout layout = stack.internal();
    return layout.sheets().stream()
        .filter(sheet -> !sheet.cell().reciprocal().stream().allMatch(layout.cell()::has))
        .findFirst()
        .map(
            sheet ->
                "Orders are named in the stack's lattice, which is no common cell of its screens ("
                    + sheet.name()
                    + "). Make it one, or list the orders with run --orders.");
  }

  /** Whether tables add the results for circular waves. */
  public boolean circular() {
    return waves != Waves.LINEAR;
  }
}
