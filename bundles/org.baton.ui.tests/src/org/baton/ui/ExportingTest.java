package org.baton.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.diagram.shape.Ink;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.export.Export;
import org.baton.export.Exporter;
import org.baton.export.Format;
import org.baton.lang.BadInputException;
import org.baton.ui.export.Printout;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(WorkbenchExtension.class)
class ExportingTest {
    @TempDir
    Path folder;

    @AfterEach
    void closeTheDialog() {
        Ui.run(() -> shell("Export").ifPresent(Shell::close));
    }

    @Test
    void theDialogPreviewsAndSavesTheRunUpToThisStep() throws IOException {
        Desk.with("s1-handover").goTo("Handover Request");
        Shell dialog = open();
        Path file = folder.resolve("part.puml");
        name(dialog, file);
        click(dialog, "The run up to this step");
        click(dialog, "IEs");

        Desk.expect(dialog, "PlantUML", "@startuml", "up to step preparation/5", "Target TAI");
        assertFalse(Ui.call(() -> button(dialog, "The network at this step").isEnabled()));
        export(dialog);

        String saved = Files.readString(file);
        assertTrue(saved.contains("5. Handover Request") && saved.contains("Target TAI"), saved);
        assertFalse(saved.contains("Handover Command"));
    }

    @Test
    void thePreviewPaintsThePictureAndTheFileHasTheCommandLinesBytes() throws IOException {
        Desk desk = Desk.with("s1-handover");
        Shell dialog = open();
        name(dialog, folder.resolve("run.svg"));
        Desk.expect(dialog, " pixels");
        Ui.waitUntil(
                "the headers in the preview",
                () -> shows(Screen.first(dialog, Canvas.class), Palette.LIGHT.rgb(Ink.NODE_FILL)));

        Ui.run(() -> {
            Combo format = Screen.first(dialog, Combo.class);
            format.select(format.indexOf(Format.PDF.title()));
            format.notifyListeners(SWT.Selection, new Event());
        });
        Desk.expect(dialog, "1 page");
        export(dialog);

        Exporter.save(Export.of(desk.playback().trace()), Format.PDF, folder.resolve("direct.pdf"), warning -> {});
        assertEquals(-1, Files.mismatch(folder.resolve("run.pdf"), folder.resolve("direct.pdf")));
    }

    @Test
    void aFailureKeepsTheDialogOpenAndAFileIsNotReplacedUnasked() throws IOException {
        Desk.with("s1-handover");
        Shell dialog = open();
        name(dialog, folder.resolve("missing/run.svg"));
        click(dialog, "Export");
        Desk.expect(dialog, "there is no such folder");

        Path file = Files.writeString(folder.resolve("run.svg"), "mine");
        name(dialog, file);
        click(dialog, "Export");
        Shell question = await("Replace the File?");
        click(question, "Cancel");
        Ui.waitUntil("the question to close", question::isDisposed);
        assertEquals("mine", Files.readString(file));

        click(dialog, "Export");
        click(await("Replace the File?"), "Replace");
        Ui.waitUntil("the dialog to close", dialog::isDisposed);
        assertTrue(Files.readString(file).contains("<svg"));
    }

    @Test
    void aUsersFileIsExportedBesideItself() throws IOException {
        Desk.with(Files.writeString(folder.resolve("sketch.baton"), Bench.SKETCH))
                .focus();

        Shell dialog = open();

        Path suggested = Path.of(Ui.call(() -> Screen.first(dialog, Text.class).getText()));
        assertEquals(folder, suggested.getParent());
    }

    @Test
    void copyAsImageTakesTheWholeDiagramOnWhite() {
        Desk desk = Desk.with("s1-handover");
        Desk.choose("File", "Copy as Image");

        ImageData copied = Ui.call(() -> {
            Clipboard clipboard = new Clipboard(Ui.display());
            Object contents = clipboard.getContents(ImageTransfer.getInstance());
            clipboard.dispose();
            return (ImageData) contents;
        });
        Picture picture = Export.of(desk.playback().trace()).picture();
        assertEquals(List.of(2 * picture.width(), 2 * picture.height()), List.of(copied.width, copied.height));
        assertEquals(new RGB(255, 255, 255), copied.palette.getRGB(copied.getPixel(0, 0)));
        assertTrue(has(copied, Palette.LIGHT.rgb(Ink.NODE_FILL)));
    }

