package org.osnowa.adjust.condition;

import java.util.List;

/**
 * Σ coefficient · v + misclosure = 0, in metres and radians.
 *
 * @param terms first the redundant observation that the condition checks, with the coefficient −1
 * @param misclosure that observation as the necessary ones give it, less its observed value
 */
public record Condition(List<Term> terms, double misclosure, double correlate) {
    /** An observation, by its number in the model. */
    public record Term(int observation, double coefficient) {}
}
