package org.baton.ui;

import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

final class BatonWindowAdvisor extends WorkbenchWindowAdvisor {
    BatonWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        window.setTitle("Baton");
        window.setInitialSize(new Point(1366, 768));
        window.setShowCoolBar(false);
        window.setShowPerspectiveBar(false);
    }
}
