/**
 * Studies that solve one stack file for many values of its parameters: sweeps, with their journals
 * and shards, and the search for a design that meets goals.
 */
package org.floquetry.cli.internal.study;
