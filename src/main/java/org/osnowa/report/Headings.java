package org.osnowa.report;

import static org.osnowa.core.Message.tr;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.CoordinateUnits;
import org.osnowa.geodesy.Unit;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.sheets.SheetSeries;

/**
 * What people see of a result's columns: a heading with its unit, and the value in that unit. The window and the report
 * both take them from here, so that a quantity has one unit everywhere.
 */
public record Headings(CoordinateUnits units, Unit angles) {
    /** What a column holds in files. */
    enum Stored {
        AS_SHOWN,
        COORDINATE,
        HEIGHT,
        DEVIATION,
        HEIGHT_DEVIATION,
        METRES,
        SMALL_METRES,
        VELOCITY,
        SQUARE_METRES,
        DEGREES,
        AZIMUTH,
        SMALL_ANGLE
    }

    record Meaning(String title, Stored stored) {}

    private record Shown(String unit, double factor, int decimals) {}

    /** A column that Osnowa does not know keeps its name. */
    public String title(String column) {
        return withUnit(words(column), unit(column));
    }

    /** Empty where it has none, or is not known. */
    public String unit(String column) {
        return ColumnMeanings.of(column)
                .map(meaning -> shown(meaning.stored).unit)
                .orElse("");
    }

    /** Without its unit. */
    public static String words(String column) {
        return ColumnMeanings.of(column).map(meaning -> tr(meaning.title)).orElse(column);
    }

    public static String withUnit(String title, String unit) {
        return unit.isEmpty() ? title : title + " [" + unit + "]";
    }

    public String text(String column, @Nullable Object value) {
        Stored stored = ColumnMeanings.of(column).map(Meaning::stored).orElse(Stored.AS_SHOWN);
        if (value instanceof Double number && stored != Stored.AS_SHOWN) {
            Shown shown = shown(stored);
            return Decimals.fixed(number * shown.factor, column.equals("ell_az") ? 1 : shown.decimals);
        }
        if (value instanceof Boolean truth
                && Set.of("moved", "congruent", "alike").contains(column)) {
            return truth ? tr("yes") : tr("no");
        }
        if (value instanceof String id && column.equals("series")) {
            return SeriesSystems.find(id).map(SheetSeries::title).orElse(id);
        }
        return value instanceof String word && ColumnMeanings.holdsKeywords(column)
                ? tr(word)
                : CellFormat.of(column, value);
    }

    public String angleName() {
        return angles == Unit.GON ? "gon" : "°";
    }

    private Shown shown(Stored stored) {
        return switch (stored) {
            case AS_SHOWN -> new Shown("", 1, 0);
            case COORDINATE -> new Shown(Words.keyword(units.plane()), 1, 4);
            case HEIGHT -> new Shown(Words.keyword(units.height()), 1, 4);
            case DEVIATION -> new Shown("mm", units.plane().toBase(1000), 1);
            case HEIGHT_DEVIATION -> new Shown("mm", units.height().toBase(1000), 1);
            case METRES -> new Shown("m", 1, 4);
            case SMALL_METRES -> new Shown("mm", 1000, 1);
            case VELOCITY -> new Shown(tr("mm/year"), 1000, 2);
            case SQUARE_METRES -> new Shown("m²", 1, 2);
            case DEGREES -> new Shown("°", 1, 9);
            case AZIMUTH -> new Shown(angleName(), angles.fromBase(Unit.DEG.toBase(1)), 5);
            case SMALL_ANGLE -> new Shown(angles.smallSymbol(), angles.smallFromBase(Unit.DEG.smallToBase(1)), 2);
        };
    }
}
