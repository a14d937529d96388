package org.osnowa.adjust.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Axis;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;

/**
 * Of a motion that the observations of a free network allow, tells the loose points from the largest part that keeps
 * its figure. A free network may be held anywhere, also in its loose part, and then all the rest seems to move.
 *
 * <p>With positions z and shifts d as complex numbers, a part keeps its figure if d = a + b·z for all its points. Any
 * two of its points give a and b, so each sight is tried.
 */
final class RigidPart {
    private RigidPart() {}

    /**
     * The points that move against the largest such part of their connected piece.
     *
     * @param least the shift that counts as a move
     */
    static int[] sliding(Equations equations, double[] motion, double least) {
        Model model = equations.model();
        IntFunction<Position> shift = point -> equations.unknowns().shift(point, motion);
        List<Integer> loose = new ArrayList<>();
        for (List<Integer> piece : model.parts(Quantity::usesPlane)) {
            List<Integer> moving = piece.stream()
                    .filter(point -> shift.apply(point).length() > least)
                    .toList();
            boolean free = piece.stream()
                    .allMatch(point ->
                            model.moves(point, Axis.NORTH) && model.point(point).role() != Role.WEIGHTED);
            if (!free || 2 * moving.size() < piece.size()) {
                loose.addAll(moving);
                continue;
            }
            Set<Integer> kept = largest(piece, equations, shift, least);
            loose.addAll(
                    kept.size() == piece.size()
                            ? moving
                            : piece.stream()
                                    .filter(point -> !kept.contains(point))
                                    .toList());
        }
        return loose.stream().mapToInt(point -> point).sorted().toArray();
    }

    private static Set<Integer> largest(
            List<Integer> piece, Equations equations, IntFunction<Position> shift, double least) {
        Model model = equations.model();
        IntFunction<Complex> at = point -> complex(equations.estimate().position(point));
        Set<Integer> members = Set.copyOf(piece);
        List<Set<Integer>> found = new ArrayList<>();
        Set<Integer> largest = Set.of();
        for (int observation : equations.unknowns().observations()) {
            int one = model.station(observation);
            int other = model.target(observation);
            if (members.contains(one)
                    && members.contains(other)
                    && 2 * largest.size() <= piece.size()
                    && found.stream().noneMatch(part -> part.contains(one) && part.contains(other))) {
                Complex first = complex(shift.apply(one));
                Complex turn = complex(shift.apply(other))
                        .subtract(first)
                        .divide(at.apply(other).subtract(at.apply(one)));
                Set<Integer> part = piece.stream()
                        .filter(point -> first.add(turn.multiply(at.apply(point).subtract(at.apply(one))))
                                        .subtract(complex(shift.apply(point)))
                                        .abs()
                                <= 100 * least)
                        .collect(Collectors.toSet());
                found.add(part);
                largest = part.size() > largest.size() ? part : largest;
            }
        }
        return largest;
    }

    private static Complex complex(Position position) {
        return new Complex(position.north(), position.east());
    }
}
