package org.osnowa.project.settings;

import java.util.List;
import java.util.Optional;
import org.osnowa.crs.Crs;
import org.osnowa.crs.NamedSystems;
import org.osnowa.crs.Reprojection;
import org.osnowa.crs.shift.ShiftChoice;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The coordinate systems of the input and the output, and the way between them. */
public final class SystemOptions {
    private static final List<String> SYSTEMS = NamedSystems.names();
    public static final Parameter<Crs> CRS = Parameter.of(
                    "crs",
                    "Coordinate system",
                    "CRS",
                    "Of the input: EPSG:n, a name such as PL-2000/7, WKT or a PROJ string.",
                    Crs::parse)
            .offering(SYSTEMS)
            .pickedAs(Parameter.Pick.SYSTEM);
    public static final Parameter<Crs> TO_CRS = Parameter.of(
                    "to-crs", "Output system", "CRS", "Reprojects the output to this coordinate system.", Crs::parse)
            .offering(SYSTEMS)
            .pickedAs(Parameter.Pick.SYSTEM);
    public static final Parameter<ShiftChoice> TRANSFORMATION = Parameter.of(
            "transformation",
            "Datum transformation",
            "EPSG:N|GRID.gsb",
            "An EPSG operation or an NTv2 grid, in place of the most accurate shift for the place.",
            ShiftChoice::parse);

    private SystemOptions() {}

    /** The system, such that changes of datum to it and from it go the way that {@link #TRANSFORMATION} asks. */
    public static Crs transformed(Crs crs, Arguments arguments) {
        return Reprojection.choosing(arguments.find(TRANSFORMATION).orElse(null), crs);
    }

    /** {@link #TO_CRS}, to be reached by the transformation that was asked for. */
    public static Optional<Crs> outputSystem(Arguments arguments) {
        return arguments.find(TO_CRS).map(crs -> transformed(crs, arguments));
    }
}
