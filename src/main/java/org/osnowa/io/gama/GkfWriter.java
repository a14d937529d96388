package org.osnowa.io.gama;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.DisjointSets;
import org.osnowa.core.Job;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.network.Axis;
import org.osnowa.network.Network;
import org.osnowa.network.Observation;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Quantity;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;

/**
 * Writes a network as a {@code .gkf}, with x north, y east and angles in gon. What the format cannot say is refused.
 */
public final class GkfWriter {
    private static final List<Axis> AXES = List.of(Axis.values());

    private final Network network;
    private final XMLStreamWriter xml;
    private final Map<List<Integer>, Double> correlations = new HashMap<>();

    private GkfWriter(Network network, XMLStreamWriter xml) {
        this.network = network;
        this.xml = xml;
        network.correlations()
                .forEach(pair -> correlations.put(
                        List.of(Math.min(pair.first(), pair.second()), Math.max(pair.first(), pair.second())),
                        pair.coefficient()));
    }

    public static void write(Path file, Network network, GkfParameters parameters, PendingFiles files, Job job) {
        long disabled = network.observations().stream()
                .filter(observation -> !observation.enabled())
                .count();
        if (disabled > 0) {
            job.warn(message("A .gkf cannot disable observations, so it lacks the {0} that are disabled.", disabled));
        }
        files.write(file, temporary -> {
            try (Writer out = Files.newBufferedWriter(temporary)) {
                XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
                new GkfWriter(network, xml).document(parameters);
                xml.close();
            } catch (XMLStreamException problem) {
                throw new IOException(problem.getMessage(), problem);
            }
        });
    }

