package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.ObservationType;

/** Trimble's and Zeiss's M5, of total stations and of DiNi levels. */
public final class M5Format extends FieldFormat {
    private static final int TEXT = 27;
    private static final String LABEL = "text";

    /** The prism stood in front of the point, behind it, or to its left or right. */
    private static final List<String> OFFSETS = List.of("Tv", "Th", "Tl", "Tr");

    public M5Format() {
        super("Trimble M5", "For[ _]M5\\|", "\\|T[IO]|\\|T[vhlr] ", "m5", "dat", "txt");
    }

    /** A line with its text, and its values by their tags. */
    private record Entry(FieldLine line, String text, FieldJob survey) {
        static Entry of(FieldLine line, FieldJob survey) {
            String[] parts = line.text().split("\\|", -1);
            if (parts.length < 7 || parts[2].length() < TEXT + 3) {
                throw line.damaged();
            }
            line.splitAs(parts[2].substring(0, 3).strip());
            Arrays.stream(parts, 3, 6)
                    .filter(block -> block.length() > 2 && !block.isBlank())
                    .forEach(block -> line.put(block.substring(0, 2).strip(), block.substring(2)));
            return new Entry(line, parts[2].substring(parts[2].length() - TEXT), survey);
        }

        /** Takes the first of these tags that it has. */
        @Nullable
        Reading reading(String... tags) {
            String tag = Arrays.stream(tags).filter(line::has).findFirst().orElse(null);
            if (tag == null) {
                return null;
            }
            String[] words = line.peek(tag).split("\\s+", -1);
            String unit = words.length > 1 ? words[1] : "";
            return line.takenAs(
                    tag,
                    switch (unit) {
                        case "m" -> line.parsed(words[0], Unit.M);
                        case "ft" -> line.parsed(words[0], survey.feet());
                        case "DMS" -> line.parsed(words[0], Unit.DMS);
                        case "deg" -> line.parsed(words[0], Unit.DEG);
                        case "grd", "gon" -> line.parsed(words[0], Unit.GON);
                        case "mil" -> Reading.ofMils(line.number(words[0]));
                        default -> throw line.unknownSetting(unit);
                    });
        }

        Coordinates coordinates() {
            return new Coordinates(reading("X"), reading("Y"), reading("Z"));
        }

        boolean hasAny(List<String> tags) {
            return tags.stream().anyMatch(line::has);
        }

        /** The M3 ends its text with the number and has the code before it; the Elta has them the other way round. */
        String name() {
            return (text.endsWith(" ") ? text.substring(7, 19) : text.substring(15)).strip();
        }

        String code() {
            return (text.endsWith(" ") ? text.substring(19) : text.substring(0, 15)).strip();
        }

        /** Puts what its text holds beside a name on the account. */
        void dismissText(String name) {
            line.put(
                    LABEL,
                    text.replaceFirst(
                            Pattern.quote(name)
                                    + (text.endsWith(" ") || line.kind().startsWith("KD") ? "" : "$"),
                            ""));
            line.dismiss(Reason.NOTE, LABEL);
        }
    }

    @Override
    public boolean countsPoints() {
        return true;
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().leaveAxesOpen(true);
        LevelLines levels = new LevelLines(survey);
        List<Entry> setup = new ArrayList<>();
        for (FieldLine line : lines) {
            if (line.text().strip().equals("END")) {
                line.splitAs("END");
                continue;
            }
            Entry entry = Entry.of(line, survey);
            if (line.kind().startsWith("KD") || line.kind().equals("TO")) {
                level(entry, levels);
                continue;
            }
            if (line.kind().equals("TI") && entry.text.matches(".*(STAT|RESECT).*")) {
                addSetup(setup, survey);
            }
            setup.add(entry);
        }
        addSetup(setup, survey);
        levels.end();
    }

    /** The backsight is read before the station is named and before the circle is turned by Om. */
    private static void addSetup(List<Entry> entries, FieldJob survey) {
        Optional<Entry> station = entries.stream()
                .filter(entry ->
                        entry.line.kind().startsWith("PI") && entry.code().equals("S") && entry.line.has("X"))
                .findFirst();
        survey.setUp(station.map(Entry::name).orElse(""));
        Reading turn = entries.stream()
                .filter(entry -> entry.line.has("Om"))
                .findFirst()
                .map(entry -> entry.reading("Om"))
                .orElse(null);
        Reading.dismiss(Reason.SETTING, turn);
        Entry offset = null;
        boolean turned = false;
        for (Entry entry : entries) {
            FieldLine line = entry.line;
            survey.instrumentHeight(entry.reading("ih"));
            survey.targetHeight(entry.reading("th"));
            if (line.has("Om") && turned) {
                survey.newSet();
            }
            turned |= line.has("Om");
            if (!line.kind().startsWith("PI")) {
                line.dismissRest(Reason.SETTING, tag -> line.kind().equals("TI"));
            } else if (entry.hasAny(OFFSETS)) {
                offset = entry;
            } else if (line.has("Hz") && !turned && entry.code().equals("A")) {
                addBacksight(entry, turn == null ? 0 : turn.used().base());
            } else if (line.has("Hz") && !entry.hasAny(List.of("V2", "V3", "V4"))) {
                addSight(entry, offset != null && offset.name().equals(entry.name()) ? offset : null);
                offset = null;
            } else {
                addCoordinates(entry, station.filter(entry::equals).isPresent());
            }
        }
        entries.forEach(M5Format::dismissLabel);
        entries.clear();
    }

