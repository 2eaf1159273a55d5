/** Numerical tools with no physics in them, shared by the modules that compute. */
package org.floquetry.fft.internal.compute;
