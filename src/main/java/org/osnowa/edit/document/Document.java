package org.osnowa.edit.document;

import static org.osnowa.core.Message.tr;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osnowa.core.Account;
import org.osnowa.core.Job;
import org.osnowa.core.Message;
import org.osnowa.core.Words;
import org.osnowa.edit.change.Draft;
import org.osnowa.edit.change.Editor;
import org.osnowa.edit.change.Revision;
import org.osnowa.io.FileStamp;
import org.osnowa.io.InputLayer;
import org.osnowa.io.ProjectSettings;
import org.osnowa.io.geopackage.GeoPackageFormat;
import org.osnowa.io.network.SourceTable;
import org.osnowa.io.table.PendingFiles;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.project.Project;
import org.osnowa.project.ProjectMaps;
import org.osnowa.project.StoredEpochs;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.project.settings.InstrumentTable;
import org.osnowa.tool.Arguments;

/** What is open in a window: the network with its history, its map's layers, and where they came from. */
public final class Document {
    private final Editor editor;
    private final List<Message> notes = new ArrayList<>();
    private final Account account = new Account();
    private volatile LayerStack stack;
    private List<FileStamp> sources;
    /** The names of the network's layers, by file. */
    private Map<Path, Set<String>> ownTables = Map.of();

    private List<SourceTable> editable = List.of();
    private Arguments opening = Arguments.NONE;
    private @Nullable FileStamp file;
    private @Nullable Draft savedDraft;
    private LayerStack savedStack;

    private Document(Revision revision, LayerStack stack, List<FileStamp> sources, @Nullable FileStamp file) {
        editor = new Editor(revision);
        this.stack = stack;
        this.sources = sources;
        this.file = file;
        savedDraft = revision.draft();
        savedStack = stack;
    }

    public static Document empty() {
        return new Document(Revision.of(Draft.EMPTY, Job.unwatched()), LayerStack.USUAL, List.of(), null);
    }

    /** The job's warnings so far stay with the document, as notes. */
    public static Document of(List<InputLayer> layers, Arguments arguments, Job job) {
        Project project = Project.of(layers, arguments, job);
        List<InputLayer> used = project.tables().used();
        FileStamp file = layers.stream()
                .filter(layer -> layer.name().equals(ProjectSettings.TABLE)
                        && layer.format() instanceof GeoPackageFormat
                        && used.stream().allMatch(other -> other.file().equals(layer.file())))
                .map(InputLayer::stamp)
                .findFirst()
                .orElse(null);
        Revision revision = Revision.of(new Draft(StoredEpochs.of(project, job), 0), job);
        Document document = new Document(
                revision,
                ProjectMaps.stack(project),
                used.stream().map(InputLayer::stamp).distinct().toList(),
                file);
        document.opening = arguments;
        document.account.addAll(job.account(), UnaryOperator.identity());
        // Layers with geometry are drawn, though they may not have been read yet.
        layers.stream()
                .filter(layer -> used.contains(layer)
                        || layer.schema().geometry() != null
                        || InstrumentTable.isOne(layer.schema()))
                .forEach(layer -> document.account.remove(layer.asUnused()));
        document.editable = SourceTable.among(used);
        document.ownTables = used.stream()
                .collect(Collectors.groupingBy(
                        InputLayer::file,
                        Collectors.mapping(layer -> layer.name().toLowerCase(Locale.ROOT), Collectors.toSet())));
        job.messages().stream()
                .filter(warning -> !revision.warnings().contains(warning))
                .forEach(document.notes::add);
        return document;
    }

    /** This document as unsaved work on a project file, or on none. */
    Document recovered(@Nullable FileStamp origin) {
        Revision revision = editor.revision();
        Draft draft = revision.draft()
                .withSettings(revision.draft()
                        .settings()
                        .with(
                                InputOptions.FILES,
                                origin == null ? "" : origin.file().toString()));
        Document document = new Document(
                revision.next(draft, Job.unwatched()),
                stack,
                Stream.ofNullable(origin).toList(),
                origin);
        document.savedDraft = null;
        if (origin != null) {
            document.belongTo(origin.file());
        }
        return document;
    }

    public Editor editor() {
        return editor;
    }

    public Revision revision() {
        return editor.revision();
    }

    public LayerStack stack() {
        return stack;
    }

    public void setStack(LayerStack changed) {
        stack = changed;
    }

    /** For a change that is made again whenever it is needed, and so is no reason to save. */
    @SuppressWarnings("ReferenceEquality") // As in isUnsaved
    public void setPassingStack(LayerStack changed) {
        savedStack = stack == savedStack ? changed : savedStack;
        stack = changed;
    }

    /** What was assumed while the files were read. */
    public List<Message> notes() {
        return notes;
    }

    /** What its files held that is not part of it, and how field files agree with their instruments. */
    public Account account() {
        return account;
    }

    /** The project file, once there is one, as it was when it was last read or written here. */
    public Optional<FileStamp> file() {
        return Optional.ofNullable(file);
    }

    /** The files that the network was read from, or saved to. */
    public List<Path> sources() {
        return sources.stream().map(FileStamp::file).toList();
    }

    /** Those that another program has changed since. */
    public List<Path> changedSources() {
        return sources.stream().filter(FileStamp::isStale).map(FileStamp::file).toList();
    }

    public String name() {
        List<Path> given = file != null
                ? List.of(file.file())
                : revision().draft().settings().all(InputOptions.FILES);
        return given.isEmpty()
                ? tr("Untitled")
                : Words.list(given.stream()
                        .map(path ->
                                String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                        .toList());
    }

    /** Undoing back to what was saved counts as unchanged. Hiding a layer of plain files is not worth a question. */
    @SuppressWarnings("ReferenceEquality") // The history hands back the same objects
    public boolean isUnsaved() {
        return savedDraft == null
                || !revision().draft().hasEpochsOf(savedDraft)
                || (stack != savedStack
                        && (file != null
                                || stack.entries().size()
                                        != savedStack.entries().size()
                                || !stack.picked().equals(savedStack.picked())));
    }

    /** The layers of this file that the network came from, and that saving therefore edits. */
    public List<SourceTable> tablesIn(Path target) {
        return editable.stream()
                .filter(source -> PendingFiles.isSame(source.file(), target))
                .toList();
    }

    public boolean isPartOfNetwork(InputLayer layer) {
        return ownTables.entrySet().stream()
                .anyMatch(entry -> PendingFiles.isSame(entry.getKey(), layer.file())
                        && entry.getValue().contains(layer.name().toLowerCase(Locale.ROOT)));
    }

    /** What opens its files again. */
    public Arguments opening() {
        return opening;
    }

    private void belongTo(Path target) {
        List<SourceTable> kept = tablesIn(target);
        editable = SourceTable.usual(target).stream()
                .map(usual -> kept.stream()
                        .filter(source -> source.table().equals(usual.table()))
                        .findFirst()
                        .orElse(usual))
                .toList();
        ownTables = Map.of(
                target,
                editable.stream()
                        .map(source -> source.layer().toLowerCase(Locale.ROOT))
                        .collect(Collectors.toSet()));
        opening = Arguments.NONE.with(InputOptions.FILES, target.toString());
    }

    void markSaved(Path target, Revision revision, LayerStack written) {
        belongTo(target);
        file = FileStamp.of(target);
        sources = List.of(file);
        savedDraft = revision.draft();
        savedStack = written;
    }
}
