package org.osnowa.desktop.widget;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import javax.swing.Timer;

/** The line at the foot of the window: what was done, what is going on, a way to cancel it, and where the cursor is. */
public final class StatusBar {
    /** A narrower line has room for the system's code, but not for its name. */
    private static final int ROOMY = 1300;

    private final JPanel panel = new JPanel(new BorderLayout(12, 0));
    private final JLabel message = Widgets.label("status");
    private final JLabel stage = Widgets.label("stage");
    private final JLabel cursor = Widgets.label("cursor");
    private final JButton system = Widgets.flat(new JButton(), "crs");
    private final JTextField scale = Widgets.plain(new JTextField(7), "map scale");
    private final JProgressBar progress = new JProgressBar();
    private final JButton cancel = Widgets.flat(new JButton(tr("Cancel")), "cancel");
    private final Map<Object, String> stages = new LinkedHashMap<>();
    /** Work that is over in a moment must not make the line flicker. */
    private final Timer patience = new Timer(300, event -> showBusy(!stages.isEmpty()));

    private String systemName = "";

    public StatusBar() {
        patience.setRepeats(false);
        progress.setPreferredSize(Widgets.scaled(70, 4));
        Box right = Box.createHorizontalBox();
        for (JComponent part : List.of(stage, progress, cancel, cursor, scale, system)) {
            right.add(part);
            right.add(Box.createHorizontalStrut(8));
        }
        right.add(Box.createVerticalStrut(cancel.getPreferredSize().height));
        panel.setBorder(Widgets.margin(2, 8, 2, 0));
        panel.add(message);
        panel.add(right, BorderLayout.EAST);
        scale.setToolTipText(tr("The map's scale. Type another, and press Enter."));
        scale.putClientProperty(FlatClientProperties.STYLE, "margin: 0,4,0,4");
        scale.setMaximumSize(scale.getPreferredSize());
        panel.addComponentListener(new ComponentAdapter() {
            @Override
            public void componentResized(ComponentEvent event) {
                showSystem(systemName);
            }
        });
        showBusy(false);
    }

    public JComponent component() {
        return panel;
    }

    public void onCancel(Runnable action) {
        cancel.addActionListener(event -> action.run());
    }

    public void onSystem(Runnable action) {
        system.addActionListener(event -> action.run());
    }

    /** Empty text ends the owner's work. */
    public void showProgress(Object owner, String text) {
        if (text.isEmpty()) {
            stages.remove(owner);
        } else {
            stages.put(owner, text);
        }
        stage.setText(stages.values().stream().reduce((earlier, later) -> later).orElse("") + "…");
        if (stages.isEmpty()) {
            patience.stop();
            showBusy(false);
        } else {
            patience.start();
        }
    }

    public void say(String text) {
        message.setText(Widgets.worded(text));
        message.setToolTipText(text.isEmpty() ? null : " " + message.getText());
    }

    public void showCursor(String text) {
        cursor.setText(text);
    }

    public void onScale(Consumer<String> typed) {
        scale.addActionListener(event -> typed.accept(scale.getText()));
    }

    public void showScale(String text) {
        scale.setText(text);
        scale.setVisible(!text.isEmpty());
    }

    public void showSystem(String text) {
        systemName = text;
        system.setToolTipText(" " + text + ". " + tr("The map's coordinate system. Click to choose it."));
        system.setText(panel.getWidth() < UIScale.scale(ROOMY) ? text.replaceFirst("^(\\S+) \\(.*", "$1") : text);
        system.setVisible(!text.isEmpty());
    }

    private void showBusy(boolean busy) {
        progress.setIndeterminate(busy);
        Stream.of(stage, progress, cancel).forEach(part -> part.setVisible(busy));
    }
}
