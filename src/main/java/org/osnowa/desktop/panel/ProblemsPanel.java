package org.osnowa.desktop.panel;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.FlowLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingConstants;
import org.osnowa.core.Message;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.ScrollingColumn;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Problem;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.network.Role;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.report.AccountTables;
import org.osnowa.tool.Parameter;

/**
 * The verdict, then the problems, worst first. A click goes to one; a suspect observation can be disabled from here.
 */
public final class ProblemsPanel {
    private static final int MOST_SHOWN = 40;

    private final Session session;
    private final JTextArea verdict = Widgets.paragraph("verdict", "");
    private final JLabel heading = Widgets.heading(tr("No problems"));
    private final JPanel list = new ScrollingColumn();
    private final List<Line> lines = new ArrayList<>();
    private final JPanel panel;
    private List<Problem> shown = List.of();

    public ProblemsPanel(Session session) {
        this.session = session;
        verdict.setBorder(Widgets.margin(0, 8, 6, 8));
        verdict.setRows(2);
        JScrollPane scroller = Widgets.scrolling(list);
        scroller.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
        panel = Widgets.stacked(Widgets.stacked(heading, verdict, new JSeparator()), scroller, null);

        panel.setMinimumSize(Widgets.scaled(220, 60));
        session.onChange(this::refresh);
    }

    public JComponent component() {
        return panel;
    }

    /** For a design that has no tolerance yet. */
    private String nextStep() {
        Revision revision = session.revision();
        if (!session.isDesigning() || revision.draft().settings().has(DisplayOptions.TOLERANCE)) {
            return "";
        }
        return "\n\n"
                + (revision.network().points().size() < 2
                        ? tr("Click the map to add points: first the known ones, with the role fixed, then the"
                                + " new ones. To start at a real place, type its longitude"
                                + " and latitude into the search box.")
                        : revision.observationRows() == 0
                                ? tr("When all points are there, choose Mode → Draw observation,"
                                        + " and click a station and then its targets.")
                                : tr("Set a Tolerance under Display, to be told when every point meets it."));
    }

    private void refresh() {
        Optional<Analysis> current = session.current();
        verdict.setText(current.filter(analysis -> !session.isAnalysing())
                .map(analysis -> analysis.headline() + nextStep())
                .orElse(session.isLive() || current.isPresent() ? tr("Adjusting…") : tr("Not adjusted")));
        // Until the next analysis is there the old lines stay, greyed, since their rows may have moved.
        List<Problem> problems = current.isEmpty() || !session.isOpen()
                ? shown
                : Stream.concat(
                                current.get().problems().stream(),
                                Stream.concat(
                                                Stream.concat(
                                                        session.document().notes().stream(),
                                                        AccountTables.notes(session.document()
                                                                        .account())
                                                                .stream()),
                                                session.composer().warnings().stream()
                                                        .map(Message::plain))
                                        .map(note -> new Problem(Problem.Kind.NOTE, note, Selection.NONE)))
                        .sorted(Comparator.comparing(problem -> problem.kind() == Problem.Kind.NOTE))
                        .toList();
        if (!problems.equals(shown)) {
            shown = problems;
            long serious = problems.stream()
                    .filter(problem -> problem.kind() != Problem.Kind.NOTE)
                    .count();
            heading.setText(
                    serious == 0
                            ? tr("No problems")
                            : tr("Problems") + " (" + (serious > MOST_SHOWN ? tr("worst {0}", MOST_SHOWN) : serious)
                                    + ")");
            while (lines.size() < Math.min(MOST_SHOWN, problems.size())) {
                lines.add(new Line(lines.size()));
            }
            lines.forEach(Line::update);
            list.revalidate();
        }
        lines.forEach(line -> Stream.of(line.text, line.disable, line.cure, line.free, line.delete)
                .forEach(part -> part.setEnabled(current.isPresent())));
    }

