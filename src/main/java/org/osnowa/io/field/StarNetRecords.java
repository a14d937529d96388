package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.Message;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Dms;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;
import org.osnowa.network.Role;

/** Reads STAR*NET's records: a code, names, values, then a deviation or a symbol for each value, and last HI/HT. */
final class StarNetRecords {
    private static final Pattern BEARING = Pattern.compile("(?i)([NS])(.+)([EW])");
    private static final String PLANNED = "?";
    private static final Pattern SYMBOLS = Pattern.compile("[!*&]+");

    private record Measured(FieldRow row, ObservationType type, Reading value) {}

    /** A traverse's record, which has no target until the next one names it. */
    private record Leg(FieldLine line, String station, List<String> words) {}

    private final StarNetSettings settings;
    private final FieldJob survey;
    private final Deque<String> words = new ArrayDeque<>();
    private final List<Measured> measured = new ArrayList<>();
    private final StarNetSideShots sideShots;
    private FieldLine line = new FieldLine(Place.NOWHERE, "");
    private String setStation = "";
    private int sets;

    /** The traverse's station or bearing behind its latest station; empty outside a traverse. */
    private String behind = "";

    private @Nullable Leg waiting;

    /** The first record that ends before its values, as all do in a pre-analysis. */
    private @Nullable FieldLine valueless;

    StarNetRecords(StarNetSettings settings, StarNetSideShots sideShots, FieldJob survey) {
        this.settings = settings;
        this.sideShots = sideShots;
        this.survey = survey;
    }

    void read(FieldLine next, List<String> all) {
        line = next;
        words.clear();
        measured.clear();
        all.stream()
                .skip(1)
                .forEach(word ->
                        words.addAll(SYMBOLS.matcher(word).matches() ? List.of(word.split("", 0)) : List.of(word)));
        String code = all.get(0).toUpperCase(Locale.ROOT);
        switch (code) {
            case "C" -> point(true);
            case "E" -> point(false);
            case "DB" -> {
                setStation = word();
                sets++;
            }
            case "DE" -> setStation = "";
            case "DN", "DM" -> direction(code.equals("DM"));
            case "TB" -> {
                end();
                behind = word();
                line.put("TB", String.join(" ", words));
                words.clear();
            }
            case "T", "TE" -> traverse(code.equals("TE"));
            case "A", "M" -> angle(code.equals("M"));
            case "SS" -> {
                angle(true);
                sideShots.add(line, measured.stream().map(Measured::row).toList());
            }
            case "D", "DV", "V", "B", "BM", "L" -> line(code, names(2));
            default -> {
                line.splitAs(code).reject();
                return;
            }
        }
        finish();
    }

    /** Among measured records, one without its values is damaged unless a question mark says that it is planned. */
    void requireNoneCutShort() {
        if (valueless != null && survey.rows().stream().anyMatch(row -> !row.isPlanned())) {
            throw valueless.damaged();
        }
    }

    /** At the end of the file, or before another traverse. */
    void end() {
        if (waiting != null) {
            throw waiting.line.problem(message("the traverse has no TE after this record"));
        }
    }

    private void traverse(boolean last) {
        Leg next = new Leg(line, word(), List.copyOf(words));
        if (behind.isEmpty()) {
            throw line.problem(message("the traverse has no TB before this record"));
        }
        Leg leg = waiting;
        if (leg != null) {
            resume(leg);
            turn(leg.station, behind, angle(value()), next.station);
            distance(leg.station, next.station, true);
            finish();
            behind = leg.station;
        }
        waiting = last ? null : next;
        resume(next);
        if (!last) {
            words.clear();
            return;
        }
        if (!words.isEmpty()) {
            turn(next.station, behind, angle(value()), word());
        }
        behind = "";
    }

    private void resume(Leg leg) {
        line = leg.line;
        measured.clear();
        words.clear();
        words.addAll(leg.words);
    }

    /** A bearing away from the station may stand for either arm; the angle then gives the other's. */
    private void turn(String station, String from, Reading angle, String to) {
        if (isBearing(from)) {
            bearing(station, to, azimuth(from).turned(angle.base()));
        } else if (isBearing(to)) {
            bearing(station, from, azimuth(to).turned(-angle.base()));
        } else {
            add(ObservationType.ANGLE, station, to, angle.turned(0)).with(NetworkColumn.BACKSIGHT, from);
        }
    }

