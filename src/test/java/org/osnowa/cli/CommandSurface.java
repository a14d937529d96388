package org.osnowa.cli;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.osnowa.testing.County;
import org.osnowa.testing.Run;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.Tool;

/**
 * What scripts can rely on, one fact to a line: commands, options with their choices, JSON keys, layers and columns.
 * Run on a release's jar, it prints the list that {@link ReleasedSurfaceTest} holds later ones to.
 */
public final class CommandSurface {
    /** Between them they bring out every layer; an output's name stands for its place. */
    private static final List<String> RUNS = List.of(
            "adjust data/town --blunders snoop --weights estimated --between 101,1001 --area 101,102,1001"
                    + " --relative-ellipses --shifts --tolerance 1 --confidence 0.95 -o OUT.gpkg",
            "adjust data/kamela --method condition --surface grid --crs PL-1952/7 -o OUT.gpkg",
            "adjust src/test/resources/released/spatial.gkf --drop-undetermined --shifts -o OUT.gpkg",
            "sheets --series pl1992 --at 21.01,52.23 --grid -o OUT.gpkg",
            "stamp data/town/points.csv -o OUT.gpkg",
            "convert data/town -o OUT.gpkg",
            "render data/town -o OUT.png",
            "adjust data/gnss --surface ellipsoid --geoid"
                    + " data/gnss-geoid.isg --estimate scale --standard alta -o OUT.gpkg",
            "adjust data/gnss --surface ellipsoid --geoid data/gnss-geoid.isg --standard pl-detailed -o OUT.gpkg",
            "compare data/dam/2023-05-10 data/dam/2024-05-14 data/dam/2025-05-13 -o OUT.gpkg",
            "design data/estate --sights 260 --obstacles data/estate/buildings.geojson --tolerance 6 -o OUT.gpkg",
            "convert data/traverse/traverse.gsi -o OUT.gpkg",
            "cut data/estate/buildings.geojson --series pl1992 -o OUT");

    private final SortedSet<String> facts = new TreeSet<>();
    private final Path folder;

    private CommandSurface(Path folder) {
        this.folder = folder;
    }

    public static void main(String[] words) throws IOException {
        of(Files.createTempDirectory("surface")).forEach(System.out::println);
    }

    static SortedSet<String> of(Path folder) {
        CommandSurface surface = new CommandSurface(folder);
        for (Tool tool : Tool.all()) {
            for (Parameter<?> option : tool.parameters()) {
                String name = tool.name() + ": option " + option.name();
                surface.facts.add(name + " " + option.kind() + (option.required() ? "" : " optional")
                        + (option.usual().isEmpty() ? "" : " = " + option.usual()));
                option.choices().forEach(choice -> surface.facts.add(name + " takes " + choice));
            }
            if (tool.name().startsWith("calc ")) {
                surface.run(
                        tool.name(), tool.name() + " " + tool.example().replaceFirst(" -o \\S+", "") + " -o OUT.gpkg");
            }
        }
        RUNS.forEach(line -> surface.run(line.split(" ")[0], line));
        return surface.facts;
    }

    /** An example that needs the user's own files fails, and adds nothing. */
    private void run(String command, String line) {
        String output = folder.resolve("out" + facts.size()).toString();
        Run run = Run.osnowa(Pattern.compile("'([^']*)'|\\S+")
                .matcher(line + " --json -")
                .results()
                .map(word -> requireNonNullElse(word.group(1), word.group())
                        .replace("OUT", output)
                        .replaceFirst("^\\w+\\.pdf$", output + ".pdf"))
                .toArray());
        if (run.status() != 0) {
            return;
        }
        try {
            addKeys(command + ": key ", new ObjectMapper().readTree(run.out()));
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        }
        if (line.endsWith(".gpkg")) {
            County.sql(
                            Path.of(output + ".gpkg"),
                            "SELECT t.table_name || '.' || c.name FROM gpkg_contents"
                                    + " t, pragma_table_info(t.table_name) c")
                    .forEach(column -> facts.add(command + ": column " + column));
        }
    }

    private void addKeys(String prefix, JsonNode node) {
        if (node.isArray()) {
            node.forEach(item -> addKeys(prefix, item));
        }
        node.properties().forEach(entry -> {
            facts.add(prefix + entry.getKey());
            addKeys(prefix + entry.getKey() + ".", entry.getValue());
        });
    }
}
