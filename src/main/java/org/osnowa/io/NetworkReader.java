package org.osnowa.io;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.io.table.Layer;
import org.osnowa.network.Network;
import org.osnowa.network.SurveyPoint;

/** Makes a network of its two tables. */
public final class NetworkReader {
    private NetworkReader() {}

    public static Network read(
            @Nullable Layer points, @Nullable Layer observations, ObservationDefaults defaults, Job job) {
        List<SurveyPoint> listed = points == null ? List.of() : PointReader.read(points, job);
        Network network = Network.withNewPoints(
                listed, observations == null ? List.of() : ObservationReader.read(observations, defaults, job));
        if (network.points().size() > listed.size()) {
            warnOfSlips(network.points(), listed.size(), job);
        }
        return network;
    }

    /** The points from {@code listed} on are known only from the observations. */
    private static void warnOfSlips(List<SurveyPoint> points, int listed, Job job) {
        Map<String, String> byLook = new HashMap<>();
        for (int i = 0; i < points.size(); i++) {
            SurveyPoint point = points.get(i);
            String twin = byLook.putIfAbsent(look(point.id()), point.id());
            if (twin != null && i >= listed) {
                job.warn(point.place()
                        .says("'" + point.id() + "' is taken as a new point, but looks like a slip for '" + twin
                                + "'."));
            }
        }
    }

    /** The same for names that differ by case, spaces, leading zeros or letters that look like digits. */
    private static String look(String id) {
        return id.toUpperCase(Locale.ROOT)
                .replace('O', '0')
                .replace('I', '1')
                .replace('L', '1')
                .replace('_', '-')
                .replaceAll("\\s|[.,]0$", "")
                .replaceAll("(?<!\\d)0+(?=\\d)", "");
    }
}
