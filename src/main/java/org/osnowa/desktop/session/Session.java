package org.osnowa.desktop.session;

import static java.util.Objects.requireNonNull;
import static org.osnowa.core.Message.tr;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.osnowa.core.DataException;
import org.osnowa.core.Failures;
import org.osnowa.core.Job;
import org.osnowa.desktop.form.Dialogs;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.widget.BackgroundWork;
import org.osnowa.desktop.widget.StatusBar;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Analyst;
import org.osnowa.edit.analysis.NetworkIndex;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Merge;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.document.Preferences;
import org.osnowa.geodesy.Position;
import org.osnowa.io.table.Layer;
import org.osnowa.map.stack.LayerStack;

/** What is open in the window: the document, its latest analysis and the selection. All on the event thread. */
public final class Session {
    private static final int MOST_HIGHLIGHTED = 600;

    private final StatusBar status;
    private final BackgroundWork waiting;
    private final Dialogs dialogs;
    private final MapView map = new MapView();
    private final SceneComposer composer = new SceneComposer(map, this);
    private final Analyst analyst = new Analyst(new Arrivals());
    private final List<Runnable> listeners = new ArrayList<>();
    private @Nullable Document document;
    /** The document's, as of the last finished edit. */
    private Revision revision = Document.empty().revision();

    private @Nullable Analysis analysis;
    private final List<Runnable> leaving = new ArrayList<>();
    private final Preferences preferences;
    private Consumer<Geometry> onFound = shape -> {};
    private boolean analysing;
    private boolean adjusting;
    private boolean trying;
    private boolean live = true;
    private boolean designing;
    private Selection selection = Selection.NONE;
    private List<Geometry> highlighted = List.of();

    public Session(JFrame frame, StatusBar status, Preferences preferences) {
        this.preferences = preferences;
        this.status = status;
        waiting = new BackgroundWork(frame, status);
        dialogs = new Dialogs(frame);
        map.onFailure(status::say);
        status.onCancel(() -> {
            if (waiting.isBusy()) {
                waiting.cancel();
            } else {
                analyse(false);
                say(tr("Cancelled"));
            }
        });
    }

    public StatusBar status() {
        return status;
    }

    public Preferences preferences() {
        return preferences;
    }

    public BackgroundWork waiting() {
        return waiting;
    }

    public Dialogs dialogs() {
        return dialogs;
    }

    public MapView map() {
        return map;
    }

    public SceneComposer composer() {
        return composer;
    }

    public void say(String text) {
        status.say(text);
    }

