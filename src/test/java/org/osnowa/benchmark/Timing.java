package org.osnowa.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.osnowa.core.Decimals;

/** A whole process: its time and, on Linux, its peak of resident memory. */
record Timing(double seconds, long megabytes) {
    private static final double LONG_SECONDS = 5;
    private static final int SHORT_RUNS = 5;

    /** The median of five runs; a long one is run once. */
    static Timing of(List<String> command) throws IOException, InterruptedException {
        List<Timing> runs = new ArrayList<>(List.of(once(command)));
        while (runs.size() < SHORT_RUNS && runs.get(0).seconds < LONG_SECONDS) {
            runs.add(once(command));
        }
        runs.sort(Comparator.comparingDouble(Timing::seconds));
        return runs.get(runs.size() / 2);
    }

    private static Timing once(List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("osnowa-benchmark", ".log");
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            peak = Math.max(peak, peakKilobytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        String output = Files.readString(log);
        Files.delete(log);
        if (process.exitValue() != 0) {
            throw new IOException(command + " failed: " + output);
        }
        return new Timing(seconds, peak >> 10);
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }

    @Override
    public String toString() {
        return Decimals.fixed(seconds, seconds < LONG_SECONDS ? 2 : 1) + " s | " + megabytes + " MB";
    }
}
