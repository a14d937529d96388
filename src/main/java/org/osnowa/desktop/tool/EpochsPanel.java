package org.osnowa.desktop.tool;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.desktop.action.Exports;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.mode.MapInput;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.EpochEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.table.Layer;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.ComparedEpochs;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.settings.EpochOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.report.ReportTable;
import org.osnowa.report.ResultTables;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;
import org.osnowa.tool.ToolResult;

/**
 * Beside the map: the project's epochs and its reference points. The comparison follows every change of them, and of
 * any epoch's tables.
 */
final class EpochsPanel {
    private record Outcome(
            ComparedEpochs compared, ToolResult result, List<ReportTable> tables, List<Message> warnings) {}

    private final Session session;
    private final ResultView results;

    private final JList<String> list = Widgets.plain(new JList<>(), "epochs");
    private final JLabel reference = Widgets.label("reference count");
    private final JTextArea verdict = Widgets.paragraph("epochs verdict", "");
    private final List<JButton> exports = new ArrayList<>();
    private final JPanel panel;
    private @Nullable Draft shown;
    private boolean listing;
    private @Nullable Outcome outcome;
    private Job running = Job.unwatched();

    EpochsPanel(Session session, ResultView results) {
        this.session = session;
        this.results = results;
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.addListSelectionListener(event -> {
            if (!listing && !event.getValueIsAdjusting()) {
                showSelected();
            }
        });
        list.setCellRenderer(Widgets.plain(new DefaultListCellRenderer(), "epoch"));
        list.setVisibleRowCount(4);
        JTextArea hint = Widgets.paragraph(
                "epochs hint",
                tr("Add the later epochs in order, each a file or a folder."
                        + " Click one to edit it in the tables, or on the map once this panel is closed."));
        hint.setRows(4);
        Stream.of(hint, reference, verdict).forEach(text -> text.setBorder(Widgets.margin(6, 4, 4, 4)));
        exports.addAll(List.of(button(tr("Report…"), this::report), button(tr("Export…"), this::export)));
        panel = Widgets.stacked(
                Widgets.stacked(
                        Widgets.stacked(
                                hint,
                                new JScrollPane(list),
                                row(List.of(
                                        button(tr("Add…"), this::add),
                                        button(tr("Remove"), this::remove),
                                        button(tr("Dates…"), this::askDates)))),
                        reference,
                        row(List.of(
                                button(
                                        tr("Take the selected"),
                                        () -> setReference(session.selection().points())),
                                button(tr("Take all"), () -> setReference(List.of()))))),
                Widgets.scrolling(verdict),
                row(exports));
        session.onChange(this::follow);
    }

    private JButton button(String text, Runnable action) {
        return Widgets.button(text, () -> session.attempt(text.replace("…", ""), action));
    }

    private static JPanel row(List<JButton> buttons) {
        JPanel row = new JPanel(new GridLayout(1, 0, UIScale.scale(4), 0));
        row.setBorder(Widgets.margin(4, 0, 0, 0));
        buttons.forEach(row::add);
        return row;
    }

    JComponent opened(MapInput input) {
        input.borrow(new ReferenceMode(session, () -> EpochOptions.reference(settings()), this::setReference));
        SwingUtilities.invokeLater(this::follow);
        return panel;
    }

    /** Arrows that no longer follow the network must not stay on the map. */
    void closed() {
        running.cancel();
        if (shown != null && session.isOpen()) {
            shown = null;
            draw(List.of());
        }
        shown = null;
    }

    private Arguments settings() {
        return session.revision().draft().settings();
    }

    private void change(String title, Parameter<?> setting, List<String> texts) {
        session.edit(Edit.ofSettings(title, old -> old.with(setting, texts)));
    }

    private void setReference(Collection<String> ids) {
        change(tr("choose the reference points"), EpochOptions.REFERENCE, List.of(String.join(",", ids)));
    }

    private void add() {
        List<Path> files =
                session.dialogs().inputFiles(tr("Add epochs")).stream().sorted().toList();
        if (!files.isEmpty()) {
            Draft draft = session.revision().draft();
            BackgroundWork.Done<Edit> read = session.waiting().on(job -> EpochEdits.add(draft, files, job));
            session.document().notes().addAll(read.warnings());
            session.document().account().addAll(read.account(), UnaryOperator.identity());
            session.edit(read.value());
        }
    }

