package org.osnowa.linalg;

import java.util.Arrays;

/** A short, reusable list of (index, value): one row of a design matrix. */
public final class SparseVector {
    private int[] indices = new int[8];
    private double[] values = new double[8];
    private int size;

    public void clear() {
        size = 0;
    }

    /** Adds to the entry at this index, keeping the indices ascending. */
    public void add(int index, double value) {
        int at = size;
        while (at > 0 && indices[at - 1] >= index) {
            at--;
        }
        if (at < size && indices[at] == index) {
            values[at] += value;
            return;
        }
        if (size == indices.length) {
            indices = Arrays.copyOf(indices, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        for (int i = size++; i > at; i--) {
            indices[i] = indices[i - 1];
            values[i] = values[i - 1];
        }
        indices[at] = index;
        values[at] = value;
    }

    public void become(SparseVector other) {
        if (indices.length < other.size) {
            indices = new int[other.size];
            values = new double[other.size];
        }
        for (size = 0; size < other.size; size++) {
            indices[size] = other.indices[size];
            values[size] = other.values[size];
        }
    }

    public void multiply(double factor) {
        for (int i = 0; i < size; i++) {
            values[i] *= factor;
        }
    }

    public int size() {
        return size;
    }

    public int index(int entry) {
        return indices[entry];
    }

    public double value(int entry) {
        return values[entry];
    }

    public double dot(double[] dense) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += values[i] * dense[indices[i]];
        }
        return sum;
    }

    /** Adds a multiple of this vector to a dense one. */
    public void addTo(double[] dense, double factor) {
        for (int i = 0; i < size; i++) {
            dense[indices[i]] += factor * values[i];
        }
    }
}
