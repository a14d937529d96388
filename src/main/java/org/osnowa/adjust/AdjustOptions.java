package org.osnowa.adjust;

import java.util.List;
import org.osnowa.adjust.model.Surface;

/**
 * How a network is adjusted, and what is derived from it.
 *
 * @param height for reductions at points that have none; not a number for that of their neighbours
 * @param estimateWeights whether each type's deviations are rescaled by its variance component
 * @param testConfidence the probability of the chi-square test
 */
public record AdjustOptions(
        Surface surface,
        double height,
        Method method,
        Blunders blunders,
        Scaling scaling,
        boolean estimateWeights,
        boolean dropUndetermined,
        double testConfidence,
        Requests requests) {
    /** Both give the same result. */
    public enum Method {
        PARAMETRIC,
        CONDITION
    }

    /** What happens to an observation that fails the w-test. */
    public enum Blunders {
        /** It is flagged. */
        TEST,
        /** The worst is rejected, and the test repeated. */
        SNOOP,
        /** Large residuals lose weight until the outliers stand apart; these are rejected. */
        ROBUST
    }

    /** Pairs of points, polygons through points, and whether every observed line gets its relative ellipse. */
    public record Requests(List<List<String>> lines, List<List<String>> areas, boolean relativeEllipses) {
        public static final Requests NONE = new Requests(List.of(), List.of(), false);
    }

    /** For a trial: by the parametric method, with nothing rejected, reweighted or derived. */
    AdjustOptions bare() {
        return new AdjustOptions(
                surface,
                height,
                Method.PARAMETRIC,
                Blunders.TEST,
                scaling,
                false,
                dropUndetermined,
                testConfidence,
                Requests.NONE);
    }

    AdjustOptions rejecting(Blunders by) {
        return new AdjustOptions(
                surface, height, method, by, scaling, estimateWeights, dropUndetermined, testConfidence, requests);
    }

    /** On the plane, by the parametric method, with nothing rejected or left out. */
    public static AdjustOptions plain(Scaling scaling) {
        return new AdjustOptions(
                Surface.PLANE,
                Double.NaN,
                Method.PARAMETRIC,
                Blunders.TEST,
                scaling,
                false,
                false,
                GlobalTest.USUAL_CONFIDENCE,
                Requests.NONE);
    }
}
