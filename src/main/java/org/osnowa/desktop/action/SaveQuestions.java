package org.osnowa.desktop.action;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osnowa.core.Message;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Saving;

/** Saves the open work, after asking about whatever else that would change in the file. */
record SaveQuestions(Session session, Path target) {
    private record Ready(Saving saving, Map<String, List<String>> addedColumns, List<String> obsolete) {}

    /** Returns whether it was saved. */
    boolean save() {
        Document document = session.document();
        boolean underWay = session.isAdjusting();
        Analysis shown = underWay ? null : session.current().orElse(null);
        Ready ready = session.waiting()
                .on(job -> {
                    Saving saving = new Saving(document, target, shown, underWay, job);
                    return new Ready(saving, saving.addedColumns(), saving.obsoleteResults());
                })
                .value();
        if (!mayAdd(ready.addedColumns)) {
            return false;
        }
        Dialogs.Answer removing = ready.obsolete.isEmpty() ? Dialogs.Answer.FIRST : askToRemove(ready.obsolete);
        if (removing == Dialogs.Answer.CANCEL) {
            return false;
        }
        List<String> removed = removing == Dialogs.Answer.FIRST ? ready.obsolete : List.of();
        List<Message> warnings = session.waiting()
                .on(job -> {
                    ready.saving.write(removed, job);
                    return target;
                })
                .warnings();
        boolean asExpected = ready.saving.hasResults() || session.revision().observationRows() == 0;
        session.say(
                tr("Saved {0}{1}", target, asExpected ? "" : tr(", without new results: the network is not adjusted")));
        session.changed();
        session.dialogs().warn(tr("Saved"), warnings);
        return true;
    }

    /** The columns are there from then on, so this is asked once. */
    private boolean mayAdd(Map<String, List<String>> columns) {
        return columns.isEmpty()
                || session.dialogs()
                        .confirm(
                                tr("New columns"),
                                columns.entrySet().stream()
                                                .map(layer -> tr(
                                                        "Saving adds the {1|column|columns} {1} to your layer {0}.",
                                                        layer.getKey(), layer.getValue()))
                                                .collect(joining(" "))
                                        + " " + tr("To leave your layers as they are, save to a new file."),
                                tr("Add"));
    }

    private Dialogs.Answer askToRemove(List<String> results) {
        return session.dialogs()
                .choose(
                        tr("Earlier results"),
                        tr(
                                "{0} holds the earlier {1|result|results} {1},"
                                        + " which the map no longer has. If you keep {1|it|them},"
                                        + " your GIS will show numbers that may not fit the saved network.",
                                target.getFileName(), results),
                        tr("Remove"),
                        tr("Keep"));
    }
}
