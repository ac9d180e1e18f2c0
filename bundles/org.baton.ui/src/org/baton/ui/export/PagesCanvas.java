package org.baton.ui.export;

import java.util.List;
import org.baton.diagram.shape.Palette;
import org.baton.diagram.shape.Picture;
import org.baton.export.picture.Raster;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ScrollBar;

/** Pages one below the other, fitted to the width. Only what is in sight is ever painted. */
final class PagesCanvas extends Canvas {
    private static final int GAP = 10;
    private static final int LINE = 40;
    private static final Color DESK = new Color(0x8a, 0x92, 0x9e);

    private List<Picture> pages = List.of();
    private Palette palette = Palette.LIGHT;

    PagesCanvas(Composite parent) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> measure());
        addListener(SWT.KeyDown, event -> scroll(event.keyCode));
        addListener(SWT.Traverse, event -> event.doit |= event.character != 0);
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
    }

    void show(List<Picture> others, Palette otherPalette) {
        pages = others;
        palette = otherPalette;
        measure();
    }

    private double scale() {
        return pages.isEmpty()
                ? 1
                : Math.max(
                        0.01,
                        Math.min(
                                1,
                                (getClientArea().width - 2.0 * GAP)
                                        / pages.get(0).width()));
    }

    private void measure() {
        int height = GAP
                + pages.stream()
                        .mapToInt(page -> Raster.pixels(page.height(), scale()) + GAP)
                        .sum();
        int room = Math.max(1, getClientArea().height);
        ScrollBar bar = getVerticalBar();
        bar.setValues(Math.min(bar.getSelection(), Math.max(0, height - room)), 0, height, room, LINE, room);
        redraw();
    }

    private void scroll(int key) {
        ScrollBar bar = getVerticalBar();
        int by =
                switch (key) {
                    case SWT.ARROW_UP -> -LINE;
                    case SWT.ARROW_DOWN -> LINE;
                    case SWT.PAGE_UP -> -bar.getThumb();
                    case SWT.PAGE_DOWN -> bar.getThumb();
                    case SWT.HOME -> -bar.getMaximum();
                    case SWT.END -> bar.getMaximum();
                    default -> 0;
                };
        bar.setSelection(Math.max(0, bar.getSelection() + by));
        redraw();
    }

    private void paint(GC gc) {
        Rectangle area = getClientArea();
        gc.setBackground(DESK);
        gc.fillRectangle(area);
        double scale = scale();
        int top = GAP - getVerticalBar().getSelection();
        for (Picture page : pages) {
            int height = Raster.pixels(page.height(), scale);
            int first = Math.max(0, -top);
            int rows = Math.min(height, area.height - top) - first;
            if (rows > 0) {
                Image image = new Image(getDisplay(), (ImageDataProvider) zoom -> Images.rows(
                        page, palette, scale * zoom / 100, first * zoom / 100, Math.max(1, rows * zoom / 100)));
                gc.drawImage(image, (area.width - Raster.pixels(page.width(), scale)) / 2, top + first);
                image.dispose();
            }
            top += height + GAP;
        }
    }
}
