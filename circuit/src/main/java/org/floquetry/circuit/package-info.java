/**
 * Stacks of screens and layers, solved as a multimodal network. Start at {@link
 * org.floquetry.circuit.Stack#on}.
 *
 * <p>All values are in SI units and radians; {@link org.floquetry.circuit.Units} converts. The time
 * factor is exp(+jωt). A design that cannot be solved throws {@link
 * org.floquetry.fft.DesignException}.
 */
package org.floquetry.circuit;
