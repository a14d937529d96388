package org.osnowa.desktop.action;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;
import static org.osnowa.io.table.NetworkColumn.ID;

import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JTabbedPane;
import org.osnowa.core.DataException;
import org.osnowa.core.Decimals;
import org.osnowa.core.Words;
import org.osnowa.crs.Crs;
import org.osnowa.crs.SystemUnits;
import org.osnowa.desktop.form.CrsChooser;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.form.FormAids;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.ReportTabs;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.CellInput;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.ObservationEdits;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.network.Observation;
import org.osnowa.network.Role;
import org.osnowa.project.AdjustedProject;
import org.osnowa.project.form.FormGuide;
import org.osnowa.project.settings.Settings;
import org.osnowa.project.settings.SystemOptions;
import org.osnowa.report.FieldTables;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** The edits that may ask something first. */
public final class EditCommands {
    private static final Parameter<String> NAME = Parameter.text(
                    "id", later("New name"), "", later("The observations take the new name too."))
            .mandatory();
    private static final Parameter<Double> SD = Parameter.positive(
                    "sd", later("Deviation"), later("Of the north and of the east coordinate, in their unit."))
            .mandatory();

    private EditCommands() {}

    public static String describe(Observation observation) {
        return observation.quantity().describe()
                + (observation.isPlanned() ? "" : ", " + observation.unit().format(observation.value()));
    }

    public static boolean mayMove(Session session, List<String> control) {
        return control.isEmpty()
                || session.dialogs()
                        .confirm(
                                tr("Move control"),
                                tr(
                                        "{0|Point|Points} {0} {0|is|are} control. Other"
                                                + " coordinates there change the whole result.",
                                        control),
                                tr("Move"));
    }

    /** Asks before control is moved, and before two points become one. */
    public static boolean mayApply(Session session, CellEdits edits) {
        Map<String, String> merged = edits.merged(session.revision());
        return mayMove(session, edits.movedControl(session.revision()))
                && (merged.isEmpty()
                        || session.dialogs()
                                .confirm(
                                        tr("Merge points"),
                                        tr(
                                                "There {0|is a|are} {1|point|points} {1} already. Merge {2}? The"
                                                        + " observations of both then belong to one point.",
                                                merged.size(),
                                                merged.values(),
                                                merged.entrySet().stream()
                                                        .map(pair -> tr("{0} into {1}", pair.getKey(), pair.getValue()))
                                                        .toList()),
                                        tr("Merge")));
    }

    public static void delete(Session session, Selection selection) {
        delete(session, selection, false);
    }

    /** In a table the key might be meant for one cell, so there it always asks. */
    public static void delete(Session session, Selection selection, boolean inTable) {
        if (selection.isEmpty()) {
            return;
        }
        Revision revision = session.revision();
        Selection whole = session.waiting()
                .on(job -> selection.withObservationsOfPoints(revision))
                .value();
        int more = whole.observations().cardinality() - selection.observations().cardinality();
        String along = more == 0
                ? ""
                : " "
                        + (selection.observations().isEmpty()
                                ? tr(
                                        "{0} {0|observation goes|observations go} with {1|it|them}.",
                                        more, selection.points())
                                : tr(
                                        "{0} more {0|observation goes|observations go} with {1|it|them}.",
                                        more, selection.points()));
        if ((more == 0 && !inTable)
                || session.dialogs()
                        .confirm(tr("Delete"), tr("Delete {0}?{1}", selection.describe(), along), tr("Delete"))) {
            session.edit(PointEdits.deleteWhole(whole, revision));
        }
    }

    public static void enable(Session session, Selection selection, boolean enabled) {
        session.edit(ObservationEdits.enable(selection.observations(), enabled, session.revision()));
    }

    public static void rename(Session session) {
        String id = session.selection().points().iterator().next();
        session.dialogs()
                .ask(
                        tr("Rename point {0}", id),
                        new ParameterForm(List.of(NAME), Arguments.NONE, (parameter, form) -> List.of()),
                        given -> {
                            CellEdits edits = CellEdits.of(
                                    NetworkTable.POINTS,
                                    session.revision().numberOf(id),
                                    List.of(new CellInput(ID.header(), given.get(NAME))));
                            if (mayApply(session, edits)) {
                                session.edit(edits.edit(tr("rename point {0}", id)));
                                session.select(Selection.ofPoints(List.of(Words.composed(given.get(NAME)))));
                            }
                        });
    }

