package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.GlobalTest;
import org.osnowa.adjust.epochs.Comparison;
import org.osnowa.adjust.epochs.Displacement;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.adjust.epochs.Velocity;
import org.osnowa.core.LazyList;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Covariance;
import org.osnowa.geodesy.Ellipse;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Shapes;
import org.osnowa.network.Axis;

/**
 * The layers of a comparison of epochs. The tables hold every epoch, and the map each point's latest displacement.
 * Lengths are metres; places are in the first epoch's system.
 */
public final class ComparisonLayers {
    public static final String EPOCHS = "epochs";
    public static final String CONGRUENCE = "congruence";
    public static final String DISPLACEMENTS = "displacements";
    public static final String VELOCITIES = "velocities";
    public static final String POINTS = "compared_points";
    public static final String ARROWS = "displacement_arrows";
    public static final String ELLIPSES = "displacement_ellipses";
    public static final Set<String> NAMES =
            Set.of(EPOCHS, CONGRUENCE, DISPLACEMENTS, VELOCITIES, POINTS, ARROWS, ELLIPSES);

    private static final String EPOCH = "epoch";
    private static final String MOVED = "moved";
    private static final double DAYS_A_YEAR = 365.25;

    /** An item of the comparison with the epoch of this number, from 1. */
    private record InEpoch<T>(int epoch, T item) {}

    private record Arrow(Displacement of, boolean vertical) {
        Position step() {
            return vertical ? new Position(of.along(Axis.HEIGHT), 0) : requireNonNull(of.step());
        }
    }

    private final Comparison comparison;
    private final List<LocalDate> dates;
    private final @Nullable Crs crs;
    private final CoordinateUnits units;
    private final Map<String, Position> positions;
    private final List<Displacement> drawn;
    private final double magnification;

    /** There is a date for each epoch, or none at all. */
    public ComparisonLayers(Comparison comparison, List<LocalDate> dates, @Nullable Crs crs) {
        this.comparison = comparison;
        this.dates = dates;
        this.crs = crs;
        units = SystemUnits.of(crs);
        positions = NetworkGeometry.of(comparison.first().adjustment().points()).positions();
        drawn = comparison.latest().stream()
                .filter(one -> positions.containsKey(one.id()))
                .sorted(Comparator.comparing(Displacement::moved))
                .toList();
        magnification = DesignLayers.magnification(
                positions.values(),
                drawn.stream()
                        .mapToDouble(one -> units.plane()
                                .fromBase(Math.max(
                                        one.length(),
                                        one.confidence()
                                                * one.covariance().ellipse().major()))));
    }

    public List<Layer> tables() {
        return List.of(epochs(), congruence(), displacements(), velocities());
    }

    /** From the bottom of the map to its top. */
    public List<Layer> features() {
        return List.of(ellipses(), arrows(), points());
    }

    private <T> List<InEpoch<T>> ofAll(Function<Comparison.Pair, List<T>> items) {
        return IntStream.range(0, comparison.pairs().size())
                .boxed()
                .flatMap(k -> items.apply(comparison.pairs().get(k)).stream().map(item -> new InEpoch<>(k + 2, item)))
                .toList();
    }

    private Layer epochs() {
        List<Epoch> epochs = comparison.epochs();
        IntFunction<Optional<Comparison.VarianceTest>> test = k -> Optional.ofNullable(
                k == 0 ? null : comparison.pairs().get(k - 1).variances());
        return new LayerBuilder<>(
                        EPOCHS, IntStream.range(0, epochs.size()).boxed().toList())
                .integer(EPOCH, k -> k + 1)
                .text("name", k -> epochs.get(k).name())
                .text("date", k -> dates.isEmpty() ? null : dates.get(k).toString())
                .integer("dof", k -> epochs.get(k).adjustment().fit().dof())
                .real("sigma0", k -> PointLayers.part(epochs.get(k).adjustment().test(), GlobalTest::sigma0))
                .integer("blunders", k -> epochs.get(k).adjustment().blunders().size())
                .real(
                        "statistic",
                        k -> test.apply(k)
                                .map(Comparison.VarianceTest::statistic)
                                .orElse(null))
                .real(
                        "critical",
                        k -> test.apply(k)
                                .map(Comparison.VarianceTest::critical)
                                .orElse(null))
                .flag(
                        "alike",
                        k -> test.apply(k).map(Comparison.VarianceTest::passed).orElse(null))
                .table();
    }

    private Layer congruence() {
        return new LayerBuilder<>(CONGRUENCE, ofAll(Comparison.Pair::congruence))
                .integer(EPOCH, InEpoch::epoch)
                .integer("tested", test -> test.item.points())
                .integer("rank", test -> test.item.rank())
                .real("statistic", test -> test.item.statistic())
                .real("critical", test -> test.item.critical())
                .flag("congruent", test -> test.item.removed() == null)
                .text("removed", test -> test.item.removed())
                .table();
    }

