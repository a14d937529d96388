package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.Axis;
import org.osnowa.network.ObservationType;

/**
 * An RTK point of an RW5 file. With a fixed solution it counts as observed coordinates, with the precision of the notes
 * after it. A single fix has those on one line; an average has a line for each.
 */
final class RtkPoint {
    private static final Pattern SINGLE =
            Pattern.compile("--H(?:RMS|SDV):([\\d.]+), *V(?:RMS|SDV):([\\d.]+), *STATUS:(\\w+)");
    private static final Pattern LEVEL = Pattern.compile("--H(?:RMS|SDV) Avg: *([\\d.]+)");
    private static final Pattern VERTICAL = Pattern.compile("--V(?:RMS|SDV) Avg: *([\\d.]+)");
    private static final Pattern FIXES = Pattern.compile("--Fixed Readings: *(\\d+) of (\\d+)");

    private record Precision(String level, String vertical, boolean fixed) {}

    private RtkPoint() {}

    static void read(FieldLine line, List<FieldLine> following, Unit unit, FieldJob survey) {
        String id = line.take("PN");
        Coordinates at = Coordinates.of(line, "N", "E", "EL", unit);
        Precision precision = precision(following.stream()
                        .takeWhile(note -> note.text().strip().matches("(--|G[0-4],).*")
                                && !note.kind().equals("GS"))
                        .toList())
                .orElse(null);
        if (precision == null) {
            survey.points().add(line, id, at);
            survey.job()
                    .warn(message(
                            "Some GNSS points of {0} have no precision,"
                                    + " so their coordinates serve only as rough ones, unless {--fix} names them.",
                            survey.file()));
            return;
        }
        survey.points().addRough(line, id, at);
        // The horizontal precision is that of the position, of which each axis has half the square.
        double level = unit.toBase(line.number(precision.level)) / Math.sqrt(2);
        double vertical = unit.toBase(line.number(precision.vertical));
        if (!precision.fixed || level * vertical == 0) {
            line.reject();
            return;
        }
        for (Axis axis : Axis.values()) {
            Reading value = axis == Axis.NORTH ? at.north() : axis == Axis.EAST ? at.east() : at.height();
            if (value != null) {
                survey.add(new FieldRow(line, ObservationType.COORDINATE, id, "", value))
                        .with(NetworkColumn.AXIS, Words.keyword(axis))
                        .with(NetworkColumn.SD, Decimals.rounded(1000 * (axis == Axis.HEIGHT ? vertical : level), 3));
            }
        }
    }

    private static Optional<Precision> precision(List<FieldLine> notes) {
        Optional<MatchResult> single = find(SINGLE, notes);
        if (single.isPresent()) {
            return single.map(found -> new Precision(
                    found.group(1),
                    found.group(2),
                    found.group(3).toUpperCase(Locale.ROOT).startsWith("FIXED")));
        }
        boolean fixed = find(FIXES, notes)
                .filter(fixes -> fixes.group(1).equals(fixes.group(2)))
                .isPresent();
        return find(LEVEL, notes)
                .flatMap(level ->
                        find(VERTICAL, notes).map(vertical -> new Precision(level.group(1), vertical.group(1), fixed)));
    }

    private static Optional<MatchResult> find(Pattern pattern, List<FieldLine> notes) {
        for (FieldLine note : notes) {
            Matcher found = pattern.matcher(note.text().strip());
            if (found.lookingAt()) {
                note.useOnly(found.group(), Reason.QUALITY);
                return Optional.of(found.toMatchResult());
            }
        }
        return Optional.empty();
    }
}
