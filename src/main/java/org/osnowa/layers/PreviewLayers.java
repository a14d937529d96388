package org.osnowa.layers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osnowa.adjust.Adjuster;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.io.NetworkTables;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.SurveyPoint;

/** A network before its adjustment, with new points at their rough positions. */
public record PreviewLayers(Layer points, Layer observations) {
    public static PreviewLayers of(Network network, @Nullable Crs crs, Job job) {
        NetworkGeometry geometry = new NetworkGeometry(Adjuster.roughPositions(network, job));
        List<String> unplaced = network.points().stream()
                .map(SurveyPoint::id)
                .filter(id -> !geometry.positions().containsKey(id))
                .toList();
        if (!unplaced.isEmpty()) {
            job.warn("Not on the map, for want of a position: " + Words.named("point", unplaced) + ".");
        }
        return new PreviewLayers(
                new LayerBuilder<>(NetworkTables.POINTS, network.points())
                        .text("id", SurveyPoint::id)
                        .text("role", point -> Words.keyword(point.role()))
                        .real(
                                "north",
                                point -> point.position() == null
                                        ? null
                                        : point.position().north())
                        .real(
                                "east",
                                point -> point.position() == null
                                        ? null
                                        : point.position().east())
                        .real("height", SurveyPoint::height)
                        .features(GeometryKind.POINT, crs, point -> geometry.point(point.id())),
                ObservationLayer.described(
                                new LayerBuilder<>(NetworkTables.OBSERVATIONS, network.observations()),
                                network.observations(),
                                observation -> observation)
                        .text(
                                "value",
                                observation -> observation.isPlanned()
                                        ? null
                                        : observation.unit().format(observation.value()))
                        .text("unit", observation -> Words.keyword(observation.unit()))
                        .real("sd", observation -> observation.unit().smallFromBase(observation.sd()))
                        .flag("enabled", Observation::enabled)
                        .features(GeometryKind.LINESTRING, crs, observation -> geometry.line(observation.quantity())));
    }
}
