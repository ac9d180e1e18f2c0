package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.baton.ui.commands.Commands;
import org.baton.ui.network.NetworkPane;
import org.baton.ui.network.NetworkView;
import org.baton.ui.run.Move;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A step paints only a part of a picture. The screen must then be as it is after painting all of it. */
@ExtendWith(WorkbenchExtension.class)
class RepaintTest {
    /** Of 255. Smoothing differs a little under a clip; a highlight left behind differs by more. */
    private static final int TOLERANCE = 16;

    /** GTK fades its scroll bars in and out by its own clock. */
    private static final int SCROLL_BAR = 12;

    private final Desk desk = Desk.with("s1-handover");

    @Test
    void theDiagramIsWholeAfterEachStepDownAndUp() {
        Control diagram = Ui.call(() -> desk.viewer().control());
        stepThrough(diagram, Move.NEXT);
        stepThrough(diagram, Move.BACK);
    }

    @Test
    void theNetworkIsWholeAfterEachStep() {
        Ui.run(() -> Commands.run("network"));
        Control view = Desk.view(NetworkView.ID);
        stepThrough(Ui.call(() -> Screen.first(view, NetworkPane.class).viewer().control()), Move.NEXT);
    }

    private void stepThrough(Control picture, Move move) {
        AtomicBoolean painted = new AtomicBoolean();
        Ui.run(() -> picture.addListener(SWT.Paint, event -> painted.set(true)));
        Ui.settle();
        int steps = Ui.call(() -> desk.playback().trace().last().seq());
        for (int i = 0; i < steps; i++) {
            Ui.run(() -> {
                painted.set(false);
                move.make(desk.playback());
            });
            Ui.waitUntil("the step to be painted", painted::get);
            ImageData patched = Ui.call(() -> Screen.pixels(picture));
            Ui.settle();
            ImageData whole = Ui.call(() -> Screen.pixels(picture));
            assertEquals(List.of(), differences(whole, patched), move + " to row " + Ui.call(desk.playback()::cursor));
        }
    }

    private static List<Point> differences(ImageData one, ImageData other) {
        return IntStream.range(0, one.data.length)
                .filter(i -> Math.abs(Byte.toUnsignedInt(one.data[i]) - Byte.toUnsignedInt(other.data[i])) > TOLERANCE)
                .mapToObj(i -> new Point(i % one.bytesPerLine / (one.depth / Byte.SIZE), i / one.bytesPerLine))
                .filter(at -> at.x < one.width - SCROLL_BAR && at.y < one.height - SCROLL_BAR)
                .distinct()
                .limit(20)
                .toList();
    }
}
