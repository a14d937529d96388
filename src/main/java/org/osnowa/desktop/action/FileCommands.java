package org.osnowa.desktop.action;

import static org.osnowa.core.Message.tr;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import org.osnowa.core.DataException;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.form.FormAids;
import org.osnowa.desktop.form.ParameterForm;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.change.FieldImport;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Preferences;
import org.osnowa.io.InputFolder;
import org.osnowa.io.InputLayer;
import org.osnowa.io.file.FileNames;
import org.osnowa.io.network.NetworkTables;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.project.Sample;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.Settings;
import org.osnowa.tool.Arguments;
import org.osnowa.tool.Parameter;

/** Opening, saving and closing. Unsaved work is never dropped, and another program's never overwritten, unasked. */
public final class FileCommands {
    private final Session session;
    private final Imports imports;
    private final Preferences preferences;

    public FileCommands(Session session, Imports imports, Preferences preferences) {
        this.session = session;
        this.imports = imports;
        this.preferences = preferences;
        session.onLeaving(() -> Optional.of(session.document().opening().all(InputOptions.FILES))
                .filter(files -> !files.isEmpty())
                .ifPresent(
                        files -> preferences.rememberView(files, session.map().chosenView())));
    }

    public void startEmpty() {
        if (mayDrop()) {
            session.show(Document.empty());
        }
    }

    public void close() {
        if (mayDrop()) {
            session.show(null);
        }
    }

    /** Files that hold a whole network replace what is open; any others join it, so tables can come one by one. */
    public void open(List<Path> given) {
        List<Path> files = given.size() == 1 && Files.isDirectory(given.get(0)) ? offerProject(given.get(0)) : given;
        if (!files.isEmpty()) {
            open(
                    Arguments.NONE.with(
                            InputOptions.FILES,
                            files.stream().map(Path::toString).toList()),
                    false);
        }
    }

    /** The project in the folder that the user chooses, or the folder itself; none where they give up. */
    private List<Path> offerProject(Path folder) {
        List<Path> projects =
                session.waiting().on(job -> InputFolder.projectsIn(folder)).value();
        if (projects.isEmpty()) {
            return List.of(folder);
        }
        JComboBox<String> names = Widgets.choice(
                "project",
                projects.stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .toList());
        JTextArea text = Widgets.sized(
                Widgets.paragraph(
                        "message",
                        tr(
                                "{0} holds {1|a project|projects}."
                                        + " The tables beside {1|it|them} lack any edits that were saved there.",
                                folder, projects.size())),
                480);
        text.setBorder(Widgets.margin(0, 0, 10, 0));
        List<Path> chosen = new ArrayList<>();
        session.dialogs()
                .modal(tr("Project in the folder"), Widgets.stacked(null, text, names))
                .button(tr("Open the project"), () -> chosen.add(projects.get(names.getSelectedIndex())))
                .button(tr("Open the tables"), () -> chosen.add(folder))
                .closer(tr("Cancel"))
                .show();
        return chosen;
    }

    public void open(Sample sample) {
        open(sample.opening(), false);
    }

    public void reload() {
        if (mayDrop()) {
            open(session.document().opening(), true);
        }
    }

    /** Before an adjustment, so that it is not mistaken for one of the files as they are now. */
    public void offerReload() {
        List<Path> changed = session.document().changedSources();
        if (!changed.isEmpty()
                && session.dialogs()
                                .choose(
                                        tr("Changed on disk"),
                                        tr("{0} was changed by another program since it was read.", changed.get(0)),
                                        tr("Reload"),
                                        tr("Keep what is here"))
                        == Dialogs.Answer.FIRST) {
            reload();
        }
    }

