package org.osnowa.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.concurrent.CompletableFuture;

/** Goes through a list whose items are costly to make, with the next batch made on another core meanwhile. */
public final class ReadAhead<T> implements Iterator<T> {
    private static final int BATCH = 1024;

    private final List<T> source;
    private Iterator<T> current = Collections.emptyIterator();
    private CompletableFuture<List<T>> coming;
    private int handedOut;

    private ReadAhead(List<T> source) {
        this.source = source;
        coming = batch(source, 0);
    }

    /** The list is read by one thread at a time, in order. */
    public static <T> Iterable<T> of(List<T> source) {
        return source.size() <= BATCH ? source : () -> new ReadAhead<>(source);
    }

    @Override
    public boolean hasNext() {
        return handedOut < source.size();
    }

    @Override
    public T next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        if (!current.hasNext()) {
            current = Background.join(coming).iterator();
            coming = batch(source, Math.min(source.size(), handedOut + BATCH));
        }
        handedOut++;
        return current.next();
    }

    private static <T> CompletableFuture<List<T>> batch(List<T> source, int from) {
        return Background.start(() -> new ArrayList<>(source.subList(from, Math.min(source.size(), from + BATCH))));
    }
}
