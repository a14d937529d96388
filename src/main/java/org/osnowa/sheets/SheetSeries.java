package org.osnowa.sheets;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Position;

/** A division of the land into named sheets. Series are found with {@link java.util.ServiceLoader}. */
public interface SheetSeries {
    /** What {@code --series} calls it. */
    String id();

    /** Returns its full name, for people. */
    default String title() {
        return id();
    }

    /** The scale denominators, from the smallest scale to the largest. */
    List<Integer> scales();

    /** Returns the denominator that counts where none is asked for. */
    int defaultScale();

    /** Returns its zones; none for a series that must first be {@link #configured}. */
    List<SheetZone> zones();

    /** The cells that a scale's sheets consist of: one each, or several side by side where sheets are joined. */
    Lattice lattice(int scale);

    /** The sheet at a position in the coordinates of the series' zones. */
    Optional<Sheet> sheetAt(Position position, int scale);

    /** Throws {@link IllegalArgumentException} with words that say which part of the label is wrong. */
    Sheet parse(String label, Job job);

    /** Every sheet that the label can mean: the usual reading first, and last the one that names of scans have. */
    default List<Sheet> readings(String label, Job job) {
        return List.of(parse(label, job));
    }

    /** The scale whose sheets this scale's are parts of. */
    default OptionalInt parentScale(int scale) {
        return OptionalInt.empty();
    }

    /** The coordinate systems whose networks get this series unasked. */
    default List<String> homeSystems() {
        return List.of();
    }

    /** What is assumed about the series, rather than known; shown with every result. */
    default List<String> caveats() {
        return List.of();
    }

    /** The series as the user sets it. Throws {@link UsageException} for options that it needs, or has no use for. */
    default SheetSeries configured(SeriesOptions options) {
        if (options.origin() != null
                || options.originLabel() != null
                || options.size() != null
                || options.pattern() != null) {
            throw new UsageException(message("the sheets of {0} are fixed; it takes no origin, size or pattern", id()));
        }
        return this;
    }

    /** Returns the built-in series, then those of plug-ins. */
    static List<SheetSeries> all() {
        return Registry.SERIES;
    }
}
