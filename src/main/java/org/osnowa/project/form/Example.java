package org.osnowa.project.form;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/** Reads a tool's example, which is written for the command line, as the values of its form. */
public final class Example {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private Example() {}

    public static Arguments of(Tool tool) {
        Arguments arguments = Arguments.NONE;
        Optional<Parameter<?>> open = named(tool, "files");
        for (MatchResult match : WORD.matcher(tool.example()).results().toList()) {
            String word = requireNonNullElse(match.group(1), match.group());
            boolean option = word.startsWith("--") || word.equals("-o");
            if (option) {
                open = named(tool, word.equals("-o") ? "output" : word.substring(2));
            }
            if (open.isPresent() && (!option || open.get().kind() == Parameter.Kind.FLAG)) {
                List<String> texts =
                        new ArrayList<>(arguments.has(open.get()) ? arguments.texts(open.get()) : List.of());
                texts.add(option ? "true" : word);
                arguments = arguments.with(open.get(), texts);
            }
        }
        return arguments;
    }

    /** Whether it can be run as it stands: it reads and writes no file. */
    public static boolean standsAlone(Tool tool) {
        Arguments example = of(tool);
        return !tool.example().isBlank()
                && tool.parameters().stream()
                        .filter(example::has)
                        .map(Parameter::kind)
                        .noneMatch(
                                Set.of(
                                        Parameter.Kind.INPUT_FILE,
                                        Parameter.Kind.INPUT_FILES,
                                        Parameter.Kind.OUTPUT_FILE)::contains);
    }

    private static Optional<Parameter<?>> named(Tool tool, String name) {
        return tool.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst();
    }
}
