package org.osnowa.desktop;

import static org.osnowa.core.Message.tr;

import com.formdev.flatlaf.FlatLaf;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.Action;
import javax.swing.Box;
import javax.swing.JButton;
import javax.swing.JCheckBoxMenuItem;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JSeparator;
import javax.swing.JToggleButton;
import javax.swing.JToolBar;
import org.osnowa.core.Language;
import org.osnowa.core.Words;
import org.osnowa.desktop.action.Commands;
import org.osnowa.desktop.action.Commands.Command;
import org.osnowa.desktop.action.EditCommands;
import org.osnowa.desktop.action.Exports;
import org.osnowa.desktop.action.FileCommands;
import org.osnowa.desktop.action.Imports;
import org.osnowa.desktop.map.MapView;
import org.osnowa.desktop.mode.Modes;
import org.osnowa.desktop.panel.SearchBox;
import org.osnowa.desktop.panel.Welcome;
import org.osnowa.desktop.session.Session;
import org.osnowa.desktop.tool.ToolDock;
import org.osnowa.desktop.widget.Glyph;
import org.osnowa.desktop.widget.Manual;
import org.osnowa.desktop.widget.Widgets;
import org.osnowa.edit.document.Preferences;
import org.osnowa.network.Role;
import org.osnowa.project.Sample;
import org.osnowa.project.settings.InputOptions;
import org.osnowa.tool.Tool;

/** The menu bar and the tool bar. */
final class Menus {
    private final Session session;
    private final Commands commands;
    private final FileCommands files;
    private final Imports imports;
    private final Preferences preferences;
    private final JMenuBar bar = new JMenuBar();
    private final JToolBar tools = new JToolBar();

    Menus(Session session, Commands commands, FileCommands files, Imports imports, Preferences preferences) {
        this.session = session;
        this.commands = commands;
        this.files = files;
        this.imports = imports;
        this.preferences = preferences;
    }

    void install(
            JFrame frame, Modes modes, Workspace workspace, SearchBox search, Runnable quit, Consumer<Language> speak) {
        fileMenu(quit);
        editMenu(search);
        add(menu(tr("Mode")), modes.all().toArray(Command[]::new));
        networkMenu(workspace.dock());
        viewMenu(speak);
        JMenu toolMenu = menu(tr("Tools"));
        add(toolMenu, commands.of(tr("Find a tool…"), workspace::findTool).key("control K"));
        add(
                toolMenu,
                commands.of(tr("Pick sheets"), workspace::pickSheets)
                        .key("control M")
                        .icon(Glyph.SHEETS, tr("Pick map sheets on the map")));
        toolMenu.addSeparator();
        for (Tool tool : Tool.all()) {
            add(
                    tool.group().isEmpty() ? toolMenu : submenu(toolMenu, tool.group()),
                    commands.of(tool.title() + "…", () -> workspace.openTool(tool)));
        }
        add(
                menu(tr("Help")),
                commands.of(tr("Manual"), () -> Manual.show(workspace.page())).key("F1"),
                commands.of(tr("Mouse and keys"), () -> session.dialogs().inform(tr("Mouse and keys"), tr(Help.KEYS))),
                commands.of(tr("About Osnowa"), () -> session.dialogs().inform(tr("About Osnowa"), Help.about())));
        tools.add(Box.createHorizontalGlue());
        tools.add(search.component());
        tools.setBorder(Widgets.margin(2, 4, 2, 6));
        frame.setJMenuBar(bar);
        frame.add(tools, BorderLayout.NORTH);
    }

    private void fileMenu(Runnable quit) {
        JMenu file = menu(tr("File"));
        add(
                file,
                commands.of(tr("New"), files::startEmpty)
                        .key("control N")
                        .icon(Glyph.NEW, tr("Start a network on an empty map")),
                commands.of(tr("Open…"), () -> files.open(session.dialogs().inputFiles(tr("Open"))))
                        .key("control O")
                        .icon(Glyph.OPEN, tr("Open a project or tables")),
                commands.of(tr("Save"), files::save)
                        .key("control S")
                        .icon(Glyph.SAVE, tr("Save the project"))
                        .whenOpen(),
                commands.of(tr("Save as…"), files::saveAs)
                        .key("control shift S")
                        .whenOpen());
        file.addSeparator();
        JMenu recent = submenu(file, tr("Open recent"));
        file.getModel().addChangeListener(event -> {
            if (file.isSelected() && !file.isPopupMenuVisible()) {
                recent.removeAll();
                preferences
                        .recent()
                        .forEach(paths -> add(recent, commands.of(Welcome.describe(paths), () -> files.open(paths))));
                recent.setEnabled(recent.getItemCount() > 0);
            }
        });
        add(
                submenu(file, tr("Open sample")),
                Arrays.stream(Sample.values())
                        .map(sample -> commands.of(sample.title(), () -> files.open(sample)))
                        .toArray(Command[]::new));
        add(
                file,
                commands.of(tr("Reload"), files::reload)
                        .when(() ->
                                session.isOpen() && session.document().opening().has(InputOptions.FILES)));
        file.addSeparator();
        add(
                file,
                commands.of(tr("Import table…"), imports::importTables).key("control I"),
                commands.of(tr("Add background…"), imports::addBackgrounds).key("control B"),
                commands.of(tr("Add web map…"), imports::addWebMap));
        exportMenu(submenu(file, tr("Export")));
        file.addSeparator();
        add(
                file,
                commands.of(tr("Close"), files::close).key("control W").whenOpen(),
                commands.of(tr("Quit"), quit).key("control Q"));
    }

