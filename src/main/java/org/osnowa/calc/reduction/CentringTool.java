package org.osnowa.calc.reduction;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Eccentricity;
import org.osnowa.core.UsageException;
import org.osnowa.geodesy.Angles;
import org.osnowa.geodesy.Position;
import org.osnowa.network.Quantity;
import org.osnowa.project.form.Diagram;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc centring}. */
public final class CentringTool extends CalcTool {
    private static final Parameter<String> DIRECTION =
            Inputs.angle("direction", "Direction to the signal", "The reading to the signal.");
    private static final Parameter<Double> DISTANCE =
            Parameter.positive("distance", "Distance d", "Between the two centres, in metres.");
    private static final Parameter<Double> STATION_OFF = Parameter.positive(
            "eccentricity", "Station's eccentricity e", "From the instrument to its centre, in metres.");
    private static final Parameter<String> TO_CENTRE =
            Inputs.angle("to-centre", "Direction to the centre", "The reading to it, on the same circle.");
    private static final Parameter<Double> TARGET_OFF = Parameter.positive(
            "target-eccentricity", "Signal's eccentricity f", "From the signal to its centre, in metres.");
    private static final Parameter<String> AT_TARGET =
            Inputs.angle("target-angle", "Angle φ at the signal", "Clockwise from its centre to the instrument.");
    private static final Parameter<String> SET = Parameter.text("set", "Set", "TEXT", "For the observation.");

    public CentringTool() {
        super(
                new CalcDescription(
                        "centring",
                        "Direction to the centres",
                        CalcDescription.REDUCTIONS,
                        "Reduces a direction from an eccentric station, or to an eccentric signal, to the centres.",
                        "--direction 130 --distance 2500 --eccentricity 1.85 --to-centre 42.5 --angles gon"),
                TableUse.CASES,
                DIRECTION,
                DISTANCE,
                STATION_OFF,
                TO_CENTRE,
                TARGET_OFF,
                AT_TARGET,
                Inputs.ANGLES,
                Inputs.STATION,
                Inputs.TARGET,
                SET,
                Inputs.SD);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(TARGET_OFF, AT_TARGET)
                .drawn(figure())
                .knownAs(later("centring, eccentric station, satellite station"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        if (given.has(STATION_OFF) != given.has(TO_CENTRE) || given.has(TARGET_OFF) != given.has(AT_TARGET)) {
            throw new UsageException(message(
                    "{--eccentricity} goes with {--to-centre}, and {--target-eccentricity} with {--target-angle}"));
        }
        double direction = given.angle(DIRECTION);
        double distance = given.get(DISTANCE);
        Position station = given.find(STATION_OFF)
                .map(length -> Position.polar(direction - given.angle(TO_CENTRE), length))
                .orElse(Position.ORIGIN);
        Position target = given.find(TARGET_OFF)
                .map(length -> Position.polar(given.angle(AT_TARGET), length))
                .orElse(Position.ORIGIN);
        double correction = Eccentricity.ofDirection(distance, station, target);
        // The figure laid out in coordinates: from the instrument by way of both centres to the signal.
        Position signal = Position.polar(given.has(TO_CENTRE) ? given.angle(TO_CENTRE) : 0, station.length())
                .plus(Position.polar(direction + correction, distance))
                .minus(Position.polar(direction + Math.PI - target.azimuth(), target.length()));
        answer.small("correction", correction)
                .angle("reduced", Angles.positive(direction + correction))
                .small("check", Angles.signed(signal.azimuth() - direction))
                .remark(tr("check: the direction to the signal from the figure's coordinates, less the reading."));
        if (given.has(Inputs.STATION)) {
            answer.observation(
                    new Quantity.Direction(
                            given.get(Inputs.STATION),
                            given.get(Inputs.TARGET),
                            given.find(SET).orElse("")),
                    direction + correction,
                    given.find(Inputs.SD).orElse(null));
        }
    }

    private static Diagram figure() {
        String instrument = tr("instrument");
        String signal = tr("signal");
        String centre = tr("centre");
        String other = tr("its centre");
        return new Diagram()
                .sought(instrument, 48, 34)
                .sought(signal, 186, 40)
                .known(centre, 28, 86)
                .known(other, 204, 90)
                .measured(centre, instrument, "e")
                .measured(signal, other, "f")
                .dashed(centre, other, "d")
                .angle(signal, other, instrument, "φ");
    }
}
