package org.osnowa.desktop.widget;

import static java.util.Objects.requireNonNullElse;
import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.ScaledEmptyBorder;
import com.formdev.flatlaf.util.SystemInfo;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.UnaryOperator;
import javax.swing.AbstractButton;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.LookAndFeel;
import javax.swing.UIManager;
import javax.swing.border.Border;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import javax.swing.table.JTableHeader;
import javax.swing.table.TableCellRenderer;
import javax.swing.text.DefaultCaret;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Message;
import org.osnowa.project.settings.SettingNames;

/** Small components in the window's manner. Text from files is never taken for HTML by them. */
public final class Widgets {
    private static final String PAGE = "osnowa.page";

    private Widgets() {}

    public static <T extends JComponent> T plain(T component, String name) {
        component.putClientProperty("html.disable", true);
        component.setName(name);
        return component;
    }

    /** Names the manual's page that Help opens while the focus is within the component. */
    public static <T extends JComponent> T explainedIn(T component, String page) {
        component.putClientProperty(PAGE, page);
        return component;
    }

    public static JButton help(String page) {
        JButton button = flat(new JButton(Glyph.HELP), "manual");
        button.setToolTipText(tr("Manual") + " (F1)");
        button.addActionListener(event -> Manual.show(page));
        return button;
    }

    public static Optional<String> pageOf(@Nullable Component component) {
        return component == null
                ? Optional.empty()
                : component instanceof JComponent part && part.getClientProperty(PAGE) instanceof String page
                        ? Optional.of(page)
                        : pageOf(component.getParent());
    }

    public static JLabel label(String name) {
        return plain(new JLabel(), name);
    }

    public static JLabel label(String name, String text) {
        JLabel label = label(name);
        label.setText(text);
        return label;
    }

    public static JLabel heading(String text) {
        JLabel heading = label(text + " heading", text);
        heading.putClientProperty(FlatClientProperties.STYLE_CLASS, "h4");
        heading.setBorder(margin(6, 8, 4, 8));
        return heading;
    }

    public static <T extends AbstractButton> T flat(T button, String name) {
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.setFocusable(false);
        return plain(button, name);
    }

    public static JButton button(String text, Runnable action) {
        JButton button = plain(new JButton(), text);
        button.setText(text);
        button.addActionListener(event -> action.run());
        return button;
    }

    public static JMenuItem item(String text, Runnable action) {
        return item(new JMenuItem(), text, action);
    }

    public static <T extends JMenuItem> T item(T item, String text, Runnable action) {
        plain(item, text).setText(text);
        item.addActionListener(event -> action.run());
        return item;
    }

    public static JComboBox<String> choice(String name, List<String> items) {
        return choice(name, items, UnaryOperator.identity());
    }

    /** Its items stay the English keywords, but are shown in the user's language. */
    public static JComboBox<String> keywords(String name, List<String> items) {
        return choice(name, items, Message::tr);
    }

    public static JComboBox<String> choice(String name, List<String> items, UnaryOperator<String> shown) {
        JComboBox<String> box = new JComboBox<>(items.toArray(String[]::new));
        DefaultListCellRenderer cell = plain(new DefaultListCellRenderer(), name + " item");
        box.setRenderer((list, item, index, selected, focused) -> cell.getListCellRendererComponent(
                list, item == null ? "" : shown.apply(item), index, selected, focused));
        box.setMaximumRowCount(16);
        box.setMinimumSize(new Dimension(UIScale.scale(40), box.getPreferredSize().height));
        return plain(box, name);
    }

    /** The theme's own headings, whichever theme that is at the time. */
    public static TableCellRenderer plainHeadings() {
        Map<LookAndFeel, TableCellRenderer> byTheme = new WeakHashMap<>();
        return (table, value, selected, focused, row, column) -> byTheme.computeIfAbsent(
                        UIManager.getLookAndFeel(), theme -> {
                            TableCellRenderer usual = new JTableHeader().getDefaultRenderer();
                            plain((JComponent) usual, "heading");
                            return usual;
                        })
                .getTableCellRendererComponent(table, value, selected, focused, row, column);
    }

    /** With the forms' words for any option that a message names. */
    public static String worded(@Nullable String message) {
        return SettingNames.plain(requireNonNullElse(message, ""), List.of());
    }

    /** Text that wraps, looks like a label, and is {@linkplain #worded worded} for the window. */
    @SuppressWarnings("serial")
    public static JTextArea paragraph(String name, String text) {
        JTextArea area = new JTextArea() {
            @Override
            public void setText(@Nullable String words) {
                super.setText(worded(words));
            }
        };
        ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        area.setText(text);
        area.setEditable(false);
        area.setFocusable(false);
        area.setOpaque(false);
        area.setLineWrap(true);
        area.setWrapStyleWord(true);
        area.setBorder(margin(0, 0, 0, 0));
        area.putClientProperty(FlatClientProperties.STYLE, "inactiveBackground: #00000000");
        return plain(area, name);
    }

    /** A wrapping text knows its height only once it has a width. */
    public static JTextArea sized(JTextArea paragraph, int width) {
        paragraph.setSize(UIScale.scale(width), Short.MAX_VALUE);
        return paragraph;
    }

    public static JScrollPane scrolling(JComponent content) {
        JScrollPane scroller = new JScrollPane(content);
        scroller.setBorder(BorderFactory.createEmptyBorder());
        scroller.getVerticalScrollBar().setUnitIncrement(UIScale.scale(16));
        return scroller;
    }

    /** The middle takes the room; the others may be null. */
    public static JPanel stacked(@Nullable JComponent top, JComponent middle, @Nullable JComponent bottom) {
        JPanel panel = new JPanel(new BorderLayout());
        panel.add(middle);
        Optional.ofNullable(top).ifPresent(part -> panel.add(part, BorderLayout.NORTH));
        Optional.ofNullable(bottom).ifPresent(part -> panel.add(part, BorderLayout.SOUTH));
        return panel;
    }

    /** Lays components in a row of a grid, where the second column stretches. */
    public static void addRow(JPanel grid, int row, JComponent... cells) {
        for (int column = 0; column < cells.length; column++) {
            grid.add(
                    cells[column],
                    new GridBagConstraints(
                            column,
                            row,
                            1,
                            1,
                            column == 1 ? 1 : 0,
                            0,
                            GridBagConstraints.WEST,
                            GridBagConstraints.HORIZONTAL,
                            UIScale.scale(new Insets(2, 4, 2, 4)),
                            0,
                            0));
        }
    }

    public static void bind(JComponent component, int condition, String key, Runnable command) {
        component.registerKeyboardAction(event -> command.run(), stroke(key), condition);
    }

    /** {@code control} stands for the system's menu key. */
    public static @Nullable KeyStroke stroke(String key) {
        return KeyStroke.getKeyStroke(SystemInfo.isMacOS ? key.replace("control", "meta") : key);
    }

    public static void onTyping(JTextComponent field, Runnable action) {
        field.getDocument().addDocumentListener(new DocumentListener() {
            @Override
            public void insertUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void removeUpdate(DocumentEvent event) {
                action.run();
            }

            @Override
            public void changedUpdate(DocumentEvent event) {}
        });
    }

    public static void showAsError(JComponent text, boolean error) {
        text.setForeground(UIManager.getColor(error ? "Actions.Red" : "Label.foreground"));
    }

    public static Border margin(int top, int left, int bottom, int right) {
        return new ScaledEmptyBorder(top, left, bottom, right);
    }

    public static Dimension scaled(int width, int height) {
        return UIScale.scale(new Dimension(width, height));
    }
}
