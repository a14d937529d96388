package org.osnowa.tool;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;

/**
 * One input of a tool: {@code --name} on the command line, a field in the window.
 *
 * @param placeholder what stands for the value in the help
 * @param parser throws {@link IllegalArgumentException} with words for the user
 * @param choices the values that a form offers; the parser decides whether others will do
 * @param usual the text that counts where none is given; empty for no default
 */
public record Parameter<T>(
        String name,
        String label,
        String help,
        Kind kind,
        String placeholder,
        Function<String, T> parser,
        List<String> choices,
        String usual,
        boolean required) {
    /** How a value is entered. */
    public enum Kind {
        TEXT,
        CHOICE,
        FLAG,
        /** May be given several times; in one text, items are separated by semicolons. */
        LIST,
        /** Any number of files, without an option's name. */
        INPUT_FILES,
        /** {@code -o}, for the one named {@code output}. */
        OUTPUT_FILE
    }

    public static <T> Parameter<T> of(
            String name, String label, String placeholder, String help, Function<String, T> parser) {
        return new Parameter<>(name, label, help, Kind.TEXT, placeholder, parser, List.of(), "", false);
    }

    public static Parameter<Double> positive(String name, String label, String help) {
        return of(name, label, "N", help, text -> {
            double number = Decimals.require(text);
            if (number <= 0) {
                throw new IllegalArgumentException("'" + text + "' is not positive");
            }
            return number;
        });
    }

    public static Parameter<String> choice(String name, String label, String help, List<String> choices) {
        return new Parameter<>(
                name,
                label,
                help,
                Kind.CHOICE,
                String.join("|", choices),
                text -> choices.stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElseThrow(() -> new IllegalArgumentException(
                                "'" + text + "' is not one of " + String.join(", ", choices))),
                choices,
                "",
                false);
    }

    public static <E extends Enum<E>> Parameter<E> choice(String name, String label, String help, Class<E> type) {
        return choice(name, label, help, Words.keywords(type)).mapped(text -> Words.constant(type, text));
    }

    public static Parameter<Boolean> flag(String name, String label, String help) {
        return new Parameter<>(name, label, help, Kind.FLAG, "", Boolean::parseBoolean, List.of(), "false", false);
    }

    public static Parameter<Path> inputFiles(String help) {
        return new Parameter<>("files", "Input", help, Kind.INPUT_FILES, "FILE", Path::of, List.of(), "", true);
    }

    public static Parameter<Path> outputFile(String help) {
        return outputFile("output", "Output", "OUT", help);
    }

    public static Parameter<Path> outputFile(String name, String label, String placeholder, String help) {
        return new Parameter<>(name, label, help, Kind.OUTPUT_FILE, placeholder, Path::of, List.of(), "", false);
    }

    public static Parameter<Double> number(String name, String label, String help) {
        return of(name, label, "N", help, Decimals::require);
    }

    public Parameter<T> repeatable() {
        return new Parameter<>(name, label, help, Kind.LIST, placeholder, parser, choices, usual, required);
    }

    public <R> Parameter<R> mapped(Function<T, R> mapping) {
        return new Parameter<>(name, label, help, kind, placeholder, parser.andThen(mapping), choices, usual, required);
    }

    public Parameter<T> withDefault(String text) {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, text, required);
    }

    public Parameter<T> offering(List<String> examples) {
        return new Parameter<>(name, label, help, kind, placeholder, parser, examples, usual, required);
    }

    public Parameter<T> mandatory() {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, usual, true);
    }
}
