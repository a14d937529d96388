package org.osnowa.adjust;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.osnowa.adjust.AdjustedObservation.Flag;
import org.osnowa.adjust.condition.Condition;
import org.osnowa.adjust.condition.ConditionEquations;
import org.osnowa.adjust.datum.Cofactors;
import org.osnowa.adjust.diagnosis.Connections;
import org.osnowa.adjust.diagnosis.Diagnosis;
import org.osnowa.adjust.diagnosis.Estimable;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Step;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.model.Weights;
import org.osnowa.adjust.rough.RoughCoordinates;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/** One network from rough coordinates to statistics, with nothing left out and nothing planned beside the measured. */
final class SingleAdjustment {
    private static final int MOST_VARIANCE_ROUNDS = 50;
    private static final double VARIANCES_SETTLED = 1e-3;

    private final Model model;
    private final AdjustOptions options;
    private final Job job;
    private final Solver solver;
    private final BlunderSearch search;

    /** Afresh, the rough coordinates of free points count only where the observations place no better. */
    SingleAdjustment(Network network, AdjustOptions options, boolean afresh, Job job) {
        this.options = options;
        this.job = job;
        model = new Model(network);
        Connections.check(model, job);
        Estimable.requireObserved(model, options.surface());
        Estimate estimate = Estimate.given(model);
        int[] doubted = (afresh ? model.allPoints() : sightedFromTheirOwnPlace(estimate))
                .filter(point -> model.point(point).role() == Role.FREE)
                .toArray();
        if (doubted.length > 0) {
            Estimate given = Estimate.given(model);
            Arrays.stream(doubted).forEach(estimate::remove);
            RoughCoordinates.complete(model, estimate, options.surface(), job);
            model.allPoints()
                    .filter(point -> !estimate.isPlaced(point))
                    .forEach(point -> estimate.place(point, given.position(point)));
        }
        Diagnosis.requirePlaced(
                model, estimate, RoughCoordinates.complete(model, estimate, options.surface(), job), job);
        if (!(options.surface() instanceof Surface.Plane)) {
            estimate.assumeHeights(model, options.height());
        }
        job.stage(tr("Ordering the unknowns"));
        solver = new Solver(Equations.ofWhole(model, estimate, options.surface()), job);
        search = new BlunderSearch(solver, job);
    }

    /** Equal rough positions give no direction to start from. */
    private IntStream sightedFromTheirOwnPlace(Estimate estimate) {
        return model.allObservations()
                .filter(i -> model.target(i) != Model.NONE
                        && model.observation(i).quantity().usesPlane()
                        && !model.observation(i).quantity().usesHeight()
                        && estimate.position(model.station(i)).distanceTo(estimate.position(model.target(i))) == 0)
                .flatMap(i -> IntStream.of(model.station(i), model.target(i)));
    }

    /** The precision and reliability of the design, with the points where they are. */
    Adjustment analyse() {
        Step step = options.method() == AdjustOptions.Method.CONDITION
                ? new ConditionEquations(
                        solver.equations(), solver.weights(), solver.datum().held(), job)
                : solver.normalEquations();
        return result(Solution.after(solver, step, job), false);
    }

    Linearised linearised(List<VarianceComponent> components) {
        components.stream()
                .filter(component -> component.scale() != 1)
                .forEach(component -> solver.reweight(weights -> weights.rescale(component.type(), component.scale())));
        return new Linearised(
                solver.equations(), solver.weights(), solver.datum().cofactors(solver.normalEquations(), false, job));
    }

    KeptSolution kept() {
        return new KeptSolution(solver.equations(), solver.weights(), solver.normalEquations());
    }

    /** For observations that are known to be wrong. Any that fits after all is taken back. */
    Adjustment adjustRejecting(Predicate<Observation> wrong) {
        search.presume(model.allObservations().filter(i -> wrong.test(model.observation(i))));
        return adjust();
    }

    Adjustment adjust() {
        Solution solution;
        try {
            solution = options.blunders() == AdjustOptions.Blunders.TEST ? solve() : solveRejecting();
        } catch (Solver.Divergence divergence) {
            Diagnosis.requireCrossing(model, solver.equations().estimate());
            throw new Solver.Divergence(message("{0}{1}", divergence.message(), worstMisfits()));
        }
        if (solver.repeated().exist()) {
            solver.repeated().requireConsistent(solver.equations().residuals(), job);
        }
        Diagnosis.warnOfCoincidence(model, solver.equations().estimate(), job);
        return result(solution, true);
    }

    private Solution solve() {
        Step step = solver.converge(options.method());
        boolean derives = !options.requests().lines().isEmpty()
                || !options.requests().areas().isEmpty();
        return withEstimatedWeights(derives ? Solution.after(solver, step, job) : Solution.last(solver, step, job));
    }

    private Solution solveRejecting() {
        search.approach(options.blunders());
        Solution solution = search.finish();
        if (options.estimateWeights()) {
            withEstimatedWeights(solution);
            solution = withEstimatedWeights(search.finish());
        }
        search.warnOfDoubts();
        return options.method() == AdjustOptions.Method.CONDITION ? solve() : solution;
    }

