package org.osnowa.layers;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.standard.Compliance;
import org.osnowa.adjust.standard.Compliance.Check;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Shapes;

/** The verdicts of a standard, on the points and on the lines and loops. Figures are metres. */
final class StandardLayers {
    private StandardLayers() {}

    static Stream<Layer> of(Compliance compliance, NetworkGeometry geometry, @Nullable Crs crs) {
        // What fails comes last, and so is drawn on top.
        Map<Boolean, List<Check>> ofPoints = compliance.checks().stream()
                .sorted(Comparator.comparing(check -> !check.passed()))
                .collect(Collectors.partitioningBy(check -> check.points().size() == 1));
        Function<Check, List<Position>> path = check -> check.points().stream()
                .map(geometry.positions()::get)
                .filter(Objects::nonNull)
                .toList();
        return Stream.of(
                judged(new LayerBuilder<>(ResultLayers.STANDARD_POINTS, requireNonNull(ofPoints.get(true)))
                                .text(
                                        NetworkColumn.ID.header(),
                                        check -> check.points().get(0)))
                        .features(
                                GeometryKind.POINT,
                                crs,
                                check -> path.apply(check).stream()
                                        .map(Shapes::point)
                                        .findFirst()
                                        .orElse(null)),
                judged(new LayerBuilder<>(ResultLayers.STANDARD_LINES, requireNonNull(ofPoints.get(false)))
                                .text("points", check -> QualityTables.abridged(String.join(" – ", check.points()))))
                        .features(
                                GeometryKind.LINESTRING,
                                crs,
                                check -> path.apply(check).size() < 2 ? null : Shapes.line(path.apply(check))));
    }

    private static LayerBuilder<Check> judged(LayerBuilder<Check> layer) {
        return layer.text("rule", check -> Words.keyword(check.rule()))
                .real("achieved", Check::value)
                .real("allowed", Check::limit)
                .text("verdict", check -> check.passed() ? "pass" : "fail");
    }
}
