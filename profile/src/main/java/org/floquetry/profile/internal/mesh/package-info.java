/**
 * A triangle mesh that follows an outline and is graded toward its edge, with Rao–Wilton–Glisson
 * currents and their loop-tree decomposition.
 *
 * <p>It may use the package geometry, and the modules base and fft.
 */
package org.floquetry.profile.internal.mesh;
