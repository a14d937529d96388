package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;

/** Sokkia's SDR33 and SDR2x, whose fields have fixed widths and touch each other. */
public final class SdrFormat extends FieldFormat {
    /** The job, the atmosphere, the scale, a set's heading and notes. */
    private static final Set<String> NOTES = Set.of("10", "04", "05", "06", "13");

    /** The digits for the mounting and for the vertical angle's zero. Some makers shift them from column 50. */
    private static final Pattern VERTICAL_ZERO = Pattern.compile(".{47,55}?[123]([12])(?:\\s|-?\\d\\.\\d|$)");

    public SdrFormat() {
        super("Sokkia SDR", "00..SDR[23]", "sdr", "txt", "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Reader reader = null;
        boolean surveyFeet = lines.stream().anyMatch(line -> line.text().startsWith("13DU3"));
        for (FieldLine line : lines) {
            if (line.text().startsWith("00")) {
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
            String text = header.text().strip();
            String digits = text.substring(Math.max(0, text.length() - 6));
            if (!digits.matches("[123][123]\\d\\d[12]\\d")) {
                throw header.unknownSetting(digits);
            }
            angles = digits.charAt(0);
            length = digits.charAt(1) == '1'
                    ? Unit.M
                    : surveyFeet || digits.charAt(1) == '3' ? Unit.US_FT : survey.feet();
            eastFirst = digits.charAt(4) == '2';
        }

        void read(FieldLine line) {
            String type = line.cut(0, 2);
            String origin = line.cut(2, 4);
            switch (type) {
                case "01" -> instrument(line);
                case "02" -> {
                    survey.setUp(name(line, 0));
                    survey.instrumentHeight(line.metres(number(line, 1, 3), length));
                    point(line);
                }
                case "03" -> survey.targetHeight(line.metres(number(line, 0, 0), length));
                case "07" -> survey.orient(line, name(line, 1), angle(line, number(line, 2, 1)));
                case "08" -> point(line);
                case "09" -> sight(line, origin);
                default -> {
                    if (!NOTES.contains(type) || origin.matches("F[12]")) {
                        survey.unread(line);
                    }
                }
            }
        }

        private void instrument(FieldLine line) {
            Matcher zero = VERTICAL_ZERO.matcher(line.text());
            boolean stated = zero.lookingAt();
            fromHorizon = stated && zero.group(1).equals("2");
            if (!stated) {
                survey.warn(line, message("nothing says where vertical angles count from, so the zenith is taken."));
            }
            String[] words = line.text().strip().split("\\s+", -1);
            String constant = words[words.length - 1];
            if (constant.matches("-?\\d{1,3}\\.\\d+") && line.required(constant) != 0) {
                survey.warn(
                        line,
                        message("the prism constant of {0} mm is taken to be in the distances already.", constant));
            }
        }

        private void point(FieldLine line) {
            survey.points()
                    .add(
                            line,
                            name(line, 0),
                            line.metres(number(line, 1, eastFirst ? 1 : 0), length),
                            line.metres(number(line, 1, eastFirst ? 0 : 1), length),
                            line.metres(number(line, 1, 2), length));
        }

        private void sight(FieldLine line, String origin) {
            if (!origin.matches("F1|F2|MD")) {
                survey.unread(line);
                return;
            }
            if (line.text().length() <= 4 + 2 * nameWidth + 2 * numberWidth) {
                throw line.damaged();
            }
            if (!name(line, 0).equals(survey.station())) {
                survey.setUp(name(line, 0));
            }
            Reading vertical = angle(line, number(line, 2, 1));

            survey.add(new FieldJob.Sight(
                    line,
                    name(line, 1),
                    angle(line, number(line, 2, 2)),
                    fromHorizon && vertical != null ? vertical.asZenith() : vertical,
                    line.reading(number(line, 2, 0), length)));
        }

        private String name(FieldLine line, int index) {
            String name = line.cut(4 + index * nameWidth, 4 + (index + 1) * nameWidth);
            return nameWidth == 4 ? name.replaceFirst("^0+(?=.)", "") : name;
        }

        /** One of those that follow so many names. */
        private String number(FieldLine line, int names, int index) {
            int start = 4 + names * nameWidth + index * numberWidth;
            return line.cut(start, start + numberWidth);
        }

        private @Nullable Reading angle(FieldLine line, String word) {
            return angles == '3' && !word.isEmpty()
                    ? Reading.ofMils(line.required(word))
                    : line.reading(word, angles == '1' ? Unit.DEG : Unit.GON);
        }
    }
}
