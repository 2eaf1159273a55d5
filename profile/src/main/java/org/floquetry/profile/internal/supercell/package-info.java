/**
 * Several elements on one screen, and the copies of them that fill a larger cell.
 *
 * <p>It may use the packages basis and geometry, and the modules base and fft.
 */
package org.floquetry.profile.internal.supercell;
