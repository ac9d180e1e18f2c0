package org.baton.ui.help;

import java.util.List;
import org.baton.lang.CsvTable;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Reading;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.program.Program;
import org.eclipse.ui.handlers.HandlerUtil;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/** The version, and the libraries with their licences. */
@NonNullByDefault({})
public final class About extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Version version = FrameworkUtil.getBundle(About.class).getVersion();
        Prose prose = new Prose()
                .bold("Baton " + version.getMajor() + "." + version.getMinor() + "." + version.getMicro())
                .muted("    build " + version.getQualifier() + ", Java "
                        + Runtime.version().feature())
                .line()
                .text("Executes 3GPP mobility procedures, and shows what every node holds at every step.")
                .line()
                .muted("Settings and the log are in " + Platform.getLocation().toOSString())
                .heading("Third-party software");
        try (CsvTable table =
                CsvTable.open("licences.csv", About.class.getResourceAsStream("/licences.csv"), List.of("library"))) {
            table.forEach(row -> prose.line()
                    .text(row.cell(0) + "  ")
                    .muted(row.cell(1) + "  ")
                    .link("Home page", () -> Program.launch(row.cell(2))));
        }
        Reading.open(HandlerUtil.getActiveShell(event), "About Baton", prose);
        return null;
    }
}
