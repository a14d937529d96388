package org.osnowa.desktop.widget;

import static org.osnowa.core.Message.tr;

import java.awt.Cursor;
import java.awt.EventQueue;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.SecondaryLoop;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Background;
import org.osnowa.core.Job;
import org.osnowa.core.Message;

/**
 * Lets a command wait for work that runs off the event thread. Meanwhile the window is drawn and shows the progress,
 * but takes no clicks except on Cancel; keys are kept for afterwards.
 */
public final class BackgroundWork {
    /** Work that is done by then never shows. */
    private static final long UNNOTICED_MILLISECONDS = 25;

    /** What the work gave, its warnings, and its account of what it read. */
    public record Done<T>(T value, List<Message> warnings, Account account) {
        /** Lets further work go on from these warnings and this account. */
        public void passTo(Job next) {
            warnings.forEach(next::warn);
            next.account().addAll(account, UnaryOperator.identity());
        }
    }

    private final JFrame frame;
    private final StatusBar status;
    private @Nullable Job running;

    @SuppressWarnings("serial")
    public BackgroundWork(JFrame frame, StatusBar status) {
        this.frame = frame;
        this.status = status;
        JComponent shield = new JComponent() {
            @Override
            public boolean contains(int x, int y) {
                return y < getHeight() - status.component().getHeight();
            }
        };
        shield.addMouseListener(new MouseAdapter() {});
        shield.addMouseMotionListener(new MouseAdapter() {});
        shield.addMouseWheelListener(new MouseAdapter() {});
        shield.setCursor(Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR));
        frame.setGlassPane(shield);
    }

    public boolean isBusy() {
        return running != null;
    }

    public void cancel() {
        if (running != null) {
            running.cancel();
        }
    }

    /** Throws what the work throws, or {@link CancellationException}. */
    public <T> Done<T> on(Function<Job, T> work) {
        if (running != null) {
            throw new CancellationException("Other work is under way");
        }
        Job job = new Job(
                stage -> SwingUtilities.invokeLater(() -> status.showProgress(this, isBusy() ? stage : "")),
                warning -> {});
        CompletableFuture<T> result = Background.start(() -> work.apply(job));
        if (!result.handle((value, failure) -> true)
                .completeOnTimeout(false, UNNOTICED_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join()) {
            pumpUntil(result, job);
        }
        return new Done<>(Background.join(result), job.messages(), job.account());
    }

    public void run(Consumer<Job> work) {
        on(job -> {
            work.accept(job);
            return job;
        });
    }

    private void pumpUntil(CompletableFuture<?> result, Job job) {
        List<KeyEvent> typedAhead = new ArrayList<>();
        KeyEventDispatcher keeper = key -> {
            if (key.getKeyCode() == KeyEvent.VK_ESCAPE) {
                job.cancel();
            } else {
                typedAhead.add(new KeyEvent(
                        key.getComponent(),
                        key.getID(),
                        key.getWhen(),
                        key.getModifiersEx(),
                        key.getKeyCode(),
                        key.getKeyChar(),
                        key.getKeyLocation()));
            }
            return true;
        };
        EventQueue queue = Toolkit.getDefaultToolkit().getSystemEventQueue();
        SecondaryLoop loop = queue.createSecondaryLoop();
        running = job;
        status.showProgress(this, tr("Working"));
        frame.getGlassPane().setVisible(true);
        KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(keeper);
        Background.then(result, SwingUtilities::invokeLater, value -> loop.exit(), failure -> loop.exit());
        loop.enter();
        KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(keeper);
        frame.getGlassPane().setVisible(false);
        status.showProgress(this, "");
        running = null;
        typedAhead.forEach(queue::postEvent);
    }
}
