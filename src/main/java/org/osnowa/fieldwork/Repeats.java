package org.osnowa.fieldwork;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Unit;
import org.osnowa.network.Observation;
import org.osnowa.network.Quantity;

/**
 * All readings of one quantity, as in face I.
 *
 * @param numbers their places among the network's observations
 */
public record Repeats(List<Integer> numbers, List<Observation> first, List<Observation> second) {
    /** No instrument's errors set two readings of one target further apart, in radians. */
    public static final double SAME_READING = Unit.GON.toBase(0.05);

    /** Of the measured observations, in the order of each quantity's first reading. */
    public static List<Repeats> of(List<Observation> all) {
        Map<Quantity, Repeats> found = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Observation read = all.get(i);
            if (read.enabled() && !read.isPlanned()) {
                Observation turned = turned(read);
                Quantity quantity = turned.quantity() instanceof Quantity.HeightDifference section
                        ? new Quantity.HeightDifference(section.station(), section.target(), Double.NaN)
                        : turned.quantity();
                Repeats repeats = found.computeIfAbsent(
                        quantity, any -> new Repeats(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
                repeats.numbers.add(i);
                (turned.quantity().equals(read.quantity()) ? repeats.first : repeats.second).add(turned);
            }
        }
        return List.copyOf(found.values());
    }

    private static Observation turned(Observation read) {
        return read.quantity() instanceof Quantity.Zenith zenith && zenith.secondFace()
                ? read.of(new Quantity.Zenith(zenith.station(), zenith.target(), zenith.ih(), zenith.th(), false))
                        .withValue(Angles.FULL_CIRCLE - read.value())
                : read.inFirstFace();
    }

    Observation leading() {
        return (first.isEmpty() ? second : first).get(0);
    }

    public Quantity quantity() {
        return leading().quantity();
    }

    Stream<List<Observation>> faces() {
        return Stream.of(first, second).filter(face -> !face.isEmpty());
    }

    /** I − II; not a number with one face only. */
    public double betweenFaces() {
        return first.isEmpty() || second.isEmpty() ? Double.NaN : meanOffset(first) - meanOffset(second);
    }

    /** The widest range within a face; not a number with one round only. */
    public double betweenRounds() {
        return faces().filter(face -> face.size() > 1)
                .map(face -> face.stream().mapToDouble(this::offset).summaryStatistics())
                .mapToDouble(offsets -> offsets.getMax() - offsets.getMin())
                .max()
                .orElse(Double.NaN);
    }

    /** Both faces count alike, however often each was read, so that the instrument's errors cancel. */
    public Observation mean() {
        double value = leading().value()
                + faces().mapToDouble(this::meanOffset).average().orElseThrow();
        double variance = faces().mapToDouble(
                        face -> 1 / face.stream().mapToDouble(Repeats::weight).sum())
                .sum();
        return leading()
                .withValue(quantity().type().isAngular() ? Angles.positive(value) : value)
                .withSd(Math.sqrt(variance) / faces().count())
                .withCentring(leading().centring());
    }

    /** From the leading reading, the shorter way round. */
    double offset(Observation reading) {
        return leading().residualOf(reading.value());
    }

    double meanOffset(List<Observation> face) {
        return face.stream()
                        .mapToDouble(reading -> weight(reading) * offset(reading))
                        .sum()
                / face.stream().mapToDouble(Repeats::weight).sum();
    }

    /** Of the pointing alone; an exact value outweighs all others. */
    static double weight(Observation reading) {
        return 1 / Math.max(1e-30, reading.sd() * reading.sd() - reading.centring() * reading.centring());
    }
}
