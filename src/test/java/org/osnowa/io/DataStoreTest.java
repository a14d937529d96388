package org.osnowa.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.geotools.api.data.DataStore;
import org.geotools.api.data.DataStoreFinder;
import org.geotools.api.data.Query;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.data.SimpleFeatureStore;
import org.geotools.api.data.Transaction;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.filter.Filter;
import org.geotools.data.DataUtilities;
import org.geotools.data.DefaultTransaction;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.filter.text.ecql.ECQL;
import org.geotools.referencing.CRS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Point;
import org.osnowa.io.table.Shapes;

/** The two formats through GeoTools' own interfaces alone. */
class DataStoreTest {
    @ParameterizedTest
    @CsvSource({"url,marks.shp", "database,marks.gpkg"})
    void createsEditsAndQueries(String parameter, String name, @TempDir Path folder) throws Exception {
        DataStore store = DataStoreFinder.getDataStore(
                Map.of(parameter, folder.resolve(name).toFile()));
        SimpleFeatureType type =
                DataUtilities.createType("marks", "the_geom:Point:srid=2180,label:String,order:Integer");
        store.createSchema(type);
        SimpleFeatureStore marks = (SimpleFeatureStore) store.getFeatureSource("marks");

        marks.addFeatures(DataUtilities.collection(IntStream.range(0, 40)
                .mapToObj(i -> SimpleFeatureBuilder.build(
                        type,
                        new Object[] {
                            Shapes.FACTORY.createPoint(new Coordinate(500_000 + i, 400_000, 100 + i)), "M" + i, i
                        },
                        null))
                .toList()));
        marks.removeFeatures(ECQL.toFilter("label = 'M11'"));
        try (Transaction transaction = new DefaultTransaction()) {
            marks.setTransaction(transaction);
            marks.modifyFeatures("label", "moved", ECQL.toFilter("order = 12"));
            transaction.commit();
            marks.removeFeatures(Filter.INCLUDE);
            transaction.rollback();
        }

        SimpleFeatureSource reopened = DataStoreFinder.getDataStore(
                        Map.of(parameter, folder.resolve(name).toFile()))
                .getFeatureSource("marks");
        List<SimpleFeature> found = DataUtilities.list(
                reopened.getFeatures(ECQL.toFilter("BBOX(the_geom, 500009.5, 399999, 500012.5, 400001)")));
        assertThat(found)
                .extracting(
                        feature -> feature.getAttribute("label"),
                        feature -> ((Point) feature.getDefaultGeometry())
                                .getCoordinate()
                                .getZ())
                .containsExactlyInAnyOrder(tuple("M10", 110.0), tuple("moved", 112.0));
        assertThat(reopened.getCount(Query.ALL)).isEqualTo(39);
        assertThat(reopened.getBounds().getWidth()).isEqualTo(39);
        assertThat(CRS.toSRS(reopened.getSchema().getCoordinateReferenceSystem()))
                .isEqualTo("EPSG:2180");
        store.removeSchema("marks");
        assertThat(store.getTypeNames()).isEmpty();
    }
}
