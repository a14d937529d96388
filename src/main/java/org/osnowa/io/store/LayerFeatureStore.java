package org.osnowa.io.store;

import java.io.IOException;
import org.geotools.api.data.FeatureReader;
import org.geotools.api.data.FeatureWriter;
import org.geotools.api.data.Query;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.CollectionFeatureReader;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureStore;
import org.geotools.filter.visitor.ExtractBoundsFilterVisitor;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.LazyList;
import org.osnowa.io.table.Layer;

/** One layer of a {@link LayerDataStore}. GeoTools itself filters, sorts and retypes what the reader gives. */
final class LayerFeatureStore extends ContentFeatureStore {
    private static final int UNKNOWN_COUNT = -1;

    private final LayerDataStore store;

    LayerFeatureStore(ContentEntry entry, LayerDataStore store) {
        super(entry, Query.ALL);
        this.store = store;
    }

    @Override
    protected SimpleFeatureType buildFeatureType() throws IOException {
        return LayerDataStore.asIo(() -> Features.type(store.describe(entry.getTypeName())));
    }

    @Override
    protected int getCountInternal(Query query) throws IOException {
        return query.getFilter().equals(Filter.INCLUDE) ? whole().rows().size() : UNKNOWN_COUNT;
    }

    @Override
    protected @Nullable ReferencedEnvelope getBoundsInternal(Query query) throws IOException {
        return query.getFilter().equals(Filter.INCLUDE)
                ? new ReferencedEnvelope(whole().bounds(), getSchema().getCoordinateReferenceSystem())
                : null;
    }

    @Override
    protected FeatureReader<SimpleFeatureType, SimpleFeature> getReaderInternal(Query query) throws IOException {
        Envelope window = (Envelope) query.getFilter().accept(ExtractBoundsFilterVisitor.BOUNDS_VISITOR, null);
        boolean bounded = window != null && !window.isNull() && Double.isFinite(window.getArea());
        Layer layer = bounded ? LayerDataStore.asIo(() -> store.read(entry.getTypeName(), window)) : whole();
        SimpleFeatureType type = getSchema();
        return new CollectionFeatureReader(LazyList.mapped(layer.rows(), row -> Features.feature(type, row)), type);
    }

    @Override
    protected FeatureWriter<SimpleFeatureType, SimpleFeature> getWriterInternal(Query query, int flags)
            throws IOException {
        return new LayerFeatureWriter(store, whole(), getSchema());
    }

    private Layer whole() throws IOException {
        return LayerDataStore.asIo(() -> store.read(entry.getTypeName()));
    }
}
