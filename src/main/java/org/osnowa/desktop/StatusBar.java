package org.osnowa.desktop;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;

/** The line at the foot of the window: what is going on, a way to cancel it, and where the cursor is. */
final class StatusBar {
    private final JPanel panel = new JPanel(new BorderLayout(12, 0));
    private final JLabel message = label("status");
    private final JLabel cursor = label("cursor");
    private final JLabel system = label("crs");
    private final JProgressBar progress = new JProgressBar();
    private final JButton cancel = new JButton("Cancel");

    StatusBar() {
        cancel.setName("cancel");
        cancel.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        Box right = Box.createHorizontalBox();
        for (JComponent part : List.of(progress, cancel, cursor, system)) {
            right.add(part);
            right.add(Box.createHorizontalStrut(12));
        }
        right.add(Box.createVerticalStrut(cancel.getPreferredSize().height));
        panel.setBorder(BorderFactory.createEmptyBorder(2, 8, 2, 0));
        panel.add(message);
        panel.add(right, BorderLayout.EAST);
        setBusy(false);
    }

    JComponent component() {
        return panel;
    }

    void onCancel(Runnable action) {
        cancel.addActionListener(event -> action.run());
    }

    void setBusy(boolean busy) {
        progress.setIndeterminate(busy);
        progress.setVisible(busy);
        cancel.setVisible(busy);
    }

    void say(String text) {
        message.setText(text);
    }

    void showCursor(String text) {
        cursor.setText(text);
    }

    void showSystem(String text) {
        system.setText(text);
    }

    private static JLabel label(String name) {
        JLabel label = new JLabel();
        label.setName(name);
        label.putClientProperty("html.disable", true);
        return label;
    }
}
