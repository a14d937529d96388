package org.osnowa.adjust.datum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.osnowa.adjust.model.Equation;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.Unknowns;
import org.osnowa.core.Words;
import org.osnowa.linalg.Kernels;
import org.osnowa.linalg.SparseVector;
import org.osnowa.network.Axis;
import org.osnowa.network.Quantity;

/**
 * The motions of the whole network that change no observation. They are sought among the combinations of its shifts,
 * rotations and scales, with the fixed coordinates staying put; so a rotation about a single fixed point is found like
 * any other.
 */
public final class Defect {
    public static final Defect NONE = new Defect(List.of(), List.of());

    /** A motion of unit length that changes the normalised observations by less than this changes nothing. */
    private static final double UNSEEN = 1e-10;
    /** A coordinate of a thinly observed point is held only where no other will do. */
    private static final double RELUCTANCE = 1e-3;

    /** How a motion moves the point at (north, east, height), and turns the network. */
    private record Generator(Freedom freedom, UnaryOperator<double[]> velocity, double turn) {}

    private static final List<Generator> GENERATORS = List.of(
            new Generator(Freedom.POSITION, at -> new double[] {1, 0, 0}, 0),
            new Generator(Freedom.POSITION, at -> new double[] {0, 1, 0}, 0),
            new Generator(Freedom.ROTATION, at -> new double[] {-at[1], at[0], 0}, 1),
            new Generator(Freedom.HEIGHT, at -> new double[] {0, 0, 1}, 0),
            new Generator(Freedom.SCALE, at -> new double[] {at[0], at[1], 0}, 0),
            new Generator(Freedom.SCALE, at -> new double[] {at[0], at[1], at[2]}, 0),
            new Generator(Freedom.TILT, at -> new double[] {-at[2], 0, at[0]}, 0),
            new Generator(Freedom.TILT, at -> new double[] {0, -at[2], at[1]}, 0));

    private final List<Freedom> freedoms;
    private final List<double[]> motions;

    private Defect(List<Freedom> freedoms, List<double[]> motions) {
        this.freedoms = freedoms;
        this.motions = motions;
    }

    /** Of the network as one body. The Earth's curvature fixes nothing that could be used, so it counts as flat. */
    public static Defect of(Equations curved) {
        BitSet all = new BitSet();
        all.set(0, curved.model().pointCount());
        return of(curved.onPlane(), all, freedom -> List.of());
    }

    /**
     * Of every disconnected part in which these unknowns feel all the motions. For any other they settle nothing, and
     * the diagnosis then says what is missing.
     */
    static Defect settledBy(BitSet unknowns, Equations curved) {
        Equations equations = curved.onPlane();
        Model model = equations.model();
        // A part may be in one piece on the plane and in several in height, or the other way round.
        List<BitSet> level =
                model.parts(Quantity::usesHeight).stream().map(Defect::asBits).toList();
        List<BitSet> flat =
                model.parts(Quantity::usesPlane).stream().map(Defect::asBits).toList();
        List<Defect> found = model.parts(any -> true).stream()
                .filter(part -> model.hasDatumPoints(part, Axis.NORTH) || model.hasDatumPoints(part, Axis.HEIGHT))
                .map(Defect::asBits)
                .map(part -> of(
                        equations,
                        part,
                        freedom -> (freedom == Freedom.HEIGHT ? level : flat)
                                .stream()
                                        .filter(piece -> piece.intersects(part) && !piece.equals(part))
                                        .toList()))
                .filter(defect -> defect.isFeltBy(unknowns))
                .toList();
        return new Defect(
                found.stream().flatMap(defect -> defect.freedoms.stream()).toList(),
                found.stream().flatMap(defect -> defect.motions.stream()).toList());
    }

    private static BitSet asBits(List<Integer> points) {
        BitSet bits = new BitSet();
        points.forEach(bits::set);
        return bits;
    }

    /** Of these points as one body, and of the pieces among them that may make a kind of motion on their own. */
    private static Defect of(Equations equations, BitSet whole, Function<Freedom, List<BitSet>> pieces) {
        BitSet coordinates = coordinates(equations, whole::get);
        List<double[]> basis = new ArrayList<>();
        List<Freedom> kinds = new ArrayList<>();
        for (Generator generator : GENERATORS) {
            for (BitSet body : Stream.concat(Stream.of(whole), pieces.apply(generator.freedom).stream())
                    .toList()) {
                if (addOrthonormal(motion(generator, body, equations), basis, coordinates)) {
                    kinds.add(generator.freedom);
                }
            }
        }
        if (basis.isEmpty()) {
            return NONE;
        }
        RealMatrix effects = effects(equations, whole, basis, coordinates);
        List<Freedom> freedoms = new ArrayList<>();
        for (int k = 0; k < basis.size(); k++) {
            long unseen = Arrays.stream(
                            new SingularValueDecomposition(effects.getSubMatrix(0, k, 0, k)).getSingularValues())
                    .filter(value -> value < UNSEEN)
                    .count();
            if (unseen > freedoms.size()) {
                freedoms.add(kinds.get(k));
            }
        }
        RealMatrix combinations = new SingularValueDecomposition(effects).getV();
        return new Defect(
                freedoms,
                IntStream.range(basis.size() - freedoms.size(), basis.size())
                        .mapToObj(k -> combined(basis, combinations.getColumn(k)))
                        .toList());
    }

    public int size() {
        return freedoms.size();
    }

    /** One for each degree of the defect. */
    public List<Freedom> freedoms() {
        return freedoms;
    }

    /** For messages: {@code position and rotation}. */
    public String describe() {
        return Words.list(freedoms.stream().distinct().map(Words::term).toList());
    }

