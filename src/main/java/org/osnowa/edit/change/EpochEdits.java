package org.osnowa.edit.change;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.core.Job;
import org.osnowa.io.table.Column;
import org.osnowa.project.EpochTables;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.tool.Arguments;

/** Edits of a project's list of epochs. The dates that the user gave stay with their epochs. */
public final class EpochEdits {
    private EpochEdits() {}

    /** Reads files or folders as epochs after the last, with the first one's settings. */
    public static Edit add(Draft to, List<Path> files, Job job) {
        List<EpochTables> epochs = new ArrayList<>(to.epochs());
        if (epochs.get(0).name().isEmpty()) {
            epochs.set(0, epochs.get(0).named("1"));
        }
        Set<String> taken = epochs.stream()
                .map(epoch -> epoch.name().toLowerCase(Locale.ROOT))
                .collect(Collectors.toSet());
        List<LocalDate> dates = new ArrayList<>(dates(to));
        for (Path file : files) {
            EpochTables read = EpochTables.joining(
                    file, String.valueOf(file.getFileName()), epochs.get(0).settings(), Arguments.NONE, job);
            epochs.add(read.named(Column.unusedName(read.name(), taken)));
            if (!dates.isEmpty()) {
                EpochOptions.dateIn(read.name()).ifPresent(dates::add);
            }
        }
        Draft added = dated(new Draft(epochs, to.shown()), dates);
        return new Edit(tr("add epochs"), revision -> added);
    }

    /** Of a later epoch, by its number from 0. */
    public static Edit remove(int epoch) {
        return new Edit(tr("remove epochs"), revision -> {
            Draft draft = revision.draft();
            List<EpochTables> epochs = new ArrayList<>(draft.epochs());
            epochs.remove(epoch);
            List<LocalDate> dates = new ArrayList<>(dates(draft));
            if (dates.size() == draft.epochs().size()) {
                dates.remove(epoch);
            }
            return dated(
                    new Draft(epochs, draft.shown() == epoch ? 0 : draft.shown() - (draft.shown() > epoch ? 1 : 0)),
                    dates);
        });
    }

    private static List<LocalDate> dates(Draft draft) {
        return draft.settings().find(EpochOptions.DATES).orElse(List.of());
    }

    private static Draft dated(Draft draft, List<LocalDate> dates) {
        return draft.withSettings(draft.settings()
                .with(
                        EpochOptions.DATES,
                        dates.stream().map(LocalDate::toString).collect(joining(","))));
    }
}
