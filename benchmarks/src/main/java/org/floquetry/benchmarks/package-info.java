/** The measurements behind the performance page. Run them with {@code benchmarks/run}. */
package org.floquetry.benchmarks;
