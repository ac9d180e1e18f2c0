package org.baton.ui.capture;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.baton.capture.Attempt;
import org.baton.model.Node;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Shows which node each address of an attempt is taken for, and lets the user say otherwise. */
@NonNullByDefault({})
final class NodesDialog extends Dialog {
    private final Attempt attempt;
    private final Map<String, String> chosen;

    NodesDialog(Shell parent, Attempt attempt, Map<String, String> chosenBefore) {
        super(parent);
        this.attempt = attempt;
        chosen = new HashMap<>(chosenBefore);
    }

    /** The ids of nodes, for the addresses that the user has decided. */
    Map<String, String> chosen() {
        return chosen;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Addresses and Nodes");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        Label about = new Label(area, SWT.NONE);
        about.setText("Give several addresses the same node if it has more than one.");
        GridDataFactory.fillDefaults().span(2, 1).applyTo(about);
        List<Node> nodes = attempt.program().procedure().getNodes();
        List<String> ids = nodes.stream().map(Node::getName).toList();
        List<String> labels = nodes.stream()
                .map(it -> Objects.toString(it.getLabel(), it.getName()))
                .toList();
        attempt.nodes().forEach((address, id) -> {
            new Label(area, SWT.NONE).setText(Widgets.literal(address));
            Combo choice = Widgets.wide(new Combo(area, SWT.READ_ONLY));
            choice.add("As Baton finds"
                    + (id.isEmpty() || chosen.containsKey(address) ? "" : ": " + labels.get(ids.indexOf(id))));
            labels.forEach(choice::add);
            choice.select(ids.indexOf(chosen.get(address)) + 1);
            choice.addListener(
                    SWT.Selection,
                    event -> chosen.compute(
                            address,
                            (key, old) ->
                                    choice.getSelectionIndex() == 0 ? null : ids.get(choice.getSelectionIndex() - 1)));
        });
        return area;
    }
}
