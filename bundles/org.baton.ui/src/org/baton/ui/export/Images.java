package org.baton.ui.export;

import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.export.Export;
import org.baton.export.picture.Raster;
import org.baton.lang.BadInputException;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Display;

/** Pictures as SWT's images, with the pixels that a PNG would have. */
final class Images {
    /** The clipboard holds several uncompressed copies. */
    private static final long MOST_COPIED_PIXELS = 30_000_000;

    private Images() {}

    static ImageData rows(Picture picture, Palette palette, double scale, int firstRow, int rows) {
        int[] pixels = Raster.rows(picture, palette, scale, firstRow, rows);
        ImageData image = new ImageData(pixels.length / rows, rows, 24, new PaletteData(0xff0000, 0xff00, 0xff));
        image.setPixels(0, 0, pixels.length, pixels, 0);
        return image;
    }

    /**
     * At the export's scale, or as near to it as fits.
     *
     * @throws BadInputException if the picture is too large even at its own size
     */
    static void copy(Display display, Export export) {
        Picture picture = export.picture();
        double most = Math.sqrt((double) MOST_COPIED_PIXELS / picture.width() / picture.height());
        if (most < 1) {
            throw new BadInputException("the diagram has more than " + MOST_COPIED_PIXELS / 1_000_000
                    + " million pixels, which is too large for the clipboard; export it as SVG or PDF");
        }
        double scale = Math.min(export.scale(), most);
        BusyIndicator.showWhile(display, () -> {
            ImageData image = rows(picture, export.palette(), scale, 0, Raster.pixels(picture.height(), scale));
            Clipboard clipboard = new Clipboard(display);
            try {
                clipboard.setContents(new Object[] {image}, new Transfer[] {ImageTransfer.getInstance()});
            } finally {
                clipboard.dispose();
            }
        });
    }
}
