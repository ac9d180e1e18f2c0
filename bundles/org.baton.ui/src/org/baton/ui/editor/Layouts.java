package org.baton.ui.editor;

import java.util.stream.Stream;
import org.baton.ui.Perspective;
import org.baton.ui.sheet.OutlineView;
import org.baton.ui.sheet.SheetView;
import org.baton.ui.views.ProceduresView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;

/** The layout for editing, which the window has while a Design or a Source page is in front. */
public final class Layouts implements IPerspectiveFactory {
    static final String EDITING = "org.baton.ui.editing";

    /** The columns are as wide as for playing, so that the editor stays where it is. */
    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("choice", IPageLayout.LEFT, 0.19f, layout.getEditorArea())
                .addView(ProceduresView.ID);
        layout.createFolder("outline", IPageLayout.BOTTOM, 0.34f, "choice").addView(OutlineView.ID);
        layout.createFolder("sheet", IPageLayout.RIGHT, 0.7f, layout.getEditorArea())
                .addView(SheetView.ID);
        // No menu would bring them back.
        Stream.of(OutlineView.ID, SheetView.ID)
                .forEach(id -> layout.getViewLayout(id).setCloseable(false));
        layout.createPlaceholderFolder("others", IPageLayout.BOTTOM, 0.64f, layout.getEditorArea())
                .addPlaceholder("*");
    }

    /** From now on the window changes its layout with the editor in front. */
    public static void follow(IWorkbenchPage page) {
        page.addPartListener(new IPartListener2() {
            @Override
            public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
                if (part instanceof IEditorReference) {
                    suit(page);
                }
            }

            @Override
            public void partActivated(@Nullable IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }

            @Override
            public void partClosed(@Nullable IWorkbenchPartReference part) {
                partBroughtToTop(part);
            }
        });
        suit(page);
    }

    /** Later, since it moves the widgets that are handling the event. */
    static void suit(IWorkbenchPage page) {
        Display.getCurrent().asyncExec(() -> {
            if (PlatformUI.getWorkbench().isClosing() || page.getPerspective() == null) {
                return;
            }
            IEditorPart editor = page.getActiveEditor();
            boolean editing = editor instanceof ProcedureEditor it && it.page() != ProcedureEditor.Page.PLAY;
            if (editing != page.getPerspective().getId().equals(EDITING)) {
                page.setPerspective(PlatformUI.getWorkbench()
                        .getPerspectiveRegistry()
                        .findPerspectiveWithId(editing ? EDITING : Perspective.ID));
                if (editor != null) {
                    page.activate(editor);
                    editor.setFocus();
                }
            }
        });
    }
}
