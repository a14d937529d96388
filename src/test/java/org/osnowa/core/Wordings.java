package org.osnowa.core;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnowa.adjust.AdjustedObservation;
import org.osnowa.adjust.Scaling;
import org.osnowa.adjust.datum.Freedom;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.network.Axis;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/** Every English wording that the product looks up. */
public final class Wordings {
    private static final String LITERAL = "\"((?:\\\\.|[^\"\\\\])*+)\"";
    private static final Pattern MARKED =
            Pattern.compile("(?<![\\w])(?:tr|message|later)\\(\\s*+((?:" + LITERAL + "\\s*+\\+?\\s*+)++)[,)]");

    private Wordings() {}

    public static Set<String> all() throws IOException {
        Set<String> keys = new LinkedHashSet<>();
        found(Path.of("src/main/java"), MARKED)
                .forEach(joined -> keys.add(Pattern.compile(LITERAL)
                        .matcher(joined)
                        .results()
                        .map(part -> part.group(1).translateEscapes())
                        .collect(joining())));
        keys.addAll(found(Path.of("src/main/resources"), Pattern.compile("#translated}}(.*?)\\{\\{/")));
        keys.addAll(found(Path.of("styles"), Pattern.compile("Title>([^<]+)</")));
        found(Path.of("src/main/java/org/osnowa/calc"), Pattern.compile("\\.(?:table|aside)\\(\\s*\"(\\w+)\""))
                .forEach(table -> keys.add(Words.capitalised(table.replace('_', ' '))));
        Language.ENGLISH.use();
        for (Tool tool : Tool.all()) {
            keys.addAll(List.of(tool.title(), tool.group(), tool.description()));
            tool.parameters().forEach(parameter -> keys.addAll(List.of(parameter.label(), parameter.help())));
            tool.parameters().stream()
                    .filter(parameter -> parameter.kind() == Parameter.Kind.CHOICE
                            && !List.of("series", "ellipsoid").contains(parameter.name()))
                    .forEach(parameter -> keys.addAll(parameter.choices()));
        }
        ComparisonLayers.NAMES.stream()
                .sorted()
                .map(name -> name.replace('_', ' '))
                .forEach(words -> keys.add(words.contains(" ") ? words : Words.capitalised(words)));
        LayerStack.USUAL
                .entries()
                .forEach(entry -> keys.add(Words.capitalised(entry.name().replace('_', ' '))));
        Stream.of(
                        NetworkTable.class,
                        ObservationType.class,
                        Axis.class,
                        Role.class,
                        Freedom.class,
                        Scaling.class,
                        AdjustedObservation.Flag.class)
                .forEach(terms -> keys.addAll(Words.keywords(terms)));
        // Letters alone, such as a point's A, and bare placeholders read the same in every language.
        keys.removeIf(key -> !key.matches("(?s).*\\p{L}{2}.*|.*\\p{L} \\p{L}.*"));
        return keys;
    }

    private static List<String> found(Path folder, Pattern pattern) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile)
                    .filter(any -> !any.toString().endsWith(".gz"))
                    .sorted()
                    .toList()) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }
}
