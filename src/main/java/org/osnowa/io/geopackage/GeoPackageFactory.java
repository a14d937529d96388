package org.osnowa.io.geopackage;

import java.nio.file.Path;
import java.util.Set;
import org.geotools.api.data.DataStore;
import org.osnowa.core.Job;
import org.osnowa.io.store.FileStoreFactory;

/** Opens a GeoPackage for the parameter {@code database}. */
public final class GeoPackageFactory extends FileStoreFactory {
    public GeoPackageFactory() {
        super("GeoPackage", "database", Set.of("gpkg"));
    }

    @Override
    protected DataStore open(Path file) {
        return new GeoPackageDataStore(file, Job.unwatched());
    }
}