    /** Runs a command of the user's, and tells them if it fails. */
    public void attempt(String failureTitle, Runnable command) {
        try {
            if (!waiting.isBusy()) {
                command.run();
            }
        } catch (CancellationException cancelled) {
            say(tr("Cancelled"));
        } catch (RuntimeException | OutOfMemoryError | LinkageError failure) {
            dialogs.error(failureTitle, Failures.text(failure));
        }
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Told before what is open is closed. */
    public void onLeaving(Runnable listener) {
        leaving.add(listener);
    }

    public void changed() {
        listeners.forEach(Runnable::run);
    }

    public boolean isOpen() {
        return document != null;
    }

    public Document document() {
        return requireNonNull(document);
    }

    public Revision revision() {
        return revision;
    }

    /** Null closes what is open. */
    public void show(@Nullable Document other) {
        if (document != null) {
            leaving.forEach(Runnable::run);
        }
        analyst.forget();
        document = other;
        revision = other == null ? Document.empty().revision() : other.revision();
        analysis = null;
        selection = Selection.NONE;
        highlighted = List.of();
        designing = revision.network().observations().stream().allMatch(one -> one.isPlanned() || one.isExact())
                && revision.hasPlanned();
        composer.clear();
        say("");
        status.showCursor("");
        analyse(isLive() || (other != null && other.file().isPresent()));
    }

    /** Throws a {@link DataException} with the reason where the edit is refused. */
    public void edit(Edit edit) {
        change(job -> document().editor().apply(edit, job), tr("Done: {0}", edit.title()));
    }

    /** Adds tables to the network. What that assumes stays with the document, as notes. */
    public void merge(List<Layer> layers) {
        Job assumed = Job.unwatched();
        edit(Merge.of(layers, assumed));
        document().notes().addAll(assumed.messages());
        changed();
    }

    public void undo() {
        change(
                document().editor()::undo,
                tr("Undone: {0}", document().editor().undoTitle().orElseThrow()));
    }

    public void redo() {
        change(
                document().editor()::redo,
                tr("Redone: {0}", document().editor().redoTitle().orElseThrow()));
    }

    /** The map and the tables then show that epoch, and edits change it. */
    public void showEpoch(int number) {
        selection = Selection.NONE;
        change(
                job -> document().editor().show(number, job),
                tr(
                        "Showing the epoch {0}",
                        revision.draft().epochs().get(number).name()));
    }

    private void change(Consumer<Job> work, String message) {
        waiting.run(work);
        Revision before = revision;
        revision = document().revision();
        selection = selection.after(before, revision);
        if (!before.network().points().isEmpty() || revision.network().points().size() == 1) {
            map.hold();
        }
        say(message);
        analyse(isLive() || (analysis != null && analysis.result() != null && analysis.hasNetworkOf(revision)));
    }

    public void setStack(LayerStack stack) {
        document().setStack(stack);
        composer.recompose();
        changed();
    }

    /** Adjusts, or only draws. */
    public void analyse(boolean adjusting) {
        trying = false;
        analysing = true;
        this.adjusting = adjusting;
        map.expect(revision);
        status.showProgress(analyst, adjusting ? tr("Adjusting") : tr("Drawing"));
        analyst.request(revision, adjusting);
        changed();
    }

    /** Shows what the edit would give, without making it. */
    public void tryOut(Edit edit) {
        if (isLive()) {
            trying = true;
            analyst.tryOut(revision, edit);
        }
    }

    public void endTrial() {
        if (trying) {
            analyse(true);
        }
    }

    public boolean isAnalysing() {
        return analysing;
    }

    /** Whether the analysis that is under way will have a result, if the network can be adjusted. */
    public boolean isAdjusting() {
        return analysing && adjusting;
    }

    /** The analysis of the present revision, once it is there. */
    public Optional<Analysis> current() {
        return Optional.ofNullable(analysis).filter(latest -> latest.isOf(revision));
    }

    /** It may be of an earlier revision. */
    public Optional<Analysis> latest() {
        return Optional.ofNullable(analysis);
    }

    public boolean isLive() {
        return live || designing;
    }

    public void setLive(boolean on) {
        live = on;
        designing &= on;
        follow();
    }

    public boolean isDesigning() {
        return designing;
    }

    public void setDesigning(boolean on) {
        designing = on;
        follow();
    }

    private void follow() {
        if (isOpen() && isLive() && current().map(Analysis::result).isEmpty()) {
            analyse(true);
        }
        changed();
    }

    public Selection selection() {
        return selection;
    }

    public void select(Selection chosen) {
        selection = chosen;
        highlightSelection();
        changed();
    }

    /** Lights up shapes that are not of the network, until the selection changes. */
    public void mark(List<Geometry> shapes) {
        highlighted = shapes;
        map.repaint();
    }

    /** Told of the shape that a search has gone to. */
    public void onFound(Consumer<Geometry> listener) {
        onFound = listener;
    }

    public void found(Geometry shape) {
        onFound.accept(shape);
    }

    public List<Geometry> highlighted() {
        return highlighted;
    }

    public void zoomToSelection() {
        index().ifPresent(index -> map.goTo(index.shapes(selection, 100 * MOST_HIGHLIGHTED), 1.2 * index.usualSight()));
    }

    /** Where the present revision's points and lines are on the map, once that is known. */
    public Optional<NetworkIndex> index() {
        return current().flatMap(this::drawn);
    }

    /** A schematic gives way to other layers, and then its places mean nothing. */
    private Optional<NetworkIndex> drawn(Analysis of) {
        return Optional.of(of.index())
                .filter(any -> !of.scene().schematic() || map.scene().schematic());
    }

    /** As it is drawn. */
    public Optional<Position> position(String id) {
        return latest().flatMap(this::drawn).flatMap(index -> index.position(id));
    }

    public Optional<String> pointAt(Pointer pointer) {
        return latest().flatMap(this::drawn)
                .flatMap(index -> index.pointAt(pointer.at(), pointer.reach()))
                .filter(id -> revision.numberOf(id) >= 0);
    }

    /** The rows of an earlier revision may be other observations now, so until the map is current only points count. */
    public Selection at(Pointer pointer) {
        return index().map(index -> index.at(pointer.at(), pointer.reach()))
                .orElseGet(() -> Selection.ofPoints(pointAt(pointer).stream().toList()));
    }

    private void highlightSelection() {
        mark(index().map(index -> index.shapes(selection, MOST_HIGHLIGHTED)).orElse(List.of()));
    }

    /** Takes the analyst's answers to the event thread, where those about another revision are dropped. */
    private final class Arrivals implements Analyst.Listener {
        @Override
        public void analysed(Analysis fresh, boolean isFinal) {
            SwingUtilities.invokeLater(() -> {
                if (fresh.isOf(revision)) {
                    analysis = fresh;
                    composer.compose(fresh.scene(), revision);
                    highlightSelection();
                    finish(isFinal);
                }
            });
        }

        @Override
        public void tried(Analysis trial) {
            SwingUtilities.invokeLater(() -> {
                if (trying) {
                    composer.compose(trial.scene(), revision);
                    mark(List.of());
                }
            });
        }

        @Override
        public void progress(String stage) {
            SwingUtilities.invokeLater(() -> status.showProgress(analyst, analysing ? stage : ""));
        }

        @Override
        public void failed(Revision of, String message) {
            SwingUtilities.invokeLater(() -> {
                if (of.equals(revision)) {
                    finish(true);
                    dialogs.error(tr("Cannot adjust"), message);
                }
            });
        }

        private void finish(boolean isFinal) {
            analysing = !isFinal;
            status.showProgress(analyst, isFinal ? "" : tr("Adjusting"));
            changed();
        }
    }
}
