package org.osnowa.layers.sheets;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.GaussKrugerZones;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.base.Town;
import org.osnowa.sheets.Sheet;
import org.osnowa.sheets.SheetZone;

/** Names each sheet after the largest place on it. */
public final class PlaceNames {

    private static final List<String> NAME_COLUMNS = List.of("name", "nazwa", "naz_glowna", "label");
    private static final List<String> SIZE_COLUMNS =
            List.of("population", "pop", "pop_max", "ludnosc", "ludność", "liczbamieszkancow", "size");

    private record Named(String name, double size) {}

    private final Map<Sheet, Named> largest = new HashMap<>();

    private boolean ofTheBaseMap;

    private PlaceNames() {}

    /** The base map's towns. Their places are rougher than any change of datum, so none is made. */
    public static PlaceNames ofTowns(List<Sheet> sheets, Function<Sheet, SeriesSystems> systems) {
        record Kind(SeriesSystems systems, SheetZone zone, int scale) {}
        Map<Kind, Envelope> extents = new HashMap<>();
        sheets.forEach(sheet -> extents.computeIfAbsent(
                        new Kind(systems.apply(sheet), sheet.zone(), sheet.scale()), any -> new Envelope())
                .expandToInclude(new Envelope(sheet.west(), sheet.east(), sheet.south(), sheet.north())));
        PlaceNames names = new PlaceNames();
        names.ofTheBaseMap = true;
        extents.forEach((kind, extent) -> {
            Projection projection = kind.systems.frame(kind.zone).projection();
            Envelope degrees = Reprojection.bounds(
                    Stream.of(Shapes.FACTORY.toGeometry(extent).getCoordinates())
                            .map(Shapes::position)
                            .map(projection::toGeographic));
            degrees.expandBy(degrees.getDiameter() / 10);
            Town.within(degrees)
                    .forEach(town -> kind.systems
                            .series()
                            .sheetAt(projection.toGrid(town.at()), kind.scale)
                            .ifPresent(sheet ->
                                    names.largest.putIfAbsent(sheet, new Named(town.name(), town.population()))));
        });
        return names;
    }

    /** Where the sheet has a name from the base map. */
    public Optional<String> credit(Sheet sheet) {
        return Optional.of(tr("The sheet's name is from GeoNames, CC BY."))
                .filter(any -> ofTheBaseMap && largest.containsKey(sheet));
    }

    /** Size is the population, or else the polygon's area; of equals, the first wins. */
    public static PlaceNames of(Layer places, List<SheetFinder> finders, Job job) {
        Schema schema = places.schema();
        int name = NAME_COLUMNS.stream()
                .filter(schema::has)
                .findFirst()
                .map(schema::indexOf)
                .orElseThrow(() -> new DataException(message(
                        "The places {0} need a column {1}; they have {2}.",
                        places.name(), String.join(" " + tr("or") + " ", NAME_COLUMNS), schema.columnNames())));
        int size = SIZE_COLUMNS.stream()
                .filter(schema::has)
                .findFirst()
                .map(schema::indexOf)
                .orElse(Schema.ABSENT);
        if (size == Schema.ABSENT) {
            job.warn(message(
                    "The places {0} have no population column, so the largest is"
                            + " the one of most area, or else the first.",
                    places.name()));
        }
        PlaceNames names = new PlaceNames();
        for (Row row : places.rows()) {
            Geometry geometry = row.geometry();
            if (geometry != null && !geometry.isEmpty() && !row.text(name).isEmpty()) {
                Named place = new Named(
                        row.text(name),
                        size == Schema.ABSENT
                                ? geometry.getArea()
                                : row.number(size).orElse(0));
                Position at = Shapes.position(geometry.getInteriorPoint().getCoordinate());
                finders.forEach(finder -> finder.at(at, GaussKrugerZones.OVERLAP_DEGREES)
                        .forEach(sheet -> names.largest.merge(
                                sheet, place, (first, later) -> later.size > first.size ? later : first)));
            }
        }
        return names;
    }

    public @Nullable String on(Sheet sheet) {
        return Optional.ofNullable(largest.get(sheet)).map(Named::name).orElse(null);
    }
}
