package org.osnowa.report;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.osnowa.adjust.epochs.Comparison;
import org.osnowa.adjust.epochs.Epoch;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Unit;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.map.MapScene;

/** A comparison of epochs for people: the verdict, then the tables, and in HTML the map and the plots. */
public record ComparisonReport(Comparison comparison, ComparisonLayers layers, Unit angles) {
    private static final int MOST_PRINTED = 60;

    private List<ReportTable> tables() {
        Values values = new Values();
        layers.tables().forEach(table -> values.rows(table.name(), table));
        return ResultTables.of(values, true, List.of(), angles).stream()
                .filter(table -> !table.lines().isEmpty())
                .toList();
    }

    public String asText() {
        return String.join("\n", ComparisonVerdict.lines(comparison)) + "\n"
                + tables().stream()
                        .map(table -> table.lines().size() <= MOST_PRINTED
                                ? table.asText()
                                : "\n" + tr("{0}: too many rows to print; write them to a file.", table.title()) + "\n")
                        .collect(joining());
    }

    public void write(MapScene scene, List<String> warnings, Path file, Job job) throws IOException {
        List<String> verdict = ComparisonVerdict.lines(comparison);
        HtmlReport.write(
                new HtmlReport.Page(
                        tr(
                                "Comparison of {0}",
                                comparison.epochs().stream().map(Epoch::name).toList()),
                        verdict.get(0),
                        ComparisonVerdict.isClean(comparison),
                        verdict.stream()
                                .skip(1)
                                .map(line -> new HtmlReport.Sentence(line.strip(), line.startsWith(" ")))
                                .toList(),
                        warnings,
                        AccountTables.verdicts(job.account()),
                        AccountTables.lines(job.account()),
                        HtmlReport.picture(scene, job),
                        TimePlot.of(layers.tables()).stream()
                                .map(plot -> HtmlReport.picture(plot.image(2)))
                                .toList(),
                        tables().stream()
                                .map(table -> new HtmlReport.Section(table, null))
                                .toList()),
                file);
    }
}
