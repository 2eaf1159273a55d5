/**
 * Tables and pictures of what lies inside a stack: its outlines, its circuit and its Bloch modes.
 */
package org.floquetry.cli.internal.insight;
