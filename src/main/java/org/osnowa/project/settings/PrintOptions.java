package org.osnowa.project.settings;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Optional;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.layers.SheetLayers;
import org.osnowa.layers.sheets.PlaceNames;
import org.osnowa.map.BaseMap;
import org.osnowa.map.FeatureLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.SheetOverlay;
import org.osnowa.map.print.MapPage;
import org.osnowa.map.print.SheetPrint;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What may be set about a printed map or sheet. */
public final class PrintOptions {
    public static final Parameter<MapPage.Paper> PAGE = Parameter.choice(
                    "page",
                    "Paper",
                    "For a PDF; it is turned to suit the map.",
                    List.of("A4", "A3", "A2", "A1", "A0", "Letter"))
            .mapped(text -> Words.constant(MapPage.Paper.class, text));
    public static final Parameter<Double> SCALE = Parameter.of(
                    "map-scale",
                    "Scale of the map",
                    "N",
                    "Such as 1:5000; by default the largest round one that shows everything.",
                    SeriesChoice::denominator)
            .offering(List.of("1:500", "1:1000", "1:2000", "1:5000", "1:10000", "1:25000", "1:50000"));
    public static final Parameter<String> TITLE = Parameter.text("title", "Title", "TEXT", "Above the map of a PDF.");
    public static final List<Parameter<?>> OF_A_MAP = List.of(PAGE, SCALE, TITLE);

    public static final Parameter<String> IMPRINT = Parameter.text(
            "imprint",
            "Imprint",
            "TEXT",
            "Your own words for the margin of printed sheets, such as the author and the year.");
    public static final Parameter<Boolean> INDEX =
            Parameter.flag("index", "Index map", "Begins a PDF with a map of its sheets.");

    private PrintOptions() {}

    public static MapPage page(Arguments arguments) {
        return new MapPage(
                arguments.find(PAGE).orElse(MapPage.Paper.A4),
                arguments.find(SCALE).orElse(null),
                arguments.find(TITLE).orElse(""));
    }

    /** The scene's own layer of sheets and its base map stay out; it must have a system if it has other layers. */
    public static SheetPrint sheets(
            SheetLayers sheets, PlaceNames places, MapScene scene, Arguments arguments, Job job) {
        MapScene inside = scene.showing(layer -> !(layer instanceof SheetOverlay
                || layer instanceof BaseMap
                || (layer instanceof FeatureLayer features
                        && features.source().schema().has("west")
                        && features.source().schema().has("series"))));
        Crs own = Optional.ofNullable(inside.crs())
                .or(() -> arguments.find(SystemOptions.CRS))
                .orElse(null);
        if (own == null && !inside.layers().isEmpty()) {
            throw new DataException(message("The layers to draw have no coordinate system; give {--crs}."));
        }
        return new SheetPrint(
                sheets,
                places,
                crs -> own == null ? MapScene.EMPTY : inside.reprojected(own, crs, job),
                arguments.find(IMPRINT).orElse(""),
                arguments.get(INDEX));
    }
}
