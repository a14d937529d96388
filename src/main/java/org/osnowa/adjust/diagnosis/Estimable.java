package org.osnowa.adjust.diagnosis;

import static org.osnowa.core.Message.message;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.osnowa.adjust.model.Equations;
import org.osnowa.adjust.model.Model;
import org.osnowa.adjust.model.NormalEquations;
import org.osnowa.adjust.model.Surface;
import org.osnowa.adjust.model.Weights;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.network.Effect;
import org.osnowa.network.ExtraUnknown;

/** Names the systematic effects that were asked for, but that the observations cannot determine. */
public final class Estimable {
    private Estimable() {}

    /** Before anything is computed. */
    public static void requireObserved(Model model, Surface surface) {
        for (Effect effect : model.network().estimated()) {
            if (model.allObservations().noneMatch(i -> effect.actsOn(model.observation(i)))) {
                throw new DataException(message(
                        "The {0} cannot be determined: no observation depends on it. Leave it out of {--estimate}.",
                        effect.title()));
            }
            if (effect == Effect.REFRACTION && surface instanceof Surface.Plane) {
                throw new DataException(message("Refraction cannot be estimated on the plane, where sights"
                        + " are straight. Give another {--surface}."));
            }
        }
    }

    /**
     * Each effect is tied to zero by a spring so weak that any real information outweighs it. Its variance then shows
     * whether the spring is all that holds it, and a loose point elsewhere does not get it blamed.
     */
    public static void requireDetermined(Equations equations, Weights weights, int[] held, Job job) {
        Model model = equations.model();
        if (model.systematics().isEmpty()) {
            return;
        }
        Map<Integer, Double> springs = new HashMap<>();
        model.systematics()
                .forEach(extra -> springs.put(
                        equations.unknowns().ofExtra(extra),
                        Math.pow(hopeless(systematic(model, extra).effect()), -2)));
        NormalEquations normals = new NormalEquations(equations, weights, held, 0, springs, job);
        List<String> open = model.systematics().stream()
                .filter(extra -> {
                    int unknown = equations.unknowns().ofExtra(extra);
                    double[] pull = new double[equations.unknowns().size()];
                    pull[unknown] = springs.getOrDefault(unknown, 0.0);
                    return normals.cofactorsTimes(pull)[unknown] > 0.01
                            || Arrays.stream(normals.factor().heldUnknowns()).anyMatch(any -> any == unknown);
                })
                .map(extra -> systematic(model, extra).describe())
                .toList();
        if (!open.isEmpty()) {
            throw new DataException(message(
                    "These observations cannot determine the {0}. A scale needs two fixed points or baselines; a"
                            + " constant, redundant distances of unlike lengths; refraction, long sights from"
                            + " both ends or known heights. Add those, or change {--estimate}.",
                    open));
        }
    }

    private static ExtraUnknown.Systematic systematic(Model model, int extra) {
        return (ExtraUnknown.Systematic) model.extra(extra);
    }

    /** Ten times the deviation at which an estimate says nothing. */
    private static double hopeless(Effect effect) {
        return switch (effect) {
            case SCALE -> 0.02;
            case CONSTANT -> 5;
            case REFRACTION -> 1000;
        };
    }
}
