package org.osnowa.desktop.form;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JTextField;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.tool.Parameter;

/** The box that takes one parameter's value, which it gives as text. */
final class FormField {
    private static final int COLUMNS = 22;

    private final Parameter<?> parameter;
    private final JComponent component;
    private final Supplier<String> reader;
    private final Consumer<String> writer;
    private List<String> offered = List.of();

    /** With offers it is a list that can be typed into, whatever its parameter is. */
    FormField(Parameter<?> parameter, boolean withOffers, Runnable changed) {
        this.parameter = parameter;
        if (parameter.kind() == Parameter.Kind.FLAG) {
            JCheckBox box = Widgets.plain(new JCheckBox(), parameter.name());
            box.addItemListener(event -> changed.run());
            component = box;
            reader = () -> Boolean.toString(box.isSelected());
            writer = text -> box.setSelected(Boolean.parseBoolean(text));
        } else if (withOffers || !parameter.choices().isEmpty()) {
            JComboBox<String> box = Widgets.choice(
                    parameter.name(),
                    Stream.concat(
                                    Stream.of("")
                                            .filter(none -> parameter.usual().isEmpty()),
                                    parameter.choices().stream())
                            .toList(),
                    keyword -> SettingNames.choice(parameter, keyword));
            box.setEditable(parameter.kind() != Parameter.Kind.CHOICE);
            box.setPrototypeDisplayValue("0".repeat(COLUMNS));
            box.addItemListener(event -> changed.run());
            component = box;
            reader = () -> Objects.toString(box.isEditable() ? box.getEditor().getItem() : box.getSelectedItem(), "");
            writer = box::setSelectedItem;
        } else {
            JTextField field = Widgets.plain(new JTextField(COLUMNS), parameter.name());
            field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, hint(parameter));
            Widgets.onTyping(field, changed);
            component = field;
            reader = field::getText;
            writer = field::setText;
        }
    }

    private static String hint(Parameter<?> parameter) {
        String one = switch (parameter.placeholder()) {
            case "ID|E,N" -> tr("point, or east,north");
            case "E,N" -> tr("east,north or lon,lat");
            case "W,S,E,N" -> tr("west,south,east,north");
            case "LABEL", "[SERIES:]LABEL" -> "N-34-139";
            case "N",
                    "P",
                    "SD",
                    "ID",
                    "ANGLE",
                    "NAME",
                    "CRS",
                    "TEXT",
                    "OUT",
                    "FILE",
                    "URL",
                    "FOLDER",
                    "OUT.tif|FOLDER" -> "";
            default -> parameter.placeholder().replace("'", "");
        };
        return !parameter.kind().isList() ? one : one.isEmpty() ? tr("first; second; …") : one + "; …";
    }

    JComponent component() {
        return component;
    }

    /** What takes the keys. */
    JComponent editor() {
        return component instanceof JComboBox<?> box && box.isEditable()
                ? (JComponent) box.getEditor().getEditorComponent()
                : component;
    }

    String read() {
        return reader.get().strip();
    }

    void write(String text) {
        writer.accept(text);
    }

    List<String> texts() {
        return parameter.kind() == Parameter.Kind.INPUT_FILES
                ? List.of(read().split(File.pathSeparator, -1))
                : List.of(read());
    }

    boolean isUsual() {
        return read().isEmpty() || read().equals(parameter.usual());
    }

    /** What is typed stays. */
    @SuppressWarnings("unchecked")
    void offer(List<String> values) {
        if (!values.equals(offered)) {
            offered = values;
            DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>(values.toArray(String[]::new));
            model.setSelectedItem(read());
            ((JComboBox<String>) component).setModel(model);
        }
    }
}
