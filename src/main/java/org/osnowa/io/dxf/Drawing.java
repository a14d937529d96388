package org.osnowa.io.dxf;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.Account;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Place;
import org.osnowa.crs.Crs;
import org.osnowa.geodesy.Position;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.file.Limits;
import org.osnowa.io.table.Column;
import org.osnowa.io.table.ColumnType;
import org.osnowa.io.table.GeometrySpec;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.io.table.Shapes;

/** A drawing's model space as layers of points, lines, areas and texts. Blocks are drawn where they are inserted. */
final class Drawing {
    private static final int MOST_FEATURES = 5_000_000;
    private static final Pattern NAME_TAG =
            Pattern.compile("(?i)id|nr|no|n(um(b?er)?|ame|azwa)|p(oint|kt|t|unkt)[_ ]?(id|nr|no|name|num(b?er)?)?");
    /** By their numbers in $INSUNITS, of which 0 is none and 6 is metres. */
    private static final List<String> UNITS = List.of(
            "",
            later("inches"),
            later("feet"),
            later("miles"),
            later("millimetres"),
            later("centimetres"),
            "",
            later("kilometres"),
            "µin",
            "mil",
            later("yards"),
            "Å",
            "nm",
            "µm",
            later("decimetres"),
            "dam",
            "hm",
            "Gm",
            "AU",
            "ly",
            "pc",
            later("US survey feet"),
            "in (US)",
            "yd (US)",
            "mi (US)");

    /**
     * MTEXT's markup: an escaped sign, a break or a hard space, a stacked fraction, a format with a value, a switch, a
     * brace.
     */
    private static final Pattern MARKUP = Pattern.compile(
            "\\\\([\\\\{}])|(\\\\[PN~X]|\\^[IJ])|\\\\S([^;]*);|\\\\[ACFHQTWfcp][^;]*;|\\\\[LlOoKk]|[{}]");

    private record Feature(Place place, List<Vector3D> path, String layer, String text) {}

    /** How a block's contents come into the drawing; those on the layer 0 take the layer of their insertion. */
    private record Placing(UnaryOperator<Vector3D> move, String layer, int depth) {}

    private final Path file;
    private final Job job;
    private final Map<String, List<Entity>> blocks = new HashMap<>();
    private final List<Feature> points = new ArrayList<>();
    private final List<Feature> lines = new ArrayList<>();
    private final List<Feature> texts = new ArrayList<>();
    private final Map<String, Integer> unread = new TreeMap<>();
    private final Set<List<Long>> insertedAt = new HashSet<>();
    private int insertions;

    Drawing(Path file, List<Entity> all, Job job) {
        this.file = file;
        this.job = job;
        List<Entity> model = new ArrayList<>();
        List<Entity> into = new ArrayList<>();
        int onPaper = 0;
        for (Entity entity : all) {
            if (Set.of("SECTION", "ENDSEC", "ENDBLK").contains(entity.type())) {
                into = entity.text(2).equals("ENTITIES") ? model : new ArrayList<>();
                warnOfUnits(entity);
            } else if (entity.type().equals("BLOCK")) {
                into = new ArrayList<>(List.of(entity));
                blocks.put(entity.text(2).toUpperCase(Locale.ROOT), into);
            } else if (entity.number(67, 0) == 0) {
                into.add(entity);
            } else {
                onPaper++;
            }
        }
        if (onPaper > 0) {
            job.account().add(file, message("what is drawn in paper space"), onPaper);
        }
        draw(model, new Placing(UnaryOperator.identity(), "0", 0));
        if (!unread.isEmpty()) {
            Account.warn(
                    job,
                    file,
                    unread.values().stream().mapToInt(count -> count).sum(),
                    message(
                            "{0}: not supported, and left out: {1}.",
                            file,
                            unread.entrySet().stream()
                                    .map(kind -> kind.getValue() + " × " + kind.getKey())
                                    .toList()));
        }
    }

    private void warnOfUnits(Entity section) {
        List<Entity.Group> groups = section.groups();
        IntStream.range(1, groups.size())
                .filter(k -> groups.get(k - 1).value().strip().equals("$INSUNITS"))
                .map(k -> (int) section.parsed(groups.get(k).value()))
                .mapToObj(code -> code >= 0 && code < UNITS.size() ? UNITS.get(code) : "$INSUNITS " + code)
                .filter(unit -> !unit.isEmpty())
                .forEach(unit -> job.warn(message(
                        "{0} says that it counts {1}. Its coordinates are taken as they stand.", file, tr(unit))));
    }

