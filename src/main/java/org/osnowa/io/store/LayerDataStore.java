package org.osnowa.io.store;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.Name;
import org.geotools.data.store.ContentDataStore;
import org.geotools.data.store.ContentEntry;
import org.geotools.data.store.ContentFeatureSource;
import org.geotools.feature.NameImpl;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.DataException;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.LayerSource;
import org.osnowa.io.table.PendingFiles;

/**
 * A GeoTools data store over a file format that reads and replaces whole layers. Edits through the GeoTools interfaces
 * are gathered in memory and replace the layer when the writer closes, so a failed edit changes nothing.
 */
public abstract class LayerDataStore extends ContentDataStore implements LayerSource {
    /** At least the rows whose bounds meet the window, by the spatial index where there is one. */
    public abstract Layer read(String layer, Envelope window);

    /** Adds the layer, or replaces the one of its name. */
    protected abstract void replace(Layer layer, PendingFiles files);

    protected abstract void delete(String layer, PendingFiles files);

    @Override
    protected List<Name> createTypeNames() throws IOException {
        return asIo(() -> layerNames().stream().<Name>map(NameImpl::new).toList());
    }

    @Override
    protected ContentFeatureSource createFeatureSource(ContentEntry entry) {
        return new LayerFeatureStore(entry, this);
    }

    @Override
    public void createSchema(SimpleFeatureType type) throws IOException {
        if (asIo(this::layerNames).contains(type.getTypeName())) {
            throw new IOException("The layer " + type.getTypeName() + " exists already");
        }
        store(new Layer(Features.schema(type), List.of()));
    }

    @Override
    public void removeSchema(String layer) throws IOException {
        change(files -> delete(layer, files));
        removeEntry(name(layer));
    }

    @Override
    public void removeSchema(Name layer) throws IOException {
        removeSchema(layer.getLocalPart());
    }

    void store(Layer layer) throws IOException {
        change(files -> replace(layer, files));
    }

    private static void change(Consumer<PendingFiles> change) throws IOException {
        try (PendingFiles files = new PendingFiles()) {
            change.accept(files);
            files.commit();
        } catch (DataException problem) {
            throw new IOException(problem.getMessage(), problem);
        }
    }

    /** GeoTools' callers expect an {@link IOException}. */
    static <T> T asIo(Supplier<T> reading) throws IOException {
        try {
            return reading.get();
        } catch (DataException problem) {
            throw new IOException(problem.getMessage(), problem);
        }
    }
}
