package org.osnowa.desktop.widget;

import java.awt.Window;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.JRootPane;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import javax.swing.Timer;

/**
 * Swing posts one event to do all painting, and posts no other while it believes that one is waiting. If the event is
 * lost, as when memory runs out while it is made, the window takes clicks but is never painted again. This notices
 * that, and gives Swing a new repaint manager.
 */
public final class RepaintWatch {
    private static final int PERIOD_MILLISECONDS = 1500;

    private final JFrame frame;
    private final Consumer<Throwable> log;
    private final Timer timer = new Timer(PERIOD_MILLISECONDS, event -> probe());
    private int missed;

    public RepaintWatch(JFrame frame, Consumer<Throwable> log) {
        this.frame = frame;
        this.log = log;
        timer.start();
    }

    public void end() {
        timer.stop();
    }

    /** Swing's event, if there is one, stands before ours in the queue. */
    private void probe() {
        JRootPane root = frame.getRootPane();
        root.repaint(0, 0, 1, 1);
        SwingUtilities.invokeLater(() -> {
            missed = RepaintManager.currentManager(root).getDirtyRegion(root).isEmpty() ? 0 : missed + 1;
            if (missed > 1) {
                missed = 0;
                log.accept(new IllegalStateException("A request to repaint was lost; the repaint manager is replaced"));
                RepaintManager.setCurrentManager(new RepaintManager());
                for (Window window : Window.getWindows()) {
                    window.validate();
                    window.repaint();
                }
            }
        });
    }
}
