package org.osnowa.adjust.rough;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.adjust.model.Estimate;
import org.osnowa.adjust.model.Model;
import org.osnowa.core.Job;
import org.osnowa.geodesy.Position;

/** Gives a rough position to every point that has none, as far as the observations allow. */
public final class RoughCoordinates {
    /** A point that fits the observations equally well in two places. */
    public record Ambiguity(int point, Position first, Position second) {}

    private RoughCoordinates() {}

    /** Places the points in the estimate. Of those that stay unplaced, returns the ones with two positions. */
    public static List<Ambiguity> complete(Model model, Estimate estimate, Job job) {
        int[] missing = IntStream.range(0, model.pointCount())
                .filter(point -> !estimate.isPlaced(point))
                .toArray();
        if (missing.length == 0) {
            return List.of();
        }
        job.stage("Computing rough coordinates");
        Frame grid = new Frame(new Sightings(model), estimate, Frame.Kind.GRID);
        Growth growth = new Growth(grid, (from, to) -> true, job);
        Arrays.stream(missing).forEach(growth::consider);
        growth.run();
        int before = -1;
        while (grid.size() > before && grid.size() < model.pointCount()) {
            before = grid.size();
            if (!new LocalFrames(grid, growth, Frame.Kind.LOCAL, job).placeAny()
                    && !new LocalFrames(grid, growth, Frame.Kind.LOCAL_UNSCALED, job).placeAny()) {
                growth.runFinely();
            }
        }
        List<Ambiguity> ambiguities = new ArrayList<>();
        for (int point : growth.twofold()) {
            Fix fix = Fix.of(grid.loci(point), Tolerance.COARSE);
            if (fix != null && fix.rival() != null) {
                ambiguities.add(new Ambiguity(point, estimate.toGrid(fix.position()), estimate.toGrid(fix.rival())));
            }
        }
        return ambiguities;
    }
}