    private void draw(List<Entity> entities, Placing placing) {
        for (int k = 0; k < entities.size(); k++) {
            Entity entity = entities.get(k);
            int end = k + 1;
            while (entity.type().matches("POLYLINE|INSERT")
                    && end < entities.size()
                    && entities.get(end).type().matches("VERTEX|ATTRIB")) {
                end++;
            }
            String layer = entity.text(8).matches("0?") ? placing.layer : entity.text(8);
            // Dimensions keep their own construction points there.
            if (!(entity.type().equals("POINT") && layer.equalsIgnoreCase("DEFPOINTS"))) {
                draw(entity, entities.subList(k + 1, end), new Placing(placing.move, layer, placing.depth));
            }
        }
    }

    private void draw(Entity entity, List<Entity> following, Placing placing) {
        BiFunction<Vector3D, String, Feature> spot =
                (at, text) -> new Feature(entity.place(), List.of(placing.move.apply(at)), placing.layer, text);
        switch (entity.type()) {
            case "BLOCK", "VERTEX", "SEQEND", "ATTDEF", "VIEWPORT" -> {}
            case "POINT" -> {
                // One that only marks where its block is inserted has been added with that insertion.
                Feature point = spot.apply(entity.point(10), "");
                if (placing.depth == 0 || !insertedAt.contains(rounded(point))) {
                    points.add(point);
                }
            }
            case "MTEXT" -> texts.add(spot.apply(entity.point(10), words(entity)));
            case "TEXT", "ATTRIB" ->
                texts.add(spot.apply(
                        entity.fromItsPlane().apply(entity.point(isAligned(entity) ? 11 : 10)), words(entity)));
            case "DIMENSION" ->
                draw(
                        blocks.getOrDefault(entity.text(2).toUpperCase(Locale.ROOT), List.of()),
                        deeper(entity, placing, at -> at));
            case "INSERT" -> {
                Feature point = spot.apply(
                        entity.fromItsPlane().apply(entity.point(10)),
                        following.stream()
                                .filter(attribute ->
                                        NAME_TAG.matcher(attribute.text(2)).matches())
                                .map(Drawing::words)
                                .findFirst()
                                .orElse(""));
                // Within a block, an insertion without a name is part of a symbol.
                if (placing.depth == 0 || !point.text.isEmpty()) {
                    points.add(point);
                    insertedAt.add(rounded(point));
                }
                insert(entity, placing);
            }
            default -> {
                List<Vector3D> path = Curves.of(entity, following);
                if (path.size() > 1) {
                    lines.add(new Feature(
                            entity.place(), path.stream().map(placing.move).toList(), placing.layer, ""));
                } else {
                    unread.merge(entity.type(), 1, Integer::sum);
                }
            }
        }
    }

    /** To a tenth of a millimetre. */
    private static List<Long> rounded(Feature point) {
        return List.of(
                Math.round(1e4 * point.path.get(0).getX()),
                Math.round(1e4 * point.path.get(0).getY()));
    }

    private static boolean isAligned(Entity text) {
        return text.all(11).findAny().isPresent()
                && !Set.of(3.0, 5.0).contains(text.number(72, 0))
                && text.number(72, 0) + text.number(text.type().equals("TEXT") ? 73 : 74, 0) != 0;
    }

