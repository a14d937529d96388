package org.osnowa.benchmark;

import java.awt.AWTException;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.osnowa.core.Decimals;

/** Times the start of the window from outside, by watching an otherwise still screen such as Xvfb's. */
final class WindowStart {
    private static final long WATCHED_NANOS = 8_000_000_000L;

    private WindowStart() {}

    /** The first change of the screen is the window; the last is the finished map. */
    static void report(List<String> command) throws IOException, InterruptedException, AWTException {
        Robot robot = new Robot();
        int shown = middleOfScreen(robot);
        List<Double> changes = new ArrayList<>();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command).inheritIO().start();
        while (System.nanoTime() - start < WATCHED_NANOS) {
            Thread.sleep(40);
            int now = middleOfScreen(robot);
            if (now != shown) {
                changes.add((System.nanoTime() - start) / 1e9);
                shown = now;
            }
        }
        process.destroy();
        process.waitFor();
        System.out.println("| Window visible; sample drawn | " + Decimals.fixed(changes.get(0), 2) + " s; "
                + Decimals.fixed(changes.get(changes.size() - 1), 2) + " s |");
    }

    private static int middleOfScreen(Robot robot) {
        Rectangle screen = new Rectangle(Toolkit.getDefaultToolkit().getScreenSize());
        Rectangle band = new Rectangle(0, screen.height * 2 / 5, screen.width, 30);
        return Arrays.hashCode(
                robot.createScreenCapture(band).getRGB(0, 0, band.width, band.height, null, 0, band.width));
    }
}
