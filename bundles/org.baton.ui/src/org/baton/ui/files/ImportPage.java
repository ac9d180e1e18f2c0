package org.baton.ui.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.baton.catalog.Catalog;
import org.baton.lang.BadInputException;
import org.baton.lang.exchange.Imported;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The file to read, the file to write, and what that would hold. */
@NonNullByDefault({})
final class ImportPage extends WizardPage {
    private static final int PAUSE_MS = 300;
    private static final int LONGEST_PREVIEW = 50_000;
    private static final String EXAMPLE =
            """
            A table needs the columns From, To and Message, and may have Step, IEs and Note:

            Step, From, To,   Message,                 IEs
            1,    MME,  S-GW, Create Session Request,  IMSI; APN
            2,    S-GW, MME,  Create Session Response, Cause

            In Excel, save the sheet as CSV.""";

    private final Runnable refresh = this::refresh;
    private Text input;
    private Text output;
    private Text preview;
    private String suggested = "";

    ImportPage() {
        super("import");
        setTitle("Import a Call Flow");
        setDescription("From a table (.csv) as Excel saves it, or from a model (.xmi) of another EMF tool.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(grid);
        input = row(grid, "&Read", () -> browse(SWT.OPEN, "*.csv;*.CSV;*.tsv;*.txt;*.xmi;*.xml"));
        output = row(grid, "&Write", () -> browse(SWT.SAVE, "*.baton"));
        preview = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(Widgets.codeFont());
        preview.setText(EXAMPLE);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(720, 260)
                .applyTo(preview);
        input.addListener(SWT.Modify, event -> {
            if (output.getText().equals(suggested)) {
                suggested = input.getText().isBlank()
                        ? ""
                        : input.getText().strip().replaceFirst("(\\.[^./\\\\]*)?$", ".baton");
                output.setText(suggested);
            }
        });
        setControl(grid);
    }

    private Text row(Composite grid, String label, Supplier<Optional<String>> browse) {
        new Label(grid, SWT.NONE).setText(label);
        Text field = Widgets.wide(new Text(grid, SWT.BORDER));
        field.addListener(SWT.Modify, event -> field.getDisplay().timerExec(PAUSE_MS, refresh));
        Button button = new Button(grid, SWT.PUSH);
        button.setText("Browse…");
        button.addListener(SWT.Selection, event -> browse.get().ifPresent(field::setText));
        return field;
    }

    private Optional<String> browse(int style, String extensions) {
        FileDialog dialog = new FileDialog(getShell(), style);
        dialog.setFilterExtensions(new String[] {extensions, "*"});
        return Optional.ofNullable(dialog.open());
    }

    /** @throws BadInputException if it is no name of a file */
    Path output() {
        return path(() -> Saving.withExtension(output.getText().strip()));
    }

    /** @throws BadInputException if the input cannot be imported */
    Imported read() {
        return Imported.from(
                path(() -> Path.of(input.getText().strip())),
                output(),
                Catalog.shipped().loader().dictionary());
    }

    private static Path path(Supplier<Path> typed) {
        try {
            return typed.get();
        } catch (InvalidPathException e) {
            throw new BadInputException("that is no name of a file: " + e.getReason());
        }
    }

    private void refresh() {
        if (preview.isDisposed()) {
            return;
        }
        setErrorMessage(null);
        setPageComplete(false);
        preview.setText(EXAMPLE);
        if (input.getText().isBlank() || output.getText().isBlank()) {
            return;
        }
        try {
            Imported imported = read();
            String notices = imported.notices().stream()
                    .map(it -> "Note: " + it + "\n\n")
                    .collect(Collectors.joining());
            String text = notices + imported.text();
            preview.setText(text.length() > LONGEST_PREVIEW ? text.substring(0, LONGEST_PREVIEW) + "…" : text);
            setPageComplete(true);
        } catch (BadInputException e) {
            setErrorMessage("That cannot be imported.");
            preview.setText(e.getMessage().replace("; ", ";\n  ") + "\n\n" + EXAMPLE);
        }
    }
}
