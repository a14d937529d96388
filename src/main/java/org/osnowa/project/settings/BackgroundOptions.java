package org.osnowa.project.settings;

import org.osnowa.io.raster.WebAddress;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Backgrounds that are no files. */
public final class BackgroundOptions {
    public static final Parameter<String> WEB = Parameter.of(
            "web",
            "Address of a web map",
            "URL",
            "Of tiles, ending as /{z}/{x}/{y}.png, or of a WMS, with LAYERS=NAME.",
            text -> {
                new WebAddress(text);
                return text.strip();
            });
    public static final Parameter<String> CREDIT =
            Parameter.text("credit", "Its attribution", "TEXT", "What the web map's owner wants to stand beside it.");
    public static final Parameter<Boolean> BASE_MAP =
            Parameter.flag("base-map", "Base map", "Draws coasts, borders, rivers and towns beneath.");

    private BackgroundOptions() {}

    /** With the web map, if one is given. */
    public static LayerStack added(LayerStack stack, Arguments arguments) {
        return arguments
                .find(WEB)
                .map(address -> stack.with(
                        new WebAddress(address).host(),
                        new LayerStack.Source.Web(
                                address, arguments.find(CREDIT).orElse(""))))
                .orElse(stack);
    }
}
