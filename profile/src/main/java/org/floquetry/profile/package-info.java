/**
 * The element of a screen. {@link org.floquetry.profile.Profiles} makes one from an exported map or
 * from a {@link org.floquetry.profile.Shape}. Lengths are in metres and angles in radians.
 */
package org.floquetry.profile;
