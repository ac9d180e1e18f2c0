package org.baton.ui.export;

import java.util.List;
import java.util.Optional;
import org.baton.diagram.shape.Picture;
import org.baton.export.Export;
import org.baton.export.picture.Raster;
import org.baton.export.picture.Sheet;
import org.baton.lang.BadInputException;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.printing.PrintDialog;
import org.eclipse.swt.printing.Printer;
import org.eclipse.swt.printing.PrinterData;
import org.eclipse.swt.widgets.Shell;

/** Prints the pages that a PDF would have. Each is an image, so that no printer's font can change the layout. */
public final class Printout {
    private static final double POINTS_PER_INCH = 72;
    private static final double DOTS_PER_POINT = 300 / POINTS_PER_INCH;

    private final Printer printer;
    private final Export export;
    private final Point dpi;
    private final Sheet sheet;

    private Printout(Printer printer, Export export) {
        this.printer = printer;
        this.export = export;
        dpi = printer.getDPI();
        Rectangle area = printer.getClientArea();
        sheet = new Sheet(area.width * POINTS_PER_INCH / dpi.x, area.height * POINTS_PER_INCH / dpi.y);
    }

    /** Asks for the printer first. Gives whether anything was printed. */
    static boolean ask(Shell shell, Export export) {
        PrintDialog dialog = new PrintDialog(shell);
        dialog.setText("Print");
        Optional<PrinterData> chosen = Optional.ofNullable(dialog.open());
        chosen.ifPresent(settings -> BusyIndicator.showWhile(shell.getDisplay(), () -> print(settings, export)));
        return chosen.isPresent();
    }

    /** @throws BadInputException if the printer refuses, or the range of pages holds none */
    public static void print(PrinterData settings, Export export) {
        try {
            Printer printer = new Printer(settings);
            try {
                new Printout(printer, export).job(settings);
            } finally {
                printer.dispose();
            }
        } catch (SWTError e) {
            throw new BadInputException("cannot print on " + settings.name + ": " + e.getMessage());
        }
    }

    private void job(PrinterData settings) {
        List<Picture> pages = export.pages(sheet);
        if (settings.scope == PrinterData.PAGE_RANGE) {
            int first = Math.max(1, settings.startPage);
            int last = Math.min(pages.size(), settings.endPage);
            if (first > last) {
                throw new BadInputException("there is no page " + first + "; the last is " + pages.size());
            }
            pages = pages.subList(first - 1, last);
        }
        if (!printer.startJob(pages.get(0).title())) {
            throw new BadInputException("cannot print on " + settings.name + ": it did not take the job");
        }
        GC gc = new GC(printer);
        try {
            for (Picture page : pages) {
                printer.startPage();
                draw(page, gc);
                printer.endPage();
            }
        } finally {
            gc.dispose();
            printer.endJob();
        }
    }

    private void draw(Picture page, GC gc) {
        double scale = sheet.scaleOf(page);
        double dots = scale * DOTS_PER_POINT;
        ImageData pixels = Images.rows(page, export.palette(), dots, 0, Raster.pixels(page.height(), dots));
        Image image = new Image(printer, pixels);
        double across = dpi.x / POINTS_PER_INCH;
        double down = dpi.y / POINTS_PER_INCH;
        gc.drawImage(
                image,
                0,
                0,
                pixels.width,
                pixels.height,
                (int) ((sheet.width() - page.width() * scale) / 2 * across),
                (int) (Sheet.MARGIN * down),
                (int) (page.width() * scale * across),
                (int) (page.height() * scale * down));
        image.dispose();
    }
}
