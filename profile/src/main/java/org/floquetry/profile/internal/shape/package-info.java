/** Drawn shapes: their geometry, and the closed-form profiles of those that have them. */
package org.floquetry.profile.internal.shape;
