package org.osnowa.io.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.ObservationType;

/** Trimble's and Zeiss's M5, of total stations and of DiNi levels. */
public final class M5Format extends FieldFormat {
    private static final int TEXT = 27;

    public M5Format() {
        super("Trimble M5", "For[ _]M5\\|", "m5", "dat", "txt");
    }

    /** A line's type, its text, and its values by their tags. */
    private record Entry(FieldLine line, String type, String text, Map<String, List<String>> values, FieldJob survey) {
        static Entry of(FieldLine line, FieldJob survey) {
            String[] parts = line.text().split("\\|", -1);
            if (parts.length < 7 || parts[2].length() < TEXT + 3) {
                throw line.damaged();
            }
            Map<String, List<String>> values = new HashMap<>();
            Arrays.stream(parts, 3, 6)
                    .filter(block -> block.length() > 2 && !block.isBlank())
                    .forEach(block -> values.put(
                            block.substring(0, 2).strip(),
                            List.of(block.substring(2).strip().split("\\s+", -1))));
            return new Entry(
                    line,
                    parts[2].substring(0, 3).strip(),
                    parts[2].substring(parts[2].length() - TEXT),
                    values,
                    survey);
        }

        /** Of the first of these tags that it has. */
        @Nullable
        Reading reading(String... tags) {
            List<String> value = Arrays.stream(tags)
                    .map(values::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            if (value == null) {
                return null;
            }
            String unit = value.size() > 1 ? value.get(1) : "";
            return switch (unit) {
                case "m" -> line.reading(value.get(0), Unit.M);
                case "ft" -> line.reading(value.get(0), survey.feet());
                case "DMS" -> line.reading(value.get(0), Unit.DMS);
                case "deg" -> line.reading(value.get(0), Unit.DEG);
                case "grd", "gon" -> line.reading(value.get(0), Unit.GON);
                case "mil" -> Reading.ofMils(line.required(value.get(0)));
                default -> throw line.unknownSetting(unit);
            };
        }

        @Nullable
        Double metres(String... tags) {
            Reading reading = reading(tags);
            return reading == null ? null : reading.base();
        }

        /** The M3 ends its text with the number and has the code before it; the Elta has them the other way round. */
        String name() {
            return (text.endsWith(" ") ? text.substring(7, 19) : text.substring(15)).strip();
        }

        String code() {
            return (text.endsWith(" ") ? text.substring(19) : text.substring(0, 15)).strip();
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
                continue;
            }
            Entry entry = Entry.of(line, survey);
            if (entry.type.startsWith("KD") || entry.type.equals("TO")) {
                level(entry, levels);
                continue;
            }
            if (entry.type.equals("TI") && entry.text.matches(".*(STAT|RESECT).*")) {
                addSetup(setup, survey);
            }
            setup.add(entry);
        }
        addSetup(setup, survey);
        levels.end();
    }

    /** The backsight is read before the station is named and before the circle is turned by Om. */
    private static void addSetup(List<Entry> entries, FieldJob survey) {
        survey.setUp(entries.stream()
                .filter(entry ->
                        entry.type.startsWith("PI") && entry.code().equals("S") && entry.values.containsKey("X"))
                .map(Entry::name)
                .findFirst()
                .orElse(""));
        double turn = entries.stream()
                .map(entry -> entry.reading("Om"))
                .filter(Objects::nonNull)
                .mapToDouble(Reading::base)
                .findFirst()
                .orElse(0);
        String sighted = "";
        boolean turned = false;
        for (Entry entry : entries) {
            survey.instrumentHeight(entry.metres("ih"));
            survey.targetHeight(entry.metres("th"));
            if (entry.values.containsKey("Om") && turned) {
                survey.newSet();
            }
            turned |= entry.values.containsKey("Om");
            Reading horizontal = entry.reading("Hz");
            Reading zenith = entry.reading("V1");
            if (!entry.type.startsWith("PI")) {
                continue;
            }
            if (Stream.of("Tv", "Th", "Tl", "Tr", "Ts").anyMatch(entry.values::containsKey)) {
                survey.offset(entry.name());
            } else if (horizontal != null && !turned && entry.code().equals("A")) {
                addBacksight(entry, horizontal.turned(turn), zenith, survey);
            } else if (horizontal != null && Stream.of("V2", "V3", "V4").noneMatch(entry.values::containsKey)) {
                sighted = entry.name();
                survey.add(new FieldJob.Sight(entry.line, sighted, horizontal, zenith, entry.reading("SD")));
                survey.addLevel(entry.line, sighted, entry.reading("HD"), null);
            } else if (!Set.of("X", "Y", "Z").containsAll(entry.values.keySet())) {
                survey.unread(entry.line);
            } else if (!entry.name().equals(sighted) && entry.values.containsKey("X")) {
                survey.points().add(entry.line, entry.name(), entry.metres("X"), entry.metres("Y"), entry.metres("Z"));
            }
        }
        entries.clear();
    }

    /** The heights of instrument and target are entered only afterwards, so its zenith angle cannot be used. */
    private static void addBacksight(Entry entry, Reading horizontal, @Nullable Reading zenith, FieldJob survey) {
        boolean second = zenith != null && zenith.base() > Math.PI;
        survey.add(new FieldJob.Sight(
                entry.line, entry.name(), second ? horizontal.turned(Math.PI) : horizontal, null, null));
        Reading slope = entry.reading("SD");
        if (zenith != null) {
            survey.add(entry.line, ObservationType.ZENITH, entry.name(), zenith).disabled();
            survey.addLevel(
                    entry.line,
                    entry.name(),
                    slope == null ? null : new Reading(slope.value() * Math.abs(Math.sin(zenith.base())), slope.unit()),
                    null);
        }
    }

    private static void level(Entry entry, LevelLines levels) {
        if (entry.text.contains("#####")) {
            return;
        }
        if (entry.type.equals("TO") && entry.text.matches("(Start-Line|Zugbeginn).*")) {
            levels.endLine();
        }
        Map<List<String>, Consumer<LevelLines.Staff>> uses = Map.of(
                List.of("Rb", "Lr"),
                levels::back,
                List.of("Rf", "Lv"),
                levels::fore,
                List.of("Rz", "Lz"),
                levels::intermediate,
                List.of("R", "L"),
                staff -> entry.survey.unread(staff.line()));
        uses.forEach((tags, use) -> {
            Double reading = entry.metres(tags.toArray(String[]::new));
            if (reading != null) {
                use.accept(new LevelLines.Staff(
                        entry.line, entry.text.substring(0, 8).strip(), reading, entry.metres("HD", "E")));
            }
        });
        if (entry.values.keySet().equals(Set.of("Z"))) {
            levels.heightStored();
        }
    }
}
