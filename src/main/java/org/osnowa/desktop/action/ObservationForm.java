package org.osnowa.desktop.action;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.geodesy.Position;
import org.osnowa.network.ObservationType;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Asks for the value of an observation that was drawn. In design mode there is none, and nothing is asked. */
public final class ObservationForm {
    private ObservationForm() {}

    public static void add(Session session, ObservationType type, List<String> points) {
        List<CellInput> usual = ObservationEdits.usualDetails(session.revision(), type, points.get(0));
        if (session.isDesigning()) {
            session.edit(ObservationEdits.add(type, points, usual));
            return;
        }
        List<Parameter<?>> fields = fields(type, hint(session, type, points));
        Arguments initial = Arguments.NONE;
        for (Parameter<?> field : fields) {
            initial = initial.with(
                    field,
                    usual.stream()
                            .filter(cell -> cell.column().equals(field.name()))
                            .map(CellInput::text)
                            .toList());
        }
        session.dialogs()
                .ask(
                        Words.capitalised(Words.term(type)) + " " + String.join(" → ", points),
                        new ParameterForm(fields, initial, (parameter, form) -> List.of()),
                        given -> session.edit(ObservationEdits.add(
                                type,
                                points,
                                Stream.concat(
                                                usual.stream(),
                                                fields.stream()
                                                        .map(field -> new CellInput(
                                                                field.name(), String.join("", given.texts(field)))))
                                        .toList())));
    }

    private static List<Parameter<?>> fields(ObservationType type, String hint) {
        List<Parameter<?>> fields = new ArrayList<>();
        if (type == ObservationType.VECTOR) {
            Stream.of("north", "east", "height")
                    .forEach(axis -> fields.add(Parameter.text(
                            "d_" + axis,
                            "Δ " + tr(axis) + ", m",
                            "",
                            later("Target less station. Empty for a planned vector."))));
        } else if (type == ObservationType.BASELINE) {
            Stream.of("X", "Y", "Z")
                    .forEach(axis -> fields.add(Parameter.text(
                            "d" + axis.toLowerCase(Locale.ROOT),
                            "Δ" + axis + ", m",
                            "",
                            later("Target less station. Empty for a planned vector."))));
        } else {
            fields.add(Parameter.text(
                    "value",
                    type.isAngular() ? tr("Value") : tr("Value, m"),
                    hint,
                    later("As measured. Empty for a planned observation.")));
        }
        if (type.isAngular()) {
            fields.add(Parameter.choice(
                            "unit", later("Unit"), later("dms is written 51-09-29.7."), List.of("gon", "deg", "dms"))
                    .withDefault("gon"));
        }
        fields.add(Parameter.text(
                "sd",
                type.isAngular() ? tr("Deviation, cc or ″") : tr("Deviation, mm"),
                tr("default"),
                later("Empty takes the default of the settings; 0 makes an exact constraint.")));
        if (type == ObservationType.DIRECTION) {
            fields.add(Parameter.text(
                    "set",
                    later("Set"),
                    "",
                    later("Directions at one station with the same set share an orientation.")));
        }
        if (type == ObservationType.BASELINE || type == ObservationType.SLOPE || type == ObservationType.ZENITH) {
            fields.add(Parameter.text("ih", later("Instrument height, m"), "0", later("Above the station.")));
            fields.add(Parameter.text("th", later("Target height, m"), "0", later("Above the target.")));
        }
        return fields;
    }

    private static String hint(Session session, ObservationType type, List<String> points) {
        List<Position> ends =
                points.stream().flatMap(id -> session.position(id).stream()).toList();
        return type == ObservationType.DISTANCE
                        && ends.size() == 2
                        && !session.map().scene().schematic()
                ? tr("about {0} on the map", Decimals.fixed(ends.get(0).distanceTo(ends.get(1)), 1))
                : "";
    }
}