    private void open(Arguments arguments, boolean mayReplace) {
        try {
            load(arguments, mayReplace);
        } catch (DataException problem) {
            List<Parameter<?>> named = Settings.curing(problem.message(), Settings.ALL);
            if (named.isEmpty()) {
                throw problem;
            }
            // A message that names an option can be answered at once.
            ParameterForm form = new ParameterForm(named, arguments, new FormAids(session.dialogs()));
            JTextArea text =
                    Widgets.sized(Widgets.paragraph("message", problem.message().toString()), 480);
            text.setBorder(Widgets.margin(0, 4, 10, 4));
            List<Arguments> answer = new ArrayList<>();
            session.dialogs()
                    .modal(tr("Cannot open"), Widgets.stacked(text, form.component(), null))
                    .button(tr("Try again"), () -> answer.add(form.checked()))
                    .closer(tr("Cancel"))
                    .show();
            answer.forEach(changed -> open(changed, mayReplace));
        }
    }

    private void load(Arguments arguments, boolean mayReplace) {
        List<Path> files = arguments.all(InputOptions.FILES);
        BackgroundWork.Done<Imports.Read> read = session.waiting().on(job -> Imports.Read.of(files, arguments, job));
        List<InputLayer> layers = read.value().layers();
        if (FieldImport.isOne(layers)) {
            // The open network's system decides what the instrument's coordinates count in.
            Arguments joining = imports.joining(arguments);
            BackgroundWork.Done<Imports.Read> work = joining.equals(arguments)
                    ? read
                    : session.waiting().on(job -> Imports.Read.of(files, joining, job));
            if (imports.addFieldWork(work, joining)) {
                preferences.remember(files);
            }
            return;
        }
        if (session.isOpen() && !mayReplace && !NetworkTables.areAmong(layers)) {
            imports.keepNotes(read, layers);
            imports.join(read.value());
            return;
        }
        if (!mayReplace && session.isOpen() && session.document().isUnsaved()) {
            // Saving may change the very file that was just read.
            if (mayDrop()) {
                open(arguments, true);
            }
            return;
        }
        Document document = session.waiting()
                .on(job -> {
                    read.passTo(job);
                    return Document.of(layers, arguments, job);
                })
                .value();
        session.show(document);
        preferences.viewOf(files).ifPresent(session.map()::moveTo);
        session.say(tr("Opened {0}", document.name()));
        preferences.remember(files);
        imports.offerUnread(read.value().ofTheUser());
    }

    /** Whether it was saved. */
    public boolean save() {
        return session.document().file().map(file -> saveTo(file.file())).orElseGet(this::saveAs);
    }

    public boolean saveAs() {
        List<Path> files = session.document().opening().all(InputOptions.FILES);
        String stem =
                files.size() == 1 ? FileNames.stem(files.get(0).toAbsolutePath().normalize()) : "network";
        session.document().sources().stream()
                .findFirst()
                .map(source -> source.toAbsolutePath().getParent())
                .ifPresent(session.dialogs()::startIn);
        return session.dialogs()
                .outputFile(tr("Save as"), stem + ".gpkg")
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path target) {
        Document document = session.document();
        if (Files.exists(target)
                && document.changedSources().stream().anyMatch(source -> PendingFiles.isSame(source, target))) {
            Dialogs.Answer answer = session.dialogs()
                    .choose(
                            tr("Changed on disk"),
                            tr(
                                    "{0} was changed by another program since it was opened. Overwriting"
                                            + " it would undo any changes to its network.",
                                    target),
                            tr("Save as…"),
                            tr("Overwrite"));
            if (answer != Dialogs.Answer.SECOND) {
                return answer == Dialogs.Answer.FIRST && saveAs();
            }
        }
        boolean saved = new SaveQuestions(session, target).save();
        if (saved) {
            preferences.remember(List.of(target));
        }
        return saved;
    }

    /** Asks about unsaved work, and saves it if that is the answer. */
    public boolean mayDrop() {
        if (!session.isOpen() || !session.document().isUnsaved()) {
            return true;
        }
        Dialogs.Answer answer = session.dialogs()
                .choose(
                        tr("Unsaved changes"),
                        session.document().file().isPresent()
                                ? tr(
                                        "Save the changes to {0}?",
                                        session.document().name())
                                : tr(
                                        "Save the work on {0} as a project?",
                                        session.document().name()),
                        tr("Save"),
                        tr("Discard"));
        return answer == Dialogs.Answer.SECOND || (answer == Dialogs.Answer.FIRST && save());
    }
}
