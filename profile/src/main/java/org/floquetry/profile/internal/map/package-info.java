/** From an exported map to its support and its real currents. */
package org.floquetry.profile.internal.map;
