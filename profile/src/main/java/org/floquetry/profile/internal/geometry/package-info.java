/**
 * Outlines among their periodic copies: their pieces, mirrors, narrowest features and neighbours.
 *
 * <p>It may use the modules base and fft.
 */
package org.floquetry.profile.internal.geometry;
