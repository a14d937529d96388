package org.osnowa.io.shapefile;

import java.nio.file.Path;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.osnowa.core.Job;
import org.osnowa.io.store.FileStoreFactory;

/** Opens a shapefile for the parameter {@code url}. */
public final class ShapefileFactory extends FileStoreFactory {
    public ShapefileFactory() {
        super("Shapefile", "url", Set.of("shp", "dbf"));
    }

    @Override
    protected DataStore open(Path file) {
        return new ShapefileDataStore(file, null, Job.unwatched());
    }
}