    private Solution withEstimatedWeights(Solution first) {
        Solution solution = first;
        for (int round = 0; options.estimateWeights(); round++) {
            List<VarianceComponent> components =
                    VarianceComponent.of(model, solver.weights(), solution.residuals()).stream()
                            .filter(VarianceComponent::isReliable)
                            .toList();
            if (components.stream()
                    .allMatch(component -> Math.abs(component.sigma().orElseThrow() - 1) < VARIANCES_SETTLED)) {
                break;
            }
            if (round == MOST_VARIANCE_ROUNDS) {
                throw new DataException(message("The variance components do not converge: the types do not check"
                        + " each other enough. Adjust with {--weights} stated."));
            }
            solver.reweight(weights -> components.forEach(component ->
                    weights.rescale(component.type(), component.sigma().orElseThrow())));
            solution = Solution.after(solver, solver.converge(options.method()), job);
        }
        return solution;
    }

    private Message worstMisfits() {
        double[] residuals = solver.equations().residuals();
        return message(
                " The worst misfits: {0}.",
                model.allObservations()
                        .boxed()
                        .sorted(Comparator.comparingDouble(
                                i -> -Math.abs(residuals[i]) / solver.weights().sd(i)))
                        .limit(3)
                        .map(i -> model.observation(i).named())
                        .toList());
    }

    private Adjustment result(Solution solution, boolean measured) {
        Equations equations = solver.equations();
        Weights weights = solver.weights();
        int dof = (int) model.allObservations().filter(weights::takesPart).count()
                - equations.unknowns().count()
                + solver.datum().defect().size();
        double squares = measured
                ? weights.squares(solution.residuals().stream()
                        .mapToDouble(Residual::value)
                        .toArray())
                : 0;
        GlobalTest test = measured && dof > 0 ? GlobalTest.of(squares, dof, options.testConfidence()) : null;
        Fit fit = new Fit(
                equations.unknowns().count(),
                dof,
                solver.datum().defect().freedoms(),
                solver.iterations(),
                test,
                test == null ? Scaling.A_PRIORI : options.scaling(),
                squares,
                measured ? VarianceComponent.of(model, weights, solution.residuals()) : List.of());
        Diagnosis.requireFirm(
                equations,
                point -> model.moves(point, Axis.NORTH)
                        ? cofactor(point, solution.cofactors()).ellipse().major()
                        : 0,
                job);
        List<Observation> all = model.network().observations();
        int[] places =
                IntStream.range(0, all.size()).filter(i -> all.get(i).enabled()).toArray();
        List<Condition> conditions = !(solution.step() instanceof ConditionEquations formed)
                ? List.of()
                : formed.conditions().stream()
                        .map(condition -> new Condition(
                                condition.terms().stream()
                                        .map(term -> new Condition.Term(places[term.observation()], term.coefficient()))
                                        .toList(),
                                condition.misclosure(),
                                condition.correlate()))
                        .toList();
        return new Adjustment(
                model.allPoints()
                        .mapToObj(point -> point(point, solution.cofactors(), fit.variance()))
                        .toList(),
                observations(solution.residuals(), places),
                fit,
                new Propagation(equations, solution.cofactors(), fit.variance()).of(options.requests()),
                conditions,
                List.of(),
                options);
    }

    /** What does not move keeps its given value to the last bit. */
    private AdjustedPoint point(int number, Cofactors cofactors, double variance) {
        SurveyPoint point = model.point(number);
        Estimate estimate = solver.equations().estimate();
        boolean slides = model.moves(number, Axis.NORTH);
        Covariance covariance = slides
                ? cofactor(number, cofactors).times(variance)
                : point.role() == Role.FIXED && point.position() != null ? Covariance.ZERO : null;
        Position position = slides ? estimate.gridPosition(number) : point.position();
        int height = solver.equations().unknowns().of(number, Axis.HEIGHT);
        return height == Model.NONE
                ? new AdjustedPoint(
                        point, position, covariance, point.height(), point.heightRole() == Role.FIXED ? 0.0 : null)
                : new AdjustedPoint(
                        point,
                        position,
                        covariance,
                        estimate.height(number),
                        Math.sqrt(Math.max(0, variance * cofactors.get(height, height))));
    }

    private Covariance cofactor(int point, Cofactors cofactors) {
        int north = solver.equations().unknowns().of(point, Axis.NORTH);
        return new Covariance(
                cofactors.get(north, north), cofactors.get(north, north + 1), cofactors.get(north + 1, north + 1));
    }

    private List<AdjustedObservation> observations(List<Residual> residuals, int[] places) {
        AdjustedObservation[] adjusted = model.network().observations().stream()
                .map(AdjustedObservation::unused)
                .toArray(AdjustedObservation[]::new);
        double[] flat = new double[model.observationCount()];
        boolean curved = !(options.surface() instanceof Surface.Plane);
        if (curved) {
            solver.equations().onPlane().forEach((i, equation) -> flat[i] = equation.value());
        }
        Set<Integer> alsoSuspect = search.alsoSuspect();
        solver.equations().forEach((i, equation) -> {
            Flag flag = search.rejected().contains(i)
                    ? Flag.REJECTED
                    : residuals.get(i).failsTest() || alsoSuspect.contains(i) ? Flag.SUSPECT : Flag.NONE;
            Quantity quantity = model.observation(i).quantity();
            boolean angular = quantity.type().isAngular();
            double reduction = !curved
                    ? 0
                    : quantity.earthAxis() != null
                            ? equation.toMarks()
                            : angular ? Angles.signed(flat[i] - equation.value()) : flat[i] - equation.value();
            adjusted[places[i]] = new AdjustedObservation(
                    model.observation(i),
                    residuals.get(i),
                    flag,
                    angular ? Angles.positive(equation.value()) : equation.value(),
                    reduction);
        });
        return List.of(adjusted);
    }
}
