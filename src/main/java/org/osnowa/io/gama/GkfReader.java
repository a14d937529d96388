package org.osnowa.io.gama;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osnowa.core.Job;
import org.osnowa.io.table.Layer;

/** Reads a {@code .gkf} as the two tables of a network, on Osnowa's axes and with its angles clockwise. */
public final class GkfReader {
    private static final double USUAL_UNIT_DEVIATION = 10;

    /** The tables, and whether the file asks for a-priori deviations. */
    public record Contents(Layer points, Layer observations, boolean aPriori) {}

    private GkfReader() {}

    public static Contents read(Path file, Job job) {
        Tag root = Tag.parse(file, job);
        if (!root.name().equals("gama-local")
                || root.children().size() != 1
                || !root.children().get(0).name().equals("network")) {
            throw root.problem("this is not a Gama network: <gama-local> with one <network> is expected");
        }
        Tag network = root.children().get(0);
        List<Tag> parameters = network.children().stream()
                .filter(tag -> tag.name().equals("parameters"))
                .toList();
        Function<String, Optional<Tag>> setting = name ->
                parameters.stream().filter(tag -> tag.find(name).isPresent()).reduce((earlier, later) -> later);
        if (setting.apply("latitude").or(() -> setting.apply("ellipsoid")).isPresent()) {
            job.warn(file + " asks for Gama's corrections for the ellipsoid,"
                    + " which are not applied. For a curved Earth give --crs and --surface.");
        }
        GkfAxes axes = GkfAxes.of(network);
        GkfPoints points = new GkfPoints(axes);
        GkfObservations observations = new GkfObservations(
                axes,
                setting.apply("sigma-apr").map(tag -> tag.number("sigma-apr")).orElse(USUAL_UNIT_DEVIATION));
        for (Tag section : network.children()) {
            switch (section.name()) {
                case "points-observations" ->
                    section.children().forEach(tag -> add(tag, section, points, observations));
                case "description", "parameters" -> {}
                default -> throw section.unexpectedIn(network);
            }
        }
        return new Contents(
                points.layer(observations.observedPoints(), job),
                observations.layer(),
                setting.apply("sigma-act").map(GkfReader::isAPriori).orElse(false));
    }

    private static void add(Tag tag, Tag section, GkfPoints points, GkfObservations observations) {
        switch (tag.name()) {
            case "point" -> points.add(tag, false);
            case "obs", "height-differences", "vectors", "coordinates" -> {
                observations.add(tag, section);
                tag.children().stream()
                        .filter(child -> child.name().equals("point"))
                        .forEach(point -> points.add(point, true));
            }
            default -> throw tag.unexpectedIn(section);
        }
    }

    private static boolean isAPriori(Tag parameters) {
        String scaling = parameters.required("sigma-act");
        if (!scaling.matches("apriori|aposteriori")) {
            throw parameters.problem("sigma-act '" + scaling + "' is neither apriori nor aposteriori");
        }
        return scaling.equals("apriori");
    }
}
