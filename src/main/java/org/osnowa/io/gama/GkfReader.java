package org.osnowa.io.gama;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.osnowa.core.Job;
import org.osnowa.io.table.Layer;
import org.osnowa.io.xml.Tag;

/** Reads a {@code .gkf} as the two tables of a network, on Osnowa's axes and with its angles clockwise. */
public final class GkfReader {
    private static final double USUAL_UNIT_DEVIATION = 10;

    public record Contents(Layer points, Layer observations, GkfParameters parameters) {}

    private GkfReader() {}

    public static Contents read(Path file, Job job) {
        Tag root = Tag.parse(file, job);
        if (!root.name().equals("gama-local")
                || root.children().size() != 1
                || !root.children().get(0).name().equals("network")) {
            throw root.problem(tr("this is not a Gama network: <gama-local> with one <network> is expected"));
        }
        GkfVocabulary.check(root);
        Tag network = root.children().get(0);
        List<Tag> parameters = network.children().stream()
                .filter(tag -> tag.name().equals("parameters"))
                .toList();
        Function<String, Optional<Tag>> setting = name ->
                parameters.stream().filter(tag -> tag.find(name).isPresent()).reduce((earlier, later) -> later);
        if (setting.apply("latitude").or(() -> setting.apply("ellipsoid")).isPresent()) {
            job.warn(message(
                    "{0} asks for Gama's corrections for the ellipsoid, which are not applied."
                            + " For a curved Earth give {--crs} and {--surface}.",
                    file));
        }
        GkfAxes axes = GkfAxes.of(network);
        GkfPoints points = new GkfPoints(axes, job);
        GkfObservations observations = new GkfObservations(
                axes,
                setting.apply("sigma-apr").map(tag -> tag.number("sigma-apr")).orElse(USUAL_UNIT_DEVIATION),
                job);
        network.children().stream()
                .filter(section -> section.name().equals("points-observations"))
                .forEach(section -> section.children().forEach(tag -> add(tag, section, points, observations)));
        Contents contents = new Contents(
                points.layer(observations.observedPoints()),
                observations.layer(points::lacksRole),
                new GkfParameters(
                        setting.apply("sigma-act").map(GkfReader::isAPriori).orElse(false),
                        setting.apply("conf-pr").map(GkfReader::confidence).orElse(GkfParameters.USUAL_CONFIDENCE)));
        root.accountForRest(job);
        return contents;
    }

    private static void add(Tag tag, Tag section, GkfPoints points, GkfObservations observations) {
        if (tag.name().equals("point")) {
            points.add(tag, false);
            return;
        }
        observations.add(tag, section);
        tag.children().stream().filter(child -> child.name().equals("point")).forEach(point -> points.add(point, true));
    }

    private static double confidence(Tag parameters) {
        double probability = parameters.number("conf-pr");
        if (probability < 0.1 || probability >= 1) {
            throw parameters.problem(
                    tr("conf-pr '{0}' is not a probability such as 0.95", parameters.required("conf-pr")));
        }
        return probability;
    }

    private static boolean isAPriori(Tag parameters) {
        String scaling = parameters.required("sigma-act");
        if (!scaling.matches("apriori|aposteriori")) {
            throw parameters.problem(tr("sigma-act '{0}' is neither apriori nor aposteriori", scaling));
        }
        return scaling.equals("apriori");
    }
}
