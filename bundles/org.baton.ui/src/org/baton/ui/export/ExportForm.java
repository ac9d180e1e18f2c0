package org.baton.ui.export;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baton.diagram.chart.Show;
import org.baton.diagram.chart.View;
import org.baton.diagram.shape.Palette;
import org.baton.export.Export;
import org.baton.export.Format;
import org.baton.export.picture.Paper;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osgi.service.prefs.Preferences;

/** The choices of an export. Those that the format cannot heed are greyed out. */
final class ExportForm {
    private static final List<Double> SCALES = List.of(1.0, 1.5, 2.0, 3.0, 4.0, 6.0);

    private enum Extent {
        RUN("This &run", Export.Subject.RUN),
        UNTIL("The run &up to this step", Export.Subject.RUN),
        ALL_BRANCHES("&All branches", Export.Subject.ALL_BRANCHES),
        NETWORK("The &network at this step", Export.Subject.NETWORK);

        final String label;
        final Export.Subject subject;

        Extent(String label, Export.Subject subject) {
            this.label = label;
            this.subject = subject;
        }

        boolean suits(Format format) {
            return format.canShow(subject) && (this != UNTIL || format.canStopEarly());
        }
    }

    private final Export shown;
    private final int cursor;
    private final Runnable onChange;
    private final Composite column;
    private final Combo format;
    private final Map<Extent, Button> extents = new EnumMap<>(Extent.class);
    private final Map<Show, Button> details = new EnumMap<>(Show.class);
    private final Button mono;
    private final Combo scale;
    private final Combo paper;

    /** It starts from what the diagram shows, and from the format and style of the last export. */
    ExportForm(Composite parent, Export shown, int cursor, Preferences last, Runnable onChange) {
        this.shown = shown;
        this.cursor = cursor;
        this.onChange = onChange;
        column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().applyTo(column);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(column);
        format = combo("&Format", Stream.of(Format.values()).map(Format::title), last.get("format", ""), 0);
        heading("Show");
        for (Extent extent : Extent.values()) {
            extents.put(extent, button(SWT.RADIO, extent.label, false));
        }
        select(shown.subject() == Export.Subject.RUN ? Extent.RUN : Extent.ALL_BRANCHES);
        heading("With");
        detail(Show.IES, "&IEs");
        detail(Show.EXPLANATIONS, "E&xplanations");
        detail(Show.CHANGES, "Context c&hanges");
        heading("Style");
        mono = button(SWT.CHECK, "Black and &white", last.getBoolean("mono", false));
        scale = combo(
                "&Scale of a PNG",
                SCALES.stream().map(it -> Math.round(100 * it) + "%"),
                last.get("scale", ""),
                SCALES.indexOf(Export.DEFAULT_SCALE));
        paper = combo("Pa&ges of a PDF", Stream.of(Paper.values()).map(Paper::title), last.get("paper", ""), 0);
        enable();
    }

    Format format() {
        return Format.values()[format.getSelectionIndex()];
    }

    void setFormat(Format other) {
        format.select(other.ordinal());
        changed();
    }

    Export export() {
        Extent extent = extent();
        View view = extent == Extent.UNTIL || extent == Extent.NETWORK
                ? shown.view().until(cursor)
                : shown.view();
        for (Map.Entry<Show, Button> detail : details.entrySet()) {
            view = view.with(detail.getKey(), detail.getValue().getSelection());
        }
        return shown.showing(extent.subject, view)
                .styled(
                        mono.getSelection() ? Palette.MONO : Palette.LIGHT,
                        SCALES.get(scale.getSelectionIndex()),
                        Paper.values()[paper.getSelectionIndex()]);
    }

    void remember(Preferences last) {
        last.put("format", format.getText());
        last.putBoolean("mono", mono.getSelection());
        last.put("scale", scale.getText());
        last.put("paper", paper.getText());
    }

    private Extent extent() {
        return Stream.of(Extent.values())
                .filter(it -> extents.get(it).getSelection())
                .findFirst()
                .orElse(Extent.RUN);
    }

    private void select(Extent chosen) {
        extents.forEach((extent, button) -> button.setSelection(extent == chosen));
    }

    private void changed() {
        enable();
        onChange.run();
    }

    private void enable() {
        Format chosen = format();
        if (!extent().suits(chosen)) {
            select(Extent.RUN);
        }
        extents.forEach((extent, button) -> button.setEnabled(extent.suits(chosen)));
        details.forEach((detail, button) -> button.setEnabled(chosen.heeds(detail, extent().subject)));
        mono.setEnabled(chosen.isDiagram());
        scale.setEnabled(chosen == Format.PNG);
        paper.setEnabled(chosen == Format.PDF);
    }

    private void heading(String text) {
        Label label = new Label(column, SWT.NONE);
        label.setText(text);
        label.setFont(Widgets.denseBoldFont());
        GridDataFactory.fillDefaults()
                .indent(0, column.getChildren().length == 1 ? 0 : 8)
                .applyTo(label);
    }

    private void detail(Show what, String label) {
        details.put(what, button(SWT.CHECK, label, shown.view().shows(what)));
    }

    private Button button(int style, String label, boolean selected) {
        Button button = new Button(column, style);
        button.setText(label);
        button.setSelection(selected);
        button.addListener(SWT.Selection, event -> {
            // The radio button that is left reports too, before the chosen one is selected.
            if (style != SWT.RADIO || button.getSelection()) {
                changed();
            }
        });
        return button;
    }

    private Combo combo(String label, Stream<String> items, String remembered, int otherwise) {
        heading(label);
        Combo combo = new Combo(column, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().applyTo(combo);
        items.forEach(combo::add);
        combo.setVisibleItemCount(combo.getItemCount());
        combo.select(combo.indexOf(remembered) < 0 ? otherwise : combo.indexOf(remembered));
        combo.addListener(SWT.Selection, event -> changed());
        return combo;
    }
}
