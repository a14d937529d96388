package org.osnowa.network;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Points with distinct ids, among them every point that an enabled observation names, and the observations. */
public record Network(List<SurveyPoint> points, List<Observation> observations) {
    public Network {
        points = List.copyOf(points);
        observations = List.copyOf(observations);
    }

    /** Adds, as new points after the listed ones, the names that only enabled observations mention. */
    public static Network withNewPoints(List<SurveyPoint> listed, List<Observation> observations) {
        List<SurveyPoint> points = new ArrayList<>(listed);
        Set<String> ids = new HashSet<>();
        listed.forEach(point -> ids.add(point.id()));
        for (Observation observation : observations) {
            for (String id : observation.quantity().points()) {
                if (observation.enabled() && ids.add(id)) {
                    points.add(new SurveyPoint(id, Role.FREE, null, null, observation.place()));
                }
            }
        }
        return new Network(points, observations);
    }
}
