package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.osnowa.fieldwork.Repeats;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Unit;

/** Nikon's RAW, which the Trimble M3 and Ruide's instruments write too. Its settings are comments. */
public final class NikonFormat extends FieldFormat {
    public NikonFormat() {
        super("Nikon RAW", "CO, ?(Nikon RAW|Dist Units|Angle Units)", "raw", "sdr", "nik", "txt", "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Reader reader = new Reader(survey);
        lines.stream()
                .filter(line -> !line.text().startsWith("*"))
                .forEach(line -> reader.read(Fields.of(line, line.text())));
    }

    private static final class Reader {

        private final FieldJob survey;
        private @Nullable Unit length;
        private @Nullable Unit angle;
        private boolean eastFirst;
        private boolean fromHorizon;
        private boolean azimuths;
        private String backsight = "";
        private @Nullable Reading onBacksight;
        /** What turns the F1 and F2 records to the zero of the others. */
        private double turn;
        /** The target and time of the last F2, which its mean repeats. */
        private List<String> secondFace = List.of();

        Reader(FieldJob survey) {
            this.survey = survey;
        }

        void read(Fields fields) {
            FieldLine line = fields.line();
            if (fields.text(0).equals("CO")) {
                setting(line, fields.text(1).split(":", 2));
                return;
            }
            if (length == null || angle == null) {
                throw line.unitsUnstated();
            }
            switch (fields.text(0)) {
                case "MP", "UP", "CC", "RE", "MC" ->
                    survey.points()
                            .add(
                                    line,
                                    fields.require(6).text(1),
                                    fields.metres(eastFirst ? 4 : 3, length),
                                    fields.metres(eastFirst ? 3 : 4, length),
                                    fields.metres(5, length));
                case "ST" -> {
                    survey.setUp(fields.require(8).text(1));
                    survey.instrumentHeight(fields.metres(5, length));
                    backsight = fields.text(3);
                    onBacksight = fields.reading(azimuths ? 6 : 7, angle);
                    turn = 0;
                    survey.orient(line, backsight, onBacksight);
                }
                case "SS", "F1", "F2" -> sight(fields.require(6), 2, length, angle);
                case "CP", "SO" -> sight(fields.require(7), 3, length, angle);
                default -> survey.unread(line);
            }
        }

        private void setting(FieldLine line, String[] parts) {
            String value = parts.length > 1 ? parts[1].strip().toLowerCase(Locale.ROOT) : "";
            switch (parts[0].strip()) {
                case "Dist Units" ->
                    length = value.startsWith("met")
                            ? Unit.M
                            : value.contains("us")
                                    ? Unit.US_FT
                                    : value.matches(".*f(ee)?t.*") ? survey.feet() : unknown(line, value);
                case "Angle Units" ->
                    angle = value.equals("dddmmss")
                            ? Unit.DMS
                            : value.startsWith("gon") ? Unit.GON : unknown(line, value);
                case "Coord Order" -> eastFirst = value.equals("enz");
                case "HA Raw data" -> azimuths = value.equals("azimuth");
                case "Zero VA", "VA" -> {
                    fromHorizon = !value.equals("zenith");
                    if (fromHorizon && !value.startsWith("horizon")) {
                        throw line.unknownSetting(value);
                    }
                }
                default -> {}
            }
        }

        private static Unit unknown(FieldLine line, String value) {
            throw line.unknownSetting(value);
        }

        private boolean isMean(String type, List<String> moment) {
            boolean mean = type.equals("SS") && moment.equals(secondFace) && !moment.contains("");
            secondFace = type.equals("F2") ? moment : List.of();
            return mean;
        }

        private void findTurn(@Nullable Reading horizontal) {
            if (horizontal != null && onBacksight != null) {
                double gap = Angles.signed(onBacksight.base() - horizontal.base());
                turn = Math.abs(gap) > Repeats.SAME_READING ? gap : 0;
            }
        }

        private void sight(Fields fields, int first, Unit inLength, Unit inAngle) {
            String type = fields.text(0);
            boolean ofFace = type.startsWith("F");
            String target = ofFace && fields.text(1).isEmpty() ? backsight : fields.text(1);
            boolean mean = isMean(type, List.of(target, fields.text(first + 4)));
            Reading horizontal = fields.reading(first + 2, inAngle);
            Reading vertical = fields.reading(first + 3, inAngle);
            if (type.equals("F1") && target.equals(backsight)) {
                findTurn(horizontal);
            }
            boolean turned = ofFace && turn != 0;
            if (target.isEmpty() || (turned && !target.equals(backsight))) {
                survey.unread(fields.line());
            } else if (!mean) {
                if (turned) {
                    survey.warn(
                            fields.line(),
                            message("the backsight is read on another zero than the station's"
                                    + " other sights, and is turned to theirs."));
                }
                survey.targetHeight(fields.metres(first, inLength));
                survey.add(new FieldJob.Sight(
                        fields.line(),
                        target,
                        turned && horizontal != null ? horizontal.turned(turn) : horizontal,
                        fromHorizon && vertical != null ? vertical.asZenith() : vertical,
                        fields.reading(first + 1, inLength)));
            }
        }
    }
}