    /** In gon, a bearing is told from a point's number by its decimals. */
    private static boolean isBearing(String word) {
        return word.matches("(?i)[NS]?\\d+-\\d+-[\\d.]+[EW]?|[NS][\\d.]+[EW]|\\d+\\.\\d{3,}");
    }

    /** STAR*NET's are on the grid. */
    private void bearing(String from, String to, Reading value) {
        add(ObservationType.AZIMUTH, from, to, value).with(NetworkColumn.GRID_NORTH, true);
    }

    private void direction(boolean withDistance) {
        String target = word();
        add(ObservationType.DIRECTION, setStation, target, angle(value()))
                .with(NetworkColumn.SET, survey.set() + "." + sets);
        if (withDistance) {
            distance(setStation, target, true);
        }
    }

    private void angle(boolean withDistance) {
        List<String> names = settings.ofAngle(names(3));
        add(ObservationType.ANGLE, names.get(0), names.get(2), angle(value()))
                .with(NetworkColumn.BACKSIGHT, names.get(1));
        if (withDistance) {
            distance(names.get(0), names.get(2), true);
        }
    }

    private void line(String code, List<String> names) {
        String from = names.get(0);
        String to = names.get(1);
        if (code.startsWith("B")) {
            bearing(from, to, azimuth(value()));
        }
        switch (code) {
            case "D" -> distance(from, to, false);
            case "DV", "BM" -> distance(from, to, true);
            case "V" -> vertical(from, to);
            case "L" ->
                add(ObservationType.DH, from, to, length(value()))
                        .with(
                                NetworkColumn.LENGTH,
                                Optional.of(length(value()).base() / 1000)
                                        .filter(Double::isFinite)
                                        .map(km -> Decimals.rounded(km, 9))
                                        .orElse(null));
            default -> {}
        }
    }

    /** Where the file does not say whether it is 3D, a zenith angle shows it. */
    private void distance(String from, String to, boolean mayHaveVertical) {
        Reading length = length(value());
        boolean zenithFollows = Dms.matches(requireNonNullElse(words.peek(), ""));
        if (settings.isSpatial().isEmpty()
                && mayHaveVertical
                && !words.isEmpty()
                && (settings.isDelta() || settings.angle() == Unit.GON)) {
            throw line.problem(
                    message("nothing shows whether this record has a vertical value. Begin the file with .2D or .3D"));
        }
        boolean spatial = settings.isSpatial().orElse(false) || (mayHaveVertical && zenithFollows);
        add(spatial && !settings.isDelta() ? ObservationType.SLOPE : ObservationType.DISTANCE, from, to, length);
        if (spatial && mayHaveVertical) {
            vertical(from, to);
        }
    }

    private void vertical(String from, String to) {
        add(
                settings.isDelta() ? ObservationType.DH : ObservationType.ZENITH,
                from,
                to,
                settings.isDelta() ? length(value()) : angle(value()));
    }

    private FieldRow add(ObservationType type, String from, String to, Reading value) {
        FieldRow row = survey.add(new FieldRow(line, type, from, to, value))
                .with(NetworkColumn.INSTRUMENT, settings.instrument());
        measured.add(new Measured(row, type, value));
        return row;
    }

    private void finish() {
        String last = requireNonNullElse(words.peekLast(), "");
        if (last.contains("/") && !measured.isEmpty()) {
            String[] heights = words.removeLast().split("/", 2);
            Reading ih = length(heights[0]);
            Reading th = length(heights[1]);
            if (measured.stream().noneMatch(one -> one.type.isSpatial() || one.type == ObservationType.DH)) {
                line.put("HI/HT", last);
                line.dismiss(Reason.UNNEEDED, "HI/HT");
            }
            for (Measured one : measured) {
                if (one.type.isSpatial()) {
                    one.row.with(NetworkColumn.IH, ih.base()).with(NetworkColumn.TH, th.base());
                } else if (one.type == ObservationType.DH && !one.row.isPlanned()) {
                    one.row.with(
                            NetworkColumn.VALUE,
                            new Reading(one.value.value() + ih.value() - th.value(), ih.unit()).cell());
                }
            }
        }
        for (Measured one : measured) {
            String word = requireNonNullElse(words.poll(), "&");
            switch (word) {
                case "!" -> one.row.with(NetworkColumn.SD, 0.0);
                case "*" -> one.row.disabled();
                case "&" -> {}
                default ->
                    one.row.with(NetworkColumn.SD, Decimals.rounded(line.number(word) * toSmall(one.value.unit()), 9));
            }
        }
        if (!words.isEmpty()) {
            throw line.problem(message("'{0}' is more than this record takes", words.peek()));
        }
    }

