package org.osnowa.io.field;

import static org.osnowa.core.Message.message;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.geodesy.Unit;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.network.ObservationType;

/** STAR*NET's data files: their terrestrial, levelling and GNSS records. */
public final class StarNetFormat extends FieldFormat {
    public StarNetFormat() {
        super(
                "STAR*NET",
                "(?i)[ \\t]*(\\.(2D|3D|UNITS|ORDER|DELTA|INST)|(C|E|DB|TB)["
                        + " \\t]+\\S|(A|D|M|L|B|V|DV|G1)[ \\t]+\\S+-\\S)",
                "^\\s*(\\.|(?i:DB|DE|T|G[0-3]))",
                "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().trust();
        StarNetSettings settings = new StarNetSettings(survey);
        StarNetSideShots sideShots = new StarNetSideShots();
        StarNetRecords records = new StarNetRecords(settings, sideShots, survey);
        StarNetBaselines baselines = new StarNetBaselines(survey);
        for (FieldLine line : lines) {
            String[] parts = line.text().split("[#']", 2);
            String text = parts[0].strip();
            // The readers below refuse a record that has a word too many, so only its remark can be left over.
            line.splitAs("").put("remark", parts.length > 1 ? parts[1] : "");
            line.dismiss(Reason.NOTE, "remark");
            List<String> words = List.of(text.split("[\\s,]+", -1));
            if (baselines.read(line, words)) {
                continue;
            }
            if (text.startsWith(".")) {
                settings.read(line, words);
            } else if (!text.isEmpty()) {
                records.read(line, words);
            }
        }
        records.end();
        records.requireNoneCutShort();
        baselines.end(lines.get(lines.size() - 1));
        sideShots.disableSpare(survey);
        placeAzimuthMarks(lines.get(0), survey);
        survey.points().leaveAxesOpen(settings.areAxesOpen());
    }

    /** A mark that only gives one station a bearing could lie anywhere along it, so it is put at some distance. */
    private static void placeAzimuthMarks(FieldLine line, FieldJob survey) {
        Map<String, List<FieldRow>> naming = new LinkedHashMap<>();
        survey.rows()
                .forEach(row -> Stream.of(NetworkColumn.STATION, NetworkColumn.BACKSIGHT, NetworkColumn.TARGET)
                        .forEach(end -> naming.computeIfAbsent(row.text(end), any -> new ArrayList<>())
                                .add(row)));
        naming.remove("");
        naming.forEach((id, rows) -> {
            String station = rows.get(0).text(NetworkColumn.STATION);
            List<ObservationType> types = rows.stream()
                    .map(row -> Words.constant(ObservationType.class, row.text(NetworkColumn.TYPE)))
                    .toList();
            if (!survey.points().has(id)
                    && !station.equals(id)
                    && types.contains(ObservationType.AZIMUTH)
                    && types.stream().allMatch(type -> type.isAngular() && !type.isSpatial())
                    && rows.stream()
                            .allMatch(row -> row.text(NetworkColumn.STATION).equals(station))) {
                survey.add(new FieldRow(line, ObservationType.DISTANCE, station, id, new Reading(1000, Unit.M)))
                        .with(NetworkColumn.SD, 0.0);
                survey.job()
                        .warn(message(
                                "Point {0} only gives {1} a bearing, and is put 1000 m along"
                                        + " it. Its coordinates mean nothing else.",
                                Message.points(id), station));
            }
        });
    }
}
