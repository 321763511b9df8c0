package org.plotbench.plot.regression;

import org.plotbench.data.Range;

/**
 * A model that {@code lm}, {@code glm} or {@code survreg} has fitted. Only this bundle implements
 * it.
 */
public interface FittedModel {
  /** How a model was fitted. Later releases may add kinds. */
  enum Kind {
    /** By least squares. */
    LINEAR,
    /** As a generalized linear model. */
    GENERALIZED,
    /** With a censored response. */
    CENSORED
  }

  /** How it was fitted. */
  Kind kind();

  /** Whether each row is one success or failure. */
  boolean isBinary();

  /** Whether the weights W differ between its rows. */
  boolean hasUnequalWeights();

  /** From the lowest leverage to the highest. */
  Range leverageRange();

  /** Its formula, as text. */
  String formula();

  /** The number n of rows of positive weight. */
  int size();

  /** The number p of coefficients that are not aliased. */
  int rank();

  /** The scale of its errors; 1 for the binomial and Poisson families. */
  double sigma();
}
