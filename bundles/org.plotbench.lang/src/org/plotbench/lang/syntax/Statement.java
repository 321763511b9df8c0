package org.plotbench.lang.syntax;

/**
 * One statement of a script.
 *
 * @param expression what it says
 * @param at where it starts
 */
public record Statement(Expr expression, Position at) {}
