package org.osnowa.desktop.form;

import java.util.List;
import java.util.stream.IntStream;
import org.osnowa.edit.document.Preferences;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The sheet that the user last gave to anchor {@code pl1965}, which the window remembers. */
public record KnownSheet(Preferences preferences) {
    public static final String SERIES = "pl1965";
    public static final List<Parameter<?>> FIELDS = List.of(SeriesChoice.ORIGIN_LABEL, SeriesChoice.ORIGIN);

    public Arguments remembered() {
        Arguments known = Arguments.NONE;
        for (Parameter<?> field : FIELDS) {
            known = known.with(field, preferences.text(SERIES + "." + field.name()));
        }
        return known;
    }

    /** If the arguments are of that series. */
    public void remember(Arguments given) {
        if (given.texts(SeriesChoice.SERIES).contains(SERIES)) {
            FIELDS.forEach(
                    field -> preferences.remember(SERIES + "." + field.name(), String.join("", given.texts(field))));
        }
    }

    /** Fills the empty fields when the form is set to that series, and takes it back when it is set to another. */
    public void offerIn(ParameterForm form) {
        List<String> known = FIELDS.stream()
                .map(field -> String.join("", remembered().texts(field)))
                .toList();
        List<String> held = FIELDS.stream().map(form::read).toList();
        boolean chosen = form.read(SeriesChoice.SERIES).equals(SERIES);
        if (!known.contains("") && held.equals(chosen ? List.of("", "") : known) && form.isInUse(SeriesChoice.SERIES)) {
            IntStream.range(0, FIELDS.size()).forEach(k -> form.write(FIELDS.get(k), chosen ? known.get(k) : ""));
        }
    }
}