    private void exportMenu(JMenu export) {
        Exports exports = new Exports(session);
        BooleanSupplier drawn = () -> session.isOpen()
                && session.current().isPresent()
                && !session.composer().isWorking();
        add(
                export,
                commands.of("GeoPackage…", () -> exports.layers("gpkg"))
                        .key("control E")
                        .when(exports::hasResult),
                commands.of(tr("Shapefiles…"), exports::shapefiles)
                        .key("control shift E")
                        .when(exports::hasResult),
                commands.of("DXF…", () -> exports.layers("dxf")).when(exports::hasResult),
                commands.of("GeoJSON…", () -> exports.layers("geojson")).when(exports::hasResult),
                commands.of(tr("Report…"), exports::report).key("control R").when(exports::hasResult),
                commands.of(tr("Map as PNG…"), exports::image).when(drawn),
                commands.of(tr("Map as PDF…"), exports::page).key("control P").when(drawn));
        add(
                submenu(export, tr("Coordinate list")),
                commands.of(tr("Text…"), () -> exports.list("txt")).when(exports::hasResult),
                commands.of("CSV…", () -> exports.list("csv")).when(exports::hasResult),
                commands.of("Leica GSI…", () -> exports.list("gsi")).when(exports::hasResult));
    }

    private void editMenu(SearchBox search) {
        JMenu edit = menu(tr("Edit"));
        BooleanSupplier rowsSelected = () -> !session.selection().observations().isEmpty();
        add(
                edit,
                commands.of(tr("Undo"), session::undo)
                        .key("control Z")
                        .icon(Glyph.UNDO, tr("Undo"))
                        .retitled(() -> session.isOpen()
                                ? session.document().editor().undoTitle().map(what -> tr("Undo {0}", what))
                                : Optional.empty()),
                commands.of(tr("Redo"), session::redo)
                        .key("control Y")
                        .icon(Glyph.REDO, tr("Redo"))
                        .retitled(() -> session.isOpen()
                                ? session.document().editor().redoTitle().map(what -> tr("Redo {0}", what))
                                : Optional.empty()));
        edit.addSeparator();
        add(
                edit,
                commands.of(tr("Delete"), () -> EditCommands.delete(session, session.selection()))
                        .key("DELETE")
                        .when(() -> !session.selection().isEmpty()),
                commands.of(tr("Rename point…"), () -> EditCommands.rename(session))
                        .key("F2")
                        .when(() -> session.selection().points().size() == 1),
                commands.of(tr("Disable observations"), () -> EditCommands.enable(session, session.selection(), false))
                        .key("control D")
                        .when(rowsSelected),
                commands.of(tr("Enable observations"), () -> EditCommands.enable(session, session.selection(), true))
                        .key("control shift D")
                        .when(rowsSelected));
        add(
                submenu(edit, tr("Role")),
                Arrays.stream(Role.values())
                        .map(role -> commands.of(
                                        Words.capitalised(Words.term(role)), () -> EditCommands.setRole(session, role))
                                .when(() -> !session.selection().points().isEmpty()))
                        .toArray(Command[]::new));
        edit.addSeparator();
        add(edit, commands.of(tr("Find…"), search::focus).key("control F").whenOpen());
    }