    private static void dismissLabel(Entry entry) {
        if (!entry.line.isUnread()) {
            entry.dismissText(entry.line.kind().startsWith("PI") && entry.line.has("Hz") ? entry.name() : "");
        }
    }

    private static void addSight(Entry entry, @Nullable Entry offset) {
        Sight sight =
                new Sight(entry.line, entry.name(), entry.reading("Hz"), entry.reading("V1"), entry.reading("SD"));
        if (offset != null && sight.isComplete()) {
            ToDoubleFunction<String> metres = tag -> offset.line.has(tag) ? Reading.baseOf(offset.reading(tag)) : 0;
            sight = sight.offsetBy(
                    metres.applyAsDouble("Tv") - metres.applyAsDouble("Th"),
                    metres.applyAsDouble("Tl") - metres.applyAsDouble("Tr"),
                    0);
        }
        entry.survey.addLevel(entry.survey.add(sight), entry.reading("HD"), null);
    }

    private static void addCoordinates(Entry entry, boolean ofStation) {
        FieldJob survey = entry.survey;
        if (!Set.of("X", "Y", "Z").containsAll(entry.line.names())) {
            entry.line.reject();
            return;
        }
        Coordinates at = entry.coordinates();
        Optional<Shot> sighted = survey.justSighted(entry.name());
        if (ofStation) {
            survey.placeStation(entry.line, at);
        } else if (sighted.isPresent()) {
            survey.stored(sighted.get(), at);
        } else if (at.hasPosition()) {
            survey.points().add(entry.line, entry.name(), at);
        } else {
            at.dismiss(Reason.COMPUTED);
        }
    }

    /** The heights of instrument and target are entered only afterwards, so its zenith angle cannot be used. */
    private static void addBacksight(Entry entry, double turn) {
        FieldJob survey = entry.survey;
        Reading zenith = entry.reading("V1");
        boolean second = zenith != null && zenith.base() > Math.PI;
        Reading horizontal = requireNonNull(entry.reading("Hz")).turned(turn + (second ? Math.PI : 0));
        Shot shot = survey.add(new Sight(entry.line, entry.name(), horizontal, null, null));
        if (zenith != null) {
            Reading slope = entry.reading("SD");
            survey.add(entry.line, ObservationType.ZENITH, entry.name(), zenith).disabled();
            survey.addLevel(
                    shot,
                    slope == null ? null : slope.withBase(slope.base() * Math.abs(Math.sin(zenith.base()))),
                    null);
        }
    }

    private static void level(Entry entry, LevelLines levels) {
        FieldLine line = entry.line;
        if (entry.text.contains("#####")) {
            line.dismissWhole(Reason.DELETED);
            return;
        }
        if (line.kind().equals("TO") && line.names().isEmpty()) {
            line.dismissWhole(Reason.NOTE);
            if (entry.text.matches("(Start-Line|Zugbeginn).*")) {
                levels.endLine();
            }
            return;
        }
        if (entry.hasAny(List.of("Sh", "Db", "Sr"))) {
            line.dismissWhole(Reason.COMPUTED);
            return;
        }
        String point = entry.text.substring(0, 8).strip();
        BiConsumer<Reading, Consumer<LevelLines.Staff>> read =
                (reading, use) -> use.accept(new LevelLines.Staff(line, point, reading, entry.reading("HD", "E")));
        Optional.ofNullable(entry.reading("Rb", "Lr")).ifPresent(reading -> read.accept(reading, levels::back));
        Optional.ofNullable(entry.reading("Rf", "Lv")).ifPresent(reading -> read.accept(reading, levels::fore));
        Optional.ofNullable(entry.reading("Rz", "Lz")).ifPresent(reading -> read.accept(reading, levels::intermediate));
        if (line.has("Z") && (line.names().size() == 1 || entry.hasAny(List.of("Rz", "Lz")))) {
            levels.heightStored(line, point, requireNonNull(entry.reading("Z")));
        }
        if (!line.isUnread()) {
            line.dismissRest(Reason.COMPUTED, "Z"::equals);
            entry.dismissText(line.has("Z") && line.names().size() == 1 ? "" : point);
        }
    }
}