    /** Whether these unknowns between them feel every motion of the defect. */
    private boolean isFeltBy(BitSet unknowns) {
        List<double[]> felt = new ArrayList<>();
        return motions.stream().allMatch(motion -> addOrthonormal(motion.clone(), felt, unknowns));
    }

    /** As many unknowns as stop all the motions: far apart, and of well observed points. */
    int[] unknownsToHold(Equations equations) {
        Model model = equations.model();
        int[] uses = model.allPoints()
                .map(point -> model.uses(point, Axis.NORTH) + model.uses(point, Axis.HEIGHT))
                .toArray();
        int median = Arrays.stream(uses).sorted().toArray()[uses.length / 2];
        BitSet sturdy = coordinates(equations, point -> uses[point] >= median);
        BitSet all = coordinates(equations, point -> true);
        List<double[]> left = motions.stream().map(double[]::clone).toList();
        int[] held = new int[left.size()];
        for (int k = 0; k < held.length; k++) {
            double[] motion = left.get(k);
            held[k] = all.stream()
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(motion[i]) * (sturdy.get(i) ? 1 : RELUCTANCE)))
                    .orElseThrow();
            for (double[] later : left.subList(k + 1, held.length)) {
                Kernels.subtractMultiple(later, 0, later.length, motion, later[held[k]] / motion[held[k]]);
            }
        }
        return held;
    }

    private static BitSet coordinates(Equations equations, IntPredicate ofPoint) {
        BitSet found = new BitSet();
        for (Axis axis : Axis.values()) {
            equations
                    .model()
                    .allPoints()
                    .filter(ofPoint)
                    .map(point -> equations.unknowns().of(point, axis))
                    .filter(unknown -> unknown != Model.NONE)
                    .forEach(found::set);
        }
        return found;
    }

    private static double[] motion(Generator generator, BitSet body, Equations equations) {
        Unknowns unknowns = equations.unknowns();
        Model model = equations.model();
        double[] motion = new double[unknowns.size()];
        List<Axis> axes = List.of(Axis.values());
        for (int point : body.stream().toArray()) {
            double[] at = new double[axes.size()];
            for (int k = 0; k < at.length; k++) {
                at[k] = model.uses(point, axes.get(k)) > 0
                        ? equations.estimate().coordinate(point, axes.get(k))
                        : 0;
            }
            double[] velocity = generator.velocity.apply(at);
            for (int k = 0; k < at.length; k++) {
                if (unknowns.of(point, axes.get(k)) != Model.NONE) {
                    motion[unknowns.of(point, axes.get(k))] = velocity[k];
                }
            }
        }
        for (int extra = 0; extra < model.extraCount(); extra++) {
            if (model.stationOfExtra(extra) != Model.NONE && body.get(model.stationOfExtra(extra))) {
                motion[unknowns.ofExtra(extra)] =
                        generator.turn * model.extra(extra).byRotation();
            }
        }
        return motion;
    }

    /** Gram and Schmidt's step, with lengths measured on the given unknowns; false if the motion is nothing new. */
    private static boolean addOrthonormal(double[] motion, List<double[]> basis, BitSet on) {
        double before = Math.sqrt(Kernels.dot(motion, motion));
        for (int pass = 0; pass < 2; pass++) {
            basis.forEach(
                    earlier -> Kernels.subtractMultiple(motion, 0, motion.length, earlier, dot(motion, earlier, on)));
        }
        double length = Math.sqrt(dot(motion, motion, on));
        if (length <= 1e-8 * before) {
            return false;
        }
        Arrays.setAll(motion, i -> motion[i] / length);
        return basis.add(motion);
    }

    private static double dot(double[] left, double[] right, BitSet on) {
        return on.stream().mapToDouble(i -> left[i] * right[i]).sum();
    }

    /** R of the QR decomposition of A · G, gathered row by row with Givens rotations: its square would lose digits. */
    private static RealMatrix effects(Equations equations, BitSet body, List<double[]> basis, BitSet coordinates) {
        double[][] triangle = new double[basis.size()][basis.size()];
        double[] effect = new double[basis.size()];
        Equation equation = new Equation(equations);
        for (int observation : equations.unknowns().observations()) {
            if (!body.get(equations.model().station(observation))) {
                continue;
            }
            SparseVector row = equation.of(observation).row();
            double squares = 0;
            for (int entry = 0; entry < row.size(); entry++) {
                squares += coordinates.get(row.index(entry)) ? row.value(entry) * row.value(entry) : 0;
            }
            double norm = squares > 0 ? Math.sqrt(squares) : 1 / Math.max(1, equations.reach(observation));
            Arrays.setAll(effect, k -> row.dot(basis.get(k)) / norm);
            for (int k = 0; k < effect.length; k++) {
                rotateInto(triangle[k], effect, k);
            }
        }
        return new Array2DRowRealMatrix(triangle, false);
    }

    private static void rotateInto(double[] kept, double[] row, int column) {
        double radius = Math.sqrt(kept[column] * kept[column] + row[column] * row[column]);
        double cosine = kept[column] / radius;
        double sine = row[column] / radius;
        for (int j = column; j < row.length && radius > 0; j++) {
            double turned = cosine * kept[j] + sine * row[j];
            row[j] = cosine * row[j] - sine * kept[j];
            kept[j] = turned;
        }
    }

    static double[] combined(List<double[]> vectors, double[] multiples) {
        double[] sum = new double[vectors.get(0).length];
        for (int k = 0; k < multiples.length; k++) {
            Kernels.subtractMultiple(sum, 0, sum.length, vectors.get(k), -multiples[k]);
        }
        return sum;
    }
}
