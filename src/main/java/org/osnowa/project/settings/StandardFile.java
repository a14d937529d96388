package org.osnowa.project.settings;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.adjust.standard.Standard;
import org.osnowa.adjust.standard.Standard.Limit;
import org.osnowa.adjust.standard.Standard.Rule;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.SettingFile;
import org.osnowa.core.Words;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.FileProblem;
import org.osnowa.io.file.Limits;
import org.osnowa.io.file.TextEncoding;
import org.osnowa.tool.Parameter;

/** A standard by the name of one of Osnowa's, or by the path of the user's. Both are lines of {@code key = value}. */
public record StandardFile(SettingFile source) implements SettingFile.Holder<StandardFile> {
    private static final List<String> OWN =
            List.of("pl-detailed", "pl-detailed-levelling", "pl-survey", "pl-survey-precise", "alta");

    public static final Parameter<StandardFile> PARAMETER = Parameter.of(
                    "standard",
                    "Standard",
                    "NAME|FILE",
                    "Accuracy rules to sign off against: pl-detailed, pl-detailed-levelling,"
                            + " pl-survey, pl-survey-precise, alta, or a file of your own.",
                    text -> new StandardFile(SettingFile.named(text)))
            .offering(OWN);

    private static final List<String> OTHER_KEYS =
            List.of("name", "source", "date", "control", "benchmarks", "ellipsoid");
    private static final Pattern LIMIT =
            Pattern.compile("(?i)([\\d.,]+)\\s*(mm|cm|m)(?:\\s*\\+\\s*([\\d.,]+)\\s*ppm)?");

    private record Entry(Place place, String value) {
        <T> T parsed(Function<String, T> parser) {
            try {
                return parser.apply(value);
            } catch (IllegalArgumentException problem) {
                throw new DataException(place.says(Message.plain(problem.getMessage())), problem);
            }
        }
    }

    private boolean isOwn() {
        return OWN.contains(text().toLowerCase(Locale.ROOT));
    }

    /** Empty for one of Osnowa's. */
    @Override
    public Optional<SettingFile> file() {
        return isOwn() ? Optional.empty() : Optional.of(source);
    }

    @Override
    public StandardFile withFile(SettingFile other) {
        return new StandardFile(other);
    }

    @Override
    public String text() {
        return source.text();
    }

    public Standard read(Job job) {
        Map<String, Entry> entries = entries(lines(job));
        Map<Rule, Limit> limits = new EnumMap<>(Rule.class);
        for (Rule rule : Rule.values()) {
            Optional.ofNullable(entries.get(Words.keyword(rule)))
                    .ifPresent(entry -> limits.put(rule, entry.parsed(value -> limit(rule, value))));
        }
        if (limits.isEmpty()) {
            throw new DataException(message("{0} states no limit, such as position = 50 mm.", text()));
        }
        BiFunction<String, String, Entry> entry =
                (key, usual) -> entries.getOrDefault(key, new Entry(Place.NOWHERE, usual));
        return new Standard(
                entry.apply("name", FileNames.stem(source.path())).value,
                entry.apply("source", "").value,
                entry.apply("date", "").value,
                limits,
                entry.apply("control", "none").parsed(word -> Words.constant(Standard.Control.class, word)),
                entry.apply("benchmarks", "0").parsed(word -> (int) Math.ceil(Decimals.require(word))),
                entry.apply("ellipsoid", "no").parsed(Words::truth));
    }

    private List<String> lines(Job job) {
        Path file = source.path();
        if (!isOwn() && !source.isCopy() && !Files.isRegularFile(file)) {
            throw new DataException(
                    message("{--standard} '{0}' is no file, nor one of {1}.", text(), String.join(", ", OWN)));
        }
        if (!source.isCopy()) {
            job.noteInput(file);
        }
        try (InputStream own = isOwn()
                ? StandardFile.class.getResourceAsStream("standards/" + text().toLowerCase(Locale.ROOT) + ".txt")
                : null) {
            byte[] bytes = own != null ? own.readAllBytes() : Limits.bytesOf(source);
            return new String(bytes, TextEncoding.of(bytes, file, job))
                    .replace("\ufeff", "")
                    .lines()
                    .toList();
        } catch (IOException problem) {
            throw FileProblem.reading(file, problem);
        }
    }

    private Map<String, Entry> entries(List<String> lines) {
        List<String> keys = Stream.concat(Words.keywords(Rule.class).stream(), OTHER_KEYS.stream())
                .toList();
        Map<String, Entry> entries = new HashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i)
                    .replace('\u00a0', ' ')
                    .replaceFirst("(^|\\s)#.*", "")
                    .strip();
            String[] sides = line.split("\\s*[=:]\\s*", 2);
            String key = sides[0].toLowerCase(Locale.ROOT);
            Place place = new Place(text(), later("line"), i + 1L);
            if (!line.isEmpty() && (sides.length < 2 || !keys.contains(key))) {
                throw new DataException(place.says(
                        message("a line is KEY = VALUE, with one of the keys {0}", String.join(", ", keys))));
            }
            if (!line.isEmpty() && entries.put(key, new Entry(place, sides[1])) != null) {
                throw new DataException(place.says(message("{0} is stated twice", key)));
            }
        }
        return entries;
    }

    private static Limit limit(Rule rule, String value) {
        Matcher parts = LIMIT.matcher(value);
        if (!parts.matches() || (parts.group(3) != null && rule != Rule.RELATIVE)) {
            throw new IllegalArgumentException(tr(
                    "'{0}' is not a limit with its unit, such as {1}",
                    value, rule == Rule.RELATIVE ? "20 mm + 50 ppm" : "50 mm"));
        }
        double perMetre = switch (parts.group(2).toLowerCase(Locale.ROOT)) {
            case "mm" -> 1000;
            case "cm" -> 100;
            default -> 1;
        };
        return new Limit(
                Decimals.require(parts.group(1)) / perMetre,
                parts.group(3) == null ? 0 : Decimals.require(parts.group(3)) / 1e6);
    }
}