    private Layer displacements() {
        LayerBuilder<InEpoch<Displacement>> layer = new LayerBuilder<>(
                        DISPLACEMENTS, ofAll(Comparison.Pair::displacements))
                .text(NetworkColumn.ID.header(), one -> one.item.id())
                .integer(EPOCH, InEpoch::epoch);
        steps(layer, InEpoch::item);
        for (Axis axis : Axis.values()) {
            layer.real("sd_" + Words.keyword(axis), one -> one.item.sd(axis));
        }
        LayerBuilder.Getter<InEpoch<Displacement>, Covariance> covariance =
                one -> one.item.step() == null ? null : one.item.covariance();
        return EllipseScale.columns(layer, covariance)
                .real("conf_a", one -> one.item.confidence() * EllipseScale.of(covariance.of(one), Ellipse::major))
                .real("conf_b", one -> one.item.confidence() * EllipseScale.of(covariance.of(one), Ellipse::minor))
                .real("statistic", one -> one.item.statistic())
                .real("critical", one -> one.item.critical())
                .real("detectable", one -> one.item.detectable())
                .table();
    }

    private static <T> LayerBuilder<T> steps(LayerBuilder<T> layer, Function<T, Displacement> of) {
        for (Axis axis : Axis.values()) {
            layer.real("d_" + Words.keyword(axis), item -> of.apply(item).along(axis));
        }
        return layer.flag(MOVED, item -> of.apply(item).moved());
    }

    private Layer velocities() {
        List<Map<String, Displacement>> byId = comparison.pairs().stream()
                .map(pair -> pair.displacements().stream().collect(Collectors.toMap(Displacement::id, one -> one)))
                .toList();
        List<Double> years =
                dates.stream().map(date -> date.toEpochDay() / DAYS_A_YEAR).toList();
        BiFunction<Displacement, Axis, Velocity> velocity = (point, axis) -> Velocity.of(
                new LazyList<@Nullable Displacement>(
                        byId.size(), k -> byId.get(k).get(point.id())),
                years,
                axis);
        LayerBuilder<Displacement> layer = new LayerBuilder<>(
                        VELOCITIES, dates.isEmpty() ? List.<Displacement>of() : comparison.latest())
                .text(NetworkColumn.ID.header(), Displacement::id);
        for (Axis axis : Axis.values()) {
            layer.real(
                    "vel_" + Words.keyword(axis),
                    point -> velocity.apply(point, axis).value());
        }
        for (Axis axis : Axis.values()) {
            layer.real(
                    "sd_vel_" + Words.keyword(axis).charAt(0),
                    point -> velocity.apply(point, axis).sd());
        }
        return layer.table();
    }

    private Layer points() {
        Map<String, String> states = new LinkedHashMap<>();
        comparison.stable().stream().filter(positions::containsKey).forEach(id -> states.put(id, "stable"));
        drawn.forEach(one -> states.put(one.id(), one.moved() ? MOVED : "unmoved"));
        return new LayerBuilder<>(POINTS, List.copyOf(states.keySet()))
                .text(NetworkColumn.ID.header(), id -> id)
                .text("state", states::get)
                .flag("removed", comparison.unstable()::contains)
                .features(GeometryKind.POINT, crs, id -> Shapes.point(at(id)));
    }

    /** A change of height points up or down the map. */
    private Layer arrows() {
        List<Arrow> arrows = drawn.stream()
                .flatMap(one -> Stream.of(new Arrow(one, true), new Arrow(one, false)))
                .filter(arrow -> (arrow.vertical ? arrow.of.rise() : arrow.of.step()) != null
                        && arrow.step().length() > 0)
                .toList();
        return steps(
                        new LayerBuilder<>(ARROWS, arrows).text(NetworkColumn.ID.header(), arrow -> arrow.of.id()),
                        Arrow::of)
                .text(
                        "shows",
                        arrow -> (arrow.of.moved() ? MOVED : "unmoved") + (arrow.vertical ? " height" : " position"))
                .real(DesignLayers.MAGNIFICATION, any -> magnification)
                .features(
                        GeometryKind.LINESTRING,
                        crs,
                        arrow -> DesignLayers.arrow(at(arrow.of.id()), magnified(arrow.step())));
    }

    /** Around the arrow's tip: a point that lies outside its ellipse has moved. */
    private Layer ellipses() {
        return new LayerBuilder<>(
                        ELLIPSES,
                        drawn.stream().filter(one -> one.step() != null).toList())
                .text(NetworkColumn.ID.header(), Displacement::id)
                .flag(MOVED, Displacement::moved)
                .real("ell_scale", any -> magnification)
                .features(
                        GeometryKind.POLYGON,
                        crs,
                        one -> new EllipseScale(magnification, null, one.confidence())
                                .outline(
                                        at(one.id()).plus(magnified(requireNonNull(one.step()))),
                                        units.fromMetres(one.covariance()).ellipse()));
    }

    private Position magnified(Position metres) {
        return metres.times(units.plane().fromBase(magnification));
    }

    private Position at(String id) {
        return requireNonNull(positions.get(id));
    }
}
