package org.osnowa.edit.change;

import static org.osnowa.core.Message.tr;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.osnowa.core.DataException;
import org.osnowa.crs.Crs;
import org.osnowa.project.EpochTables;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;

/**
 * One gesture's change, and one step to undo.
 *
 * @param title completes "Undo …"
 * @param change throws a {@link DataException} with the reason where it cannot be made
 */
public record Edit(String title, Function<Revision, Draft> change) {
    public static Edit ofSettings(String title, UnaryOperator<Arguments> change) {
        return new Edit(
                title,
                revision -> revision.draft()
                        .withSettings(change.apply(revision.draft().settings())));
    }

    /** Declares the network's system. Coordinates in metres stay as they are; those in degrees are projected. */
    public static Edit ofSystem(Crs crs) {
        return new Edit(
                tr("set the coordinate system"),
                revision -> revision.draft().eachEpoch(epoch -> {
                    EpochTables asked = epoch.with(epoch.settings().with(SystemOptions.CRS, crs.definition()));
                    Crs declared = epoch.points().schema().crs();
                    return declared == null || declared.isGeographic()
                            ? asked
                            : asked.with(epoch.points().in(crs), epoch.observations());
                }));
    }
}
