package org.osnowa.desktop.panel;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.jspecify.annotations.Nullable;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.sheets.SheetGrids;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.Edit;
import org.osnowa.project.settings.DisplayOptions;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** How the results are drawn, and which sheets lie over the map. */
public final class DisplayPanel {
    private static final String AUTOMATIC = "auto";

    private static final String STANDARD = "1σ";

    private final Session session;
    private final JPanel grid = new JPanel(new GridBagLayout());
    private final List<Runnable> refreshers = new ArrayList<>();

    private boolean refreshing;
    private @Nullable Arguments shownFor;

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
        SheetGrids sheets = new SheetGrids(session, "sheet");
        addRow(tr("Sheet grid"), sheets.series());
        addRow(tr("Sheet scale"), sheets.scale());
        grid.setBorder(Widgets.margin(0, 4, 6, 2));
        session.onChange(() -> {
            if (session.isOpen() && !settings().equals(shownFor)) {
                refresh();
            }
        });
    }

    public JComponent component() {
        return Widgets.stacked(Widgets.heading(tr("Display")), grid, null);
    }

    private void refresh() {
        shownFor = settings();
        refreshing = true;
        refreshers.forEach(Runnable::run);
        refreshing = false;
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
}
