package org.osnowa.adjust;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.rough.RoughCoordinates;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.linalg.Cholesky;

/** Says in words which points of a network cannot be determined, and what would cure it. */
final class Diagnosis {
    /** An ellipse this large against the point's longest sight is outside the range of linear statistics. */
    private static final double WEAK_SHARE = 0.05;

    private static final double HOPELESS_METRES = 10;

    private Diagnosis() {}

    static void requireControl(Model model) {
        if (model.observationCount() == 0) {
            throw new DataException("There is nothing to adjust: the network has no enabled observation.");
        }
        if (IntStream.range(0, model.pointCount()).noneMatch(model::isFixed)) {
            throw new DataException(
                    "No point is fixed, so the network has no position. Give the control points the role 'fixed'.");
        }
    }

    /** Tells points that no adjustment could determine from those that only lack a starting position. */
    static void requirePlaced(Model model, Estimate estimate, List<RoughCoordinates.Ambiguity> ambiguities, Job job) {
        int[] unplaced = IntStream.range(0, model.pointCount())
                .filter(point -> !estimate.isPlaced(point))
                .toArray();
        if (unplaced.length == 0) {
            return;
        }
        // What is loose at arbitrary positions is loose at any.
        double size = IntStream.range(0, model.pointCount())
                        .filter(estimate::isPlaced)
                        .mapToDouble(point -> estimate.position(point).length())
                        .max()
                        .orElse(0)
                + 100;
        Random random = new Random(1);
        Arrays.stream(unplaced)
                .forEach(point ->
                        estimate.place(point, new Position(random.nextGaussian(), random.nextGaussian()).times(size)));
        Equations equations = Equations.ofWhole(model, estimate);
        requireDetermined(
                equations, new NormalEquations(equations, NormalEquations.Weights.stated(model), 0, job).factor());
        if (!ambiguities.isEmpty()) {
            RoughCoordinates.Ambiguity first = ambiguities.get(0);
            throw new DataException(
                    "Point " + model.point(first.point()).id() + " fits the observations equally well at "
                            + describe(first.first()) + " and at " + describe(first.second())
                            + ". Give it rough coordinates near the right place, or add an observation.");
        }
        throw new DataException("No rough position follows from the observations for "
                + Words.named("point", model.ids(Arrays.stream(unplaced)))
                + ". The geometry may be degenerate (sights along one line, a resection on the danger"
                + " circle) or allow a mirror image. Give rough coordinates, or add an observation.");
    }

    static void requireDetermined(Equations equations, Cholesky factor) {
        int[] loose = LooseMotion.points(equations, factor);
        if (loose.length == 0) {
            return;
        }
        Model model = equations.model();
        int[] observed = new int[model.pointCount()];
        Arrays.stream(equations.unknowns().observations())
                .flatMap(i -> Arrays.stream(model.points(i)))
                .forEach(point -> observed[point]++);
        List<String> described = Arrays.stream(loose)
                .boxed()
                .sorted(Comparator.comparingInt(point -> observed[point]))
                .map(point -> model.point(point).id() + " (" + Words.count(observed[point], "observation") + ")")
                .toList();
        throw new DataException(Words.capitalised(Words.named("point", described)) + " cannot be determined: "
                + (loose.length == 1 ? "it" : "they")
                + " can move without changing any observation."
                + " Add observations or fixed points, or check the point names.");
    }

    /** Refuses points whose ellipse outgrows the network around them, and warns of those that come near. */
    static void requireFirm(Equations equations, IntFunction<Covariance> cofactor, Job job) {
        Model model = equations.model();
        double[] reach = new double[model.pointCount()];
        for (int observation : equations.unknowns().observations()) {
            for (int point : model.points(observation)) {
                reach[point] = Math.max(reach[point], equations.reach(observation));
            }
        }
        double[] major = IntStream.range(0, reach.length)
                .mapToDouble(point -> cofactor.apply(point).ellipse().major())
                .toArray();
        List<String> hopeless = model.ids(IntStream.range(0, reach.length)
                .filter(point -> major[point] > Math.max(reach[point], HOPELESS_METRES)));
        if (!hopeless.isEmpty()) {
            throw new DataException(Words.capitalised(Words.named("point", hopeless))
                    + " cannot be determined: the error ellipse is longer than the sights, as on"
                    + " the danger circle of a resection or with sights along one line."
                    + " Add an observation from another side.");
        }
        List<String> weak =
                model.ids(IntStream.range(0, reach.length).filter(point -> major[point] > WEAK_SHARE * reach[point]));
        if (!weak.isEmpty()) {
            job.warn("Very weak geometry at " + Words.named("point", weak)
                    + ": the error ellipse exceeds a twentieth of the longest sight."
                    + " Add an observation from another side.");
        }
    }

    private static String describe(Position position) {
        return "north " + Decimals.fixed(position.north(), 2) + ", east " + Decimals.fixed(position.east(), 2);
    }
}
