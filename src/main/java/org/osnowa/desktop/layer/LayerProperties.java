package org.osnowa.desktop.layer;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.GridBagLayout;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTextField;
import javax.swing.UIManager;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Decimals;
import org.osnowa.core.UsageException;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.map.stack.LayerStack.Entry;
import org.osnowa.map.style.Look;
import org.osnowa.report.Headings;

/** The dialog for a layer's name, colour, width, opacity and labels. */
final class LayerProperties {
    private static final String USUAL = later("as the style has it");
    private static final double WIDEST = 100;

    private final JTextField name = Widgets.plain(new JTextField(20), "layer name");
    private final JButton colourButton = Widgets.plain(new JButton(), "colour");
    private final JTextField width = Widgets.plain(new JTextField(), "width");
    private final JSlider opacity = Widgets.plain(new JSlider(0, 100), "opacity");
    private final JComboBox<String> label;
    private final Dialogs dialogs;
    private final Entry entry;
    private @Nullable Color colour;

    /** Without columns it is a picture, which has a name and an opacity alone. */
    LayerProperties(Dialogs dialogs, Entry entry, List<String> columns) {
        this.dialogs = dialogs;
        this.entry = entry;
        Look look = entry.look();
        name.setText(entry.title());
        setColour(look.colour());
        colourButton.addActionListener(event -> chooseColour());
        width.setText(look.width() == null ? "" : Decimals.shortest(look.width()));
        width.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, tr(USUAL));
        opacity.setValue((int) Math.round(100 * look.opacity()));
        opacity.setMajorTickSpacing(25);
        opacity.setPaintLabels(true);
        label = Widgets.choice(
                "label",
                Stream.concat(Stream.of(USUAL, ""), columns.stream()).toList(),
                column -> column.isEmpty()
                        ? tr("no labels")
                        : column.equals(USUAL) ? tr(USUAL) : entry.isOfNetwork() ? Headings.words(column) : column);
        label.setSelectedItem(requireNonNullElse(look.label(), USUAL));
    }

    void show(Consumer<UnaryOperator<Entry>> change) {
        JPanel grid = new JPanel(new GridBagLayout());
        Widgets.addRow(grid, 0, new JLabel(tr("Name")), name);
        Widgets.addRow(grid, 3, new JLabel(tr("Opacity, %")), opacity);
        if (!entry.source().isPicture()) {
            Widgets.addRow(grid, 1, new JLabel(tr("Colour")), colourButton);
            Widgets.addRow(grid, 2, new JLabel(tr("Width or size, pixels")), width);
            Widgets.addRow(grid, 4, new JLabel(tr("Label by")), label);
        }
        dialogs.modal(tr("Layer properties"), Widgets.explainedIn(grid, "map#layers"))
                .button("OK", () -> {
                    Look look = look();
                    String alias = name.getText().strip().equals(entry.title())
                            ? entry.alias()
                            : name.getText().strip();
                    change.accept(old -> old.looking(look).renamed(alias));
                })
                .closer(tr("Cancel"))
                .show();
    }

    private Look look() {
        Double pixels = width.getText().isBlank()
                ? null
                : Decimals.parse(width.getText().strip()).orElse(-1);
        if (pixels != null && (pixels <= 0 || pixels > WIDEST)) {
            throw new UsageException(message("the width must be a number above 0, and at most {0}", (int) WIDEST));
        }
        String column = String.valueOf(label.getSelectedItem());
        return new Look(colour, pixels, opacity.getValue() / 100.0, column.equals(USUAL) ? null : column);
    }

    private void chooseColour() {
        JColorChooser chooser = Widgets.plain(new JColorChooser(requireNonNullElse(colour, Color.GRAY)), "colours");
        chooser.setChooserPanels(Arrays.copyOf(chooser.getChooserPanels(), 1));
        chooser.setPreviewPanel(new JPanel());
        dialogs.modal(tr("Colour"), chooser)
                .button("OK", () -> setColour(chooser.getColor()))
                .button(Words.capitalised(tr(USUAL)), () -> setColour(null))
                .closer(tr("Cancel"))
                .show();
    }

    private void setColour(@Nullable Color chosen) {
        colour = chosen;
        colourButton.setText(chosen == null ? tr(USUAL) : "████████");
        colourButton.setForeground(chosen == null ? UIManager.getColor("Button.foreground") : chosen);
    }
}
