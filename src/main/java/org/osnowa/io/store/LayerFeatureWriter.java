package org.osnowa.io.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Place;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;

/** Walks a layer's rows to change or remove them, then appends; the layer is replaced on closing. */
final class LayerFeatureWriter implements FeatureWriter<SimpleFeatureType, SimpleFeature> {
    private final LayerDataStore store;
    private final Schema schema;
    private final SimpleFeatureType type;
    private final List<Row> rows;
    private int next;
    private long lastNumber;
    private @Nullable SimpleFeature current;
    private boolean appending;
    private boolean changed;

    LayerFeatureWriter(LayerDataStore store, Layer layer, SimpleFeatureType type) {
        this.store = store;
        this.type = type;
        schema = layer.schema();
        rows = new ArrayList<>(layer.rows());
        lastNumber = rows.stream().mapToLong(row -> row.place().number()).max().orElse(0);
    }

    @Override
    public SimpleFeatureType getFeatureType() {
        return type;
    }

    @Override
    public boolean hasNext() {
        return next < rows.size();
    }

    @Override
    public SimpleFeature next() {
        appending = !hasNext();
        Row row = appending
                ? new Row(
                        new Place("", "", ++lastNumber),
                        null,
                        Arrays.asList(new Object[schema.columns().size()]))
                : rows.get(next++);
        current = Features.feature(type, row);
        return current;
    }

    @Override
    public void write() throws IOException {
        SimpleFeature feature = take();
        if (appending) {
            rows.add(Features.row(feature, schema, Place.NOWHERE));
            next++;
        } else {
            rows.set(next - 1, Features.row(feature, schema, rows.get(next - 1).place()));
        }
    }

    @Override
    public void remove() throws IOException {
        take();
        if (!appending) {
            rows.remove(--next);
        }
    }

    @Override
    public void close() throws IOException {
        if (!changed) {
            return;
        }
        changed = false;
        GeometrySpec declared = schema.geometry();
        // A feature type cannot declare heights or measures, so the rows tell.
        GeometrySpec found = GeometrySpec.fitting(rows);
        GeometrySpec geometry = declared == null
                ? null
                : new GeometrySpec(declared.kind(), declared.hasZ() || found.hasZ(), declared.hasM() || found.hasM());
        store.store(new Layer(new Schema(schema.name(), schema.columns(), geometry, schema.crs()), rows));
    }

    private SimpleFeature take() throws IOException {
        SimpleFeature feature = current;
        if (feature == null) {
            throw new IOException("Call next() first");
        }
        current = null;
        changed = true;
        return feature;
    }
}
