package org.osnowa.adjust.rough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osnowa.cogo.Curve;
import org.osnowa.geodesy.Position;

/**
 * The position that best fits a point's loci. Polar points, intersections, resections and arc intersections are all
 * crossings of two loci; the other loci choose among the crossings and then improve the chosen one.
 *
 * @param rival a separate position that fits as well, such as the mirror solution of two distances
 * @param dilution the position's relative error for unit errors in the loci: about 1.4 where they cross squarely
 * @param agreeing how many loci pass within the tolerance
 * @param strain the median misfit, in tolerances
 */
record Fix(Position position, @Nullable Position rival, double dilution, int agreeing, int loci, double strain) {
    private static final int MOST_LOCI_CROSSED = 8;
    private static final int REFINEMENTS = 3;
    /** Loci that cross at about 15° or more. */
    private static final double GOOD_DILUTION = 5.5;

    private static final double USELESS_DILUTION = 1e4;
    /** A crossing with a larger misfit lies on the wrong half of a line or the wrong arc of a circle. */
    private static final double WRONG_BRANCH = 0.5;

    static @Nullable Fix of(List<Locus> loci, Tolerance tolerance) {
        List<Position> crossings = polar(loci, tolerance).map(List::of).orElseGet(() -> crossings(loci));
        if (crossings.isEmpty()) {
            return null;
        }
        double[] costs =
                crossings.stream().mapToDouble(at -> tolerance.cost(loci, at)).toArray();
        int[] ranked = IntStream.range(0, costs.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> costs[i]))
                .mapToInt(i -> i)
                .toArray();
        Position best = refined(loci, crossings.get(ranked[0]), tolerance);
        Position rival = Arrays.stream(ranked)
                .skip(1)
                .filter(i -> costs[i] < costs[ranked[0]] + Tolerance.DECISIVE_COST)
                .mapToObj(crossings::get)
                .filter(other -> areSeparate(loci, crossings.get(ranked[0]), other))
                .findFirst()
                .orElse(null);
        double dilution = dilution(loci, best);
        double[] strains = loci.stream()
                .mapToDouble(locus -> Math.abs(locus.misfit(best)) / tolerance.of(locus.sd()))
                .sorted()
                .toArray();
        int agreeing =
                (int) Arrays.stream(strains).filter(strain -> strain <= 1).count();
        return dilution < USELESS_DILUTION
                ? new Fix(best, rival, dilution, agreeing, loci.size(), strains[strains.length / 2])
                : null;
    }

    /** Well shaped, and confirmed by more than the two loci that make it. */
    boolean isSure() {
        return rival == null && dilution < GOOD_DILUTION && agreeing > 2 && 2 * agreeing > loci;
    }

    /** Lower for the fix to trust sooner: well shaped, then well shaped but contradicted, then by shape. */
    double doubt() {
        return dilution >= GOOD_DILUTION ? dilution : agreeing < loci ? 1 : 0;
    }

    /** The usual case at no cost of search: a ray and a distance from one point, which all other loci accept. */
    private static Optional<Position> polar(List<Locus> loci, Tolerance tolerance) {
        for (Locus first : loci) {
            for (Locus second : loci) {
                if (first instanceof Locus.Ray ray
                        && second instanceof Locus.Ring ring
                        && ray.origin().equals(ring.centre())) {
                    return Optional.of(ray.origin().plus(Position.polar(ray.azimuth(), ring.radius())))
                            .filter(at -> loci.stream()
                                    .allMatch(locus -> Math.abs(locus.misfit(at)) <= tolerance.of(locus.sd())));
                }
            }
        }
        return Optional.empty();
    }

    private static List<Position> crossings(List<Locus> all) {
        int count = Math.min(all.size(), MOST_LOCI_CROSSED);
        List<Locus> loci = IntStream.range(0, count)
                .mapToObj(i -> all.get(i * all.size() / count))
                .toList();
        List<Curve> curves = loci.stream().map(Locus::curve).toList();
        List<Position> found = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                for (Position at : Curve.crossings(curves.get(i), curves.get(j))) {
                    if (Math.abs(loci.get(i).misfit(at)) < WRONG_BRANCH
                            && Math.abs(loci.get(j).misfit(at)) < WRONG_BRANCH
                            && isClearOfItsSources(all, at)) {
                        found.add(at);
                    }
                }
            }
        }
        return found;
    }

    /** Curves through a common placed point cross there too, which is no solution. */
    private static boolean isClearOfItsSources(List<Locus> loci, Position at) {
        return loci.stream().allMatch(locus -> locus.reach(at) > 1e-4);
    }

    /** Two positions are separate solutions, not two tries at one, where the fit is worse between them. */
    private static boolean areSeparate(List<Locus> loci, Position first, Position second) {
        double ends = Math.max(squares(loci, first), squares(loci, second));
        return squares(loci, first.midwayTo(second)) > 1.5 * ends + 1;
    }

    private static double squares(List<Locus> loci, Position at) {
        return loci.stream()
                .mapToDouble(locus -> Math.pow(locus.misfit(at) / Tolerance.FINE.of(locus.sd()), 2))
                .sum();
    }

    private static Position refined(List<Locus> loci, Position start, Tolerance tolerance) {
        Position at = start;
        for (int round = 0; round < REFINEMENTS && loci.size() > 2; round++) {
            Normals normals = new Normals();
            for (Locus locus : loci) {
                double misfit = locus.misfit(at);
                normals.add(locus.gradient(at), misfit, tolerance.weight(misfit, locus.sd()));
            }
            at = at.plus(normals.step());
        }
        return tolerance.cost(loci, at) <= tolerance.cost(loci, start) ? at : start;
    }

    private static double dilution(List<Locus> loci, Position at) {
        Normals normals = new Normals();
        double reach = 0;
        for (Locus locus : loci) {
            normals.add(locus.gradient(at), 0, 1);
            reach += locus.reach(at) / loci.size();
        }
        return Math.sqrt(normals.inverseTrace()) / reach;
    }

    /** The normal equations of one point. */
    private static final class Normals {
        private Position northRow = Position.ORIGIN;
        private Position eastRow = Position.ORIGIN;
        private Position rightSide = Position.ORIGIN;

        void add(Position gradient, double misfit, double weight) {
            northRow = northRow.plus(gradient.times(weight * gradient.north()));
            eastRow = eastRow.plus(gradient.times(weight * gradient.east()));
            rightSide = rightSide.minus(gradient.times(weight * misfit));
        }

        Position step() {
            return new Position(rightSide.cross(eastRow), northRow.cross(rightSide)).times(1 / northRow.cross(eastRow));
        }

        double inverseTrace() {
            return (northRow.north() + eastRow.east()) / northRow.cross(eastRow);
        }
    }
}
