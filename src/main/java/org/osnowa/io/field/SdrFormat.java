package org.osnowa.io.field;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;

/** Sokkia's SDR33 and SDR2x, whose fields have fixed widths and touch each other. */
public final class SdrFormat extends FieldFormat {
    /** The job, the collimation, the atmosphere and the scale. */
    private static final Set<String> SETTINGS = Set.of("10", "04", "05", "06");

    /** The header's six digits. A translated month shifts them, and may push the time against them. */
    private static final Pattern HEADER = Pattern.compile("(.*)([123][123]\\d\\d[12]\\d)(\\D*)");

    /** The digits for the mounting and for the vertical angle's zero. Some makers shift them from column 50. */
    private static final Pattern VERTICAL_ZERO = Pattern.compile(".{47,55}?[123]([12])(?:\\s|-?\\d\\.\\d|$)");

    public SdrFormat() {
        super("Sokkia SDR", "00..SDR[23]", "^0[01237]", "sdr", "txt", "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Reader reader = null;
        boolean surveyFeet = lines.stream().anyMatch(line -> line.text().startsWith("13DU3"));
        for (FieldLine line : lines) {
            line.splitAs(line.text().substring(0, Math.min(4, line.text().length())));
            if (line.text().strip().matches("\\d{1,5}") && reader != null) {
                // A checksum, or the zeros that end the file.
                line.splitAs("").dismissWhole(Reason.NOTE);
            } else if (line.text().startsWith("00")) {
                reader = new Reader(line, surveyFeet, survey);
            } else if (reader == null) {
                throw line.unitsUnstated();
            } else {
                reader.read(line);
            }
        }
    }

    private static final class Reader {
        private final FieldJob survey;
        private final int nameWidth;
        private final int numberWidth;
        private final char angles;
        private final Unit length;
        private final boolean eastFirst;
        private boolean fromHorizon;

        Reader(FieldLine header, boolean surveyFeet, FieldJob survey) {
            this.survey = survey;
            boolean wide = header.text().contains("SDR33");
            nameWidth = wide ? 16 : 4;
            numberWidth = wide ? 16 : 10;
            Matcher parts = HEADER.matcher(header.text().strip());
            if (!parts.matches()) {
                throw header.unknownSetting(header.text().strip());
            }
            String digits = parts.group(2);
            header.put("version", parts.group(1) + parts.group(3));
            header.put("settings", digits.substring(2, 4) + digits.charAt(5));
            header.dismiss(Reason.NOTE, "version");
            header.dismiss(Reason.SETTING, "settings");
            angles = digits.charAt(0);
            length = digits.charAt(1) == '1'
                    ? Unit.M
                    : surveyFeet || digits.charAt(1) == '3' ? Unit.US_FT : survey.feet();
            eastFirst = digits.charAt(4) == '2';
        }

        void read(FieldLine line) {
            String type = line.kind().substring(0, Math.min(2, line.kind().length()));
            String first = eastFirst ? "east" : "north";
            String second = eastFirst ? "north" : "east";
            switch (type) {
                case "01" -> instrument(line);
                case "02" -> {
                    split(line, List.of("point"), first, second, "height", "ih");
                    survey.setUp(name(line, "point"));
                    survey.instrumentHeight(line.reading("ih", length));
                    survey.placeStation(line, Coordinates.of(line, "north", "east", "height", length));
                }
                case "03" -> survey.targetHeight(split(line, List.of(), "th").reading("th", length));
                case "07" -> {
                    split(line, List.of("station", "point"), "azimuth", "circle")
                            .dismiss(Reason.REPEATED, "station");
                    survey.orient(line, name(line, "point"), angle(line, "circle"), angle(line, "azimuth"));
                }
                case "08" -> point(split(line, List.of("point"), first, second, "height"));
                case "09" -> sight(split(line, List.of("station", "point"), "slope", "vertical", "hz"));
                case "11" -> {
                    // An azimuth that was only typed in comes again in the record 07.
                    split(line, List.of("station", "point"), "azimuth", "distance", "rise");
                    if (line.kind().endsWith("KI") && (line.peek("distance") + line.peek("rise")).isEmpty()) {
                        line.dismissWhole(Reason.REPEATED);
                    } else {
                        line.reject();
                    }
                }
                default -> {
                    if (line.kind().matches("..F[12]") || !(SETTINGS.contains(type) || type.equals("13"))) {
                        line.reject();
                    } else {
                        line.dismissWhole(type.equals("13") ? Reason.NOTE : Reason.SETTING);
                    }
                }
            }
            line.dismiss(Reason.NOTE, "code");
        }

        /**
         * Names, then numbers, then a code. Some programs count the widths in bytes of UTF-8, and others in letters.
         */
        private FieldLine split(FieldLine line, List<String> names, String... numbers) {
            byte[] bytes = line.text().getBytes(UTF_8);
            boolean inBytes = bytes.length > line.text().length() && isCutInBytes(line.text(), bytes, names.size());
            String text = inBytes ? new String(bytes, ISO_8859_1) : line.text();
            int at = 4;
            List<String> all = Stream.of(names, List.of(numbers), List.of("code"))
                    .flatMap(List::stream)
                    .toList();
            for (int k = 0; k < all.size() && at < text.length(); k++) {
                int end = k == all.size() - 1
                        ? text.length()
                        : Math.min(text.length(), at + (k < names.size() ? nameWidth : numberWidth));
                String field = text.substring(at, end);
                line.put(all.get(k), inBytes ? new String(field.getBytes(ISO_8859_1), UTF_8) : field);
                at = end;
            }
            return line;
        }

        /**
         * The count that makes the line a whole number of fields; else the one by which more numbers begin in place.
         */
        private boolean isCutInBytes(String text, byte[] bytes, int names) {
            int numbersAt = 4 + names * nameWidth;
            boolean wholeInLetters = (text.length() - numbersAt) % numberWidth == 0;
            boolean wholeInBytes = (bytes.length - numbersAt) % numberWidth == 0;
            if (wholeInLetters != wholeInBytes) {
                return wholeInBytes;
            }
            return startsNumbers(new String(bytes, ISO_8859_1), numbersAt) > startsNumbers(text, numbersAt);
        }

        /**
         * How many of the fields from there on begin just after a blank, as numbers do that are padded on the right.
         */
        private long startsNumbers(String text, int from) {
            return IntStream.iterate(from + numberWidth, at -> at < text.length(), at -> at + numberWidth)
                    .filter(at -> text.charAt(at - 1) == ' ' && text.charAt(at) != ' ')
                    .count();
        }

        private void instrument(FieldLine line) {
            Matcher zero = VERTICAL_ZERO.matcher(line.text());
            boolean stated = zero.lookingAt();
            line.put("instrument", line.text().substring(line.kind().length()));
            line.dismiss(Reason.SETTING, "instrument");
            fromHorizon = stated && zero.group(1).equals("2");
            if (!stated) {
                survey.warn(line, message("nothing says where vertical angles count from, so the zenith is taken."));
            }
            String[] words = line.text().strip().split("\\s+", -1);
            String constant = words[words.length - 1];
            if (constant.matches("-?\\d{1,3}\\.\\d+") && line.number(constant) != 0) {
                survey.warn(
                        line,
                        message("the prism constant of {0} mm is taken to be in the distances already.", constant));
            }
        }

        private void point(FieldLine line) {
            Coordinates at = Coordinates.of(line, "north", "east", "height", length);
            if (line.kind().endsWith("TP")) {
                survey.justSighted(name(line, "point")).ifPresent(shot -> shot.stored = at);
            }
            survey.points().add(line, name(line, "point"), at);
        }

        private void sight(FieldLine line) {
            if (!line.kind().matches("09(F1|F2|MD)")) {
                line.reject();
                return;
            }
            if (!name(line.require("hz"), "station").equals(survey.station())) {
                survey.setUp(name(line, "station"));
            }
            Reading vertical = angle(line, "vertical");
            survey.add(new Sight(
                    line,
                    name(line, "point"),
                    angle(line, "hz"),
                    fromHorizon && vertical != null ? vertical.asZenith() : vertical,
                    line.reading("slope", length),
                    line.kind().equals("09F2")));
        }

        private String name(FieldLine line, String field) {
            return nameWidth == 4 ? line.take(field).replaceFirst("^0+(?=.)", "") : line.take(field);
        }

        private @Nullable Reading angle(FieldLine line, String field) {
            return angles == '3' && !line.peek(field).isEmpty()
                    ? line.takenAs(field, Reading.ofMils(line.number(line.peek(field))))
                    : line.reading(field, angles == '1' ? Unit.DEG : Unit.GON);
        }
    }
}
