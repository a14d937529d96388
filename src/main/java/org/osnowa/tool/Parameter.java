package org.osnowa.tool;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Position;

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
        boolean required,
        Pick pick) {
    /** How a value is entered. */
    public enum Kind {
        TEXT,
        CHOICE,
        FLAG,
        /** May be given several times; in one text, items are separated by semicolons. */
        LIST,
        /** A list whose items may also follow one option's name, each as a word. */
        WORDS,
        INPUT_FILE,
        /** Any number of files, without an option's name. */
        INPUT_FILES,
        /** {@code -o}, for the one named {@code output}. */
        OUTPUT_FILE;

        public boolean isList() {
            return this == LIST || this == WORDS;
        }
    }

    /** What a form can fetch for the field. */
    public enum Pick {
        NOTHING,
        /** {@code EAST,NORTH} of a click, or of the point that it snaps to. */
        POSITION,
        /** The id of the point that a click snaps to, or else the click's {@code EAST,NORTH}. */
        POINT,
        /** The open network, which the field starts with. */
        NETWORK,
        /** A point's id; in a list, added to those in the field with a comma. */
        POINT_ID,
        /** {@code WEST,SOUTH,EAST,NORTH} of the view. */
        VIEW,
        /** A coordinate system, from a list that can be searched. */
        SYSTEM
    }

    /** Returns what a form calls it, translated if the words are Osnowa's own. */
    @Override
    public String label() {
        return tr(label);
    }

    /** Returns one sentence about it, translated if the words are Osnowa's own. */
    @Override
    public String help() {
        return tr(help);
    }

    /** Returns an optional parameter whose text this parser reads. */
    public static <T> Parameter<T> of(
            String name, String label, String placeholder, String help, Function<String, T> parser) {
        return new Parameter<>(name, label, help, Kind.TEXT, placeholder, parser, List.of(), "", false, Pick.NOTHING);
    }

    /** Returns one that takes any text. */
    public static Parameter<String> text(String name, String label, String placeholder, String help) {
        return of(name, label, placeholder, help, text -> text);
    }

    /** Returns one that takes any number. */
    public static Parameter<Double> number(String name, String label, String help) {
        return of(name, label, "N", help, Decimals::require);
    }

    /** Returns one that takes a number above zero. */
    public static Parameter<Double> positive(String name, String label, String help) {
        return of(name, label, "N", help, text -> {
            double number = Decimals.require(text);
            if (number <= 0) {
                throw new IllegalArgumentException(tr("'{0}' is not positive", text));
            }
            return number;
        });
    }

    /** Returns one that takes one of these words, in any letter case. */
    public static Parameter<String> choice(String name, String label, String help, List<String> choices) {
        return of(
                        name,
                        label,
                        String.join("|", choices),
                        help,
                        text -> choices.stream()
                                .filter(text::equalsIgnoreCase)
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(
                                        tr("'{0}' is not one of {1}", text, String.join(", ", choices)))))
                .offering(choices)
                .as(Kind.CHOICE);
    }

    /** Returns one that takes a constant's name, in small letters and with hyphens. */
    public static <E extends Enum<E>> Parameter<E> choice(String name, String label, String help, Class<E> type) {
        return choice(name, label, help, Words.keywords(type)).mapped(text -> Words.constant(type, text));
    }

    /** Returns one that is false unless it is given. */
    public static Parameter<Boolean> flag(String name, String label, String help) {
        return of(name, label, "", help, Boolean::parseBoolean)
                .withDefault("false")
                .as(Kind.FLAG);
    }

    /** {@code EAST,NORTH} or {@code LON,LAT}, as in GIS; degrees may be DMS. */
    public static Parameter<Position> position(String name, String label, String help) {
        return of(name, label, "E,N", help, text -> numbers(text, "EAST,NORTH", 2))
                .mapped(pair -> new Position(pair.get(1), pair.get(0)))
                .pickedAs(Pick.POSITION);
    }

    /** Returns one that names a file to read. */
    public static Parameter<Path> inputFile(String name, String label, String help) {
        return Parameter.<Path>of(name, label, "FILE", help, Path::of).as(Kind.INPUT_FILE);
    }

    /** Returns the mandatory {@code files}, which follow the command without an option's name. */
    public static Parameter<Path> inputFiles(String help) {
        return inputFile("files", "Input", help).as(Kind.INPUT_FILES).mandatory();
    }

    /** Returns {@code output}, which is {@code -o} on the command line. */
    public static Parameter<Path> outputFile(String help) {
        return outputFile("output", "Output", "OUT", help);
    }

    /** Returns one that names another file to write. */
    public static Parameter<Path> outputFile(String name, String label, String placeholder, String help) {
        return Parameter.<Path>of(name, label, placeholder, help, Path::of).as(Kind.OUTPUT_FILE);
    }

    /** Reads numbers with commas between them, as many as one of the counts. */
    public static List<Double> numbers(String text, String form, int... counts) {
        List<String> words = List.of(text.strip().split("\\s*,\\s*", -1));
        if (Arrays.stream(counts).noneMatch(count -> count == words.size())) {
            throw new IllegalArgumentException(tr("'{0}' is not {1}", text, form));
        }
        return words.stream()
                .map(word -> Dms.matches(word) ? Dms.parse(word) : Decimals.require(word))
                .toList();
    }

    /** Returns a copy that may be given several times. */
    public Parameter<T> repeatable() {
        return as(Kind.LIST);
    }

    /** Returns a copy whose several values may follow one option's name. */
    public Parameter<T> several() {
        return as(Kind.WORDS);
    }

    /** Returns a copy whose values pass through this function. */
    public <R> Parameter<R> mapped(Function<T, R> mapping) {
        return new Parameter<>(
                name, label, help, kind, placeholder, parser.andThen(mapping), choices, usual, required, pick);
    }

    /** Returns a copy for which this text counts where none is given. */
    public Parameter<T> withDefault(String text) {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, text, required, pick);
    }

    /** Returns a copy that forms and messages call so. */
    public Parameter<T> labelled(String words) {
        return new Parameter<>(name, words, help, kind, placeholder, parser, choices, usual, required, pick);
    }

    /** Returns a copy whose form offers these values. */
    public Parameter<T> offering(List<String> examples) {
        return new Parameter<>(name, label, help, kind, placeholder, parser, examples, usual, required, pick);
    }

    /** Returns a copy that may be left out. */
    public Parameter<T> optional() {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, usual, false, pick);
    }

    /** Returns a copy that must be given. */
    public Parameter<T> mandatory() {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, usual, true, pick);
    }

    /** Returns a copy whose form can fetch its value in this way. */
    public Parameter<T> pickedAs(Pick picked) {
        return new Parameter<>(name, label, help, kind, placeholder, parser, choices, usual, required, picked);
    }

    private Parameter<T> as(Kind other) {
        return new Parameter<>(name, label, help, other, placeholder, parser, choices, usual, required, pick);
    }
}