    private void networkMenu(ToolDock dock) {
        add(
                menu(tr("Network")),
                commands.of(tr("Adjust"), () -> {
                            files.offerReload();
                            session.analyse(true);
                        })
                        .key("F5")
                        .icon(Glyph.ADJUST, tr("Adjust now"))
                        .labelled()
                        .whenOpen(),
                commands.of(tr("Live"), () -> {
                            session.setLive(!session.isLive());
                            preferences.turn("live", session.isLive());
                        })
                        .key("control L")
                        .icon(Glyph.LIVE, tr("Adjust again after every edit"))
                        .labelled()
                        .whenOpen()
                        .checked(session::isLive),
                commands.of(tr("Design"), () -> session.setDesigning(!session.isDesigning()))
                        .key("control shift L")
                        .icon(
                                Glyph.DESIGN,
                                tr("Draw planned observations, without values; ellipses follow a dragged point"))
                        .labelled()
                        .whenOpen()
                        .checked(session::isDesigning),
                commands.of(tr("Settings…"), () -> EditCommands.editSettings(session))
                        .key("control COMMA")
                        .icon(Glyph.SETTINGS, tr("How the network is adjusted"))
                        .whenOpen(),
                commands.of(tr("Coordinate system…"), () -> EditCommands.chooseSystem(session))
                        .whenOpen(),
                commands.of(tr("Setups and closures…"), () -> EditCommands.showFieldChecks(session))
                        .whenOpen(),
                commands.of(tr("Propose a plan…"), dock::proposePlan).whenOpen(),
                commands.of(tr("Compare epochs…"), dock::compareEpochs).whenOpen());
    }

    private void viewMenu(Consumer<Language> speak) {
        JMenu view = menu(tr("View"));
        MapView map = session.map();
        add(
                view,
                commands.of(tr("Zoom in"), () -> map.zoom(MapView.ZOOM_STEP))
                        .key("control EQUALS")
                        .whenOpen(),
                commands.of(tr("Zoom out"), () -> map.zoom(1 / MapView.ZOOM_STEP))
                        .key("control MINUS")
                        .whenOpen(),
                commands.of(tr("Show all"), map::showAll)
                        .key("control 0")
                        .icon(Glyph.SHOW_ALL, tr("Show the whole network"))
                        .whenOpen(),
                commands.of(tr("Zoom to selection"), session::zoomToSelection)
                        .key("control J")
                        .when(() -> !session.selection().isEmpty()));
        view.addSeparator();
        add(
                view,
                commands.of(
                                tr("Legend"),
                                () -> session.composer()
                                        .showLegend(!session.composer().hasLegend()))
                        .checked(session.composer()::hasLegend),
                commands.of(tr("Base map"), () -> {
                            session.composer().showBaseMap(!session.composer().hasBaseMap());
                            preferences.turn("base map", session.composer().hasBaseMap());
                        })
                        .checked(session.composer()::hasBaseMap),
                commands.of(tr("Dark theme"), () -> {
                            preferences.turn("dark", !FlatLaf.isLafDark());
                            MainWindow.setUpTheme(preferences);
                            FlatLaf.updateUI();
                        })
                        .checked(FlatLaf::isLafDark));
        add(
                submenu(view, tr("Language")),
                Language.all().stream()
                        .map(language -> commands.of(language.name(), () -> speak.accept(language))
                                .checked(() -> Language.current().code().equals(language.code())))
                        .toArray(Command[]::new));
    }

    private JMenu menu(String title) {
        JMenu menu = new JMenu(title);
        title.toUpperCase(Locale.ROOT)
                .chars()
                .filter(letter -> letter < 128
                        && IntStream.range(0, bar.getMenuCount())
                                .noneMatch(k -> bar.getMenu(k).getMnemonic() == letter))
                .findFirst()
                .ifPresent(menu::setMnemonic);
        if (bar.getMenuCount() > 0
                && !(tools.getComponentAtIndex(tools.getComponentCount() - 1) instanceof JSeparator)) {
            tools.addSeparator();
        }
        return bar.add(menu);
    }

    private static JMenu submenu(JMenu parent, String title) {
        return Arrays.stream(parent.getMenuComponents())
                .filter(item -> title.equals(item.getName()))
                .map(JMenu.class::cast)
                .findFirst()
                .orElseGet(() -> (JMenu) parent.add(Widgets.item(new JMenu(), title, () -> {})));
    }

    /** Those with an icon go on the tool bar too. */
    private void add(JMenu menu, Command... added) {
        for (Command command : added) {
            JMenuItem item = Widgets.plain(
                    command.isToggle() ? new JCheckBoxMenuItem() : new JMenuItem(), command.title() + " item");
            item.setAction(command);
            item.setToolTipText(null);
            menu.add(item);
            if (command.getValue(Action.LARGE_ICON_KEY) != null) {
                AbstractButton button =
                        Widgets.flat(command.isToggle() ? new JToggleButton() : new JButton(), command.title());
                button.setHideActionText(!command.isLabelled());
                button.setAction(command);
                tools.add(button);
            }
        }
    }
}
