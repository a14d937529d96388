package org.osnowa.edit.change;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.io.table.Layer;
import org.osnowa.project.EpochTables;
import org.osnowa.project.Project;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/**
 * What the user edits: for each epoch, the two tables as they are stored, with all their own columns, and the settings.
 * Most projects have one epoch. An edit makes a new draft, which shares the untouched rows with the old.
 *
 * @param shown the number, from 0, of the epoch that the map and the tables show, and that edits change
 */
public record Draft(List<EpochTables> epochs, int shown) {
    public static final Draft EMPTY = new Draft(List.of(EpochTables.EMPTY), 0);

    public Draft {
        epochs = List.copyOf(epochs);
    }

    /** Of its own network alone. A table that the project lacks is empty. */
    public static Draft of(Project project) {
        return new Draft(List.of(EpochTables.of(project)), 0);
    }

    public EpochTables epoch() {
        return epochs.get(shown);
    }

    public Layer points() {
        return epoch().points();
    }

    public Layer observations() {
        return epoch().observations();
    }

    public Arguments settings() {
        return epoch().settings();
    }

    public Draft withPoints(Layer table) {
        return with(epoch().with(table, observations()));
    }

    public Draft withObservations(Layer table) {
        return with(epoch().with(points(), table));
    }

    /**
     * A setting that changes does so in every epoch that had the same value. Only the fixed points are each epoch's
     * own.
     */
    public Draft withSettings(Arguments others) {
        List<Parameter<?>> changed = epochs.size() == 1
                ? List.of()
                : Stream.concat(Settings.STORED.stream(), Settings.OF_ALL_EPOCHS.stream())
                        .filter(setting -> !setting.equals(AdjustmentOptions.FIX)
                                && !others.texts(setting).equals(settings().texts(setting)))
                        .toList();
        Draft all = eachEpoch(epoch -> epoch.sharing(
                changed.stream()
                        .filter(setting -> epoch.settings()
                                .texts(setting)
                                .equals(settings().texts(setting)))
                        .toList(),
                others));
        return all.with(epoch().with(others));
    }

    public Draft eachEpoch(UnaryOperator<EpochTables> change) {
        return new Draft(epochs.stream().map(change).toList(), shown);
    }

    public Draft showing(int number) {
        return new Draft(epochs, number);
    }

    /** Whether it differs at most in the epoch that is shown. */
    @SuppressWarnings("ReferenceEquality") // An untouched epoch is the same object, and its rows are many
    public boolean hasEpochsOf(Draft other) {
        return epochs.size() == other.epochs.size()
                && IntStream.range(0, epochs.size()).allMatch(k -> epochs.get(k) == other.epochs.get(k));
    }

    private Draft with(EpochTables changed) {
        List<EpochTables> all = new ArrayList<>(epochs);
        all.set(shown, changed);
        return new Draft(all, shown);
    }
}
