package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.RepaintManager;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;
import javax.swing.text.JTextComponent;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.MouseButton;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.AbstractContainerFixture;
import org.assertj.swing.fixture.DialogFixture;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.fixture.JFileChooserFixture;
import org.assertj.swing.fixture.JPanelFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.assertj.swing.timing.Timeout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.document.Preferences;
import org.osnowa.geodesy.Position;
import org.osnowa.map.BaseMap;
import org.osnowa.map.MapLayer;
import org.osnowa.map.Viewport;
import org.osnowa.testing.Needs;

/** A real window, for tests that drive it by mouse and keys. */
abstract class WindowFixture {
    private static final int PATIENCE_MILLISECONDS = Integer.getInteger("osnowa.patience", 60_000);

    @TempDir
    Path folder;

    private final ThreadCheck threadCheck = new ThreadCheck();

    Robot robot;
    FrameFixture frame;
    MainWindow window;

    @BeforeEach
    void showWindow() {
        Needs.display();
        RepaintManager.setCurrentManager(threadCheck);
        robot = BasicRobot.robotWithNewAwtHierarchy();
        robot.settings().delayBetweenEvents(20);
        window = GuiActionRunner.execute(() -> {
            Preferences preferences = new Preferences(folder.resolve("user"));
            MainWindow.setUpTheme(preferences);
            return new MainWindow(preferences);
        });
        frame = new FrameFixture(robot, window.frame());
        frame.show(new Dimension(1366, 768));
    }

    @AfterEach
    void closeWindow() {
        if (robot != null) {
            settle();
            // Ends the autosave too, which would else write into a folder that is being deleted.
            GuiActionRunner.execute(() -> window.close());
            robot.cleanUp();
            assertThat(threadCheck.offences()).isEmpty();
        }
    }

    /** Until all that the last gesture set off is done and drawn. */
    void settle() {
        robot.waitForIdle();
        await(
                "the window to settle",
                () -> !session().waiting().isBusy()
                        && !session().isAnalysing()
                        && !session().composer().isWorking()
                        && (!session().isOpen() || session().map().isSettled()));
    }

    Session session() {
        return window.session();
    }

    Revision revision() {
        return GuiActionRunner.execute(() -> session().revision());
    }

    String verdict() {
        settle();
        return frame.textBox("verdict").text();
    }

    void awaitStatus(String words) {
        JLabel status = frame.label("status").target();
        await("the status '" + words + "'", () -> status.getText().contains(words));
        settle();
    }

    static void await(String what, BooleanSupplier reached) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return GuiActionRunner.execute(reached::getAsBoolean);
                    }
                },
                PATIENCE_MILLISECONDS);
    }

    DialogFixture dialog(String title) {
        DialogFixture dialog = org.assertj.swing.finder.WindowFinder.findDialog(title)
                .withTimeout(PATIENCE_MILLISECONDS)
                .using(robot);
        robot.waitForIdle();
        return dialog;
    }

    /** The form of the tool that is open. */
    JPanelFixture tool(String title) {
        robot.waitForIdle();
        return frame.panel(title);
    }

    /** Also a field that is folded away. */
    void type(AbstractContainerFixture<?, ?, ?> form, String field, String text) {
        JTextComponent box = robot.finder().findByName(form.target(), field, JTextComponent.class, false);
        GuiActionRunner.execute(() -> box.setText(text));
    }

    void choose(AbstractContainerFixture<?, ?, ?> form, String field, String item) {
        JComboBox<?> box = form.comboBox(field).target();
        GuiActionRunner.execute(() -> box.setSelectedItem(item));
    }

    /** Of the last tool that was run. */
    String resultText() {
        JTextComponent text = robot.finder().findByName(frame.target(), "result", JTextComponent.class, false);
        return GuiActionRunner.execute(() -> text.getText());
    }

    /** As a click on the item would, without the submenus, which open at their own pace. */
    void menu(String... path) {
        JMenuItem item = frame.menuItemWithPath(path).requireEnabled().target();
        SwingUtilities.invokeLater(item::doClick);
        robot.waitForIdle();
    }

    /** Without a window manager, Java may not know yet where a new dialog stands, and the mouse would miss. */
    void push(AbstractContainerFixture<?, ?, ?> dialog, String button) {
        SwingUtilities.invokeLater(dialog.button(button).target()::doClick);
        robot.waitForIdle();
    }

    void chooseFile(Path file) {
        JFileChooserFixture chooser = frame.fileChooser(Timeout.timeout(PATIENCE_MILLISECONDS));
        chooser.fileNameTextBox().setText(file.toAbsolutePath().toString());
        chooser.approve();
    }

    void press(int key) {
        robot.pressAndReleaseKey(key);
    }

    java.awt.Point onScreen(Position position) {
        Viewport view = GuiActionRunner.execute(() -> session().map().viewport());
        return new java.awt.Point(
                (int) Math.round(view.x(position.east())), (int) Math.round(view.y(position.north())));
    }

    java.awt.Point onScreen(String id) {
        settle();
        return onScreen(GuiActionRunner.execute(() -> session().position(id).orElseThrow()));
    }

    void click(java.awt.Point at) {
        robot.click(session().map(), at, MouseButton.LEFT_BUTTON, 1);
    }

    void drag(java.awt.Point from, java.awt.Point to, MouseButton button) {
        robot.pressMouse(session().map(), from, button);
        robot.moveMouse(session().map(), (from.x + to.x) / 2, (from.y + to.y) / 2);
        robot.moveMouse(session().map(), to);
        robot.waitForIdle();
    }

    /** Ends a drag. The display server reports the release in its own time, so this waits for it. */
    void release() {
        AtomicBoolean arrived = new AtomicBoolean();
        AWTEventListener listener = event -> arrived.compareAndSet(false, event.getID() == MouseEvent.MOUSE_RELEASED);
        Toolkit.getDefaultToolkit().addAWTEventListener(listener, AWTEvent.MOUSE_EVENT_MASK);
        robot.releaseMouseButtons();
        await("the button's release", arrived::get);
        Toolkit.getDefaultToolkit().removeAWTEventListener(listener);
    }

    List<String> layersDrawn() {
        return GuiActionRunner.execute(() -> session().map().scene().layers().stream()
                .filter(layer -> !(layer instanceof BaseMap))
                .map(MapLayer::name)
                .toList());
    }

    void open(String path) {
        drop(Path.of(path));
        awaitStatus("Opened");
    }

    /** As the window gets files from a file manager. */
    void drop(Path... files) {
        Transferable dragged = new Transferable() {
            @Override
            public DataFlavor[] getTransferDataFlavors() {
                return new DataFlavor[] {DataFlavor.javaFileListFlavor};
            }

            @Override
            public boolean isDataFlavorSupported(DataFlavor flavor) {
                return flavor.isFlavorJavaFileListType();
            }

            @Override
            public Object getTransferData(DataFlavor flavor) {
                return Arrays.stream(files).map(Path::toFile).toList();
            }
        };
        assertThat(GuiActionRunner.execute(() -> window.frame()
                        .getTransferHandler()
                        .importData(new TransferHandler.TransferSupport(window.frame(), dragged))))
                .isTrue();
    }

    /** In a design: two fixed points and a free one, joined in turn. */
    void drawTriangle() {
        List<Point> places = List.of(new Point(100, 100), new Point(400, 100), new Point(250, 300));
        for (Point place : places) {
            choose(frame, "new role", place.y == 100 ? "fixed" : "free");
            click(place);
            settle();
        }
        menu("Mode", "Draw observation");
        for (Point place : places) {
            click(place);
            settle();
        }
    }
}