    /** Lines are kept and filled anew, since making them takes longer than adjusting a small network. */
    private final class Line extends MouseAdapter {
        private final int number;
        private final JPanel row = new JPanel(new BorderLayout(UIScale.scale(6), 0));
        private final JLabel sign = new JLabel();
        private final JTextArea text;
        private final JButton disable;
        private final JButton cure;
        private final JButton free;
        private final JButton delete;
        private final JButton details;
        private String whole = "";
        private boolean unfolded;

        Line(int number) {
            this.number = number;
            text = Widgets.paragraph("problem " + number, "");
            disable = button(
                    tr("Disable"),
                    "disable ",
                    tr("Keep the observation, but leave it out of the adjustment"),
                    () -> EditCommands.enable(session, shown.get(number).where(), false));
            cure = button(
                    tr("Set…"),
                    "cure ",
                    tr("Change the setting that this names"),
                    () -> EditCommands.editSettings(session, cures()));
            free = button(
                    tr("Set free"),
                    "free ",
                    tr("Let the observations determine this point"),
                    () -> session.edit(
                            PointEdits.setRole(shown.get(number).where().points(), Role.FREE, "", null)));
            delete = button(
                    tr("Delete…"),
                    "delete ",
                    tr("Take these points out of the network"),
                    () -> EditCommands.delete(session, shown.get(number).where()));
            details = button("", "details ", "", () -> {
                unfolded = !unfolded;
                update();
            });
            details.setToolTipText(null);
            details.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
            sign.setVerticalAlignment(SwingConstants.TOP);
            row.setBorder(Widgets.margin(5, 8, 5, 6));
            row.add(sign, BorderLayout.WEST);
            row.add(text);
            JPanel below = new JPanel(new FlowLayout(FlowLayout.RIGHT, UIScale.scale(3), 0));
            Stream.of(details, cure, delete, free, disable).forEach(below::add);
            row.add(below, BorderLayout.SOUTH);
            text.addMouseListener(this);
            row.addMouseListener(this);
            list.add(row);
        }

        private JButton button(String title, String name, String tip, Runnable action) {
            JButton button = Widgets.plain(new JButton(title), name + number);
            button.putClientProperty(FlatClientProperties.STYLE, "font: -1; margin: 1,5,1,5; minimumWidth: 0");
            button.setToolTipText(tip);
            button.setFocusable(false);
            button.addActionListener(event -> session.attempt(tr("Cannot do that"), action));
            return button;
        }

        private List<Parameter<?>> cures() {
            return Settings.curing(shown.get(number).message(), Settings.STORED);
        }

        void update() {
            row.setVisible(number < shown.size());
            if (number < shown.size()) {
                Problem problem = shown.get(number);
                unfolded &= whole.equals(problem.text());
                whole = problem.text();
                String words = unfolded ? whole : problem.summary();
                if (!text.getText().equals(words)) {
                    text.setText(words);
                }
                details.setText(unfolded ? tr("Less") : tr("Details"));
                details.setVisible(problem.hasDetails());
                delete.setVisible(problem.kind() == Problem.Kind.UNDETERMINED);
                text.setCursor(Cursor.getPredefinedCursor(
                        problem.where().isEmpty() ? Cursor.DEFAULT_CURSOR : Cursor.HAND_CURSOR));
                sign.setIcon(
                        switch (problem.kind()) {
                            case ERROR, UNDETERMINED -> Glyph.ERROR;
                            case CONTROL, REJECTED, SUSPECT, TOLERANCE, TEST -> Glyph.WARNING;
                            case NOTE -> Glyph.IDENTIFY;
                        });
                disable.setVisible(!problem.where().observations().isEmpty());
                cure.setVisible(!cures().isEmpty());
                free.setVisible(problem.kind() == Problem.Kind.CONTROL);
            }
        }

        @Override
        public void mousePressed(MouseEvent event) {
            if (text.isEnabled() && !shown.get(number).where().isEmpty()) {
                session.select(shown.get(number).where());
                session.zoomToSelection();
            }
        }
    }
}
