package org.osnowa.desktop;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javax.swing.RepaintManager;
import org.assertj.swing.edt.GuiActionRunner;
import org.osnowa.benchmark.Networks;
import org.osnowa.core.Background;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Preferences;
import org.osnowa.io.table.NetworkTable;

/**
 * Times a real window: from an edit to its drawn ellipses, the frames of a large map, and the event thread's pauses.
 */
public final class WindowBenchmark {
    private final AtomicLong longestPause = new AtomicLong();
    private final MainWindow window;

    private final Iterator<Double> released;

    private WindowBenchmark(Path folder, Iterator<Double> released) {
        this.released = released;
        Preferences preferences = new Preferences(folder);
        window = GuiActionRunner.execute(() -> {
            MainWindow.setUpTheme(preferences);
            MainWindow made = new MainWindow(preferences);
            made.frame().setVisible(true);
            return made;
        });
        Background.start(() -> {
            while (true) {
                long asked = System.nanoTime();
                GuiActionRunner.execute(() -> longestPause.accumulateAndGet(System.nanoTime() - asked, Math::max));
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
        });
    }

    /** Takes a folder for its files, and the last release's medians for the same gestures. */
    public static void run(Path folder, Iterator<Double> released) throws IOException {
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.OFF);

        WindowBenchmark benchmark = new WindowBenchmark(folder.resolve("user"), released);
        benchmark.edits(Networks.grid(32, 32).write(folder.resolve("window-small"), true, 0));
        benchmark.frames(Networks.grid(316, 316).write(folder.resolve("window-large"), true, 0));
        GuiActionRunner.execute(() -> benchmark.window.close());
    }

    private void edits(Path network) {
        open(network);
        Session session = window.session();
        report(
                "1024 points: an edit to drawn ellipses",
                60,
                k -> session.edit(CellEdits.of(NetworkTable.OBSERVATIONS, 100 * k, List.of(new CellInput("sd", "4")))
                        .edit("type")));
    }

    private void frames(Path network) {
        open(network);
        MapView map = window.session().map();
        report(
                "99 856 points: a frame of panning the whole",
                40,
                k -> map.moveTo(map.viewport().dragged(k % 2 == 0 ? 9 : -9, 0)));
        report(
                "99 856 points: a frame of zooming in and out",
                60,
                k -> map.zoom(k / 15 % 2 == 0 ? MapView.ZOOM_STEP : 1 / MapView.ZOOM_STEP));
        report(
                "99 856 points: an edit to drawn ellipses",
                1,
                k -> window.session()
                        .edit(ObservationEdits.enable(
                                Selection.ofRows(IntStream.of(7)).observations(),
                                false,
                                window.session().revision())));
    }

    private void open(Path network) {
        GuiActionRunner.execute(() -> window.session().show(null));
        report("Opening " + network.getFileName(), 1, k -> window.start(List.of(network)));
    }

    private void report(String what, int times, IntConsumer gesture) {
        longestPause.set(0);
        double[] milliseconds = IntStream.range(0, times)
                .mapToDouble(k -> timed(() -> gesture.accept(k)))
                .toArray();
        double first = milliseconds[0];
        Arrays.sort(milliseconds);
        System.out.printf(
                Locale.ROOT,
                "| %s | first %.0f ms, median %.0f ms, longest %.0f ms | %.2f"
                        + " | event thread's longest pause %.0f ms |%n",
                what,
                first,
                milliseconds[times / 2],
                milliseconds[times - 1],
                milliseconds[times / 2] / released.next(),
                longestPause.get() / 1e6);
    }

    private double timed(Runnable gesture) {
        Session session = window.session();
        long start = System.nanoTime();
        GuiActionRunner.execute(gesture::run);
        while (!GuiActionRunner.execute(() -> !session.isAnalysing()
                && !session.composer().isWorking()
                && session.map().isSettled())) {
            java.util.concurrent.locks.LockSupport.parkNanos(1_000_000);
        }
        GuiActionRunner.execute(
                () -> RepaintManager.currentManager(session.map()).paintDirtyRegions());
        return (System.nanoTime() - start) / 1e6;
    }
}
