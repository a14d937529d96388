package org.osnowa.crs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.osnowa.core.DataException;

/**
 * Finds the known system that a file's WKT describes. A code in the text is believed only if the definition agrees
 * with it. ESRI's WKT has no code and no datum shift, so it is matched by its datum and by what its projection does.
 */
final class WktMatcher {
    private static final List<Integer> POLISH_ETRS = List.of(2178, 2177, 2180, 2176, 2179);
    private static final List<Integer> OTHER_ETRS = List.of(4258, 25834, 25833, 25835, 25832);
    private static final List<Integer> PULKOVO_1958 =
            List.of(3120, 2172, 2173, 2174, 2175, 3328, 3329, 3330, 3331, 3332, 3333, 3334, 3335, 4179);

    private WktMatcher() {}

    static Crs match(String wkt, Consumer<String> notes) {
        Optional<Crs> named = NamedSystems.all().stream()
                .filter(known -> known.wkt().equals(wkt))
                .findFirst();
        if (named.isPresent()) {
            return named.get();
        }
        Crs given = Crs.defined(wkt, wkt);
        OptionalInt claimed = Wkt.code(wkt);
        try {
            given.geotools();
        } catch (DataException unreadable) {
            // WKT 2, or a projection that GeoTools lacks. The text can still be copied to the output.
            return claimed.isPresent() ? Crs.epsg(claimed.getAsInt()) : given;
        }
        if (claimed.isPresent() && fits(given, Crs.epsg(claimed.getAsInt()))) {
            return Crs.epsg(claimed.getAsInt());
        }
        Optional<Crs> match = candidates(given)
                .filter(known -> fits(given, known))
                .findFirst()
                .or(() -> lookUp(given).filter(known -> fits(given, known)));
        match.ifPresent(
                known -> notes.accept("The coordinate system '" + given.name() + "' was matched to " + known.label()
                        + " by its " + (Datum.of(given).isNamed() ? "datum" : "ellipsoid") + " and projection."));
        return match.orElse(given);
    }

    private static boolean fits(Crs given, Crs known) {
        try {
            return given.mayBe(known);
        } catch (DataException unknownCode) {
            return false;
        }
    }

    private static Stream<Crs> candidates(Crs given) {
        return switch (Datum.of(given).key()) {
            case Datum.ETRS ->
                Stream.concat(POLISH_ETRS.stream(), OTHER_ETRS.stream()).map(Crs::epsg);
            case Datum.PULKOVO_1958 -> PULKOVO_1958.stream().map(Crs::epsg);
            case Datum.BOROWA_GORA ->
                NamedSystems.all().stream()
                        .filter(known -> Datum.of(given).shift().isEmpty());
            // No other system has the constants of these.
            case "" -> POLISH_ETRS.stream().map(Crs::epsg);
            default -> Stream.of();
        };
    }

    private static Optional<Crs> lookUp(Crs given) {
        try {
            return Datum.of(given).isNamed()
                    ? Optional.ofNullable(CRS.lookupEpsgCode(given.geotools(), false))
                            .map(Crs::epsg)
                    : Optional.empty();
        } catch (FactoryException notFound) {
            return Optional.empty();
        }
    }
}
