package org.baton.ui.files;

import java.nio.file.Path;
import org.baton.lang.BadInputException;
import org.baton.lang.TextFile;
import org.baton.lang.TextForm;
import org.baton.ui.editor.ProcedureEditor;
import org.baton.ui.editor.ProcedureInput;
import org.baton.ui.sheet.Dialogs;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchPage;

/** Makes a .baton file from a call-flow table or from XMI, and shows what it will hold first. */
public final class ImportWizard extends Wizard {
    private final IWorkbenchPage workbench;
    private final ImportPage page = new ImportPage();

    private ImportWizard(IWorkbenchPage workbench) {
        this.workbench = workbench;
        setWindowTitle("Import");
        addPage(page);
    }

    public static void open(IWorkbenchPage workbench) {
        WizardDialog dialog = new WizardDialog(workbench.getWorkbenchWindow().getShell(), new ImportWizard(workbench));
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public boolean performFinish() {
        try {
            Path output = page.output();
            String text = page.read().text();
            if (!Saving.mayReplace(getShell(), output)) {
                return false;
            }
            new TextFile(text, TextForm.PLAIN).save(output);
            FileLists.showFolder(output.getParent(), true);
            ProcedureEditor.open(workbench, ProcedureInput.of(output));
            return true;
        } catch (BadInputException e) {
            page.setErrorMessage(Dialogs.sentence(e));
            return false;
        }
    }
}
