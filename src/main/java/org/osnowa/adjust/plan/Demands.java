package org.osnowa.adjust.plan;

import java.util.function.IntToDoubleFunction;

/**
 * What a plan must reach, and what its parts cost.
 *
 * @param semiAxis the longest that a standard ellipse may have, in metres
 * @param sdHeight the largest that a height may have, likewise
 * @param ownCost of the observation at this place in the network; not a number where the other two count
 */
public record Demands(
        double semiAxis,
        double sdHeight,
        double redundancy,
        double setupCost,
        double sightCost,
        IntToDoubleFunction ownCost) {}
