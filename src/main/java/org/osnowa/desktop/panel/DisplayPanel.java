package org.osnowa.desktop.panel;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Edit;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.DisplayOptions;
import org.osnowa.project.SeriesChoice;
import org.osnowa.project.SettingNames;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** How the results are drawn, and which sheets lie over the map. */
public final class DisplayPanel {
    private static final String AUTOMATIC = "auto";
    private static final String NONE = "none";
    private static final String STANDARD = "1σ";

    private final Session session;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final List<Runnable> refreshers = new ArrayList<>();
    private final JComboBox<String> series = Widgets.choice("sheet series", List.of(NONE), DisplayPanel::seriesTitle);
    private final JComboBox<String> scale = Widgets.keywords("sheet scale", List.of(AUTOMATIC));
    private boolean refreshing;
    private List<Object> shownFor = List.of();

    public DisplayPanel(Session session) {
        this.session = session;
        setting(
                tr("Ellipses ×"),
                DisplayOptions.ELLIPSE_SCALE,
                AUTOMATIC,
                List.of("100", "200", "500", "1000", "2000", "5000", "10000", "20000", "50000"));
        setting(tr("Confidence"), DisplayOptions.CONFIDENCE, STANDARD, List.of("90%", "95%", "99%"));
        setting(tr("Tolerance, mm"), DisplayOptions.TOLERANCE, tr("none"), List.of("2", "5", "10", "20", "50", "100"));
        setting(tr("Colour by"), DisplayOptions.COLOUR, "flag", List.of("w", "redundancy"));
        setting(tr("Labels"), DisplayOptions.LABELS, "names", List.of("heights", "deviations"));
        JCheckBox shifts = Widgets.plain(new JCheckBox(), DisplayOptions.SHIFTS.name());
        shifts.setToolTipText(DisplayOptions.SHIFTS.help());
        shifts.addActionListener(event -> change(DisplayOptions.SHIFTS, Boolean.toString(shifts.isSelected())));
        refreshers.add(() -> shifts.setSelected(settings().get(DisplayOptions.SHIFTS)));
        addRow(tr("Shift vectors"), shifts);
        SheetSeries.all().stream()
                .filter(known -> !known.zones().isEmpty())
                .forEach(known -> series.addItem(known.id()));
        series.addActionListener(event -> showSheets(AUTOMATIC));
        scale.addActionListener(event -> showSheets(String.valueOf(scale.getSelectedItem())));
        refreshers.add(this::refreshSheets);
        addRow(tr("Sheet grid"), series);
        addRow(tr("Sheet scale"), scale);
        grid.setBorder(Widgets.margin(0, 4, 6, 2));
        session.onChange(() -> {
            if (session.isOpen() && !shownFor.equals(List.of(settings(), overlay()))) {
                refresh();
            }
        });
    }

    public JComponent component() {
        return Widgets.stacked(Widgets.heading(tr("Display")), grid, null);
    }

    private void refresh() {
        shownFor = List.of(settings(), overlay());
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
    }

    private static String seriesTitle(String id) {
        return SettingNames.choice(SeriesChoice.SERIES, id);
    }

    private Arguments settings() {
        return session.revision().draft().settings();
    }

    private void addRow(String label, JComponent field) {
        field.setPreferredSize(new Dimension(UIScale.scale(116), field.getPreferredSize().height));
        field.setMinimumSize(field.getPreferredSize());
        Widgets.addRow(grid, grid.getComponentCount(), new JLabel(label), field);
    }

    /** The first choice stands for no value. */
    private void setting(String label, Parameter<?> parameter, String unset, List<String> others) {
        JComboBox<String> box = Widgets.choice(
                parameter.name(),
                Stream.concat(Stream.of(unset), others.stream()).toList(),
                keyword -> SettingNames.choice(parameter, keyword));
        box.setEditable(parameter.kind() != Parameter.Kind.CHOICE);
        box.setToolTipText(Widgets.worded(parameter.help()));

        Supplier<String> present =
                () -> settings().texts(parameter).stream().findFirst().orElse(unset);
        box.addActionListener(event -> {
            String text = String.valueOf(box.getSelectedItem()).strip();
            if (!refreshing && !text.equals(present.get())) {
                change(parameter, text.equals(unset) ? "" : text);
            }
        });
        refreshers.add(() -> box.setSelectedItem(present.get()));
        addRow(label, box);
    }

    private void change(Parameter<?> parameter, String text) {
        refreshing = true;
        session.attempt(
                tr("Cannot change the display"),
                () -> session.edit(Edit.ofSettings(
                        tr("change {0}", parameter.label().toLowerCase(Locale.ROOT)),
                        old -> old.with(parameter, text))));
        refresh();
    }

    private Optional<LayerStack.Source.Sheets> overlay() {
        return session.document().stack().entries().stream()
                .map(LayerStack.Entry::source)
                .filter(LayerStack.Source.Sheets.class::isInstance)
                .map(LayerStack.Source.Sheets.class::cast)
                .findFirst();
    }

    private void refreshSheets() {
        series.setSelectedItem(overlay().map(LayerStack.Source.Sheets::series).orElse(NONE));
        scale.removeAllItems();
        scale.addItem(AUTOMATIC);
        SeriesSystems.find(String.valueOf(series.getSelectedItem())).stream()
                .flatMap(known -> known.scales().stream())
                .forEach(denominator -> scale.addItem("1:" + denominator));
        scale.setSelectedItem(overlay()
                .map(LayerStack.Source.Sheets::scale)
                .map(denominator -> "1:" + denominator)
                .orElse(AUTOMATIC));
        scale.setEnabled(overlay().isPresent());
    }

    private void showSheets(String chosenScale) {
        if (!refreshing) {
            String id = String.valueOf(series.getSelectedItem());
            LayerStack rest =
                    session.document().stack().without(entry -> entry.source() instanceof LayerStack.Source.Sheets);
            session.setStack(
                    id.equals(NONE)
                            ? rest
                            : rest.with(
                                    tr("{0} grid", seriesTitle(id)),
                                    new LayerStack.Source.Sheets(
                                            id,
                                            chosenScale.equals(AUTOMATIC)
                                                    ? null
                                                    : Integer.valueOf(chosenScale.substring(2)))));
        }
    }
}
