/**
 * Files in which a long study keeps its finished work, so that it can resume.
 *
 * <p>It may use the packages stackfile, text and write.
 */
package org.floquetry.design.internal.journal;
