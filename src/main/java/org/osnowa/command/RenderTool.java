package org.osnowa.command;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.awt.Dimension;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.UsageException;
import org.osnowa.io.LayerOutput;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.MapLayer;
import org.osnowa.map.MapScene;
import org.osnowa.map.Viewport;
import org.osnowa.map.render.MapImage;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.settings.BackgroundOptions;
import org.osnowa.project.settings.PrintOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa render}. */
public final class RenderTool implements GuardedTool {
    private static final int LONGEST_SIDE = 10_000;
    private static final Parameter<Path> OUTPUT =
            Parameter.outputFile("A .png or a .pdf file.").mandatory();
    private static final Parameter<Dimension> SIZE =
            Parameter.of("size", "Size", "WxH", "In pixels.", RenderTool::size).withDefault("1400x1000");
    private static final Parameter<Boolean> UNADJUSTED =
            Parameter.flag("unadjusted", "Unadjusted", "Draws the network as given, without adjusting it.");

    @Override
    public String name() {
        return "render";
    }

    @Override
    public String title() {
        return tr("Draw a map");
    }

    @Override
    public String description() {
        return tr("Draws the adjusted network, and any other layers, as the window does.");
    }

    @Override
    public String example() {
        return "result.gpkg -o map.png";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return Settings.ofNetworkTool(
                OUTPUT,
                SIZE,
                UNADJUSTED,
                PrintOptions.PAGE,
                PrintOptions.SCALE,
                PrintOptions.TITLE,
                BackgroundOptions.BASE_MAP,
                BackgroundOptions.WEB,
                BackgroundOptions.CREDIT);
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        Path target = arguments.get(OUTPUT);
        if (!Set.of("png", "pdf").contains(FileNames.extension(target))) {
            throw new UsageException(message("{0}: the map must be a .png or a .pdf file", target));
        }
        boolean onPaper = PrintOptions.OF_A_MAP.stream().anyMatch(arguments::has);
        if (onPaper && !FileNames.extension(target).equals("pdf")) {
            throw new UsageException(message("{--page}, {--map-scale} and {--title} are for a PDF"));
        }
        Project project = Project.open(arguments, job);
        MapScene scene = ProjectMaps.whole(project, !arguments.get(UNADJUSTED), job);
        if (scene.focus().isNull()) {
            throw new DataException(message("There is nothing to draw: no layer has a position."));
        }
        Viewport view = Viewport.showing(scene.focus(), arguments.get(SIZE).width, arguments.get(SIZE).height);
        if (onPaper) {
            PrintOptions.page(arguments).write(target, scene, scene.focus(), files, job);
        } else {
            MapImage.write(target, scene, view, files, job);
        }
        return new ToolResult(
                List.of(),
                new Values()
                        .texts(
                                "layers",
                                scene.layers().stream().map(MapLayer::name).toList()),
                LayerOutput.wrote(List.of(target)));
    }

    private static Dimension size(String text) {
        Matcher sides = Pattern.compile("(\\d{3,5})[x×](\\d{3,5})").matcher(text);
        Dimension size = sides.matches()
                ? new Dimension(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)))
                : null;
        if (size == null || Math.max(size.width, size.height) > LONGEST_SIDE) {
            throw new IllegalArgumentException(tr("'{0}' is not a size from 100x100 to {1}x{1}", text, LONGEST_SIDE));
        }
        return size;
    }
}
