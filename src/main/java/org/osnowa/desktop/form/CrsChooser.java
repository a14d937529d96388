package org.osnowa.desktop.form;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import javax.swing.ListSelectionModel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Background;
import org.osnowa.core.UsageException;
import org.osnowa.crs.Catalogue;
import org.osnowa.crs.NamedSystems;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;

/** Chooses a coordinate system from a list that narrows as one types; or takes the typed definition itself. */
public final class CrsChooser {
    private static final AtomicReference<@Nullable CompletableFuture<Catalogue>> CATALOGUE = new AtomicReference<>();

    private final JTextField words = Widgets.plain(new JTextField(), "words");
    private final JList<String> list = Widgets.plain(new JList<>(), "systems");
    private Catalogue catalogue = new Catalogue(NamedSystems.names().stream()
            .map(name -> new Catalogue.Item(name, ""))
            .toList());
    private List<Catalogue.Item> shown = List.of();

    private CrsChooser() {
        words.putClientProperty(
                FlatClientProperties.PLACEHOLDER_TEXT,
                tr("Words or a code, such as poland 2000; or WKT or a PROJ string"));
        words.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Glyph.SEARCH);
        list.setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        list.setPrototypeCellValue("EPSG:0000");
        Widgets.onTyping(words, this::narrow);
        Widgets.bind(words, JComponent.WHEN_FOCUSED, "DOWN", () -> step(1));
        Widgets.bind(words, JComponent.WHEN_FOCUSED, "UP", () -> step(-1));
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    list.getRootPane().getDefaultButton().doClick();
                }
            }
        });
        narrow();
        Background.then(
                requireNonNull(
                        CATALOGUE.updateAndGet(known -> known != null ? known : Background.start(Catalogue::load))),
                SwingUtilities::invokeLater,
                whole -> {
                    catalogue = whole;
                    narrow();
                },
                failure -> words.setToolTipText(" " + failure));
    }

    /** The action gets a definition that it has yet to check, and may refuse it. */
    public static void ask(Dialogs dialogs, String present, Consumer<String> action) {
        CrsChooser chooser = new CrsChooser();
        JScrollPane scroller = new JScrollPane(chooser.list);
        scroller.setPreferredSize(Widgets.scaled(560, 320));
        JPanel panel = Widgets.stacked(
                chooser.words,
                scroller,
                Widgets.label(
                        "present",
                        present.isEmpty()
                                ? " "
                                : tr("Now: {0}", present.substring(0, Math.min(80, present.length())))));
        ((BorderLayout) panel.getLayout()).setVgap(UIScale.scale(6));
        dialogs.modal(tr("Coordinate system"), Widgets.explainedIn(panel, "coordinate-systems"))
                .button("OK", () -> action.accept(chooser.chosen()))
                .closer(tr("Cancel"))
                .show();
    }

    private String chosen() {
        if (list.isSelectionEmpty() && (words.getText().isBlank() || !shown.isEmpty())) {
            throw new UsageException(message("Choose one from the list."));
        }
        return list.isSelectionEmpty()
                ? words.getText().strip()
                : shown.get(list.getSelectedIndex()).definition();
    }

    /** Only a sure match is chosen unasked. */
    private void narrow() {
        String text = words.getText().strip();
        String before = list.isSelectionEmpty()
                ? ""
                : shown.get(list.getSelectedIndex()).definition();
        shown = catalogue.matching(text);
        list.setListData(shown.stream()
                .map(item -> item.definition() + "    " + item.name())
                .toArray(String[]::new));
        Stream.of(text, "EPSG:" + text, before)
                .flatMap(wanted -> IntStream.range(0, shown.size())
                        .filter(k ->
                                shown.size() == 1 || shown.get(k).definition().equalsIgnoreCase(wanted))
                        .boxed())
                .findFirst()
                .ifPresent(list::setSelectedIndex);
    }

    private void step(int by) {
        list.setSelectedIndex(Math.max(0, list.getSelectedIndex() + by));
        list.ensureIndexIsVisible(list.getSelectedIndex());
    }
}
