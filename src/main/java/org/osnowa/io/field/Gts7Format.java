package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.osnowa.geodesy.Unit;

/**
 * Topcon's GTS-7, which South's instruments write too. A sight's name, its readings and its offset stand on a line
 * each.
 */
public final class Gts7Format extends FieldFormat {
    private static final Set<String> NOTES = Set.of("JOB", "INST", "DATE", "NAME", "NOTE", "CTL");
    private static final Set<String> SETTINGS = Set.of("SCALE", "TEMP", "ATMOS");
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("UNITS", "length angle"),
            Map.entry("STN", "name ih code"),
            Map.entry("BKB", "name azimuth circle"),
            Map.entry("BS", "name th code"),
            Map.entry("FS", "name th code string"),
            Map.entry("SS", "name th code string"),
            Map.entry("SD", "hz zenith slope"),
            Map.entry("HV", "hz zenith"),
            Map.entry("HD", "hz distance rise"),
            Map.entry("XYZ", "x y z"),
            Map.entry("OFFSET", "radial tangential vertical"));

    public Gts7Format() {
        super(
                "Topcon GTS-7",
                "UNITS +[MF],[DG]|STN {5}\\S",
                "^\\s*(UNITS|STN|BKB|BS|FS|SS|OFFSET)",
                "gt7",
                "gts",
                "dat",
                "raw");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().leaveAxesOpen(true);
        for (FieldLine line : lines) {
            String keyword = line.text().strip().split("\\s", 2)[0];
            line.splitAs(keyword)
                    .put(
                            List.of(line.text()
                                    .strip()
                                    .substring(keyword.length())
                                    .split(",", -1)),
                            FIELDS.getOrDefault(keyword, "").split(" ", -1));
        }
        Units units = null;
        FieldLine naming = null;
        for (int i = 0; i < lines.size(); i++) {
            FieldLine line = lines.get(i);
            if (line.kind().equals("UNITS")) {
                units = units(line, survey);
            } else if (FIELDS.containsKey(line.kind())) {
                if (units == null) {
                    throw line.unitsUnstated();
                }
                naming = line.has("name") ? line : naming;
                boolean offset = i + 1 < lines.size() && lines.get(i + 1).kind().equals("OFFSET");
                add(line, naming == null ? line : naming, offset ? lines.get(i + 1) : null, units, survey);
                line.dismiss(Reason.NOTE, "code", "string");
            } else if (SETTINGS.contains(line.kind()) || NOTES.contains(line.kind()) || i == 0) {
                // The first line may be a program's name.
                line.dismissWhole(SETTINGS.contains(line.kind()) ? Reason.SETTING : Reason.NOTE);
            } else {
                line.reject();
            }
        }
    }

    private static Units units(FieldLine line, FieldJob survey) {
        if (!(line.take("length") + line.take("angle")).matches("[MF][DG]")) {
            throw line.unknownSetting(line.text().strip());
        }
        return new Units(
                line.peek("length").equals("M") ? Unit.M : survey.feet(),
                line.peek("angle").equals("D") ? Unit.DMS : Unit.GON);
    }

    private static void add(
            FieldLine line, FieldLine naming, @Nullable FieldLine offset, Units units, FieldJob survey) {
        Unit length = units.length();
        Unit angle = units.angle();
        String name = naming.take("name");
        switch (line.kind()) {
            case "STN" -> {
                survey.setUp(name);
                survey.instrumentHeight(line.reading("ih", length));
            }
            case "BKB" -> survey.orient(line, name, line.reading("circle", angle), line.reading("azimuth", angle));
            case "XYZ" -> place(line, naming.kind(), name, Coordinates.of(line, "x", "y", "z", length), survey);
            case "SD", "HV" -> {
                line.require(line.kind().equals("SD") ? "slope" : "zenith");
                Sight sight = new Sight(
                        line,
                        name,
                        line.reading("hz", angle),
                        line.reading("zenith", angle),
                        line.reading("slope", length));
                survey.add(offset != null && sight.isComplete() ? offset(sight, offset, length, survey) : sight);
            }
            case "HD" -> level(line.require("rise"), name, offset, units, survey);
            case "OFFSET" -> {
                // The sight before it has taken it, if it could.
            }
            default -> survey.targetHeight(line.reading("th", length));
        }
    }

    private static void place(FieldLine line, String after, String name, Coordinates at, FieldJob survey) {
        if (after.equals("STN")) {
            survey.placeStation(line, at);
        } else if (after.equals("BKB")) {
            survey.points().add(line, name, at);
        } else {
            at.dismiss(Reason.COMPUTED);
            survey.justSighted(name).ifPresent(shot -> survey.stored(shot, at));
        }
    }

    /** Its rise runs from the instrument to the prism. */
    private static void level(FieldLine line, String name, @Nullable FieldLine offset, Units units, FieldJob survey) {
        Reading horizontal = line.reading("hz", units.angle());
        Reading distance = line.reading("distance", units.length());
        Reading rise = line.reading("rise", units.length());
        double up = 0;
        if (offset != null && horizontal != null && distance != null && distance.value() != 0) {
            Sight flat = offset(
                    new Sight(line, name, horizontal, new Reading(100, Unit.GON), distance),
                    offset,
                    units.length(),
                    survey);
            double zenith = Reading.baseOf(flat.zenith());
            horizontal = flat.horizontal();
            distance = distance.withBase(Reading.baseOf(flat.slope()) * Math.sin(zenith));
            up = Reading.baseOf(flat.slope()) * Math.cos(zenith);
        }
        Shot shot = survey.add(new Sight(line, name, horizontal, null, null));
        survey.addLevel(shot, distance, rise == null ? null : rise.withBase(rise.base() + up + survey.lift()));
    }

    private static Sight offset(Sight sight, FieldLine offset, Unit length, FieldJob survey) {
        ToDoubleFunction<String> metres =
                name -> offset.peek(name).isEmpty() ? 0 : Reading.baseOf(offset.reading(name, length));
        survey.job()
                .warn(message(
                        "The offsets of {0} are applied as away from the instrument,"
                                + " to the right and upwards. Check one of those points.",
                        survey.file()));
        return sight.offsetBy(
                metres.applyAsDouble("radial"), metres.applyAsDouble("tangential"), metres.applyAsDouble("vertical"));
    }
}
