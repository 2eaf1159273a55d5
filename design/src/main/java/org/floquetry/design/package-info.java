/**
 * All that the command line does, for a Java program: stack files, studies, comparisons and every
 * kind of output. Start at {@link org.floquetry.design.Design#read}.
 */
package org.floquetry.design;
