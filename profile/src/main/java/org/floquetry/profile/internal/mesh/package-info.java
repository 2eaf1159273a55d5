/**
 * The one path from a support to profiles, for maps and drawn outlines alike: a mesh that follows
 * the edge and is graded toward it, Rao–Wilton–Glisson currents on that mesh, and the few
 * combinations of them that a stack needs. Each separate piece has its own mesh, and congruent
 * pieces share one.
 */
package org.floquetry.profile.internal.mesh;
