package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Ellipsoid;
import org.osnowa.geodesy.Geoid;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.GeoidChoice;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa calc geoid}. */
public final class GeoidTool implements Guided, GuardedTool {
    private static final Parameter<Position> AT = Parameter.position("at", "Point", "EAST,NORTH or LON,LAT.");
    private static final Parameter<GeoidChoice> GEOID = GeoidChoice.PARAMETER.mandatory();
    private static final Parameter<Double> ELLIPSOIDAL =
            Parameter.number("ellipsoidal", "Ellipsoidal height", "Metres, to be given as a normal height.");
    private static final Parameter<Double> NORMAL =
            Parameter.number("normal", "Normal height", "Metres, to be given as an ellipsoidal height.");

    @Override
    public String name() {
        return "calc geoid";
    }

    @Override
    public String title() {
        return tr("Geoid and heights");
    }

    @Override
    public String group() {
        return tr("Coordinates");
    }

    @Override
    public String description() {
        return tr("Gives the geoid's height and slope at points, and changes a height between ellipsoidal and normal.");
    }

    @Override
    public String example() {
        return "--at 19.94,50.06 --geoid 39.6 --ellipsoidal 260.000";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return LayerCalculation.parameters(AT, GEOID, ELLIPSOIDAL, NORMAL, SystemOptions.CRS);
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return LayerCalculation.guide(usual, AT, ELLIPSOIDAL, NORMAL)
                .knownAs(later("undulation, quasigeoid, GNSS height, deflection of the vertical"))
                .explainedIn("gnss");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        LayerCalculation.Input input = LayerCalculation.input(arguments.all(AT), arguments, job);
        if (input.layer() != null && (arguments.has(ELLIPSOIDAL) || arguments.has(NORMAL))) {
            throw new UsageException(message("for the heights of a layer, use convert with {--to-heights}"));
        }
        Crs crs = input.crs();
        Ellipsoid ellipsoid = crs == null ? Ellipsoid.GRS80 : crs.projection().ellipsoid();
        Geoid geoid = arguments.get(GEOID).read(ellipsoid, job);
        List<Position> places = input.map(vertices -> {
            Position at = crs == null ? vertices.get(0) : crs.projection().toGeographic(vertices.get(0));
            if (vertices.size() != 1 || !(Math.abs(at.north()) <= 90 && Math.abs(at.east()) <= 360)) {
                throw new IllegalArgumentException(
                        tr("this is not one point in degrees; for grid coordinates give --crs"));
            }
            GeoidChoice.undulation(geoid, at);
            return at;
        });
        LayerBuilder<Position> results = new LayerBuilder<>("geoid", places)
                .real(NetworkColumn.UNDULATION.header(), geoid::undulation)
                .real(
                        NetworkColumn.XI.header(),
                        at -> Unit.DEG.smallFromBase(
                                geoid.deflection(at, ellipsoid).north()))
                .real(
                        NetworkColumn.ETA.header(),
                        at -> Unit.DEG.smallFromBase(
                                geoid.deflection(at, ellipsoid).east()));
        arguments.find(ELLIPSOIDAL).ifPresent(height -> results.real("h_normal", at -> height - geoid.undulation(at)));
        arguments.find(NORMAL).ifPresent(height -> results.real("h_ell", at -> height + geoid.undulation(at)));
        return LayerCalculation.result(
                input,
                results.table(),
                tr("Heights in metres; xi and eta in arcseconds.") + "\n",
                arguments,
                files,
                job);
    }
}