    /** A free point's given coordinates are only rough, so it must be clear which ones it is to be held at. */
    public static void setRole(Session session, Role role) {
        Set<String> ids = session.selection().points();
        List<String> control = session.revision().controlAmong(ids);
        AdjustedProject settled = null;
        if (role.isControl()
                && control.size() < ids.size()
                && session.revision().observationRows() > 0) {
            AdjustedProject result = session.current()
                    .filter(any -> !session.revision().hasPlanned())
                    .map(Analysis::result)
                    .orElse(null);
            String question =
                    tr("Hold {0|point|points} {0} at the coordinates in the table, which may be only rough", ids);
            Dialogs.Answer answer = result != null
                    ? session.dialogs()
                            .choose(
                                    tr("Change the role"),
                                    tr("{0}, or at the adjusted ones?", question),
                                    tr("Adjusted"),
                                    tr("In the table"))
                    : session.dialogs().choose(tr("Change the role"), question + "?", tr("In the table"));
            if (answer == Dialogs.Answer.CANCEL) {
                return;
            }
            settled = answer == Dialogs.Answer.FIRST ? result : null;
        }
        AdjustedProject from = settled;
        if (role == Role.WEIGHTED) {
            session.dialogs()
                    .ask(
                            tr("Weighted"),
                            new ParameterForm(List.of(SD), Arguments.NONE, (parameter, form) -> List.of()),
                            given -> session.edit(
                                    PointEdits.setRole(ids, role, Decimals.shortest(given.get(SD)), from)));
        } else {
            session.edit(PointEdits.setRole(ids, role, "", from));
        }
    }

    public static void editSettings(Session session) {
        editSettings(session, Settings.STORED);
    }

    /** The coordinate system has a dialog of its own, which opens where nothing else is asked for. */
    public static void editSettings(Session session, List<Parameter<?>> wanted) {
        List<Parameter<?>> settings = wanted.stream()
                .filter(setting -> !setting.equals(SystemOptions.CRS))
                .toList();
        if (settings.isEmpty()) {
            chooseSystem(session);
            return;
        }
        session.dialogs()
                .ask(
                        tr("Settings"),
                        new ParameterForm(
                                settings,
                                session.revision().draft().settings(),
                                new FormAids(session.dialogs()),
                                wanted.equals(Settings.STORED)
                                        ? FormGuide.ofSettings().explainedIn("adjustment")
                                        : FormGuide.flat(settings)),
                        given -> session.edit(Edit.ofSettings(tr("change the settings"), old -> given)));
    }

    public static void showFieldChecks(Session session) {
        Revision revision = session.revision();
        JTabbedPane tabs = Widgets.plain(new JTabbedPane(), "field tabs");
        ReportTabs.add(
                tabs,
                session.waiting()
                        .on(job -> new FieldTables(revision.network(), revision.angles()).all())
                        .value());
        if (tabs.getTabCount() == 0) {
            throw new DataException(message("The network has no set of directions, levelling line or traverse."));
        }
        tabs.setPreferredSize(Widgets.scaled(820, 400));
        session.dialogs()
                .modal(tr("Setups and closures"), Widgets.explainedIn(tabs, "field-practice#closures"))
                .closer(tr("Close"))
                .show();
    }

    public static void chooseSystem(Session session) {
        Crs present = session.revision().crs();
        CrsChooser.ask(session.dialogs(), present == null ? "" : present.label(), text -> {
            Crs crs = session.waiting()
                    .on(job -> {
                        Crs parsed =
                                Arguments.NONE.with(SystemOptions.CRS, text).get(SystemOptions.CRS);
                        if (SystemUnits.plane(parsed).isEmpty()) {
                            throw new DataException(message(
                                    "{0} does not count metres or feet east and" + " north, as a network must.",
                                    parsed.label()));
                        }
                        return parsed;
                    })
                    .value();
            Crs declared = session.revision().draft().points().schema().crs();
            if ((present == null && SystemUnits.of(crs).areMetres())
                    || (declared != null && declared.isGeographic())
                    || session.revision().network().points().isEmpty()
                    || session.dialogs()
                            .confirm(
                                    tr("Change the coordinate system"),
                                    tr(
                                            "The coordinates stay as they are, and will count as {0}. For results"
                                                    + " in another system, set Output system in the settings instead.",
                                            crs.label()),
                                    tr("Change"))) {
                session.edit(Edit.ofSystem(crs));
            }
        });
    }
}
