package org.osnowa.desktop;

import static java.util.stream.Collectors.joining;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextField;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** A form made from a tool's declaration, with one field for each parameter. */
final class ParameterForm {
    private static final int COLUMNS = 24;
    private static final int TALLEST = 560;

    private final JPanel panel = new JPanel(new GridBagLayout());
    private final Map<Parameter<?>, Supplier<List<String>>> readers = new LinkedHashMap<>();
    private final Arguments initial;
    private final Dialogs dialogs;

    ParameterForm(List<Parameter<?>> parameters, Arguments initial, Dialogs dialogs) {
        this.initial = initial;
        this.dialogs = dialogs;
        for (Parameter<?> parameter : parameters) {
            int row = readers.size();
            JLabel help = new JLabel(parameter.help());
            help.setEnabled(false);
            help.putClientProperty(FlatClientProperties.STYLE_CLASS, "small");
            add(new JLabel(parameter.label()), row, 0);
            add(field(parameter, initial.texts(parameter)), row, 1);
            add(help, row, 2);
        }
    }

    /** A long form scrolls. */
    JComponent component() {
        JScrollPane scroller = new JScrollPane(panel);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(16);
        scroller.setPreferredSize(
                new Dimension(panel.getPreferredSize().width + 16, Math.min(TALLEST, panel.getPreferredSize().height)));
        return scroller;
    }

    /** The initial arguments, with those of the fields over them. */
    Arguments arguments() {
        Arguments arguments = initial;
        for (Map.Entry<Parameter<?>, Supplier<List<String>>> field : readers.entrySet()) {
            arguments = arguments.with(field.getKey(), field.getValue().get());
        }
        return arguments;
    }

    /** The label of a mandatory field that is empty. */
    Optional<String> missing() {
        return readers.keySet().stream()
                .filter(parameter -> parameter.required() && !arguments().has(parameter))
                .map(Parameter::label)
                .findFirst();
    }

    private void add(JComponent component, int row, int column) {
        panel.add(
                component,
                new GridBagConstraints(
                        column,
                        row,
                        1,
                        1,
                        column == 1 ? 1 : 0,
                        0,
                        GridBagConstraints.WEST,
                        GridBagConstraints.HORIZONTAL,
                        new Insets(2, 4, 2, 4),
                        0,
                        0));
    }

    private JComponent field(Parameter<?> parameter, List<String> texts) {
        String text = String.join(parameter.kind().isList() ? "; " : File.pathSeparator, texts);
        if (parameter.kind() == Parameter.Kind.FLAG) {
            JCheckBox box = new JCheckBox("", Boolean.parseBoolean(text));
            return register(parameter, box, () -> List.of(Boolean.toString(box.isSelected())));
        }
        if (!parameter.choices().isEmpty()) {
            JComboBox<String> box = new JComboBox<>(Stream.concat(
                            Stream.of("").filter(none -> parameter.usual().isEmpty()), parameter.choices().stream())
                    .toArray(String[]::new));
            box.setEditable(parameter.kind() != Parameter.Kind.CHOICE);
            box.setSelectedItem(text);
            return register(
                    parameter,
                    box,
                    () -> List.of(
                            Objects.toString(box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem(), "")
                                    .strip()));
        }
        JTextField field = new JTextField(text, COLUMNS);
        if (parameter.kind() == Parameter.Kind.INPUT_FILES) {
            browsing(field, () -> dialogs.inputFiles(parameter.label()));
            return register(parameter, field, () -> List.of(field.getText().split(File.pathSeparator, -1)));
        }
        if (parameter.kind() == Parameter.Kind.INPUT_FILE) {
            browsing(
                    field,
                    () -> dialogs.inputFiles(parameter.label()).stream()
                            .limit(1)
                            .toList());
        }
        if (parameter.kind() == Parameter.Kind.OUTPUT_FILE) {
            browsing(
                    field,
                    () -> dialogs.outputFile(parameter.label(), "result").stream()
                            .toList());
        }
        return register(parameter, field, () -> List.of(field.getText().strip()));
    }

    private static void browsing(JTextField field, Supplier<List<Path>> chooser) {
        JButton browse = new JButton("Browse…");
        browse.addActionListener(event -> {
            List<Path> chosen = chooser.get();
            if (!chosen.isEmpty()) {
                field.setText(chosen.stream().map(Path::toString).collect(joining(File.pathSeparator)));
            }
        });
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, browse);
    }

    private JComponent register(Parameter<?> parameter, JComponent field, Supplier<List<String>> reader) {
        field.setName(parameter.name());
        readers.put(parameter, reader);
        return field;
    }
}
