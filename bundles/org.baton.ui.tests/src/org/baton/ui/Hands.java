package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;

/** A real mouse and keyboard, through xdotool. The events arrive later, so a test waits for their effect. */
final class Hands {
    private Hands() {}

    /** Keys as X names them: {@code Down}, {@code ctrl+f}. */
    static void press(String... keys) {
        xdotool(Stream.concat(Stream.of("key"), Stream.of(keys)).toArray(String[]::new));
    }

    static void type(String text) {
        xdotool("type", "--", text);
    }

    static void click(Point onScreen) {
        click(onScreen, "1");
    }

    static void doubleClick(Point onScreen) {
        click(onScreen, "--repeat", "2", "--delay", "20", "1");
    }

    static void click(Control control) {
        click(Ui.call(() -> control.toDisplay(control.getSize().x / 2, control.getSize().y / 2)));
    }

    static void hover(Point at) {
        xdotool(("mousemove %d %d mousemove %d %d".formatted(at.x - 1, at.y, at.x, at.y)).split(" "));
    }

    static void drag(Point from, Point to) {
        Ui.flush();
        xdotool("mousemove %d %d mousedown 1 mousemove %d %d mousemove %d %d mouseup 1"
                .formatted(from.x, from.y, (from.x + to.x) / 2, (from.y + to.y) / 2, to.x, to.y)
                .split(" "));
    }

    /** Waits until a window with such a title has the keyboard, be it the system's own or another process's. */
    static void awaitWindow(String title) {
        Ui.poll("the window " + title, () -> {
            try {
                Process query = new ProcessBuilder("xdotool", "getwindowfocus", "getwindowname").start();
                return new String(query.getInputStream().readAllBytes(), StandardCharsets.UTF_8).contains(title);
            } catch (IOException e) {
                throw new AssertionError("xdotool is needed for the UI tests", e);
            }
        });
    }

    private static void click(Point at, String... how) {
        Ui.flush();
        xdotool(Stream.concat(
                        Stream.of("mousemove", String.valueOf(at.x), String.valueOf(at.y), "click"), Stream.of(how))
                .toArray(String[]::new));
    }

    private static void xdotool(String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("xdotool"), Stream.of(arguments)).toList();
        try {
            assertEquals(0, new ProcessBuilder(command).inheritIO().start().waitFor(), command.toString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("xdotool is needed for the UI tests", e);
        }
    }
}
