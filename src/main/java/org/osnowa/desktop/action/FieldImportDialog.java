package org.osnowa.desktop.action;

import static java.util.stream.Collectors.joining;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.CellEditor;
import javax.swing.JCheckBox;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Background;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.ReportTabs;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Problem;
import org.osnowa.edit.change.FieldImport;
import org.osnowa.report.AccountTables;
import org.osnowa.report.FieldTables;
import org.osnowa.report.ReportTable;

/** Shows what field files hold and how it closes, and lets the user mark control and mend names before it is added. */
final class FieldImportDialog {
    private final Session session;
    private final List<Message> notes;
    private final Account account;
    private final FieldPointsModel points = new FieldPointsModel(this::change);
    private final JTable pointTable = ReportTabs.table("field points", points);
    private final JTabbedPane tabs = Widgets.plain(new JTabbedPane(), "field tabs");
    private final JCheckBox free = Widgets.plain(new JCheckBox(tr("No control: adjust as a free network")), "free");
    private final JTextArea verdict = Widgets.paragraph("import verdict", "");
    private FieldImport present;
    private int checks;

    FieldImportDialog(Session session, FieldImport first, List<Message> notes, Account account) {
        this.account = account;
        this.session = session;
        this.notes = notes;
        present = first;
        JTextArea hint = Widgets.paragraph(
                "hint",
                tr("Tick your control, and type its coordinates where they are"
                        + " missing or only the instrument's. To join two points, give one the other's name."));
        hint.setRows(2);
        hint.setBorder(Widgets.margin(6, 4, 6, 4));
        pointTable.putClientProperty("terminateEditOnFocusLost", true);
        tabs.addTab(tr("Points"), Widgets.stacked(hint, new JScrollPane(pointTable), free));
        tabs.setPreferredSize(Widgets.scaled(820, 400));
        free.addActionListener(event -> change(shown -> shown.asFree(free.isSelected())));
        verdict.setRows(3);
        verdict.setBorder(Widgets.margin(8, 0, 0, 0));
        refresh();
    }

    /** Returns what was accepted, if anything. Where the user chooses further files instead, they go to the list. */
    Optional<FieldImport> show(List<Path> further) {
        List<FieldImport> accepted = new ArrayList<>();
        session.dialogs()
                .modal(
                        tr("Import field work"),
                        Widgets.explainedIn(
                                Widgets.stacked(null, tabs, Widgets.stacked(null, agreement(), verdict)),
                                "field-files#in-the-window"))
                .button(tr("Import"), () -> {
                    Optional.ofNullable(pointTable.getCellEditor()).ifPresent(CellEditor::stopCellEditing);
                    accepted.add(present);
                })
                .button(tr("Control from a file…"), () -> {
                    further.addAll(session.dialogs().inputFiles(tr("Open")));
                    if (further.isEmpty()) {
                        throw new CancellationException();
                    }
                })
                .closer(tr("Cancel"))
                .show();
        return accepted.stream().findFirst();
    }

    /** How the reading compares with what the instrument computed itself. */
    private JTextArea agreement() {
        List<String> verdicts = account.checks().stream()
                .map(check -> check.verdict()
                        .renaming(text -> text.equals(check.file())
                                ? String.valueOf(Path.of(text).getFileName())
                                : text)
                        .toString())
                .toList();
        JTextArea text = Widgets.paragraph(
                "instrument check",
                verdicts.isEmpty()
                        ? tr("The instrument stored no coordinates by which this reading could be checked.")
                        : String.join(" ", verdicts));
        text.setRows(Math.max(1, Math.min(4, verdicts.size())));
        text.setBorder(Widgets.margin(8, 0, 0, 0));
        return text;
    }

    private void change(UnaryOperator<FieldImport> change) {
        try {
            present = change.apply(present);
            refresh();
        } catch (DataException refused) {
            checks++;
            say(refused.getMessage(), true);
        }
    }

    /** The checks and a trial adjustment follow in the background. */
    private void refresh() {
        FieldImport shown = present;
        points.show(shown.points());
        free.setSelected(shown.isFree());
        say(tr("Adjusting…"), false);
        int number = ++checks;
        Background.then(
                Background.start(() ->
                        new FieldTables(shown.added(), shown.joined().project().angles()).all()),
                SwingUtilities::invokeLater,
                tables -> ifLatest(number, () -> showTables(tables, shown)),
                failure -> ifLatest(number, () -> say(failure, true)));
        Background.then(
                Background.start(() -> Analysis.adjusted(shown.joined(), null, Job.unwatched())),
                SwingUtilities::invokeLater,
                trial -> ifLatest(number, () -> say(verdict(trial), trial.result() == null)),
                failure -> ifLatest(number, () -> say(failure, true)));
    }

    private static String verdict(Analysis trial) {
        return Stream.concat(
                        Stream.ofNullable(trial.result()).map(any -> trial.headline()),
                        trial.problems().stream()
                                .limit(1)
                                .filter(worst -> worst.kind() != Problem.Kind.NOTE)
                                .map(Problem::text))
                .collect(joining("\n"));
    }

    private void showTables(List<ReportTable> tables, FieldImport shown) {
        int selected = tabs.getSelectedIndex();
        while (tabs.getTabCount() > 1) {
            tabs.removeTabAt(1);
        }
        ReportTabs.add(tabs, tables);
        List<String> all = Stream.concat(notes.stream(), shown.joined().warnings().stream())
                .map(Message::toString)
                .toList();
        addTab(later("Notes ({0})"), "field notes", all);
        addTab(later("Not used ({0})"), "field unused", AccountTables.lines(account));
        tabs.setSelectedIndex(Math.min(selected, tabs.getTabCount() - 1));
    }

    private void addTab(String title, String name, List<String> paragraphs) {
        if (!paragraphs.isEmpty()) {
            JTextArea text = Widgets.paragraph(name, String.join("\n\n", paragraphs));
            text.setBorder(Widgets.margin(6, 4, 6, 4));
            tabs.addTab(tr(title, paragraphs.size()), Widgets.scrolling(text));
        }
    }

    private void ifLatest(int number, Runnable showing) {
        if (number == checks) {
            showing.run();
        }
    }

    private void say(@Nullable String text, boolean trouble) {
        verdict.setText(text);
        Widgets.showAsError(verdict, trouble);
    }
}
