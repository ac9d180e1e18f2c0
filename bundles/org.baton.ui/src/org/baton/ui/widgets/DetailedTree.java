package org.baton.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;

/** A {@link LineTree} above a box that tells more about the selected line. The box shows only while one is selected. */
public final class DetailedTree extends Composite {
    private static final int DETAIL_LINES = 4;

    private final LineTree lines;
    private final Composite footer;
    private final ProseBox detail;

    public DetailedTree(Composite parent) {
        super(parent, SWT.NONE);
        Widgets.column(this);
        lines = new LineTree(this);
        footer = Widgets.column(Widgets.wide(new Composite(this, SWT.NONE)));
        Widgets.rule(footer);
        detail = new ProseBox(footer);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, detail.heightOf(DETAIL_LINES))
                .applyTo(detail);
        lines.onSelect(line -> {
            updateDetail();
            layout();
            lines.showSelection();
        });
        updateDetail();
    }

    public LineTree lines() {
        return lines;
    }

    public void show(List<Line> shown) {
        lines.show(shown);
        updateDetail();
    }

    private void updateDetail() {
        Prose prose = lines.selection().map(Line::detail).orElseGet(Prose::new);
        if (!prose.isEmpty()) {
            detail.show(prose);
        }
        Widgets.show(footer, !prose.isEmpty());
    }
}
