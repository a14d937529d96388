package org.osnowa.io.field;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osnowa.geodesy.Unit;

/** Carlson's and TDS's RW5, whose fields begin with two-letter tags. */
public final class Rw5Format extends FieldFormat {
    private static final Pattern RESECTION_SIGHT =
            Pattern.compile("--Reading \\d+ ?\\([DR]\\):(.*?)(?:(--.*?)?(,HR[-\\d.]+))?");
    private static final Pattern MEASURED = Pattern.compile("--Measured: (AR.*), (HD[\\d.]+), Z(-?[\\d.]+)");

    /** These tags give a sight another meaning, so one that has any is not read. */
    private static final Set<String> OTHER_READINGS = Set.of("AZ", "BR", "AL", "DR", "DL", "VA", "CE");

    private static final String NOTE = "--";

    public Rw5Format() {
        super("Carlson RW5", "(--)?(JB,NM|MO,AD)", "^\\s*(--)?(MO|OC|LS|BK|Resection)", "rw5", "raw");
    }

    /** The rest of a line after two dashes is a note, but some notes hold records. */
    private static void split(FieldLine line) {
        String text = line.text().strip();
        Matcher resected = RESECTION_SIGHT.matcher(text);
        Matcher measured = MEASURED.matcher(text);
        if (resected.matches()) {
            text = "Reading," + resected.group(1).split(NOTE, 2)[0] + requireNonNullElse(resected.group(3), "")
                    + requireNonNullElse(resected.group(2), "");
        } else if (measured.matches()) {
            text = "Measured," + measured.group(2) + ",EL" + measured.group(3) + NOTE + measured.group(1);
        }
        String[] parts = text.replaceFirst("^--(MO,|GS,|Resection:)", "$1").split("[,:]", 2);
        if (parts[0].startsWith(NOTE) || parts[0].equals("JB")) {
            line.splitAs(parts[0].equals("JB") ? "JB" : NOTE).dismissWhole(Reason.NOTE);
            return;
        }
        line.splitAs(parts[0]);
        String[] fields = (parts.length > 1 ? parts[1] : "").split(NOTE, 2);
        for (String field : fields[0].split(",", -1)) {
            if (!field.isBlank()) {
                line.put(
                        field.substring(0, Math.min(2, field.length())).strip(),
                        field.substring(Math.min(2, field.length())));
            }
        }
        line.put(NOTE, fields.length > 1 ? fields[1] : "");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().letLatestCount();
        lines.forEach(Rw5Format::split);
        Units units = null;
        boolean fromSouth = false;
        for (int i = 0; i < lines.size(); i++) {
            FieldLine line = lines.get(i);
            List<FieldLine> following = lines.subList(i + 1, lines.size());
            if (line.kind().equals(NOTE) || line.dismissed() != null) {
                continue;
            }
            if (line.kind().equals("MO")) {
                units = units(line, survey);
                fromSouth = line.peek("AD").equals("1");
                line.dismiss(Reason.SETTING, "AD");
            } else if (units == null) {
                throw line.unitsUnstated();
            } else if (line.kind().equals("GS")) {
                RtkPoint.read(line, following, units.length(), survey);
            } else if (line.kind().equals("BK")) {
                Reading azimuth = line.reading("BS", units.angle());
                survey.orient(
                        line,
                        line.take("BP"),
                        line.reading("BC", units.angle()),
                        fromSouth && azimuth != null ? azimuth.turned(Math.PI) : azimuth);
                line.dismiss(Reason.REPEATED, "OP");
            } else if (isUnusedInResection(line, following)) {
                line.dismissWhole(Reason.DELETED);
            } else {
                add(line, units, survey);
            }
            line.dismissRest(Reason.NOTE, name -> name.equals(NOTE) && !line.isUnread());
        }
    }

    /** A resection's sight is followed by notes, which say whether the surveyor kept it. */
    private static boolean isUnusedInResection(FieldLine line, List<FieldLine> following) {
        return line.kind().equals("Reading")
                && following.stream().limit(2).anyMatch(note -> note.text().startsWith("--Used XY: No"));
    }

    private static Units units(FieldLine line, FieldJob survey) {
        String length = line.take("UN");
        String angle = line.has("AU") ? line.take("AU") : "0";
        if (!(length + angle).matches("[012][01]")) {
            throw line.unknownSetting("UN" + length + ",AU" + angle);
        }
        if (Reading.baseOf(line.reading("EO", Unit.M)) != 0 && !line.peek("EO").isEmpty()) {
            survey.warn(
                    line, message("the EDM offset of {0} is taken to be in the distances already.", line.peek("EO")));
        }
        line.dismiss(Reason.SETTING, "SF", "EC");
        return new Units(
                List.of(Unit.FT, Unit.M, Unit.US_FT).get(Integer.parseInt(length)),
                angle.equals("0") ? Unit.DMS : Unit.GON);
    }

    private static void add(FieldLine line, Units units, FieldJob survey) {
        Unit length = units.length();
        switch (line.kind()) {
            case "SP" -> {
                Coordinates at = Coordinates.of(line, "N", "E", "EL", length);
                survey.justSighted(line.take("PN")).ifPresent(shot -> shot.stored = at);
                survey.points().add(line, line.take("PN"), at);
            }
            case "OC", "Resection" -> {
                survey.setUp(line.take(line.kind().equals("OC") ? "OP" : "PN"));
                survey.instrumentHeight(line.reading("HI", length));
                survey.placeStation(line, Coordinates.of(line, "N", "E", "EL", length));
            }
            case "LS" -> {
                survey.instrumentHeight(line.reading("HI", length));
                survey.targetHeight(line.reading("HR", length));
            }
            case "SS", "TR", "BD", "BR", "FD", "FR", "Reading" -> sight(line, units, survey);
            case "Measured" ->
                survey.lastShot()
                        .ifPresentOrElse(
                                shot -> {
                                    survey.stored(shot, line.reading("HD", length), null);
                                    survey.stored(shot, new Coordinates(null, null, line.reading("EL", length)));
                                },
                                () -> line.dismissWhole(Reason.COMPUTED));
            // A GNSS point's place in the grid follows in a note.
            case "GPS", "BP" -> line.dismissWhole(Reason.REPEATED);
            default -> line.reject();
        }
    }

    private static void sight(FieldLine line, Units units, FieldJob survey) {
        if (line.names().stream().anyMatch(OTHER_READINGS::contains)
                || line.peek("AR").isEmpty()) {
            line.reject();
            return;
        }
        if (!line.kind().equals("Reading") && !line.take("OP").equals(survey.station())) {
            survey.setUp(line.take("OP"));
        }
        Shot shot = survey.add(
                new Sight(
                        line,
                        line.take("FP"),
                        line.reading("AR", units.angle()),
                        line.reading("ZE", units.angle()),
                        line.reading("SD", units.length()),
                        line.kind().matches("[BF]R")),
                line.reading("HR", units.length()));
        if (Double.isFinite(shot.level)) {
            survey.stored(shot, line.reading("HD", units.length()), null);
        } else {
            survey.addLevel(shot, line.reading("HD", units.length()), null);
        }
    }
}