    private void insert(Entity entity, Placing placing) {
        List<Entity> block = blocks.get(entity.text(2).toUpperCase(Locale.ROOT));
        if (block == null) {
            unread.merge(entity.type() + " " + entity.text(2), 1, Integer::sum);
            return;
        }
        Vector3D base = block.get(0).point(10);
        Vector3D origin = entity.point(10);
        Vector3D scale = new Vector3D(entity.number(41, 1), entity.number(42, 1), entity.number(43, 1));
        Vector3D along = new Vector3D(Math.toRadians(entity.number(50, 0)), 0);
        Vector3D across = Vector3D.PLUS_K.crossProduct(along);
        UnaryOperator<Vector3D> outward = entity.fromItsPlane();
        for (int row = 0; row < Math.max(1, entity.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, entity.number(70, 1)); column++) {
                Vector3D corner =
                        origin.add(column * entity.number(44, 0), along).add(row * entity.number(45, 0), across);
                draw(block, deeper(entity, placing, at -> {
                    Vector3D own = at.subtract(base);
                    return outward.apply(corner.add(new Vector3D(
                            scale.getX() * own.getX(),
                            along,
                            scale.getY() * own.getY(),
                            across,
                            scale.getZ() * own.getZ(),
                            Vector3D.PLUS_K)));
                }));
            }
        }
    }

    private Placing deeper(Entity entity, Placing placing, UnaryOperator<Vector3D> move) {
        job.stopIfCancelled();
        if (placing.depth > Limits.DEEPEST
                || ++insertions + points.size() + lines.size() + texts.size() > MOST_FEATURES) {
            throw new DataException(entity.place()
                    .says(message("the block {0} holds itself, or is repeated too often to be drawn", entity.text(2))));
        }
        return new Placing(at -> placing.move.apply(move.apply(at)), placing.layer, placing.depth + 1);
    }

    /** Without the codes for fonts and paragraphs. */
    private static String words(Entity entity) {
        String text = Entity.unescaped(Stream.concat(
                        entity.all(3).filter(any -> entity.type().equals("MTEXT")), entity.all(1))
                .collect(joining()));
        return (entity.type().equals("MTEXT") ? MARKUP.matcher(text).replaceAll(Drawing::unmarked) : text)
                .replaceAll("%%[dD]", "°")
                .replaceAll("%%[pP]", "±")
                .replaceAll("%%[cC]", "Ø")
                .replaceAll("%%[uUoO]", "")
                .replace("%%%", "%")
                .strip();
    }

    private static String unmarked(MatchResult markup) {
        if (markup.group(1) != null) {
            return Matcher.quoteReplacement(markup.group(1));
        }
        return markup.group(3) != null
                ? Matcher.quoteReplacement(
                        markup.group(3).replaceAll("\\^ ?|#", "/").replaceAll("^/|/$", ""))
                : markup.group(2) != null ? " " : "";
    }

    /** Those that have features; a single one has the file's name. */
    List<Layer> layers(@Nullable Crs crs) {
        Predicate<Feature> closed =
                line -> line.path.size() > 3 && line.path.get(0).equals(line.path.get(line.path.size() - 1));
        List<Layer> layers = Stream.of(
                        layer("areas", lines.stream().filter(closed).toList(), "", Shapes.FACTORY::createPolygon, crs),
                        layer(
                                "lines",
                                lines.stream().filter(closed.negate()).toList(),
                                "",
                                Shapes.FACTORY::createLineString,
                                crs),
                        layer("points", named(), "id", at -> Shapes.FACTORY.createPoint(at[0]), crs),
                        layer("texts", texts, "text", at -> Shapes.FACTORY.createPoint(at[0]), crs))
                .filter(layer -> !layer.rows().isEmpty())
                .toList();
        if (layers.isEmpty()) {
            throw new DataException(message("{0} holds no layer that can be shown.", file));
        }
        return layers.size() == 1 ? List.of(layers.get(0).named(FileNames.stem(file))) : layers;
    }

    /** A point is named by the one text that stands exactly on it; a text that is only near might be any other's. */
    private List<Feature> named() {
        Function<Feature, Position> place = feature ->
                new Position(feature.path.get(0).getY(), feature.path.get(0).getX());
        Map<Position, List<Feature>> labels = texts.stream().collect(Collectors.groupingBy(place));
        return points.stream()
                .map(point -> {
                    List<Feature> here = labels.getOrDefault(place.apply(point), List.of());
                    return point.text.isEmpty() && here.size() == 1
                            ? new Feature(point.place, point.path, point.layer, here.get(0).text)
                            : point;
                })
                .toList();
    }

    /** A drawing cannot tell a height of 0 from none, so a layer has heights only if some differ from 0. */
    private Layer layer(
            String kind,
            List<Feature> features,
            String textColumn,
            Function<Coordinate[], Geometry> shape,
            @Nullable Crs crs) {
        boolean flat =
                features.stream().flatMap(feature -> feature.path.stream()).allMatch(at -> at.getZ() == 0);
        boolean worded = features.stream().anyMatch(feature -> !feature.text.isEmpty());
        boolean withHeights = !flat && kind.equals("points");
        List<Column> columns = new ArrayList<>(List.of(new Column("layer", ColumnType.TEXT)));
        Stream.of(new Column(textColumn, ColumnType.TEXT)).filter(any -> worded).forEach(columns::add);
        Stream.of(new Column(NetworkColumn.HEIGHT.header(), ColumnType.REAL))
                .filter(any -> withHeights)
                .forEach(columns::add);
        List<Row> rows = features.stream()
                .map(feature -> {
                    double height = feature.path.get(0).getZ();
                    List<@Nullable Object> values = new ArrayList<>(List.of(feature.layer));
                    if (worded) {
                        values.add(feature.text.isEmpty() ? null : feature.text);
                    }
                    if (withHeights) {
                        values.add(height == 0 ? null : height);
                    }
                    return new Row(
                            feature.place,
                            shape.apply(feature.path.stream()
                                    .map(at -> new Coordinate(
                                            at.getX(), at.getY(), flat || withHeights ? Double.NaN : at.getZ()))
                                    .toArray(Coordinate[]::new)),
                            values);
                })
                .toList();
        return new Layer(new Schema(FileNames.stem(file) + "_" + kind, columns, GeometrySpec.fitting(rows), crs), rows);
    }
}
