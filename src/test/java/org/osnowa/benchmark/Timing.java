package org.osnowa.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.osnowa.core.Decimals;

/** A whole process: its time and, on Linux, its peak of resident memory. */
record Timing(double seconds, long megabytes) {
    private static final double LONG_SECONDS = 5;
    private static final int SHORT_RUNS = 9;

    static Timing of(List<String> command) throws IOException, InterruptedException {
        return inTurn(List.of(command)).get(0);
    }

    /** For each the median of nine runs, or one if it is long. They take turns, so that a busy machine slows all. */
    static List<Timing> inTurn(List<List<String>> commands) throws IOException, InterruptedException {
        List<List<Timing>> rounds = new ArrayList<>();
        while (rounds.isEmpty() || (rounds.size() < SHORT_RUNS && rounds.get(0).get(0).seconds < LONG_SECONDS)) {
            List<Timing> round = new ArrayList<>();
            for (List<String> command : commands) {
                round.add(once(command));
            }
            rounds.add(round);
        }
        return IntStream.range(0, commands.size())
                .mapToObj(k -> rounds.stream()
                        .map(round -> round.get(k))
                        .sorted(Comparator.comparingDouble(Timing::seconds))
                        .toList()
                        .get(rounds.size() / 2))
                .toList();
    }

    String against(Timing released) {
        return this + " | " + Decimals.fixed(seconds / released.seconds, 2) + " | "
                + Decimals.fixed((double) megabytes / released.megabytes, 2);
    }

    private static Timing once(List<String> command) throws IOException, InterruptedException {
        Path log = Files.createTempFile("osnowa-benchmark", ".log");
        // Updating an earlier run's GeoPackage would be other work than writing one.
        for (int k = 1; k < command.size(); k++) {
            if (command.get(k - 1).equals("-o")) {
                Files.deleteIfExists(Path.of(command.get(k)));
            }
        }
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
