package org.osnowa.desktop.widget;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JEditorPane;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import javax.swing.WindowConstants;
import javax.swing.event.HyperlinkEvent;
import javax.swing.text.html.HTMLDocument;
import javax.swing.text.html.HTMLEditorKit;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Language;
import org.osnowa.desktop.widget.ManualPages.Page;
import org.osnowa.map.style.Look;

/** The manual in a window of its own, which stays usable beside a dialog. It reads nothing but the installed files. */
public final class Manual {
    private static final String STYLE = """
            a[href] {color: %s}
            th {text-align: left}
            th, td {border-bottom: 1px solid gray}
            code, pre {font-size: %dpt}
            p, table, pre {margin-top: 8px}""";

    private static @Nullable Manual open;

    private record Spot(Path file, String anchor) {}

    private final List<Page> pages = ManualPages.contents();
    private final JFrame frame = new JFrame(tr("Manual"));
    private final JEditorPane text = Widgets.plain(new JEditorPane(), "page");
    private final JList<String> contents =
            new JList<>(pages.stream().map(Page::title).toArray(String[]::new));
    private final Deque<Spot> history = new ArrayDeque<>();
    private final JButton back = Widgets.button(tr("Back"), this::goBack);

    private Manual() {
        text.setEditable(false);
        text.setEditorKit(new HTMLEditorKit());
        text.putClientProperty(JEditorPane.HONOR_DISPLAY_PROPERTIES, true);
        text.setBorder(Widgets.margin(0, 16, 16, 16));
        text.setBackground(UIManager.getColor("TextArea.background"));
        text.addHyperlinkListener(this::follow);
        contents.addListSelectionListener(event -> {
            if (!contents.isSelectionEmpty()
                    && !pages.get(contents.getSelectedIndex()).file().equals(history.getFirst().file)) {
                go(new Spot(pages.get(contents.getSelectedIndex()).file(), ""));
            }
        });
        JTextArea language = Widgets.paragraph("language", tr("The manual is in English."));
        language.setBorder(Widgets.margin(6, 6, 6, 6));
        frame.setName("manual");
        frame.add(
                Widgets.stacked(
                        back, new JScrollPane(contents), Language.current().equals(Language.ENGLISH) ? null : language),
                BorderLayout.WEST);
        frame.add(Widgets.scrolling(text));
        frame.setIconImage(Glyph.APPLICATION.image(32));
        frame.setModalExclusionType(Dialog.ModalExclusionType.APPLICATION_EXCLUDE);
        frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        Widgets.bind(frame.getRootPane(), JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", frame::dispose);
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        frame.setSize(Math.min(screen.width, UIScale.scale(900)), Math.min(screen.height, UIScale.scale(700)));
        frame.setLocationRelativeTo(null);
    }

    /** A page's name without its extension, and perhaps {@code #} and a heading's anchor. */
    public static void show(String page) {
        Manual manual = open == null || !open.frame.isDisplayable() ? new Manual() : open;
        open = manual;
        manual.go(spot(page, ManualPages::file));
        manual.frame.setVisible(true);
    }

    public static void close() {
        if (open != null) {
            open.frame.dispose();
        }
    }

    private static Spot spot(String link, Function<String, Path> file) {
        String[] parts = link.split("#", 2);
        return new Spot(file.apply(parts[0]).normalize(), parts.length > 1 ? parts[1] : "");
    }

    private void follow(HyperlinkEvent event) {
        String link = event.getDescription();
        if (HyperlinkEvent.EventType.ACTIVATED.equals(event.getEventType())
                && link.matches("([\\w./-]+\\.md)?(#.*)?")) {
            Path here = history.getFirst().file;
            go(spot(link, name -> name.isEmpty() ? here : here.resolveSibling(name)));
        }
    }

    private void goBack() {
        history.pop();
        go(history.pop());
    }

    private void go(Spot spot) {
        String html = ManualPages.html(spot.file, UIScale.scale(620));
        history.push(spot);
        back.setEnabled(history.size() > 1);
        HTMLDocument document = (HTMLDocument) text.getEditorKit().createDefaultDocument();
        try {
            document.setBase(spot.file.toUri().toURL());
        } catch (java.net.MalformedURLException impossible) {
            throw new IllegalStateException(impossible);
        }
        document.getStyleSheet()
                .addRule(STYLE.formatted(
                        Look.hex(UIManager.getColor("Component.linkColor")),
                        text.getFont().getSize()));
        text.setDocument(document);
        text.setText(html);
        text.setCaretPosition(0);
        int listed =
                pages.stream().map(page -> page.file().normalize()).toList().indexOf(spot.file);
        contents.clearSelection();
        contents.setSelectedIndex(listed);
        SwingUtilities.invokeLater(() -> text.scrollToReference(spot.anchor));
    }
}
