package org.osnowa.project.settings;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osnowa.core.DataException;
import org.osnowa.core.Words;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** What a comparison needs beside the epochs' networks. A project file stores these too. */
public final class EpochOptions {
    /** No option: the name under which a project knows its own network. */
    public static final Parameter<String> NAME = Parameter.text("epoch-name", "Epoch", "NAME", "");

    /** No option: epochs that are still to be read, as a sample and a project of format 1 name them. */
    public static final Parameter<Path> LATER =
            Parameter.<Path>of("epochs", "Later epochs", "FILE", "", Path::of).repeatable();

    public static final Parameter<List<String>> REFERENCE = Parameter.<List<String>>of(
                    "reference",
                    "Reference points",
                    "A,B,…",
                    "The points that should be stable. By default, all that the epochs have in common.",
                    EpochOptions::words)
            .repeatable()
            .pickedAs(Parameter.Pick.POINT_ID);

    public static final Parameter<List<LocalDate>> DATES = Parameter.of(
            "dates",
            "Dates",
            "2024-05-31,…",
            "One for each epoch, for velocities. By default those in the epochs' names.",
            text -> words(text).stream().map(EpochOptions::date).toList());

    public static final List<Parameter<?>> STORED = List.of(REFERENCE, DATES);

    private static final Pattern DATE = Pattern.compile("\\d{4}-(0\\d|1[0-2])-[0-3]\\d");

    private EpochOptions() {}

    private static List<String> words(String text) {
        return Arrays.stream(text.split(",", -1))
                .map(word -> Words.composed(word.strip()))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static LocalDate date(String text) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException problem) {
            throw new IllegalArgumentException(tr("'{0}' is not {1}", text, "2024-05-31"), problem);
        }
    }

    public static Set<String> reference(Arguments arguments) {
        return arguments.all(REFERENCE).stream()
                .flatMap(List::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** One for each epoch of these names, or none. */
    public static List<LocalDate> dates(Arguments arguments, List<String> names) {
        List<LocalDate> dates = arguments.find(DATES).orElseGet(() -> datesIn(names));
        if (!dates.isEmpty() && dates.size() != names.size()) {
            throw new DataException(
                    message("There are {0} epochs, but {--dates} has {1}.", names.size(), dates.size()));
        }
        if (IntStream.range(1, dates.size()).anyMatch(k -> !dates.get(k).isAfter(dates.get(k - 1)))) {
            throw new DataException(message("The epochs must be in the order of their dates, which are {0}.", dates));
        }
        return dates;
    }

    private static List<LocalDate> datesIn(List<String> names) {
        List<LocalDate> found =
                names.stream().flatMap(name -> dateIn(name).stream()).toList();
        return Set.copyOf(found).size() == names.size() ? found : List.of();
    }

    public static Optional<LocalDate> dateIn(String name) {
        try {
            return DATE.matcher(name).results().findFirst().map(match -> LocalDate.parse(match.group()));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }
}
