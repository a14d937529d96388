package org.osnowa.desktop.form;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.FlowLayout;
import java.awt.KeyboardFocusManager;
import java.awt.Window;
import java.util.concurrent.CancellationException;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.WindowConstants;
import org.osnowa.core.DataException;
import org.osnowa.core.Failures;
import org.osnowa.core.Place;
import org.osnowa.core.Words;
import org.osnowa.desktop.widget.Manual;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.TableChange;

/** A dialog with a row of buttons. Enter presses the first, and Escape closes it. */
public final class Modal {
    private final JDialog dialog;
    private final JTextArea reason = Widgets.paragraph("reason", "");
    private final JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT, UIScale.scale(6), 0));

    /** Over whichever of the program's windows is in front. */
    Modal(Window parent, String title, JComponent content) {
        Window active = KeyboardFocusManager.getCurrentKeyboardFocusManager().getActiveWindow();
        dialog = new JDialog(
                active != null && active.isShowing() ? active : parent, title, Dialog.ModalityType.APPLICATION_MODAL);
        dialog.setName(title);
        dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
        reason.setBorder(Widgets.margin(8, 4, 0, 4));
        reason.setVisible(false);
        Widgets.showAsError(reason, true);
        JPanel foot = new JPanel(new BorderLayout());
        foot.setBorder(Widgets.margin(12, 0, 0, 0));
        foot.add(buttons);
        Widgets.pageOf(content).ifPresent(page -> foot.add(Widgets.help(page), BorderLayout.WEST));
        JPanel whole = Widgets.stacked(null, content, Widgets.stacked(null, reason, foot));
        Widgets.bind(
                whole,
                JComponent.WHEN_IN_FOCUSED_WINDOW,
                "F1",
                () -> Manual.show(Widgets.pageOf(content).orElse("window")));
        whole.setBorder(Widgets.margin(14, 14, 12, 14));
        dialog.setContentPane(whole);
        Widgets.bind(whole, JComponent.WHEN_IN_FOCUSED_WINDOW, "ESCAPE", dialog::dispose);
    }

    /** The dialog closes unless the action fails; then it shows why. */
    public Modal button(String text, Runnable action) {
        JButton button = Widgets.button(text, () -> {
            try {
                action.run();
                dialog.dispose();
            } catch (CancellationException cancelled) {
                refuse(tr("Cancelled."));
            } catch (RuntimeException | OutOfMemoryError failure) {
                refuse(Words.capitalised(
                        failure instanceof DataException data
                                        && data.message().place().counted().equals(TableChange.NEW_ROW)
                                ? data.message().at(Place.NOWHERE).toString()
                                : Failures.text(failure)));
            }
        });
        if (buttons.getComponentCount() == 0) {
            dialog.getRootPane().setDefaultButton(button);
        }
        buttons.add(button);
        return this;
    }

    public Modal closer(String text) {
        return button(text, () -> {});
    }

    /** Returns when the dialog has closed. */
    public void show() {
        dialog.pack();
        dialog.setLocationRelativeTo(dialog.getOwner());
        dialog.setVisible(true);
    }

    private void refuse(String message) {
        int before = reason.isVisible() ? reason.getHeight() : 0;
        reason.setText(message);
        reason.setSize(dialog.getContentPane().getWidth() - UIScale.scale(28), Short.MAX_VALUE);
        reason.setVisible(true);
        int room = dialog.getGraphicsConfiguration().getBounds().height - dialog.getY();
        dialog.setSize(
                dialog.getWidth(), Math.min(room, dialog.getHeight() + reason.getPreferredSize().height - before));
        dialog.validate();
    }
}
