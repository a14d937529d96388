package org.osnowa.io.field;

import java.util.List;

/** STAR*NET's data files: their terrestrial and levelling records. */
public final class StarNetFormat extends FieldFormat {
    public StarNetFormat() {
        super(
                "STAR*NET",
                "(?i)[ \\t]*(\\.(2D|3D|UNITS|ORDER|DELTA|INST)|(C|E|DB|TB)["
                        + " \\t]+\\S|(A|D|M|L|B|V|DV|G1)[ \\t]+\\S+-\\S)",
                "dat");
    }

    @Override
    void read(List<FieldLine> lines, FieldJob survey) {
        survey.points().trust();
        StarNetSettings settings = new StarNetSettings(survey);
        StarNetRecords records = new StarNetRecords(settings, survey);
        for (FieldLine line : lines) {
            String text = line.text().split("[#']", 2)[0].strip();
            List<String> words = List.of(text.split("[\\s,]+", -1));
            if (text.startsWith(".")) {
                settings.read(line, words);
            } else if (!text.isEmpty()) {
                records.read(line, words);
            }
        }
        records.end();
        survey.points().leaveAxesOpen(settings.areAxesOpen());
    }
}
