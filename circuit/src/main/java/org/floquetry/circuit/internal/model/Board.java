package org.floquetry.circuit.internal.model;

/**
 * The lattices that one screen stands in, all in the stack's frame.
 *
 * @param stack the stack's lattice
 * @param own the screen's, which is the stack's unless it has been given another
 * @param cell the one that it is solved in: its own, or a cell that it has in common with others
 */
public record Board(Cell stack, Cell own, Cell cell) {
  /** That of a screen that is solved in its own lattice. */
  public Board(Cell stack, Cell own) {
    this(stack, own, own);
  }
}
