/**
 * A design before it is solved: its units, its parameters and its items to scale.
 *
 * <p>It may use the packages stackfile, write and yaml, and the modules circuit and fft.
 */
package org.floquetry.design.internal.sketch;
