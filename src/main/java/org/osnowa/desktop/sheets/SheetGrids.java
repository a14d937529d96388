package org.osnowa.desktop.sheets;

import static org.osnowa.core.Message.tr;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Job;
import org.osnowa.desktop.form.KnownSheet;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.layers.sheets.SeriesSystems;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.map.stack.LayerStack.Source;
import org.osnowa.project.settings.SeriesChoice;
import org.osnowa.project.settings.SettingNames;
import org.osnowa.sheets.SheetSeries;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The two lists that choose which series lies over the map, and at what scale. */
public final class SheetGrids {
    private static final String AUTOMATIC = "auto";

    private final Session session;
    private final JComboBox<String> series;
    private final JComboBox<String> scale;
    private Optional<Source.Sheets> listed = Optional.empty();
    private boolean refreshing;

    /** The lists are named after the word. */
    public SheetGrids(Session session, String name) {
        this.session = session;
        series = Widgets.choice(
                name + " series",
                Stream.concat(
                                Stream.of(SeriesChoice.NONE),
                                SheetSeries.all().stream()
                                        .filter(known -> !known.zones().isEmpty()
                                                || known.id().equals(KnownSheet.SERIES))
                                        .sorted(Comparator.comparing(SheetSeries::title))
                                        .map(SheetSeries::id))
                        .toList(),
                SheetGrids::title);
        scale = Widgets.keywords(name + " scale", List.of(AUTOMATIC));
        scale.setEnabled(false);
        series.addActionListener(
                event -> choose(() -> show(session, String.valueOf(series.getSelectedItem()), startingScale())));
        scale.addActionListener(event -> choose(() -> listed.ifPresent(grid -> lay(
                session,
                Optional.of(new Source.Sheets(
                        grid.series(),
                        AUTOMATIC.equals(scale.getSelectedItem())
                                ? null
                                : (int) SeriesChoice.denominator(String.valueOf(scale.getSelectedItem())),
                        grid.anchor()))))));
        session.onChange(() -> {
            if (!shown(session).equals(listed)) {
                refresh();
            }
        });
    }

    public JComponent series() {
        return series;
    }

    public JComponent scale() {
        return scale;
    }

    public static Optional<Source.Sheets> shown(Session session) {
        return !session.isOpen()
                ? Optional.empty()
                : session.document().stack().entries().stream()
                        .map(LayerStack.Entry::source)
                        .filter(Source.Sheets.class::isInstance)
                        .map(Source.Sheets.class::cast)
                        .findFirst();
    }

    /** Asks for a known sheet where the series needs one. */
    static void show(Session session, String id, @Nullable Integer scale) {
        if (!id.equals(KnownSheet.SERIES)) {
            lay(session, Optional.of(new Source.Sheets(id, scale, null)).filter(any -> !id.equals(SeriesChoice.NONE)));
            return;
        }
        KnownSheet known = new KnownSheet(session.preferences());
        ParameterForm form = new ParameterForm(
                KnownSheet.FIELDS.stream()
                        .<Parameter<?>>map(Parameter::mandatory)
                        .toList(),
                known.remembered(),
                (parameter, any) -> List.of());
        session.dialogs().ask(tr("One sheet of PL-1965 that you know"), form, given -> {
            Arguments arguments = given.with(SeriesChoice.SERIES, id);
            SeriesChoice.series(arguments, null, Job.unwatched());
            known.remember(arguments);
            lay(
                    session,
                    Optional.of(new Source.Sheets(
                            id,
                            scale,
                            new LayerStack.Anchor(
                                    given.get(SeriesChoice.ORIGIN_LABEL), given.get(SeriesChoice.ORIGIN)))));
        });
    }

    private static void lay(Session session, Optional<Source.Sheets> grid) {
        // Choosing the same again must not let the picked sheets go.
        if (grid.isPresent() && shown(session).filter(grid.get()::isGridOf).isPresent()) {
            return;
        }
        LayerStack rest = session.document().stack().without(entry -> entry.source() instanceof Source.Sheets);
        session.setStack(grid.map(sheets -> rest.with(tr("{0} grid", title(sheets.series())), sheets))
                .orElse(rest));
    }

    private static String title(String id) {
        return SettingNames.choice(SeriesChoice.SERIES, id);
    }

    /** Where a scale was chosen, another series starts at its usual one; else that follows the view. */
    private @Nullable Integer startingScale() {
        return listed.map(Source.Sheets::scale)
                .flatMap(any -> SeriesSystems.find(String.valueOf(series.getSelectedItem())))
                .map(SheetSeries::defaultScale)
                .orElse(null);
    }

    /** After the list has closed, since a dialog may follow. */
    private void choose(Runnable change) {
        if (!refreshing) {
            series.hidePopup();
            session.attempt(tr("Cannot change the display"), change);
            refresh();
        }
    }

    private void refresh() {
        refreshing = true;
        listed = shown(session);
        series.setSelectedItem(listed.map(Source.Sheets::series).orElse(SeriesChoice.NONE));
        scale.removeAllItems();
        scale.addItem(AUTOMATIC);
        listed.flatMap(grid -> SeriesSystems.find(grid.series())).stream()
                .flatMap(known -> known.scales().stream())
                .forEach(denominator -> scale.addItem("1:" + denominator));
        scale.setSelectedItem(listed.map(Source.Sheets::scale)
                .map(denominator -> "1:" + denominator)
                .orElse(AUTOMATIC));
        scale.setEnabled(listed.isPresent());
        refreshing = false;
    }
}
