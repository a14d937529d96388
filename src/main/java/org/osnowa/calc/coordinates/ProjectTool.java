package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.crs.AreaOfUse;
import org.osnowa.crs.Crs;
import org.osnowa.crs.Reprojection;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Projection;
import org.osnowa.io.table.GeometryKind;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.io.table.Shapes;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa calc project}. */
public final class ProjectTool implements Guided, GuardedTool {
    private static final Parameter<Position> AT = Parameter.position("at", "Point", "EAST,NORTH or LON,LAT.");
    private static final Parameter<Crs> TO_CRS = SystemOptions.TO_CRS.mandatory();

    @Override
    public String name() {
        return "calc project";
    }

    @Override
    public String title() {
        return tr("Between coordinate systems");
    }

    @Override
    public String group() {
        return tr("Coordinates");
    }

    @Override
    public String description() {
        return tr("Takes points from one named system to another, with the scale and convergence there.");
    }

    @Override
    public String example() {
        return "--at 7501000,5788700 --crs PL-2000/7 --to-crs PL-1965/2";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return LayerCalculation.parameters(AT, SystemOptions.CRS, TO_CRS, SystemOptions.TRANSFORMATION);
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return LayerCalculation.guide(usual, AT)
                .knownAs(later("reproject, convert coordinates, datum, EPSG"))
                .explainedIn("coordinate-systems");
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        LayerCalculation.Input input = LayerCalculation.input(arguments.all(AT), arguments, job);
        Crs from = Optional.ofNullable(input.crs())
                .orElseThrow(() -> new UsageException(message("Coordinate system ({--crs}) is missing")));
        Crs to = SystemOptions.transformed(arguments.get(TO_CRS), arguments);
        Reprojection reprojection = Reprojection.between(
                from, to, () -> Reprojection.bounds(input.figures().stream().flatMap(List::stream)), job);
        Projection projection = to.projection();
        List<Position> points = input.map(vertices -> {
            if (vertices.size() != 1) {
                throw new IllegalArgumentException(
                        tr("the row is not one point; for other shapes use convert --to-crs"));
            }
            return reprojection.apply(vertices.get(0));
        });
        AreaOfUse.check(tr("The result"), points, to, job);
        LayerBuilder<Position> results = new LayerBuilder<>("projected", points)
                .real("lat", point -> projection.toGeographic(point).north())
                .real("lon", point -> projection.toGeographic(point).east());
        if (!to.isGeographic()) {
            results.real("north", Position::north)
                    .real("east", Position::east)
                    .real("scale", projection::scale)
                    .real("area_scale", projection::areaScale)
                    .real("convergence", point -> Math.toDegrees(projection.convergence(point)));
        }
        return LayerCalculation.result(
                input,
                results.features(GeometryKind.POINT, to, Shapes::point),
                tr("In {0}; convergence in degrees.", to.label()) + "\n",
                arguments,
                files,
                job);
    }
}
