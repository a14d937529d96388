package org.osnowa.cli;

import static org.osnowa.core.Message.tr;

import java.util.List;
import org.osnowa.io.Formats;
import org.osnowa.io.format.FileFormat;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** A tool as a sub-command, made from its declaration. */
final class ToolCommand {
    static final String JSON = "--json";
    private static final int WIDTH = 100;

    private ToolCommand() {}

    static CommandSpec of(Tool tool) {
        CommandSpec command = described(
                CommandSpec.wrapWithoutInspection(tool), tool.description(), tool.name() + " " + tool.example());
        tool.parameters().forEach(parameter -> add(parameter, command));
        return command.addOption(OptionSpec.builder(JSON)
                .paramLabel("FILE")
                .type(String.class)
                .description(tr("Writes the result as JSON; - for standard output."))
                .build());
    }

    static CommandSpec described(CommandSpec command, String description, String example) {
        command.usageMessage()
                .description(description)
                .footer("", tr("Example:"), continued("  osnowa " + example))
                .synopsisHeading(tr("Usage:") + " ")
                .commandListHeading(tr("Commands:") + "%n")
                .sortOptions(false)
                .abbreviateSynopsis(true)
                .width(WIDTH)
                .longOptionsMaxWidth(34);
        return command.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(tr("Shows this help."))
                .build());
    }

    /** Broken before an option and with a backslash, so that it can still be pasted. */
    private static String continued(String line) {
        int cut = line.length() < WIDTH ? -1 : line.lastIndexOf(" --", WIDTH - 4);
        return cut <= 4 ? line : line.substring(0, cut) + " \\%n" + continued("   " + line.substring(cut));
    }

    static void add(Parameter<?> parameter, CommandSpec command) {
        // The help goes on from the label, which a form shows beside it.
        String help = ((parameter.label().length() > 1 ? parameter.label() + ". " : "")
                        + parameter.help()
                        + (parameter.usual().isEmpty() || parameter.kind() == Parameter.Kind.FLAG
                                ? ""
                                : " " + tr("Default: {0}.", parameter.usual())))
                .replace("%", "%%");
        if (parameter.kind() == Parameter.Kind.INPUT_FILES) {
            help += parameter.pick() == Parameter.Pick.NETWORK
                    ? " " + Formats.described(FileFormat::extensions) + "."
                    : "";
            command.addPositional(PositionalParamSpec.builder()
                    .paramLabel(parameter.placeholder())
                    .arity("0..*")
                    .type(String[].class)
                    .description(help)
                    .build());
            return;
        }
        OptionSpec.Builder option = parameter.name().equals("output")
                ? OptionSpec.builder("-o", "--" + parameter.name())
                : OptionSpec.builder("--" + parameter.name());
        command.addOption((parameter.kind() == Parameter.Kind.FLAG
                        ? option.type(boolean.class).arity("0..1").paramLabel("false")
                        : option.type(parameter.kind().isList() ? String[].class : String.class)
                                .arity(parameter.kind() == Parameter.Kind.WORDS ? "1..*" : "1")
                                .paramLabel(
                                        parameter.kind() == Parameter.Kind.CHOICE
                                                ? String.join("|", parameter.choices())
                                                : parameter.placeholder()))
                .description(help)
                .build());
    }

    static Arguments arguments(List<Parameter<?>> parameters, ParseResult parsed) {
        Arguments arguments = Arguments.NONE;
        for (Parameter<?> parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.INPUT_FILES) {
                arguments = arguments.with(parameter, List.of(parsed.matchedPositionalValue(0, new String[0])));
            } else if (parsed.hasMatchedOption("--" + parameter.name())) {
                Object value = parsed.matchedOption("--" + parameter.name()).getValue();
                arguments = arguments.with(
                        parameter, value instanceof String[] several ? List.of(several) : List.of(value.toString()));
            }
        }
        return arguments;
    }
}
