package org.osnowa.calc.coordinates;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.core.Job;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.GuardedTool;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.form.Guided;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/** {@code osnowa calc zone}: {@link GaussKrugerTool} with the zone to change to. */
public final class ZoneTool implements Guided, GuardedTool {
    private final GaussKrugerTool general = new GaussKrugerTool();

    @Override
    public String name() {
        return "calc zone";
    }

    @Override
    public String title() {
        return tr("Change of zone");
    }

    @Override
    public String group() {
        return tr("Coordinates");
    }

    @Override
    public String description() {
        return tr("Takes Gauss–Krüger coordinates to another zone.");
    }

    @Override
    public String example() {
        return "--at 6593897.30,5785575.13 --ellipsoid bessel --to-zone 7";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return general.parameters().stream()
                .<Parameter<?>>map(parameter -> parameter.equals(GaussKrugerTool.TO_ZONE)
                        ? ZoneChoice.number("to-zone", "To zone", "Its number.").mandatory()
                        : parameter)
                .toList();
    }

    @Override
    public FormGuide guide(FormGuide usual) {
        return ZoneChoice.guide(usual, GaussKrugerTool.AT);
    }

    @Override
    public ToolResult work(Arguments arguments, PendingFiles files, Job job) {
        return general.run(arguments, files, job);
    }
}
