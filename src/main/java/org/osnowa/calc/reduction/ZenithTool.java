package org.osnowa.calc.reduction;

import static org.osnowa.core.Message.tr;

import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Eccentricity;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc zenith}. */
public final class ZenithTool extends CalcTool {
    private static final Parameter<String> ZENITH = Inputs.angle("zenith", "Zenith distance", "As measured.");
    private static final Parameter<Double> DISTANCE =
            Parameter.positive("distance", "Distance", "From the mark to the target, along the slope, in metres.");
    private static final Parameter<Double> BELOW = Parameter.number(
                    "below", "Instrument below the mark", "In metres; negative if it is above.")
            .withDefault("0");
    private static final Parameter<Double> BESIDE =
            Parameter.positive("beside", "Instrument beside the mark", "Horizontally, in metres.");
    private static final Parameter<String> TURN =
            Inputs.angle("turn", "Angle to the mark", "Horizontal, at the instrument, from the target.");
    private static final Parameter<Double> TH = Parameter.number(
                    "th", "Target height", "Above its own mark, for the observation.")
            .withDefault("0");

    public ZenithTool() {
        super(
                new CalcDescription(
                        "zenith",
                        "Zenith distance to the mark",
                        CalcDescription.REDUCTIONS,
                        "Reduces a zenith distance that was observed below, above or beside the mark.",
                        "--zenith 89-10-00 --distance 8000 --below 4.2"),
                TableUse.CASES,
                ZENITH,
                DISTANCE,
                BELOW,
                BESIDE,
                TURN,
                Inputs.ANGLES,
                Inputs.STATION,
                Inputs.TARGET,
                TH,
                Inputs.SD);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(BESIDE, TURN);
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        double zenith = given.angle(ZENITH);
        if (zenith < 0 || zenith > Math.PI) {
            throw new IllegalArgumentException(tr("a zenith distance lies between zero and half a circle;"
                    + " take a second face's from the full circle"));
        }
        Eccentricity.Mark mark = new Eccentricity.Mark(
                given.get(BELOW), given.find(BESIDE).orElse(0.0), given.has(BESIDE) ? given.angle(TURN) : 0);
        double exact = Eccentricity.ofZenith(zenith, given.get(DISTANCE), mark);
        double series = Eccentricity.ofZenithBySeries(zenith, given.get(DISTANCE), mark);
        answer.small("exact", exact)
                .small("series", series)
                .angle("reduced", zenith + exact)
                .small("check", series - exact)
                .remark(tr("The corrections are added. check: the source's first-order"
                        + " series, less the exact correction."));
        if (given.has(Inputs.STATION)) {
            answer.observation(
                    new Quantity.Zenith(given.get(Inputs.STATION), given.get(Inputs.TARGET), 0, given.get(TH), false),
                    zenith + exact,
                    given.find(Inputs.SD).orElse(null));
        }
    }
}
