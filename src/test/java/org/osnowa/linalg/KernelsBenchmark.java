package org.osnowa.linalg;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The dense loops on one core, at the column lengths of a small, a middling and a large front. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelsBenchmark {
    @Param({"64", "512", "4096"})
    private int length;

    private double[][] block;
    private double[] target;
    private double[] factors;

    @Setup
    public void fill() {
        Random random = new Random(1);
        block = Stream.generate(() -> random.doubles(length).toArray())
                .limit(length)
                .toArray(double[][]::new);
        target = random.doubles(length).toArray();
        factors = random.doubles(Kernels.BLOCK).toArray();
    }

    /** 2 · 32 · length operations. */
    @Benchmark
    public double[] subtractMultiples() {
        Kernels.subtractMultiples(block, Kernels.BLOCK, 0, 0, Kernels.BLOCK, factors);
        return block[Kernels.BLOCK];
    }

    /** 2 · length operations. */
    @Benchmark
    public double dot() {
        return Kernels.dot(target, block[0]);
    }
}
