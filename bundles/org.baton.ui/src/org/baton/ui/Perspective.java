package org.baton.ui;

import java.util.List;
import org.baton.ui.network.NetworkView;
import org.baton.ui.verify.VerifyView;
import org.baton.ui.views.BreakpointsView;
import org.baton.ui.views.ContextView;
import org.baton.ui.views.FindView;
import org.baton.ui.views.ProceduresView;
import org.baton.ui.views.PropertiesView;
import org.baton.ui.views.ScenarioView;
import org.baton.ui.views.SummaryView;
import org.baton.ui.views.TimersView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The layout for playing: what to play on the left, the diagram in the middle, what the step did on the right. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.baton.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        if (StartBenchmark.wantsEmptyWindow()) {
            return;
        }
        IFolderLayout choice = layout.createFolder("choice", IPageLayout.LEFT, 0.19f, layout.getEditorArea());
        choice.addView(ProceduresView.ID);
        choice.addPlaceholder(FindView.ID);
        layout.createFolder("options", IPageLayout.BOTTOM, 0.46f, "choice").addView(ScenarioView.ID);

        IFolderLayout state = layout.createFolder("state", IPageLayout.RIGHT, 0.7f, layout.getEditorArea());
        List.of(ContextView.ID, NetworkView.ID).forEach(state::addView);
        IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.5f, "state");
        details.addView(PropertiesView.ID);
        List.of(TimersView.ID, SummaryView.ID, BreakpointsView.ID).forEach(details::addPlaceholder);

        layout.createPlaceholderFolder("findings", IPageLayout.BOTTOM, 0.64f, layout.getEditorArea())
                .addPlaceholder(VerifyView.ID);
    }
}
