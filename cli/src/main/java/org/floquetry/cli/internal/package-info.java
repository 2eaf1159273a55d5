/** What all parts of the command line share. */
package org.floquetry.cli.internal;
