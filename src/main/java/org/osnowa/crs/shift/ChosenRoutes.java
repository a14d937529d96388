package org.osnowa.crs.shift;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.osnowa.core.DataException;
import org.osnowa.core.SettingFile;
import org.osnowa.core.UsageException;
import org.osnowa.crs.definition.Area;
import org.osnowa.crs.definition.Datum;
import org.osnowa.crs.definition.Geographic;
import org.osnowa.crs.definition.Name;
import org.osnowa.crs.epsg.EpsgDatums;

/** The routes between two datums that use what the user chose; none where that does not lead between them. */
final class ChosenRoutes {
    /** Headers of grids give their ellipsoids to varying digits. */
    private static final double SAME_FIGURE_METRES = 1;

    private final Ntv2Grid grid;
    private final String fileName;
    private final List<Operation> listed;

    private ChosenRoutes(SettingFile file) {
        grid = Ntv2Grid.read(file);
        fileName = file.name();
        listed = EpsgOperations.grids(any -> true).stream()
                .filter(known -> known.file().equalsIgnoreCase(fileName))
                .map(EpsgOperations.ByGrid::operation)
                .toList();
    }

    static List<List<Route>> of(ShiftChoice choice, Geographic source, Geographic target) {
        if (choice instanceof ShiftChoice.GridFile grid) {
            return new ChosenRoutes(grid.source()).between(source, target, grid.direction());
        }
        List<Integer> codes = ((ShiftChoice.Listed) choice).codes();
        codes.forEach(ChosenRoutes::requireComputable);
        return Routes.between(source.datum(), target.datum()).stream()
                .map(routes -> routes.stream()
                        .filter(route -> route.operations()
                                .map(step -> step.name().code())
                                .toList()
                                .containsAll(codes))
                        .toList())
                .toList();
    }

    private static void requireComputable(int code) {
        if (!EpsgOperations.isComputable(code)) {
            throw new UsageException(
                    EpsgOperations.grids(operation -> operation.name().code() == code).stream()
                            .findFirst()
                            .map(grid -> tr(
                                    "EPSG:{0} needs the grid {1}; give that file as --transformation",
                                    code, grid.file()))
                            .orElse(tr("EPSG:{0} is no current Helmert shift or offset between two datums", code)));
        }
    }

    private List<List<Route>> between(Geographic source, Geographic target, ShiftChoice.Direction direction) {
        int forward = direction == ShiftChoice.Direction.INVERSE ? 0 : evidence(source, target);
        int inverse = direction == ShiftChoice.Direction.FORWARD ? 0 : evidence(target, source);
        if (forward == inverse && forward > 0) {
            throw new DataException(message(
                    "Nothing shows which way the grid {0}, from {1} to {2}, is to be"
                            + " used. Put forward: or inverse: before its name.",
                    fileName, grid.source().name().text(), grid.target().name().text()));
        }
        if (forward == inverse) {
            return List.of();
        }
        return forward > inverse
                ? onwardTo(target.datum())
                : onwardTo(source.datum()).stream()
                        .map(routes -> routes.stream().map(Route::reversed).toList())
                        .toList();
    }

    /** How much speaks for the grid starting at the first of these; 0 where it cannot. */
    private int evidence(Geographic start, Geographic end) {
        Datum datum = start.datum();
        if (!listed.isEmpty() && datum.name().isListed()) {
            return listed.stream().anyMatch(operation -> operation.source() == datum.frame()) ? 4 : 0;
        }
        return !datum.ellipsoid().isLike(grid.source().ellipsoid(), SAME_FIGURE_METRES)
                ? 0
                : 1 + (isCalled(start, grid.source()) ? 1 : 0) + (isCalled(end, grid.target()) ? 1 : 0);
    }

    private static boolean isCalled(Geographic system, Datum inHeader) {
        return Name.key(system.name().text()).equals(inHeader.key())
                || system.datum().key().equals(inHeader.key());
    }

    /** Through the grid, and on from the datum where it ends. */
    private List<List<Route>> onwardTo(Datum end) {
        Optional<Operation> known =
                listed.stream().min(Comparator.comparing(operation -> operation.target() != end.frame()));
        boolean arrived = end.ellipsoid().isLike(grid.target().ellipsoid(), SAME_FIGURE_METRES)
                && (known.isEmpty() || !end.isNamed());
        Datum reached = arrived
                ? end
                : known.map(operation -> EpsgDatums.of(operation.target()))
                        .orElseGet(() -> EpsgDatums.identified(grid.target(), ""));
        Route first = Route.of(known.map(operation -> new Operation(
                        new Name(
                                tr("{0}, from the grid {1}", operation.name().text(), fileName),
                                operation.name().code()),
                        0,
                        0,
                        operation.accuracy(),
                        Area.WORLD,
                        false,
                        () -> grid))
                .orElseGet(() -> Operation.own(
                        tr(
                                "the grid {0} (from {1} to {2})",
                                fileName,
                                grid.source().name().text(),
                                grid.target().name().text()),
                        grid)));
        return Routes.between(reached, end).stream()
                .map(routes -> routes.stream().map(first::then).toList())
                .toList();
    }
}
