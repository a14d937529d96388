package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.Axis;
import org.osnowa.network.ObservationType;

/** Carlson's and TDS's RW5, whose fields begin with two-letter tags. */
public final class Rw5Format extends FieldFormat {
    private static final Pattern RESECTION_SIGHT = Pattern.compile("--Reading \\d+ ?\\([DR]\\):(.*)");
    private static final Pattern QUALITY =
            Pattern.compile("^--H(?:RMS|SDV):([\\d.]+), *V(?:RMS|SDV):([\\d.]+), *STATUS:(\\w+)");
    private static final Set<String> READ_TAGS = Set.of("OP", "FP", "AR", "ZE", "SD", "HD", "HR");

    public Rw5Format() {
        super("Carlson RW5", "(--)?(JB,NM|MO,AD)", "rw5", "raw");
    }

    /** A record's values by their tags, with the units of the moment. */
    private record Tagged(FieldLine line, Map<String, String> values, Unit length, Unit angle) {
        String text(String tag) {
            return values.getOrDefault(tag, "");
        }

        @Nullable
        Double metres(String tag) {
            return line.metres(text(tag), length);
        }

        @Nullable
        Reading angle(String tag) {
            return line.reading(text(tag), angle);
        }
    }

    /** The rest of a line after two dashes is a note. */
    private static Map<String, String> tags(String fields) {
        Map<String, String> values = new HashMap<>();
        Arrays.stream(fields.split("--", 2)[0].split(",", -1))
                .filter(field -> field.length() >= 2)
                .forEach(field -> values.putIfAbsent(
                        field.substring(0, 2).strip(), field.substring(2).strip()));
        return values;
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Units units = null;
        for (int i = 0; i < lines.size(); i++) {
            FieldLine line = lines.get(i);
            String text = line.text().strip();
            Matcher resected = RESECTION_SIGHT.matcher(text);
            String[] parts = (resected.matches()
                            ? "Reading," + resected.group(1)
                            : text.replaceFirst("^--(MO,|GS,|Resection:)", "$1"))
                    .split("[,:]", 2);
            if (parts[0].startsWith("--") || parts[0].equals("JB") || isUnused(lines, i, parts[0])) {
                continue;
            }
            Map<String, String> values = tags(parts.length > 1 ? parts[1] : "");
            if (parts[0].equals("MO")) {
                units = units(line, values, survey);
            } else if (units == null) {
                throw line.unitsUnstated();
            } else {
                Tagged tags = new Tagged(line, values, units.length(), units.angle());
                add(parts[0], tags, survey);
                if (parts[0].equals("GS")) {
                    observe(tags, lines.subList(i + 1, lines.size()), survey);
                }
            }
        }
    }

    /** An RTK point with a fixed solution counts as observed coordinates, with the precision of the notes after it. */
    private static void observe(Tagged point, List<FieldLine> following, FieldJob survey) {
        Matcher quality = following.stream()
                .map(line -> line.text().strip())
                .takeWhile(text -> text.matches("(--|G[0-4],).*") && !text.startsWith("--GS,"))
                .map(QUALITY::matcher)
                .filter(Matcher::find)
                .findFirst()
                .orElse(null);
        if (quality == null) {
            return;
        }
        double level = point.length.toBase(point.line.required(quality.group(1))) / Math.sqrt(2);
        double vertical = point.length.toBase(point.line.required(quality.group(2)));
        if (!quality.group(3).equalsIgnoreCase("FIXED") || level * vertical == 0) {
            survey.unread(point.line);
            return;
        }
        for (Axis axis : Axis.values()) {
            Reading value = point.line.reading(
                    point.text(
                            List.of("N", "E", "EL").get(List.of(Axis.values()).indexOf(axis))),
                    point.length);
            if (value != null) {
                survey.add(new FieldRow(point.line, ObservationType.COORDINATE, point.text("PN"), "", value))
                        .with(NetworkColumn.AXIS, Words.keyword(axis))
                        .with(NetworkColumn.SD, Decimals.rounded(1000 * (axis == Axis.HEIGHT ? vertical : level), 3));
            }
        }
    }

    /** A resection's sight is followed by notes, which say whether the surveyor kept it. */
    private static boolean isUnused(List<FieldLine> lines, int at, String type) {
        return type.equals("Reading")
                && lines.stream()
                        .skip(at + 1L)
                        .limit(2)
                        .anyMatch(line -> line.text().startsWith("--Used XY: No"));
    }

    private static Units units(FieldLine line, Map<String, String> values, FieldJob survey) {
        String length = values.getOrDefault("UN", "");
        String angle = values.getOrDefault("AU", "0");
        if (!(length + angle).matches("[012][01]")) {
            throw line.unknownSetting("UN" + length + ",AU" + angle);
        }
        if (requireNonNullElse(line.number(values.getOrDefault("EO", "")), 0.0) != 0) {
            survey.warn(
                    line, message("the EDM offset of {0} is taken to be in the distances already.", values.get("EO")));
        }
        return new Units(
                List.of(Unit.FT, Unit.M, Unit.US_FT).get(Integer.parseInt(length)),
                angle.equals("0") ? Unit.DMS : Unit.GON);
    }

    private static void add(String type, Tagged tags, FieldJob survey) {
        FieldLine line = tags.line;
        switch (type) {
            case "SP", "GS" ->
                survey.points().add(line, tags.text("PN"), tags.metres("N"), tags.metres("E"), tags.metres("EL"));
            case "OC", "Resection" -> {
                String name = tags.text(type.equals("OC") ? "OP" : "PN");
                survey.setUp(name);
                survey.instrumentHeight(tags.metres("HI"));
                survey.points().add(line, name, tags.metres("N"), tags.metres("E"), tags.metres("EL"));
            }
            case "LS" -> {
                survey.instrumentHeight(tags.metres("HI"));
                survey.targetHeight(tags.metres("HR"));
            }
            case "BK" -> survey.orient(line, tags.text("BP"), tags.angle("BC"));
            case "SS", "TR", "BD", "BR", "FD", "FR", "Reading" -> sight(type, tags, survey);
            // A GNSS point's place in the grid follows in a note.
            case "GPS", "BP" -> {}
            default -> survey.unread(line);
        }
    }

    private static void sight(String type, Tagged tags, FieldJob survey) {
        FieldLine line = tags.line;
        if (!READ_TAGS.containsAll(tags.values.keySet()) || tags.text("AR").isEmpty()) {
            survey.unread(line);
            return;
        }
        if (!type.equals("Reading") && !tags.text("OP").equals(survey.station())) {
            survey.setUp(tags.text("OP"));
        }
        Double usual = survey.targetHeight();
        if (type.equals("Reading")) {
            survey.targetHeight(
                    line.text().contains(",HR")
                            ? line.metres(line.text().substring(line.text().lastIndexOf(",HR") + 3), tags.length)
                            : null);
        }
        survey.add(new FieldJob.Sight(
                line, tags.text("FP"), tags.angle("AR"), tags.angle("ZE"), line.reading(tags.text("SD"), tags.length)));
        survey.addLevel(line, tags.text("FP"), line.reading(tags.text("HD"), tags.length), null);
        survey.targetHeight(usual);
    }
}
