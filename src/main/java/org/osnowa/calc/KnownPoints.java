package org.osnowa.calc;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.InputLayer;
import org.osnowa.io.table.Column;
import org.osnowa.layers.ResultLayers;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.Project;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The points of some files by their ids: a project's adjusted ones where it has them, else those that it gives. */
public final class KnownPoints {
    private final Map<String, Position> positions = new LinkedHashMap<>();
    private final Set<String> names = new HashSet<>();
    private final Set<String> rough = new HashSet<>();
    private final List<Position> typed = new ArrayList<>();
    private @Nullable Crs crs;

    public KnownPoints(List<InputLayer> layers, Arguments arguments, Job job) {
        if (layers.isEmpty()) {
            return;
        }
        List<InputLayer> adjusted = layers.stream()
                .filter(layer -> layer.name().equals(ResultLayers.POINTS))
                .toList();
        Arguments reading = Arguments.NONE.with(InputOptions.ANGLES, "gon");
        for (Parameter<?> option :
                List.of(SystemOptions.CRS, InputOptions.LAYERS, InputOptions.MAP, InputOptions.AXES)) {
            reading = reading.with(option, arguments.texts(option));
        }
        Project project = Project.forCoordinates(
                adjusted.isEmpty() || arguments.has(InputOptions.LAYERS) ? layers : adjusted, reading, job);
        if (project.tables().points() == null) {
            throw project.tables().incomplete();
        }
        crs = project.crs();
        requireMetres(crs);
        for (SurveyPoint point : project.network().points()) {
            names.add(point.id().toLowerCase(Locale.ROOT));
            if (point.position() != null) {
                positions.put(point.id(), point.position());
                if (adjusted.isEmpty()
                        && project.tables().observations() != null
                        && (point.role() == Role.FREE || point.role() == Role.DATUM)) {
                    rough.add(point.id());
                }
            }
        }
    }

    /** The calculations are plane geometry in metres, with north as the first axis and azimuths running clockwise. */
    static void requireMetres(@Nullable Crs system) {
        if (system != null && !system.isMetricGrid()) {
            throw new DataException(message(
                    "The points are in {0}, which does not count metres east and"
                            + " north. Convert them to a system that does.",
                    system.label()));
        }
    }

    public @Nullable Crs crs() {
        return crs;
    }

    public Set<String> ids() {
        return positions.keySet();
    }

    public Optional<GivenPoint> find(String id, Job job) {
        if (rough.contains(id)) {
            job.warn(message("The network is not adjusted, so the coordinates of its free points are only rough."));
        }
        return Optional.ofNullable(positions.get(id)).map(position -> new GivenPoint(id, position));
    }

    /** A position that was typed beside them, for {@link #checkTyped}. */
    GivenPoint typed(Position position) {
        typed.add(position);
        return new GivenPoint(null, position);
    }

    /** Warns once for all the cases of a table. */
    void checkTyped(Crs system, Job job) {
        AreaOfUse.check(tr("The coordinates given"), typed, system, job);
    }

    /** The name itself, or with a number if a point has it. It is then taken. */
    public String unused(String name) {
        return Column.unusedName(name, names);
    }
}
