package org.osnowa.adjust.rough;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.cogo.Similarity;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;

/**
 * Reaches the points that the grid cannot: a frame is started on one observed line, grown, and fitted to the grid. This
 * solves traverses without orientation, chains of free stations, Hansen's problem and networks with scattered control.
 */
final class LocalFrames {
    /** New points with their grid positions, and how badly they fit there. */
    private record Layout(Map<Integer, Position> positions, double cost) {}

    private final Frame grid;
    private final Growth gridGrowth;
    private final Job job;
    private final Frame local;
    /** The last fruitless frame that each point was in; a line within one would only start it again. */
    private final int[] lastFrame;

    private int frames;

    LocalFrames(Frame grid, Growth gridGrowth, Frame.Kind kind, Job job) {
        this.grid = grid;
        this.gridGrowth = gridGrowth;
        this.job = job;
        Model model = grid.sightings().model();
        local = new Frame(grid.sightings(), new Estimate(model, Position.ORIGIN), kind);
        lastFrame = new int[model.pointCount()];
    }

    /** Tries a frame on every line from an unplaced point, and tells whether any was fitted. */
    boolean placeAny() {
        int before = grid.size();
        Sightings sightings = grid.sightings();
        for (int point = 0; point < lastFrame.length; point++) {
            if (local.kind() == Frame.Kind.LOCAL) {
                for (Sightings.Length length : sightings.lengthsAt(point)) {
                    tryLine(point, length.to(), length.metres());
                }
            } else {
                for (Sightings.Reading reading : sightings.readingsTo(point)) {
                    tryLine(point, reading.station(), 1000);
                }
            }
        }
        return grid.size() > before;
    }

    private void tryLine(int first, int second, double length) {
        if ((grid.has(first) && grid.has(second)) || (lastFrame[first] != 0 && lastFrame[first] == lastFrame[second])) {
            return;
        }
        frames++;
        Frame.Mark empty = local.mark();
        Growth growth = newGrowth();
        growth.place(first, Position.ORIGIN);
        growth.place(second, new Position(length, 0));
        growth.run();
        List<Layout> layouts =
                local.size() == 2 && !growth.twofold().isEmpty() ? bothHands(growth.twofold()) : layouts();
        local.undo(empty);
        layouts.sort(Comparator.comparingDouble(Layout::cost));
        if (layouts.size() == 1
                || (layouts.size() > 1 && layouts.get(1).cost > layouts.get(0).cost + Tolerance.DECISIVE_COST)) {
            layouts.get(0).positions.forEach(gridGrowth::place);
            gridGrowth.run();
        }
    }

    private Growth newGrowth() {
        return new Growth(local, (from, to) -> !grid.has(from) || !grid.has(to), job);
    }

    /** Distances alone build a frame and its mirror image alike; only the fit to the grid tells them apart. */
    private List<Layout> bothHands(Set<Integer> twofold) {
        int third = twofold.iterator().next();
        Fix fix = requireNonNull(Fix.of(local.loci(third), Tolerance.COARSE));
        List<Layout> layouts = new ArrayList<>();
        for (Position position : List.of(fix.position(), requireNonNull(fix.rival()))) {
            Frame.Mark line = local.mark();
            Growth growth = newGrowth();
            growth.place(third, position);
            twofold.forEach(growth::consider);
            growth.run();
            layouts.addAll(layouts());
            local.undo(line);
        }
        return layouts;
    }

    private List<Layout> layouts() {
        local.placedPoints().forEach(point -> lastFrame[point] = frames);
        return FrameFit.poses(local, grid).stream().map(this::layout).collect(Collectors.toCollection(ArrayList::new));
    }

    private Layout layout(Similarity pose) {
        Map<Integer, Position> positions = new LinkedHashMap<>();
        local.placedPoints()
                .filter(point -> !grid.has(point))
                .forEach(point -> positions.put(point, pose.apply(local.position(point))));
        Frame.Mark mark = grid.mark();
        double cost = 0;
        for (Map.Entry<Integer, Position> point : positions.entrySet()) {
            cost += Tolerance.COARSE.cost(grid.loci(point.getKey()), point.getValue());
            grid.place(point.getKey(), point.getValue(), affected -> {});
        }
        grid.undo(mark);
        return new Layout(positions, cost);
    }
}