    /** An epoch that is missing has nothing to show, but stays selected so that it can be removed. */
    private void showSelected() {
        Draft draft = session.revision().draft();
        int number = list.getSelectedIndex();
        if (number >= 0 && number != draft.shown() && draft.epochs().get(number).missing() == null) {
            session.attempt(tr("Epochs"), () -> session.showEpoch(number));
        }
    }

    private void list(Draft draft) {
        listing = true;
        list.setListData(draft.epochs().stream()
                .map(epoch -> epoch.missing() != null
                        ? tr("{0} (missing)", epoch.name())
                        : epoch.name().isEmpty() ? session.document().name() : epoch.name())
                .toArray(String[]::new));
        list.setSelectedIndex(draft.shown());
        listing = false;
    }

    /** The view stays, and so does the document's being saved. */
    private void draw(List<Layer> layers) {
        LayerStack stack = ProjectMaps.withComparison(session.document().stack(), layers);
        session.document().setPassingStack(stack);
        session.setStack(stack);
    }

    private void remove() {
        if (list.getSelectedIndex() < 1) {
            session.say(tr("Select a later epoch first."));
        } else {
            session.edit(EpochEdits.remove(list.getSelectedIndex()));
        }
    }

    private void askDates() {
        session.dialogs()
                .ask(
                        tr("Dates"),
                        new ParameterForm(List.of(EpochOptions.DATES), settings(), (parameter, form) -> List.of()),
                        given -> change(tr("set the dates"), EpochOptions.DATES, given.texts(EpochOptions.DATES)));
    }

    private void report() {
        Outcome present = requireNonNull(outcome);
        session.dialogs()
                .outputName(tr("Export report"), "movements.html")
                .ifPresent(target -> new Exports(session)
                        .write(target, (files, job) -> present.compared.report(target, present.warnings, files, job)));
    }

    private void export() {
        Outcome present = requireNonNull(outcome);
        session.dialogs()
                .layerOutput(tr("Export"), "movements")
                .ifPresent(target -> new Exports(session)
                        .write(target, (files, job) -> present.compared.export(target, files, job)));
    }

    private void follow() {
        Revision revision = session.revision();
        Draft draft = revision.draft();
        Draft before = shown;
        if (!session.isOpen() || !panel.isDisplayable()) {
            return;
        }
        boolean same = before != null && draft.hasEpochsOf(before);
        shown = draft;
        if (!same || requireNonNull(before).shown() != draft.shown()) {
            list(draft);
        }
        if (!same) {
            compare(revision);
        }
    }

    private void compare(Revision revision) {
        running.cancel();
        running = Job.unwatched();
        outcome = null;
        exports.forEach(button -> button.setEnabled(false));
        boolean alone = revision.draft().epochs().size() == 1;
        int count = EpochOptions.reference(settings()).size();
        reference.setText(
                count == 0 ? tr("Reference points: all. Click some on the map.") : tr("Reference points: {0}", count));
        say(alone ? "" : tr("Comparing the epochs") + "…", false);
        if (alone) {
            results.clear();
            draw(List.of());
            return;
        }
        Job job = Job.unwatched();
        running = job;
        Background.then(
                Background.start(() -> outcomeOf(revision, job)),
                task -> SwingUtilities.invokeLater(() -> {
                    if (shown != null && job.equals(running)) {
                        task.run();
                    }
                }),
                this::present,
                failure -> {
                    results.clear();
                    draw(List.of());
                    say(
                            Stream.concat(Stream.of(failure), job.warnings().stream())
                                    .collect(joining("\n\n")),
                            true);
                });
    }

    private static Outcome outcomeOf(Revision revision, Job job) {
        ComparedEpochs compared = ComparedEpochs.of(
                revision.ofFirstEpoch(job.part()).project(), revision.draft().epochs(), job);
        ToolResult result = compared.result("");
        return new Outcome(
                compared, result, ResultTables.of(result.values(), true, List.of(), revision.angles()), job.messages());
    }

    private void present(Outcome fresh) {
        outcome = fresh;
        exports.forEach(button -> button.setEnabled(true));
        say(
                String.join("\n", fresh.compared.verdict()).replaceAll("\n(?! )", "\n\n")
                        + fresh.warnings.stream()
                                .map(warning -> "\n\n" + tr("Warning: {0}", warning))
                                .collect(joining()),
                false);
        results.show(fresh.tables, fresh.result, fresh.warnings);
        draw(fresh.result.layers());
    }

    private void say(String text, boolean error) {
        Widgets.showAsError(verdict, error);
        verdict.setText(SettingNames.plain(text, List.of(EpochOptions.REFERENCE, EpochOptions.DATES)));
        verdict.setCaretPosition(0);
    }
}
