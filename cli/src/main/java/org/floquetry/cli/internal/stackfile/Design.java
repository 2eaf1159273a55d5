package org.floquetry.cli.internal.stackfile;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.floquetry.circuit.Accuracy;
import org.floquetry.circuit.Incidence;
import org.floquetry.circuit.Lattice;
import org.floquetry.circuit.Stack;
import org.floquetry.circuit.Sweep;

/**
 * A stack file with its parameters filled in.
 *
 * @param title the user's own, or else the file's name
 * @param closed whether the stack ends in a wall, so that nothing is transmitted
 * @param inputs every file that was read for it
 */
public record Design(
    StackFile file,
    String title,
    Map<String, Double> parameters,
    Lattice lattice,
    List<Item> items,
    boolean closed,
    Stack stack,
    Sweep sweep,
    List<Incidence> incidences,
    Accuracy accuracy,
    Set<Path> inputs,
    List<String> warnings) {}
