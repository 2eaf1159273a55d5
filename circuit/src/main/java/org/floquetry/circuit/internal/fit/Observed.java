package org.floquetry.circuit.internal.fit;

import java.util.List;
import org.floquetry.circuit.Phasor;
import org.floquetry.circuit.Port;

/** One S-parameter at each frequency of a sweep. */
public record Observed(Port out, Port in, List<Phasor> values) {}