    /** A deviation's arcseconds stay as they are, milligon become cc, and lengths millimetres. */
    private static double toSmall(Unit unit) {
        return unit == Unit.DMS ? 1 : unit == Unit.GON ? 10 : unit.toBase(1000);
    }

    /** Its coordinates, then as many symbols or deviations, or fewer. */
    private void point(boolean placed) {
        String id = word();
        int numbers = (int) words.stream()
                .takeWhile(word -> !SYMBOLS.matcher(word).matches())
                .count();
        int count = !placed
                ? 1
                : numbers == 2 || (numbers == 4 && !settings.isSpatial().orElse(false)) ? 2 : 3;
        List<Reading> values = Stream.generate(() -> new Reading(line.number(word()), settings.length()))
                .limit(count)
                .toList();
        int north = settings.isEastFirst() ? 1 : 0;
        Reading height = count == 2 ? null : values.get(count - 1);
        FieldPoints.Entry entry = survey.points()
                .add(
                        line,
                        id,
                        placed
                                ? new Coordinates(values.get(north), values.get(1 - north), height)
                                : new Coordinates(null, null, height));
        if (placed) {
            Role first = role(entry, north == 0 ? NetworkColumn.SD_NORTH : NetworkColumn.SD_EAST);
            if (first != role(entry, north == 0 ? NetworkColumn.SD_EAST : NetworkColumn.SD_NORTH)) {
                throw line.problem(message("north and east cannot have different roles"));
            }
            entry.set(NetworkColumn.ROLE, Words.keyword(first));
            if (first != Role.FREE) {
                sideShots.control(id);
            }
        }
        if (height != null) {
            entry.set(NetworkColumn.H_ROLE, Words.keyword(role(entry, NetworkColumn.SD_HEIGHT)));
        }
    }

    private Role role(FieldPoints.Entry entry, NetworkColumn deviation) {
        String word = requireNonNullElse(words.poll(), "*");
        if (word.equals("!") || word.equals("*")) {
            return word.equals("!") ? Role.FIXED : Role.FREE;
        }
        entry.set(deviation, length(word).base());
        return Role.WEIGHTED;
    }

    /** The next word; or {@link #PLANNED} where the record has no more values. */
    private String value() {
        if (words.isEmpty() || SYMBOLS.matcher(words.element()).matches()) {
            valueless = requireNonNullElse(valueless, line);
            return PLANNED;
        }
        return word();
    }

    private String word() {
        return Optional.ofNullable(words.poll()).orElseThrow(() -> line.damaged());
    }

    private List<String> names(int count) {
        String word = word();
        List<String> names = List.of(word.split("-", -1));
        if (names.size() != count || names.contains("")) {
            throw line.problem(message("'{0}' is not {1}", word, count == 2 ? "A-B" : "A-B-C"));
        }
        return names;
    }

    private Reading length(String word) {
        return new Reading(word.equals(PLANNED) ? Double.NaN : line.number(word), settings.length());
    }

    private Reading angle(String word) {
        if (word.equals(PLANNED)) {
            return new Reading(Double.NaN, settings.angle());
        }
        try {
            return new Reading(settings.angle().fromBase(settings.angle().parse(word)), settings.angle());
        } catch (IllegalArgumentException problem) {
            throw line.problem(Message.plain(problem.getMessage()));
        }
    }

    private Reading azimuth(String word) {
        Matcher bearing = BEARING.matcher(word);
        if (!bearing.matches()) {
            return angle(word);
        }
        boolean south = bearing.group(1).equalsIgnoreCase("S");
        boolean clockwise = south != bearing.group(3).equalsIgnoreCase("E");
        Reading angle = angle(bearing.group(2));
        return new Reading(clockwise ? angle.value() : -angle.value(), angle.unit()).turned(south ? Math.PI : 0);
    }
}
