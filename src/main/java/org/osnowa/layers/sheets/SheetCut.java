package org.osnowa.layers.sheets;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.osnowa.core.Job;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** Cuts one layer along the frames of sheets. Attributes are copied as they are. */
public final class SheetCut {
    private final Layer layer;
    private final STRtree index = new STRtree();

    public SheetCut(Layer whole) {
        layer = new Layer(whole.schema(), List.copyOf(whole.rows()));
        for (int k = 0; k < layer.rows().size(); k++) {
            Geometry geometry = layer.rows().get(k).geometry();
            if (geometry != null && !geometry.isEmpty()) {
                index.insert(geometry.getEnvelopeInternal(), k);
            }
        }
    }

    /**
     * The frame is in the layer's system. A point on it goes to both sheets; a line or an area that only touches it, to
     * neither.
     */
    public Layer within(Geometry frame, Job job) {
        PreparedGeometry prepared = PreparedGeometryFactory.prepare(frame);
        List<Integer> near = new ArrayList<>();
        index.query(frame.getEnvelopeInternal(), item -> near.add((Integer) item));
        List<Row> rows = near.stream()
                .sorted()
                .map(layer.rows()::get)
                .flatMap(row -> {
                    job.stopIfCancelled();
                    Geometry whole = requireNonNull(row.geometry());
                    return prepared.covers(whole) ? Stream.of(row) : cut(whole, frame).map(row::with).stream();
                })
                .toList();
        boolean single = rows.stream().allMatch(row -> !(row.geometry() instanceof GeometryCollection));
        Schema schema = layer.schema();
        GeometrySpec spec = requireNonNull(schema.geometry());
        boolean uniform = !EnumSet.of(GeometryKind.GEOMETRY, GeometryKind.GEOMETRYCOLLECTION)
                .contains(spec.kind());
        // A layer has one kind of geometry, and cutting may part a shape.
        List<Row> alike = single || !uniform
                ? rows
                : rows.stream()
                        .map(row -> row.with(several(requireNonNull(row.geometry()))))
                        .toList();
        return new Layer(
                new Schema(
                        schema.name(),
                        schema.columns(),
                        alike.isEmpty() ? spec : GeometrySpec.fitting(alike),
                        schema.crs()),
                alike);
    }

    private static Optional<Geometry> cut(Geometry whole, Geometry frame) {
        List<Geometry> pieces = Shapes.parts(GeometryFixer.fix(whole)).stream()
                .flatMap(part -> Shapes.parts(OverlayNGRobust.overlay(part, frame, OverlayNG.INTERSECTION)).stream()
                        .filter(piece -> !piece.isEmpty() && piece.getDimension() == part.getDimension()))
                .toList();
        return pieces.isEmpty() ? Optional.empty() : Optional.of(Shapes.FACTORY.buildGeometry(pieces));
    }

    private static Geometry several(Geometry geometry) {
        if (geometry instanceof org.locationtech.jts.geom.Polygon polygon) {
            return Shapes.FACTORY.createMultiPolygon(new org.locationtech.jts.geom.Polygon[] {polygon});
        }
        if (geometry instanceof LineString line) {
            return Shapes.FACTORY.createMultiLineString(new LineString[] {line});
        }
        return geometry instanceof GeometryCollection
                ? geometry
                : Shapes.FACTORY.createMultiPointFromCoords(geometry.getCoordinates());
    }
}
