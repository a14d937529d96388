package org.osnowa.desktop.tool;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Failures;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.FormAids;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Proposal;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.table.Layer;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.PlanSetups;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.PlanOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.report.ReportTable;
import org.osnowa.report.Values;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.ToolResult;

/** Beside the map: the demands on a plan, and the button that makes one of the open network's candidates. */
final class PlanPanel {
    private final Session session;
    private final ResultView results;
    private final ParameterForm form;
    private final JTextArea remark = Widgets.paragraph("remark", "");

    /** The revision that the last proposal made. Another proposal takes its place, instead of thinning it out. */
    private @Nullable Revision proposed;

    /** The revision whose setups are listed, or are being worked out. */
    private @Nullable Revision listed;

    PlanPanel(Session session, ResultView results) {
        this.session = session;
        this.results = results;
        form = new ParameterForm(
                PlanOptions.ALL,
                session.revision().draft().settings(),
                new FormAids(session.dialogs()),
                FormGuide.flat(PlanOptions.ALL),
                112);
    }

    JComponent component() {
        JTextArea description = Widgets.paragraph(
                "description",
                tr("Planned observations are the candidates. Those that the plan does not need are disabled."));
        Stream.of(description, remark).forEach(text -> text.setBorder(Widgets.margin(4, 4, 6, 4)));
        form.introduce(description);
        remark.setRows(5);
        JPanel panel = Widgets.stacked(
                null,
                form.component(),
                Widgets.stacked(null, Widgets.scrolling(remark), Widgets.button(tr("Propose"), this::propose)));
        Widgets.bind(panel, JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT, "ENTER", this::propose);
        return panel;
    }

    /** Lists the setups of a plan that was opened or edited, once it is adjusted. */
    void follow() {
        Revision revision = session.revision();
        if (revision.equals(listed)
                || session.isAnalysing()
                || session.current().isEmpty()) {
            return;
        }
        listed = revision;
        AdjustedProject result = session.current().orElseThrow().result();
        Background.then(
                Background.start(
                        () -> result == null ? Optional.<Layer>empty() : PlanSetups.of(result, Job.unwatched())),
                task -> SwingUtilities.invokeLater(() -> {
                    if (revision.equals(listed) && remark.isDisplayable()) {
                        task.run();
                    }
                }),
                setups -> setups.ifPresentOrElse(this::show, this::forget),
                failure -> say(failure, List.of(), true));
    }

    private void show(Layer setups) {
        ReportTable table = PlanSetups.table(setups);
        results.show(List.of(table), new ToolResult(List.of(), new Values(), table.asText()), List.of());
        double cost = setups.rows().stream()
                .mapToDouble(row -> row.number(setups.schema().indexOf("cost")).orElse(0))
                .sum();
        say(
                tr(
                        "The plan has {0} {0|station|stations}, and costs {1}.",
                        setups.rows().size(), Decimals.shortest(Decimals.rounded(cost, 2))),
                List.of(),
                false);
    }

    private void forget() {
        results.clear();
        say("", List.of(), false);
    }

    private void propose() {
        List<Message> warnings = new CopyOnWriteArrayList<>();
        session.attempt(tr("Propose"), () -> {
            results.clear();
            try {
                Arguments asked = form.checked();
                if (session.revision().equals(proposed)) {
                    session.undo();
                    // The failure of this proposal must not be wiped by the analysis of what is left.
                    listed = session.revision();
                }
                Revision revision = session.revision();
                BackgroundWork.Done<Proposal> done = session.waiting().on(job -> {
                    try {
                        return Proposal.of(revision, asked, job);
                    } finally {
                        warnings.addAll(job.messages());
                    }
                });
                session.edit(done.value().edit());
                proposed = session.revision();
                listed = proposed;
                session.setDesigning(true);
                ToolResult result = done.value().result(List.of(), "");
                results.show(List.of(done.value().fieldList()), result, done.warnings());
                say(done.value().headline(), warnings, false);
            } catch (DataException | UsageException problem) {
                say(Words.capitalised(Failures.text(problem)), warnings, true);
            }
        });
    }

    private void say(String outcome, List<Message> warnings, boolean error) {
        String text = outcome
                + warnings.stream()
                        .map(warning -> "\n" + tr("Warning: {0}", warning))
                        .collect(joining());
        Widgets.showAsError(remark, error);
        remark.setText(SettingNames.plain(text, PlanOptions.ALL));
        remark.setCaretPosition(0);
    }
}
