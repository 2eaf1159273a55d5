/** S-parameters from a file, set against a stack or a fitted circuit. */
package org.floquetry.cli.internal.measured;
