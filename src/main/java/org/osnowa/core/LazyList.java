package org.osnowa.core;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;

/** A list whose items are made when they are asked for, so that a large result is never held twice. */
public final class LazyList<T> extends AbstractList<T> implements RandomAccess {
    private final int size;
    private final IntFunction<T> item;

    public LazyList(int size, IntFunction<T> item) {
        this.size = size;
        this.item = item;
    }

    public static <S, T> List<T> mapped(List<S> source, Function<S, T> mapping) {
        return new LazyList<>(source.size(), index -> mapping.apply(source.get(index)));
    }

    @Override
    public T get(int index) {
        return item.apply(Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public Object[] toArray() {
        Object[] all = new Object[size];
        Arrays.setAll(all, item);
        return all;
    }
}
