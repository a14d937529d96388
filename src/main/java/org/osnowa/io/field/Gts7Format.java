package org.osnowa.io.field;

import java.util.List;
import java.util.Set;
import org.osnowa.geodesy.Unit;

/** Topcon's GTS-7, which South's instruments write too. A sight's name and its readings stand on two lines. */
public final class Gts7Format extends FieldFormat {
    private static final Set<String> NOTES =
            Set.of("JOB", "INST", "SCALE", "DATE", "TEMP", "NAME", "NOTE", "CTL", "ATMOS");

    public Gts7Format() {
        super("Topcon GTS-7", "UNITS +[MF],[DG]|STN {5}\\S", "gt7", "gts", "dat", "raw");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().leaveAxesOpen(true);
        Units units = null;
        String named = "";
        boolean given = false;
        for (FieldLine line : lines) {
            String keyword = line.text().strip().split("\\s", 2)[0];
            Fields fields = Fields.of(line, line.text().strip().substring(keyword.length()));
            if (keyword.equals("UNITS")) {
                units = units(fields, survey);
            } else if (Set.of("STN", "BKB", "BS", "FS", "SS", "SD", "HV", "HD", "XYZ")
                    .contains(keyword)) {
                if (units == null) {
                    throw line.unitsUnstated();
                }
                if (keyword.matches("STN|BKB|BS|FS|SS")) {
                    named = fields.text(0);
                    given = keyword.length() == 3;
                }
                add(keyword, fields, named, given, units, survey);
            } else if (keyword.equals("OFFSET")) {
                survey.offset(named);
            } else if (!NOTES.contains(keyword) && !line.equals(lines.get(0))) {
                survey.unread(line);
            }
        }
    }

    private static Units units(Fields fields, FieldJob survey) {
        if (!(fields.text(0) + fields.text(1)).matches("[MF][DG]")) {
            throw fields.line().unknownSetting(fields.line().text().strip());
        }
        return new Units(
                fields.text(0).equals("M") ? Unit.M : survey.feet(),
                fields.text(1).equals("D") ? Unit.DMS : Unit.GON);
    }

    private static void add(String keyword, Fields fields, String named, boolean given, Units units, FieldJob survey) {
        FieldLine line = fields.line();
        Unit length = units.length();
        Unit angle = units.angle();
        switch (keyword) {
            case "STN" -> {
                survey.setUp(named);
                survey.instrumentHeight(fields.metres(1, length));
            }
            case "BKB" -> survey.orient(line, named, fields.reading(2, angle));
            case "XYZ" ->
                survey.points()
                        .add(
                                line,
                                given ? named : "",
                                fields.metres(0, length),
                                fields.metres(1, length),
                                fields.metres(2, length));
            case "SD", "HV" ->
                survey.add(new FieldJob.Sight(
                        line,
                        named,
                        fields.reading(0, angle),
                        fields.require(keyword.equals("SD") ? 3 : 2).reading(1, angle),
                        fields.reading(2, length)));
            case "HD" -> {
                survey.add(new FieldJob.Sight(line, named, fields.require(3).reading(0, angle), null, null));
                survey.addLevel(line, named, fields.reading(1, length), fields.reading(2, length));
            }
            default -> survey.targetHeight(fields.metres(1, length));
        }
    }
}
