package org.osnowa.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.Dimension;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.Transferable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import javax.swing.TransferHandler;
import org.assertj.swing.core.BasicRobot;
import org.assertj.swing.core.Robot;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.FrameFixture;
import org.assertj.swing.timing.Condition;
import org.assertj.swing.timing.Pause;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.osnowa.testing.Needs;

/** A real window, for tests that drive it by mouse and keys. */
abstract class WindowFixture {
    @TempDir
    Path folder;

    Robot robot;
    FrameFixture frame;
    MainWindow window;

    @BeforeEach
    void showWindow() {
        Needs.display();
        robot = BasicRobot.robotWithNewAwtHierarchy();
        robot.settings().delayBetweenEvents(20);
        window = GuiActionRunner.execute(() -> {
            FlatLightLaf.setup();
            return new MainWindow();
        });
        frame = new FrameFixture(robot, window.frame());
        frame.show(new Dimension(1100, 720));
    }

    @AfterEach
    void closeWindow() {
        if (robot != null) {
            robot.cleanUp();
        }
    }

    void awaitStatus(String words) {
        await(
                "the status '" + words + "'",
                () -> frame.label("status").target().getText().contains(words)
                        && window.session().isIdle());
    }

    static void await(String what, BooleanSupplier reached) {
        Pause.pause(
                new Condition(what) {
                    @Override
                    public boolean test() {
                        return GuiActionRunner.execute(reached::getAsBoolean);
                    }
                },
                20_000);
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

    MapView map() {
        return robot.finder().findByType(MapView.class);
    }
}