    private void document(GkfParameters parameters) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open("gama-local");
        xml.writeDefaultNamespace("http://www.gnu.org/software/gama/gama-local");
        open("network", "axes-xy", "ne", "angles", "left-handed");
        empty(
                "parameters",
                "sigma-apr",
                "1",
                "conf-pr",
                Decimals.shortest(parameters.confidence()),
                "sigma-act",
                parameters.aPriori() ? "apriori" : "aposteriori");
        open("points-observations");
        Model model = new Model(network);
        for (int point = 0; point < model.pointCount(); point++) {
            point(model, point);
        }
        for (List<Integer> cluster : clusters()) {
            cluster(cluster);
        }
        for (int depth = 0; depth < 3; depth++) {
            close();
        }
        xml.writeCharacters("\n");
    }

    private void point(Model model, int number) throws XMLStreamException {
        SurveyPoint point = model.point(number);
        Position position = point.position();
        Double height = point.height();
        StringBuilder fixed = new StringBuilder();
        StringBuilder adjusted = new StringBuilder();
        for (Axis axis : List.of(Axis.NORTH, Axis.HEIGHT)) {
            String letters = axis == Axis.NORTH ? "xy" : "z";
            if (point.role(axis) == Role.FIXED && (axis == Axis.HEIGHT || position != null)) {
                fixed.append(letters);
            } else if (model.moves(number, axis)) {
                adjusted.append(point.role(axis) == Role.DATUM ? letters.toUpperCase(Locale.ROOT) : letters);
            }
        }
        empty(
                "point",
                "id",
                point.id(),
                "x",
                position == null ? "" : number(position.north()),
                "y",
                position == null ? "" : number(position.east()),
                "z",
                height == null ? "" : number(height),
                "fix",
                fixed.toString(),
                "adj",
                adjusted.toString());
    }

    /** A set, a correlated group and the parts of one vector or point each stay together. */
    private List<List<Integer>> clusters() {
        List<Observation> all = network.observations();
        DisjointSets sets = new DisjointSets(all.size());
        network.correlations().stream()
                .filter(pair -> all.get(pair.first()).enabled()
                        && all.get(pair.second()).enabled())
                .forEach(pair -> sets.join(pair.first(), pair.second()));
        Map<List<String>, Integer> firstOfSet = new HashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Quantity quantity = all.get(i).quantity();
            if (quantity instanceof Quantity.Direction direction) {
                sets.join(
                        i,
                        requireNonNullElse(
                                firstOfSet.putIfAbsent(List.of(direction.station(), direction.set()), i), i));
            } else if (i > 0
                    && container(quantity).equals(container(all.get(i - 1).quantity()))
                    && all.get(i - 1).quantity().type() != ObservationType.DIRECTION
                    && (quantity.axis() != null
                            || quantity.station()
                                    .equals(all.get(i - 1).quantity().station()))) {
                sets.join(i, i - 1);
            }
        }
        return sets.group(IntStream.range(0, all.size()).filter(i -> all.get(i).enabled()));
    }

    private void cluster(List<Integer> members) throws XMLStreamException {
        List<Observation> observations =
                members.stream().map(network.observations()::get).toList();
        List<Quantity> quantities =
                observations.stream().map(Observation::quantity).toList();
        String container = container(quantities.get(0));
        List<List<String>> sets = quantities.stream()
                .filter(Quantity.Direction.class::isInstance)
                .map(direction -> List.of(direction.station(), ((Quantity.Direction) direction).set()))
                .distinct()
                .toList();
        if (sets.size() > 1
                || quantities.stream().anyMatch(quantity -> !container(quantity).equals(container))) {
            throw unwritable(observations.get(0), tr("it is correlated with observations of another kind or set"));
        }
        open(container, "from", sets.isEmpty() ? "" : sets.get(0).get(0));
        boolean inParts = container.equals("vectors") || container.equals("coordinates");
        List<Integer> ordered = new ArrayList<>();
        while (ordered.size() < members.size()) {
            List<Integer> rest = members.subList(ordered.size(), members.size());
            ordered.addAll(inParts ? parts(rest) : single(rest.get(0)));
        }
        covariances(ordered, inParts);
        close();
    }

    private List<Integer> single(int index) throws XMLStreamException {
        Observation observation = checked(index).inFirstFace();
        Quantity quantity = observation.quantity();
        Unit unit = unit(observation);
        String name = switch (quantity.type()) {
            case SLOPE -> "s-distance";
            case ZENITH -> "z-angle";
            case CHAINAGE, OFFSET -> throw unwritable(observation, tr("the format has no such type"));
            default -> Words.keyword(quantity.type());
        };
        empty(
                name,
                "from",
                quantity instanceof Quantity.Direction ? "" : quantity.station(),
                "bs",
                requireNonNullElse(quantity.backsight(), ""),
                quantity.backsight() == null ? "to" : "fs",
                requireNonNull(quantity.target()),
                "val",
                number(unit.fromBase(unit.isAngular() ? Angles.positive(observation.value()) : observation.value())),
                "stdev",
                number(unit.smallFromBase(observation.sd())),
                "from_dh",
                offset(quantity.ih()),
                "to_dh",
                offset(quantity.th()));
        return List.of(index);
    }

    /** Writes the vector or the point that the first few belong to, and returns them in the order x, y, z. */
    private List<Integer> parts(List<Integer> rest) throws XMLStreamException {
        Quantity first = network.observations().get(rest.get(0)).quantity();
        Map<Axis, Integer> parts = new EnumMap<>(Axis.class);
        for (int index : rest) {
            Quantity quantity = checked(index).quantity();
            if (!quantity.points().equals(first.points())
                    || parts.putIfAbsent(requireNonNull(quantity.axis()), index) != null) {
                break;
            }
        }
        if (first.target() != null
                ? parts.size() < AXES.size()
                : parts.containsKey(Axis.NORTH) != parts.containsKey(Axis.EAST)) {
            throw unwritable(checked(rest.get(0)), tr("its other components do not follow it"));
        }
        List<String> values = AXES.stream()
                .map(axis -> parts.containsKey(axis)
                        ? number(checked(parts.get(axis)).value())
                        : "")
                .toList();
        if (first.target() == null) {
            empty("point", "id", first.station(), "x", values.get(0), "y", values.get(1), "z", values.get(2));
        } else {
            Quantity vertical = checked(requireNonNull(parts.get(Axis.HEIGHT))).quantity();
            empty(
                    "vec",
                    "from",
                    first.station(),
                    "to",
                    first.target(),
                    "dx",
                    values.get(0),
                    "dy",
                    values.get(1),
                    "dz",
                    values.get(2),
                    "from_dh",
                    offset(vertical.ih()),
                    "to_dh",
                    offset(vertical.th()));
        }
        return List.copyOf(parts.values());
    }

    private void covariances(List<Integer> members, boolean always) throws XMLStreamException {
        Map<Integer, Integer> places = new HashMap<>();
        members.forEach(member -> places.put(member, places.size()));
        int band = correlations.keySet().stream()
                .filter(places.keySet()::containsAll)
                .mapToInt(pair ->
                        Math.abs(requireNonNull(places.get(pair.get(0))) - requireNonNull(places.get(pair.get(1)))))
                .max()
                .orElse(0);
        if (band == 0 && !always) {
            return;
        }
        open("cov-mat", "dim", Integer.toString(members.size()), "band", Integer.toString(band));
        for (int a = 0; a < members.size(); a++) {
            int row = members.get(a);
            xml.writeCharacters(members.subList(a, Math.min(members.size(), a + band + 1)).stream()
                    .map(column -> number(sd(row)
                            * sd(column)
                            * (column == row
                                    ? 1
                                    : correlations.getOrDefault(
                                            List.of(Math.min(row, column), Math.max(row, column)), 0.0))))
                    .collect(joining(" ", "\n", "")));
        }
        close();
    }

    private Observation checked(int index) {
        Observation observation = network.observations().get(index);
        if (observation.quantity().earthAxis() != null) {
            throw unwritable(observation, tr("the format has no geocentric or geographic observations"));
        }
        if (observation.isExact() || observation.isPlanned()) {
            throw unwritable(observation, tr("the format has no exact or planned observations"));
        }
        return observation;
    }

    private double sd(int index) {
        return unit(checked(index)).smallFromBase(checked(index).sd());
    }

    private static Unit unit(Observation observation) {
        return observation.unit().isAngular() ? Unit.GON : Unit.M;
    }

    private static String container(Quantity quantity) {
        return switch (quantity.type()) {
            case DH -> "height-differences";
            case VECTOR -> "vectors";
            case COORDINATE -> "coordinates";
            default -> "obs";
        };
    }

    private static String offset(double metres) {
        return metres == 0 ? "" : number(metres);
    }

    private static String number(double value) {
        return Decimals.shortest(Decimals.asTyped(value));
    }

    private static DataException unwritable(Observation observation, String reason) {
        return new DataException(message("The {0} cannot be written to a .gkf: {1}.", observation.describe(), reason));
    }

    private void open(String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(name);
        attributes(attributes);
    }

    private void empty(String name, String... attributes) throws XMLStreamException {
        xml.writeCharacters("\n  ");
        xml.writeEmptyElement(name);
        attributes(attributes);
    }

    /** Names and values in turn; an empty value is left out. */
    private void attributes(String... pairs) throws XMLStreamException {
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i + 1].isEmpty()) {
                xml.writeAttribute(pairs[i], pairs[i + 1]);
            }
        }
    }

    private void close() throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeEndElement();
    }
}
