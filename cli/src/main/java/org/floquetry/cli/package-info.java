/** The command line. Its interface is its commands, flags and files; it holds no physics. */
package org.floquetry.cli;
