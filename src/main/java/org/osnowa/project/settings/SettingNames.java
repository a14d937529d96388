package org.osnowa.project.settings;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.core.Language;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/** Puts the words of the forms for the command line's options, in texts that the window or the report shows. */
public final class SettingNames {
    private static final Pattern OPTION = Pattern.compile("(?<verb>\\b[Gg]ive )?(?:\\b(?<command>adjust|convert)"
            + " )?(?<open>\\()?(?<![\\w-])--(?<name>[a-z][a-z-]*)(?: (?<value>[a-z0-9-]+))?(?<close>\\))?");

    private SettingNames() {}

    /** An option is looked for among these parameters first, and then among those of all tools. */
    public static String plain(String text, List<Parameter<?>> first) {
        if (!text.contains("--")) {
            return text;
        }
        Matcher option = OPTION.matcher(text);
        return option.replaceAll(found -> Matcher.quoteReplacement(Stream.of(
                                first.stream(),
                                Settings.ALL.stream(),
                                Tool.all().stream().flatMap(tool -> tool.parameters().stream()))
                        .flatMap(some -> some)
                        .filter(parameter -> parameter.name().equals(option.group("name")))
                        .findFirst()
                        .map(parameter -> worded(parameter, option, text))
                        .orElse(found.group())))
                .replace(" \0", "");
    }

    private static String worded(Parameter<?> parameter, Matcher option, String whole) {
        UnaryOperator<String> part = name -> requireNonNullElse(option.group(name), "");
        if (!part.apply("open").isEmpty() && whole.substring(0, option.start()).endsWith(parameter.label() + " ")) {
            return "\0";
        }
        String value = part.apply("value");
        boolean chosen = parameter.choices().contains(value);
        return (part.apply("verb").isEmpty() ? "" : part.apply("verb").startsWith("G") ? "Set " : "set ")
                + part.apply("open")
                + quoted((part.apply("command").isEmpty()
                                ? ""
                                : Tool.named(part.apply("command")).title() + " → ")
                        + parameter.label()
                        + (chosen ? ": " + choice(parameter, value) : ""))
                + (chosen || value.isEmpty() ? "" : " " + value)
                + part.apply("close");
    }

    private static String quoted(String words) {
        return (Language.current().equals(Language.ENGLISH) ? "“" : "„") + words + "”";
    }

    /** What a form shows for one of a parameter's values. */
    public static String choice(Parameter<?> parameter, String keyword) {
        if (keyword.isEmpty()) {
            return parameter.equals(SeriesChoice.SERIES) ? tr("automatic") : " ";
        }
        if (parameter.equals(SeriesChoice.SERIES)) {
            return SeriesSystems.find(keyword).map(SheetSeries::title).orElse(tr(keyword));
        }
        return switch (parameter.name() + " " + keyword) {
            case "axes x-north" -> tr("x is north");
            case "axes x-east" -> tr("x is east");
            case "blunders test" -> tr("only flag them");
            case "blunders snoop" -> tr("reject the worst, one by one");
            case "blunders robust" -> tr("reject after a robust estimate");
            case "labels deviations" -> tr("heights ± sd");
            case "colour flag" -> tr("type and test");
            case "datum roles" -> tr("as the points' roles say");
            case "datum control" -> tr("free, on the control");
            case "datum free" -> tr("free, on all points");
            default ->
                parameter.kind() == Parameter.Kind.FLAG
                        ? (Boolean.parseBoolean(keyword) ? tr("yes") : tr("no"))
                        : tr(keyword);
        };
    }
}
