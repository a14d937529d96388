package org.osnowa.io.field;

import static java.util.Objects.requireNonNull;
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
        super("Nikon RAW", "CO, ?(Nikon RAW|Dist Units|Angle Units)", "^(ST|CO),", "raw", "sdr", "nik", "txt", "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        Reader reader = new Reader(survey);
        lines.forEach(reader::read);
    }

    private static final class Reader {
        private final FieldJob survey;
        private @Nullable Unit length;
        private @Nullable Unit angle;

        /** The recorded units in one of {@link #angle}: more than 1 for mils, which are read as gon. */
        private double perAngle = 1;

        private boolean eastFirst;
        private boolean fromHorizon;
        private boolean fromSouth;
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

        void read(FieldLine line) {
            List<String> all = List.of(line.text().split(",", -1));
            List<String> values = all.subList(1, all.size());
            line.splitAs(all.get(0).strip());
            if (line.kind().startsWith("*")) {
                line.dismissWhole(Reason.DELETED);
                return;
            }
            if (line.kind().equals("CO")) {
                setting(line, String.join(",", values).split(":", 2));
                return;
            }
            if (length == null || angle == null) {
                throw line.unitsUnstated();
            }
            switch (line.kind()) {
                case "MP", "UP", "CC", "RE", "MC" -> {
                    line.put(
                                    values,
                                    "point",
                                    "id",
                                    eastFirst ? "east" : "north",
                                    eastFirst ? "north" : "east",
                                    "height",
                                    "code")
                            .require("height");
                    Coordinates at = Coordinates.of(line, "north", "east", "height", length);
                    survey.justSighted(line.take("point"))
                            .filter(shot -> line.kind().equals("MC"))
                            .ifPresent(shot -> shot.stored = at);
                    survey.points().add(line, line.take("point"), at);
                }
                case "ST" ->
                    station(
                            line.put(values, "point", "id", "backsight", "backsight id", "ih", "azimuth", "circle")
                                    .require("circle"),
                            length);
                case "SS", "F1", "F2" ->
                    sight(line.put(values, "point", "th", "slope", "hz", "vertical", "time", "code"), length);
                case "CP", "SO" ->
                    sight(line.put(values, "point", "id", "th", "slope", "hz", "vertical", "time", "code"), length);
                default -> line.reject();
            }
            line.dismiss(Reason.NOTE, "id", "backsight id", "time", "code");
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
                case "Angle Units" -> angles(line, value.replaceAll("[^a-z0-9]", ""));
                case "Coord Order" -> eastFirst = value.startsWith("en");
                case "HA Raw data" -> azimuths = value.equals("azimuth");
                case "Zero azimuth" -> fromSouth = value.equals("south");
                case "Zero VA", "VA" -> {
                    fromHorizon = !value.equals("zenith");
                    if (fromHorizon && !value.startsWith("horizon")) {
                        throw line.unknownSetting(value);
                    }
                }
                default -> line.dismissWhole(Reason.NOTE);
            }
        }

        private void angles(FieldLine line, String unit) {
            perAngle = !unit.startsWith("mil") ? 1 : unit.contains("6000") ? 15 : 16;
            if (unit.matches("d+mmss.*|dms")) {
                angle = Unit.DMS;
            } else if (unit.matches("(gon|grad|mil).*")) {
                angle = Unit.GON;
            } else if (unit.matches("(dec(imal)?)?deg(rees?)?|d{4,}|decimal")) {
                angle = Unit.DEG;
                if (unit.startsWith("deg")) {
                    survey.warn(line, message("degrees are taken as decimal ones, and not as DDD.MMSS."));
                }
            } else {
                throw line.unknownSetting(unit);
            }
        }

        private static Unit unknown(FieldLine line, String value) {
            throw line.unknownSetting(value);
        }

        private @Nullable Reading angle(FieldLine line, String name) {
            Reading reading = line.reading(name, requireNonNull(angle));
            return reading == null || perAngle == 1 ? reading : reading.withBase(reading.base() / perAngle);
        }

        private void station(FieldLine line, Unit inLength) {
            survey.setUp(line.take("point"));
            survey.instrumentHeight(line.reading("ih", inLength));
            backsight = line.take("backsight");
            Reading azimuth = angle(line, "azimuth");
            onBacksight = azimuths ? azimuth : angle(line, "circle");
            line.dismissRest(Reason.UNNEEDED, "circle"::equals);
            turn = 0;
            survey.orient(
                    line, backsight, onBacksight, fromSouth && azimuth != null ? azimuth.turned(Math.PI) : azimuth);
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

        private void sight(FieldLine line, Unit inLength) {
            boolean ofFace = line.require("vertical").kind().startsWith("F");
            String target = ofFace && line.peek("point").isEmpty() ? backsight : line.take("point");
            if (isMean(line.kind(), List.of(target, line.peek("time")))) {
                line.dismissWhole(Reason.COMPUTED);
                return;
            }
            Reading horizontal = angle(line, "hz");
            Reading vertical = angle(line, "vertical");
            if (line.kind().equals("F1") && target.equals(backsight)) {
                findTurn(horizontal);
            }
            boolean turned = ofFace && turn != 0;
            if (target.isEmpty() || (turned && !target.equals(backsight))) {
                line.reject();
                return;
            }
            if (turned) {
                survey.warn(
                        line,
                        message("the backsight is read on another zero than the station's"
                                + " other sights, and is turned to theirs."));
                if (line.kind().equals("F1")) {
                    line.put("hz as read", line.peek("hz"));
                    line.dismiss(Reason.REPEATED, "hz as read");
                }
            }
            survey.targetHeight(line.reading("th", inLength));
            survey.add(new Sight(
                    line,
                    target,
                    turned && horizontal != null ? horizontal.turned(turn) : horizontal,
                    fromHorizon && vertical != null ? vertical.asZenith() : vertical,
                    line.reading("slope", inLength),
                    line.kind().equals("F2")));
        }
    }
}
