/**
 * The few combinations of a mesh's currents that a stack needs: static responses, natural modes,
 * and corrections from the residual. Maps and drawn outlines share this path.
 *
 * <p>It may use the packages geometry and mesh, and the modules base and fft.
 */
package org.floquetry.profile.internal.basis;
