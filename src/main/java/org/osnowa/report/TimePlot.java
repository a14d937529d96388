package org.osnowa.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkColumn;
import org.osnowa.io.table.Row;
import org.osnowa.io.table.Schema;
import org.osnowa.layers.ComparisonLayers;
import org.osnowa.network.Axis;

/** One point's displacement over the epochs, with a line for each axis and a bar of two deviations at each epoch. */
public record TimePlot(String id, List<String> epochs, List<Double> times, List<Track> tracks) {
    public static final int WIDTH = 350;
    public static final int HEIGHT = 190;

    private static final int MOST_PLOTS = 300;
    private static final Rectangle FRAME = new Rectangle(44, 26, WIDTH - 56, HEIGHT - 50);
    private static final List<Color> COLOURS = List.of(new Color(0x0072b2), new Color(0x009e73), new Color(0xd55e00));

    /** In millimetres, at the epoch with this place in the list. */
    public record Reading(int epoch, double value, double sd) {}

    public record Track(Axis axis, List<Reading> readings) {}

    /** From a comparison's layers; none for fewer than three epochs. Points that moved come first. */
    public static List<TimePlot> of(List<Layer> layers) {
        Map<String, Layer> named =
                layers.stream().collect(Collectors.toMap(Layer::name, layer -> layer, (one, other) -> one));
        Layer epochs = named.get(ComparisonLayers.EPOCHS);
        Layer shifts = named.get(ComparisonLayers.DISPLACEMENTS);
        if (epochs == null || shifts == null || epochs.rows().size() < 3) {
            return List.of();
        }
        List<String> dates = epochs.rows().stream()
                .map(row -> row.text(epochs.schema().indexOf("date")))
                .toList();
        List<Double> times = IntStream.range(0, dates.size())
                .mapToObj(k -> dates.get(k).isEmpty()
                        ? k
                        : (double) LocalDate.parse(dates.get(k)).toEpochDay())
                .toList();
        List<String> labels = IntStream.range(0, dates.size())
                .mapToObj(k -> dates.get(k).isEmpty() ? Integer.toString(k + 1) : dates.get(k))
                .toList();
        Schema schema = shifts.schema();
        return shifts.rows().stream()
                .collect(Collectors.groupingBy(
                        row -> row.text(NetworkColumn.ID.in(schema)), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .sorted(Comparator.comparing(point -> point.getValue().stream()
                        .noneMatch(row -> Boolean.TRUE.equals(row.value(schema.indexOf("moved"))))))
                .limit(MOST_PLOTS)
                .map(point -> new TimePlot(
                        point.getKey(),
                        labels,
                        times,
                        Arrays.stream(Axis.values())
                                .map(axis -> track(axis, point.getValue(), schema))
                                .filter(track -> track.readings.size() > 1)
                                .toList()))
                .toList();
    }

    private static Track track(Axis axis, List<Row> rows, Schema schema) {
        ToDoubleBiFunction<Row, String> cell =
                (row, column) -> row.number(schema.indexOf(column)).orElse(Double.NaN);
        Stream<Reading> later = rows.stream()
                .map(row -> new Reading(
                        (int) cell.applyAsDouble(row, "epoch") - 1,
                        1000 * cell.applyAsDouble(row, "d_" + Words.keyword(axis)),
                        1000 * cell.applyAsDouble(row, "sd_" + Words.keyword(axis))))
                .filter(reading -> !Double.isNaN(reading.value));
        return new Track(
                axis, Stream.concat(Stream.of(new Reading(0, 0, 0)), later).toList());
    }

    /** With so many pixels to each of its width and height. */
    public BufferedImage image(double density) {
        BufferedImage image =
                new BufferedImage((int) (WIDTH * density), (int) (HEIGHT * density), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(density, density);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setColor(Color.WHITE);
        graphics.fillRect(0, 0, WIDTH, HEIGHT);
        DoubleSummaryStatistics range = tracks.stream()
                .flatMap(track -> track.readings.stream())
                .flatMapToDouble(one -> DoubleStream.of(one.value - 2 * one.sd, one.value + 2 * one.sd))
                .summaryStatistics();
        double span = Math.max(1e-3, range.getMax() - range.getMin());
        DoubleUnaryOperator y = value -> FRAME.getMaxY() - FRAME.height * (value - range.getMin()) / span;
        drawAxes(graphics, range, Decimals.roundDownToNice(span / 2.5), y);
        int right = WIDTH - 4;
        for (int k = tracks.size() - 1; k >= 0; k--) {
            String name = Words.term(tracks.get(k).axis);
            graphics.setColor(COLOURS.get(List.of(Axis.values()).indexOf(tracks.get(k).axis)));
            right -= graphics.getFontMetrics().stringWidth(name) + 8;
            graphics.drawString(name, right, 16);
            draw(graphics, tracks.get(k), 3.0 * k - 1.5 * (tracks.size() - 1), y);
        }
        graphics.dispose();
        return image;
    }

    private double x(int epoch) {
        return FRAME.x
                + 8
                + (FRAME.width - 16) * (times.get(epoch) - times.get(0)) / (times.get(times.size() - 1) - times.get(0));
    }

    private void drawAxes(Graphics2D graphics, DoubleSummaryStatistics range, double step, DoubleUnaryOperator y) {
        graphics.setColor(Color.DARK_GRAY);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.BOLD, 12));
        graphics.drawString(Headings.withUnit(id, "mm"), 6, 16);
        graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
        FontMetrics metrics = graphics.getFontMetrics();
        for (long k = (long) Math.ceil(range.getMin() / step); k * step <= range.getMax(); k++) {
            float at = (float) y.applyAsDouble(k * step);
            String label = Decimals.shortest(Decimals.rounded(k * step, 6));
            graphics.setColor(k == 0 ? Color.GRAY : new Color(0xe5e7eb));
            graphics.draw(new Line2D.Double(FRAME.x, at, FRAME.getMaxX(), at));
            graphics.setColor(Color.DARK_GRAY);
            graphics.drawString(label, FRAME.x - 4f - metrics.stringWidth(label), at + 4);
        }
        // From the last backwards, leaving out those that have no room.
        double free = WIDTH + 4;
        for (int k = epochs.size() - 1; k >= 0; k--) {
            int width = metrics.stringWidth(epochs.get(k));
            double left = Math.min(x(k) - width / 2.0, WIDTH - 2.0 - width);
            if (left + width + 4 < free) {
                graphics.drawString(epochs.get(k), (float) left, HEIGHT - 6f);
                free = left;
            }
        }
    }

    /** Its bars stand a little aside, so that they do not hide the other tracks'. */
    private void draw(Graphics2D graphics, Track track, double aside, DoubleUnaryOperator y) {
        Path2D line = new Path2D.Double();
        line.moveTo(x(0), y.applyAsDouble(0));
        graphics.setStroke(new BasicStroke(0.8f));
        for (Reading one : track.readings.subList(1, track.readings.size())) {
            double x = x(one.epoch) + aside;
            line.lineTo(x, y.applyAsDouble(one.value));
            graphics.draw(new Line2D.Double(
                    x, y.applyAsDouble(one.value - 2 * one.sd), x, y.applyAsDouble(one.value + 2 * one.sd)));
            graphics.fill(new Ellipse2D.Double(x - 2.5, y.applyAsDouble(one.value) - 2.5, 5, 5));
        }
        graphics.setStroke(new BasicStroke(1.6f));
        graphics.draw(line);
    }
}
