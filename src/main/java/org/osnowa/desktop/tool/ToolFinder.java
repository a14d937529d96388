package org.osnowa.desktop.tool;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Tool;

/** Finds a tool by its title, by what it does, or by the other names that it goes by. */
public final class ToolFinder {
    private ToolFinder() {}

    public static Optional<Tool> ask(Dialogs dialogs) {
        JTextField field = Widgets.plain(new JTextField(), "tool name");
        field.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, tr("Such as Helmert, resection or sheets"));
        field.putClientProperty(FlatClientProperties.TEXT_FIELD_LEADING_ICON, Glyph.SEARCH);
        JList<Tool> list = Widgets.plain(new JList<>(), "tools");
        DefaultListCellRenderer cell = Widgets.plain(new DefaultListCellRenderer(), "tool");
        list.setCellRenderer((owner, tool, index, selected, focused) ->
                cell.getListCellRendererComponent(owner, tool.title(), index, selected, focused));
        JTextArea description = Widgets.paragraph("description", "");
        description.setRows(3);
        description.setBorder(Widgets.margin(8, 2, 0, 2));
        list.addListSelectionListener(event -> description.setText(
                list.isSelectionEmpty()
                        ? tr("No tool has that name.")
                        : list.getSelectedValue().description()));
        Runnable search = () -> {
            list.setListData(matching(field.getText()).toArray(Tool[]::new));
            list.setSelectedIndex(0);
        };
        search.run();
        Widgets.onTyping(field, search);
        Widgets.bind(field, JComponent.WHEN_FOCUSED, "DOWN", list::requestFocusInWindow);
        list.addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2) {
                    list.getRootPane().getDefaultButton().doClick();
                }
            }
        });
        JScrollPane scroller = new JScrollPane(list);
        scroller.setPreferredSize(Widgets.scaled(420, 260));
        List<Tool> chosen = new ArrayList<>();
        dialogs.modal(tr("Find a tool"), Widgets.stacked(field, scroller, description))
                .button(tr("Open"), () -> chosen.addAll(list.getSelectedValuesList()))
                .closer(tr("Cancel"))
                .show();
        return chosen.stream().findFirst();
    }

    /** Those that have every word; first those that have them in the title or, without words, the calculations. */
    public static List<Tool> matching(String typed) {
        List<String> words = List.of(Words.unaccented(typed).strip().split("\\s+", -1));
        Predicate<String> hasAll = text -> words.stream().allMatch(Words.unaccented(text)::contains);
        return Tool.all().stream()
                .filter(tool -> hasAll.test(String.join(
                        " ",
                        tool.title(),
                        tool.name(),
                        tool.group(),
                        tool.description(),
                        FormGuide.of(tool).keywords())))
                .sorted(Comparator.comparing(
                        tool -> typed.isBlank() ? tool.group().isEmpty() : !hasAll.test(tool.title())))
                .toList();
    }
}
