package org.osnowa.desktop.sheets;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.mode.MapMode;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Shapes;

/** Takes a click, a box or a polygon from the map, and lights up the sheets that are picked. */
final class SheetPickMode implements MapMode {
    private static final String POLYGON = later("polygon");

    private final Consumer<Geometry> receiver;
    private final Supplier<List<Geometry>> frames;
    private final JComboBox<String> shape = Widgets.keywords("pick by", List.of(later("click or box"), POLYGON));
    private final List<Position> corners = new ArrayList<>();
    private Position cursor = Position.ORIGIN;

    SheetPickMode(Consumer<Geometry> receiver, Supplier<List<Geometry>> frames, Runnable onChange) {
        this.receiver = receiver;
        this.frames = frames;
        shape.addActionListener(event -> {
            corners.clear();
            onChange.run();
        });
    }

    private boolean drawsPolygon() {
        return POLYGON.equals(shape.getSelectedItem());
    }

    @Override
    public boolean takesPlaces() {
        return true;
    }

    @Override
    public String hint() {
        return drawsPolygon()
                ? tr("Click the corners, and the first or the last one again.")
                : tr("Click a sheet, or drag a box.");
    }

    @Override
    public List<JComponent> options() {
        return List.of(shape);
    }

    @Override
    public void moved(Pointer pointer) {
        cursor = pointer.at();
    }

    @Override
    public void clicked(Pointer pointer) {
        if (!drawsPolygon()) {
            receiver.accept(Shapes.point(pointer.at()));
        } else if (corners.size() > 2
                && Stream.of(corners.get(0), corners.get(corners.size() - 1))
                        .anyMatch(end -> end.distanceTo(pointer.at()) <= pointer.reach())) {
            Geometry area = GeometryFixer.fix(Shapes.polygon(corners));
            corners.clear();
            receiver.accept(area);
        } else {
            corners.add(pointer.at());
        }
    }

    @Override
    public boolean grabs(Pointer start) {
        if (!drawsPolygon()) {
            corners.add(start.at());
        }
        return !drawsPolygon();
    }

    @Override
    public void dragged(Pointer pointer) {
        cursor = pointer.at();
    }

    @Override
    public void dropped(Pointer pointer) {
        Geometry box = Shapes.line(List.of(corners.get(0), pointer.at())).getEnvelope();
        corners.clear();
        receiver.accept(box);
    }

    @Override
    public boolean abandon() {
        boolean underWay = !corners.isEmpty();
        corners.clear();
        return underWay;
    }

    @Override
    public void draw(MapOverlay sketch) {
        sketch.shade(frames.get());
        if (drawsPolygon()) {
            corners.stream().limit(1).forEach(sketch::ring);
            sketch.path(Stream.concat(corners.stream(), Stream.of(cursor)).toList());
        } else if (!corners.isEmpty()) {
            sketch.box(corners.get(0), cursor);
        }
    }
}
