package org.baton.ui.play;

import java.util.Comparator;
import java.util.Set;
import org.baton.engine.trace.Row;
import org.baton.ui.commands.Commands;
import org.baton.ui.commands.Items;
import org.baton.ui.commands.ShowMenu;
import org.baton.ui.run.Following;
import org.baton.ui.run.Playback;
import org.baton.ui.run.Wording;
import org.baton.ui.widgets.Icon;
import org.baton.ui.widgets.Widgets;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The strip above the diagram: the buttons that step, the slider, the place in the run, and the diagram's own tools. */
final class Transport extends Composite {
    private final Playback playback;
    private final ToolItem play;
    private final Scale slider;
    private final Label place;

    Transport(Composite parent, Playback playback) {
        super(parent, SWT.NONE);
        this.playback = playback;
        GridLayoutFactory.fillDefaults().numColumns(4).margins(2, 0).applyTo(Widgets.panel(this));

        ToolBar steps = new ToolBar(this, SWT.FLAT);
        Commands.button(steps, "first");
        Commands.button(steps, "back");
        play = Commands.button(steps, "play");
        Commands.button(steps, "next");
        Commands.button(steps, "last");

        slider = Widgets.wide(new Scale(this, SWT.HORIZONTAL));
        slider.setToolTipText("Drag through the run (" + Commands.keys("slider") + ", then the arrow keys)");
        slider.addListener(SWT.Selection, event -> {
            int wanted = slider.getSelection();
            playback.setPlaying(false);
            playback.moveTo(wanted);
        });

        place = Widgets.styled(new Label(this, SWT.RIGHT), "muted");
        place.setFont(Widgets.denseFont());
        place.setToolTipText(
                "The time is virtual: latencies and timers are illustrative, and can be changed in the Scenario view.");

        ToolBar tools = new ToolBar(this, SWT.FLAT);
        Commands.button(tools, "branch");
        ToolItem show = new ToolItem(tools, SWT.PUSH);
        show.setImage(Icon.SHOW.image());
        show.setToolTipText("Choose what the diagram shows");
        Menu shown = Items.popUp(tools, menu -> ShowMenu.fill(menu, playback));
        show.addListener(SWT.Selection, event -> {
            shown.setLocation(tools.toDisplay(show.getBounds().x, tools.getSize().y));
            shown.setVisible(true);
        });
        new ToolItem(tools, SWT.SEPARATOR);
        Commands.button(tools, "zoomOut");
        Commands.button(tools, "zoomIn");
        Commands.button(tools, "zoomFit");
        Commands.button(tools, "export");

        Following.attach(playback, this, this::refresh);
    }

    void focusSlider() {
        slider.setFocus();
    }

    private void refresh(Set<Playback.Change> changes) {
        if (changes.contains(Playback.Change.RUN)) {
            Row last = playback.trace().last();
            slider.setMaximum(Math.max(1, last.seq()));
            place.setText(playback.trace().rows().stream()
                    .map(Transport::place)
                    .max(Comparator.comparingInt(String::length))
                    .orElseThrow());
            // Wide enough for any row, so that the slider keeps still.
            GridDataFactory.swtDefaults()
                    .hint(place.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + 10, SWT.DEFAULT)
                    .applyTo(place);
            requestLayout();
        }
        if (changes.contains(Playback.Change.CURSOR)) {
            slider.setSelection(playback.cursor());
            place.setText(place(playback.row()));
        }
        if (changes.contains(Playback.Change.PLAYING)) {
            play.setImage((playback.isPlaying() ? Icon.PAUSE : Icon.PLAY).image());
        }
    }

    private static String place(Row row) {
        return (row.seq() == 0 ? "start" : Wording.place(row)) + " · " + Wording.time(row.timeMs());
    }
}
