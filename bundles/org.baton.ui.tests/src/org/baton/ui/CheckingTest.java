package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.baton.diagram.chart.Event;
import org.baton.engine.Scenario;
import org.baton.ui.capture.CaptureEditor;
import org.baton.ui.run.Playback;
import org.baton.ui.views.ContextView;
import org.baton.ui.widgets.ProseBox;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class CheckingTest {
    private static final String HANDOVER =
            """
            192.0.2.1,192.0.2.10,S1AP,HandoverRequired
            192.0.2.10,192.0.2.2,S1AP,HandoverRequest
            192.0.2.2,192.0.2.10,S1AP,HandoverRequestAcknowledge
            192.0.2.10,192.0.2.1,S1AP,HandoverCommand
            192.0.2.1,192.0.2.10,S1AP,ENBStatusTransfer
            192.0.2.10,192.0.2.2,S1AP,MMEStatusTransfer
            192.0.2.2,192.0.2.10,S1AP,HandoverNotify
            192.0.2.10,192.0.2.1,S1AP,UEContextReleaseCommand
            192.0.2.1,192.0.2.10,S1AP,UEContextReleaseComplete
            """;

    @TempDir
    Path folder;

    private Control open(String rows) throws IOException {
        List<String> lines = rows.lines().toList();
        String text = IntStream.range(0, lines.size())
                .mapToObj(i -> (i + 1) + "," + i / 8.0 + "," + lines.get(i) + "\n")
                .collect(Collectors.joining("", "No.,Time,Source,Destination,Protocol,Info\n", ""));
        return open(Files.writeString(folder.resolve("lab.csv"), text));
    }

    private static Control open(Path file) {
        Desk.with("s1-handover");
        return Ui.call(() -> {
            CaptureEditor.open(Desk.page(), file);
            return Desk.controlOf(Desk.page().getActiveEditor());
        });
    }

    private static Playback playback() {
        return Desk.page().getActiveEditor().getAdapter(Playback.class);
    }

    private static List<String> remarks() {
        return Ui.call(() -> playback().chart().events().stream()
                .filter(event -> !event.remark().equals(Event.Remark.NONE))
                .map(event -> event.name() + ": " + event.remark().text())
                .toList());
    }

    @Test
    void laysTheFirstFaultyAttemptOverTheDiagram() throws IOException {
        Control editor =
                open(HANDOVER + HANDOVER.replace("192.0.2.10,192.0.2.2,S1AP,MMES", "192.0.2.10,192.0.2.1,S1AP,MMES"));
        Desk.expect(editor, "2 attempts", "frames 1 to 9", "Deviates: frame 15", "IE values are the model's");
        assertEquals(
                List.of(
                        "Handover Command: frame 13 · 1.5000 s",
                        "eNB Status Transfer: frame 14 · 1.6250 s",
                        "MME Status Transfer: unexpected, frame 15 · 1.7500 s",
                        "MME Status Transfer: missing"),
                remarks().subList(3, 7));
        assertEquals("eNB Status Transfer", Ui.call(() -> playback().row().name()));
        Desk.expect(Desk.view(ContextView.ID), "Target eNodeB");
        Ui.waitUntil("the whole verdict to be in sight", () -> {
            ProseBox verdict = Screen.first(editor, ProseBox.class);
            return verdict.getText().startsWith("Deviates") && verdict.heightOfText() <= verdict.getSize().y;
        });

        Desk.click(editor, "2 attempts", "1");
        Desk.expect(editor, "Conforms: every message", "cannot tell: sgw-change");
        assertEquals("Handover Required: frame 1 · 0.0000 s", remarks().get(0));

        Ui.run(() -> playback().replay(Scenario.DEFAULT));
        Desk.expect(editor, "no longer the scenario that fits");
        assertEquals(List.of(), remarks());
    }

    @Test
    void theUserCorrectsAnAddress() throws IOException {
        Control editor = open(HANDOVER);
        Desk.expect(editor, "Conforms: every message");
        Ui.settle();
        Hands.click(Ui.call(() -> Screen.pointOnLink(editor, "Which address is which node…")));
        Shell dialog = Bench.dialog("Addresses and Nodes");
        Ui.run(() -> {
            Combo first = Screen.first(dialog, Combo.class);
            assertEquals("As Baton finds: Source eNodeB", first.getText());
            first.select(first.indexOf("Target eNodeB"));
            first.notifyListeners(SWT.Selection, new org.eclipse.swt.widgets.Event());
        });
        Bench.press(dialog, "OK");
        Desk.expect(editor, "Deviates: frame 1");
    }

    @Test
    void readsAPcapThroughTshark() throws IOException {
        String header = "a1b2c3d4 0002 0004 00000000 00000000 0000ffff 00000001";
        String emptyFrame = "00000000 00000000 0000000e 0000000e 020000000001 020000000002 88b5";
        byte[] pcap = HexFormat.of().parseHex((header + emptyFrame).replace(" ", ""));
        Desk.expect(open(Files.write(folder.resolve("lab.pcap"), pcap)), "Nothing to check");
    }

    @Test
    void saysWhyThereIsNothingToShow() throws IOException {
        Desk.expect(open("192.0.2.1,192.0.2.2,X2AP,HandoverRequest"), "Nothing to check", "no handover attempt");
        Desk.expect(open("192.0.2.1,192.0.2.2"), "was not checked", "row 2: it has too few cells");
    }
}
