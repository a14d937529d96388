package org.osnowa.desktop.form;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.ScrollingColumn;
import org.osnowa.desktop.widget.Widgets;

/** Rows of a form under a heading that shows and hides them. */
final class Fold {
    private final JToggleButton heading;
    private final JPanel body = new ScrollingColumn();
    private final JPanel panel;

    Fold(String title) {
        heading = Widgets.flat(new JToggleButton(title, Glyph.RIGHT), title + " fold");
        heading.setFocusable(true);
        heading.setSelectedIcon(Glyph.DOWN);
        heading.setHorizontalAlignment(SwingConstants.LEFT);
        heading.putClientProperty(FlatClientProperties.STYLE, "font: bold; toolbar.selectedBackground: #00000000");
        heading.addItemListener(event -> body.setVisible(heading.isSelected()));
        body.setVisible(false);
        panel = Widgets.stacked(heading, body, null);
        panel.setBorder(Widgets.margin(4, 0, 0, 0));
    }

    JComponent component() {
        return panel;
    }

    void add(JComponent row) {
        body.add(row);
    }

    boolean holds(JComponent row) {
        return body.isAncestorOf(row);
    }

    void open() {
        heading.setSelected(true);
    }
}
