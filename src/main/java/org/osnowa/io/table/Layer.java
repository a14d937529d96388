package org.osnowa.io.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Job;
import org.osnowa.core.LazyList;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;

/** A table of rows, with or without geometry. */
public record Layer(Schema schema, List<Row> rows) {
    public String name() {
        return schema.name();
    }

    public Layer named(String name) {
        return new Layer(schema.named(name), rows);
    }

    /** The same numbers, declared to be in this system. */
    public Layer in(@Nullable Crs crs) {
        return new Layer(schema.in(crs), rows);
    }

    /** With its geometry taken to another system; a layer that declares none stays as it is. */
    public Layer reprojected(Crs target, Job job) {
        Crs source = schema.crs();
        if (source == null || schema.geometry() == null) {
            return this;
        }
        Reprojection reprojection = Reprojection.between(source, target, job);
        return new Layer(
                schema.in(target),
                LazyList.mapped(
                        rows, row -> row.geometry() == null ? row : row.with(reprojection.apply(row.geometry()))));
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        for (Row row : rows) {
            if (row.geometry() != null) {
                bounds.expandToInclude(row.geometry().getEnvelopeInternal());
            }
        }
        return bounds;
    }
}
