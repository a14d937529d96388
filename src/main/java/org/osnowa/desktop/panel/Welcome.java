package org.osnowa.desktop.panel;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.nio.file.Path;
import java.util.List;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import org.osnowa.desktop.action.FileCommands;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Manual;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.document.Preferences;
import org.osnowa.project.Sample;

/** What the window offers while nothing is open. */
public final class Welcome {
    private static final int MOST_RECENT = 4;
    private static final int CARD_WIDTH = 380;

    private final Session session;
    private final FileCommands files;
    private final Preferences preferences;
    private final JPanel panel = new JPanel(new GridBagLayout());

    private final JPanel jobs = new JPanel(new GridLayout(0, 2, UIScale.scale(10), UIScale.scale(10)));

    public Welcome(Session session, FileCommands files, Preferences preferences) {
        this.session = session;
        this.files = files;
        this.preferences = preferences;
    }

    public static String describe(List<Path> paths) {
        String folder = String.valueOf(paths.get(0).getParent());
        return tr(
                "{0} in {1}",
                paths.stream().map(path -> String.valueOf(path.getFileName())).toList(),
                folder.length() > 40 ? "…" + folder.substring(folder.length() - 38) : folder);
    }

    public JComponent component() {
        return Widgets.scrolling(panel);
    }

    /** A job gets a button, with a sentence on what it is. */
    public void offer(String title, String sentence, Glyph glyph, Runnable start) {
        JButton card = Widgets.plain(new JButton(), title);
        card.addActionListener(event -> session.attempt(title, start));
        card.getAccessibleContext().setAccessibleName(title);
        card.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        card.setLayout(new BorderLayout());
        card.setPreferredSize(Widgets.scaled(CARD_WIDTH, 80));
        JLabel heading = new JLabel(title, glyph, SwingConstants.LEADING);
        heading.putClientProperty(FlatClientProperties.STYLE_CLASS, "h3");
        heading.setIconTextGap(UIScale.scale(8));
        heading.setBorder(Widgets.margin(8, 0, 4, 0));
        // Unlike a text area, a label wraps as HTML and lets clicks through.
        JLabel text = new JLabel("<html>" + sentence);
        text.setVerticalAlignment(SwingConstants.TOP);
        card.add(heading, BorderLayout.NORTH);
        card.add(text);
        jobs.add(card);
    }

    public void refresh() {
        JLabel title = new JLabel("Osnowa");
        title.putClientProperty(FlatClientProperties.STYLE_CLASS, "h0");
        JLabel hint = new JLabel(tr("Choose a job, or drop your files on this window."));
        hint.setBorder(Widgets.margin(0, 0, 12, 0));
        Box samples = section(tr("Samples"));
        Sample.FIRST.forEach(sample -> link(samples, sample.title(), Glyph.APPLICATION, () -> files.open(sample)));
        List<List<Path>> recent = preferences.recent();
        Box own = section(recent.isEmpty() ? tr("Start") : tr("Recent"));
        recent.stream()
                .limit(MOST_RECENT)
                .forEach(paths -> link(own, describe(paths), Glyph.OPEN, () -> files.open(paths)));
        link(own, tr("Draw a network on an empty map"), Glyph.NEW, files::startEmpty);
        link(own, tr("Read the tutorial"), Glyph.HELP, () -> Manual.show("tutorial"));
        JPanel lists = new JPanel(new GridLayout(1, 2, UIScale.scale(10), 0));
        lists.add(own);
        lists.add(samples);
        lists.setPreferredSize(new Dimension(jobs.getPreferredSize().width, lists.getPreferredSize().height));
        panel.removeAll();
        panel.add(Widgets.stacked(Widgets.stacked(title, hint, null), jobs, lists));
        panel.revalidate();
    }

    private static Box section(String title) {
        JLabel heading = Widgets.heading(title);
        heading.setBorder(Widgets.margin(16, 0, 4, 0));
        Box column = Box.createVerticalBox();
        column.add(heading);
        return column;
    }

    private void link(Box column, String text, Glyph glyph, Runnable action) {
        JButton button = Widgets.button(text, () -> session.attempt(tr("Cannot open"), action));
        button.setIcon(glyph);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
        button.putClientProperty(
                FlatClientProperties.STYLE, "foreground: $Component.linkColor; margin: 3,4,3,8; iconTextGap: 8");
        button.setCursor(Cursor.getPredefinedCursor(Cursor.HAND_CURSOR));
        column.add(button);
    }
}