    @Test
    void printsTheChosenPages() throws Exception {
        Export export = Export.of(Desk.with("s1-handover").playback().trace());
        Path file = folder.resolve("printed.pdf");
        PrinterData settings = Ui.call(ExportingTest::filePrinter);
        settings.printToFile = true;
        settings.fileName = file.toString();
        settings.scope = PrinterData.PAGE_RANGE;
        settings.startPage = 2;
        settings.endPage = 2;

        Ui.run(() -> Printout.print(settings, export));

        Ui.waitUntil("the printed file", () -> read(file).contains("%%EOF"));
        assertEquals(1, read(file).split("/Subtype /Image", -1).length - 1);
        settings.startPage = 9;
        settings.endPage = 9;
        Ui.run(() -> assertTrue(assertThrows(BadInputException.class, () -> Printout.print(settings, export))
                .getMessage()
                .startsWith("there is no page 9")));
    }

    /** GTK is told to look for no real printer. By reflection, since this must compile on the other systems too. */
    private static PrinterData filePrinter() throws ReflectiveOperationException {
        Object settings = Class.forName("org.eclipse.swt.internal.gtk.GTK")
                .getMethod("gtk_settings_get_default")
                .invoke(null);
        Class.forName("org.eclipse.swt.internal.gtk.OS")
                .getMethod("g_object_set", long.class, byte[].class, byte[].class, long.class)
                .invoke(
                        null,
                        settings,
                        "gtk-print-backends\0".getBytes(StandardCharsets.US_ASCII),
                        "file\0".getBytes(StandardCharsets.US_ASCII),
                        0L);
        PrinterData[] printers = Printer.getPrinterList();
        assertEquals(
                List.of("GtkPrintBackendFile"),
                Stream.of(printers).map(it -> it.driver).toList());
        return printers[0];
    }

    private static String read(Path file) {
        try {
            return Files.exists(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean shows(Control control, int rgb) {
        Image image = new Image(Ui.display(), control.getSize().x, control.getSize().y);
        GC gc = new GC(control);
        gc.copyArea(image, 0, 0);
        gc.dispose();
        ImageData pixels = image.getImageData();
        image.dispose();
        return has(pixels, rgb);
    }

    private static boolean has(ImageData image, int rgb) {
        RGB wanted = new RGB(rgb >> 16, rgb >> 8 & 0xff, rgb & 0xff);
        return IntStream.range(0, image.width * image.height).anyMatch(i -> image.palette
                .getRGB(image.getPixel(i % image.width, i / image.width))
                .equals(wanted));
    }

    private static Shell open() {
        Hands.press("ctrl+e");
        return await("Export");
    }

    private static void name(Shell dialog, Path file) {
        Ui.run(() -> Screen.first(dialog, Text.class).setText(file.toString()));
    }

    private static void export(Shell dialog) {
        click(dialog, "Export");
        Ui.waitUntil("the dialog to close", dialog::isDisposed);
    }

    private static Shell await(String title) {
        Ui.waitUntil("the window " + title, () -> shell(title)
                .filter(it -> it == Ui.display().getActiveShell())
                .isPresent());
        Ui.settle();
        return Ui.call(() -> shell(title).orElseThrow());
    }

    private static Optional<Shell> shell(String title) {
        return Stream.of(Ui.display().getShells())
                .filter(it -> it.getText().equals(title))
                .findFirst();
    }

    private static void click(Shell shell, String label) {
        Hands.click(Ui.call(() -> button(shell, label)));
    }

    private static Button button(Shell shell, String label) {
        return Screen.all(shell, Button.class).stream()
                .filter(it -> it.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No button " + label));
    }
}
