package org.baton.ui.editor;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import org.baton.lang.Problem;
import org.baton.ui.commands.Commands;
import org.baton.ui.design.DesignPage;
import org.baton.ui.editor.ProcedureEditor.Page;
import org.baton.ui.session.Session;
import org.baton.ui.sheet.Dialogs;
import org.baton.ui.source.SourcePage;
import org.baton.ui.widgets.Banner;
import org.baton.ui.widgets.Prose;
import org.baton.ui.widgets.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IMemento;

/** The three pages of an editor, each under a banner. Design and Source are made when they are first turned to. */
final class Pages {
    private final Session session;
    private final ProcedureEditor editor;
    private final Map<Page, Composite> holders = new EnumMap<>(Page.class);
    private final Map<Page, Banner> banners = new EnumMap<>(Page.class);
    private final Player player;
    private Optional<DesignPage> design = Optional.empty();
    private Optional<SourcePage> source = Optional.empty();
    private Page front = Page.PLAY;
    private boolean changedOnDisk;

    Pages(Composite tabs, Session session, ProcedureEditor editor, Optional<IMemento> played) {
        this.session = session;
        this.editor = editor;
        for (Page page : Page.values()) {
            Composite holder = Widgets.column(new Composite(tabs, SWT.NONE));
            holders.put(page, holder);
            banners.put(
                    page,
                    new Banner(
                            holder,
                            session.document().isReadOnly() ? Banner.Tone.NOTE : Banner.Tone.WARNING,
                            () -> {}));
        }
        player = new Player(holders.get(Page.PLAY), session, editor, this::reload, played);
        session.follow(tabs, news -> {
            if (news == Session.News.ANALYSIS) {
                refreshBanners();
            }
        });
        refreshBanners();
    }

    Session session() {
        return session;
    }

    Map<Page, Composite> holders() {
        return holders;
    }

    SourcePage source() {
        if (source.isEmpty()) {
            source = Optional.of(Widgets.filling(new SourcePage(holders.get(Page.SOURCE), session)));
            holders.get(Page.SOURCE).layout(true, true);
        }
        return source.get();
    }

    private DesignPage design() {
        if (design.isEmpty()) {
            design = Optional.of(Widgets.filling(new DesignPage(holders.get(Page.DESIGN), session)));
            holders.get(Page.DESIGN).layout(true, true);
        }
        return design.get();
    }

    /** What the editor can be adapted to. */
    Stream<Object> parts(Page page) {
        Stream<Object> played = player.page().stream().flatMap(it -> Stream.of(it, it.playback()));
        Stream<Object> edited = Stream.<Object>concat(
                design.filter(it -> page == Page.DESIGN).stream(), source.filter(it -> page == Page.SOURCE).stream());
        return Stream.concat(Stream.concat(Stream.of(session), played), edited);
    }

    /** The selection carries over. */
    void turnTo(Page page) {
        if (page == front) {
            return;
        }
        session.commitEntry();
        session.settle();
        switch (front) {
            case PLAY -> player.giveSelection();
            case DESIGN -> design().setInSight(false);
            case SOURCE -> source().setInSight(false);
        }
        front = page;
        switch (page) {
            case PLAY -> player.takeSelection();
            case DESIGN -> design().setInSight(true);
            case SOURCE -> source().setInSight(true);
        }
    }

    void focus(Page page) {
        Composite holder = holders.get(page);
        holder.getChildren()[holder.getChildren().length - 1].setFocus();
    }

    /** Follows a file that another program has changed, unless edits would be lost by that. */
    void checkDisk() {
        if (!holders.get(Page.PLAY).isDisposed()) {
            changedOnDisk = session.document().isChangedOnDisk();
            if (changedOnDisk && !session.document().isDirty()) {
                reload(false);
            }
            refreshBanners();
        }
    }

    private void reload() {
        reload(true);
    }

    private void reload(boolean asked) {
        try {
            session.document().reload();
            changedOnDisk = false;
            session.settle();
        } catch (BadInputException e) {
            if (asked) {
                Dialogs.refuse(session.shell(), "Not Loaded", e);
            }
        }
    }

    private void refreshBanners() {
        banners.forEach((page, banner) -> {
            Prose prose = notice(page);
            if (prose.isEmpty()) {
                banner.clear();
            } else {
                banner.say(prose);
            }
        });
    }

    private Prose notice(Page page) {
        Prose prose = new Prose();
        if (session.document().isReadOnly()) {
            return page == Page.PLAY
                    ? prose
                    : prose.text("Shipped procedures are read-only. ")
                            .link("Edit a copy", () -> Commands.run("editCopy"));
        }
        if (changedOnDisk) {
            prose.text("The file has been changed on disk. ")
                    .link("Load it", this::reload)
                    .text(" in place of your edits, which Undo brings back. ");
        }
        boolean explained =
                page == Page.SOURCE || page == Page.PLAY && player.page().isEmpty();
        if (session.isBroken() && !explained) {
            Problem first = session.analysed().analysis().errors().get(0);
            prose.text(
                            session.shown().isPresent()
                                    ? "The text has errors, so this is its last good version. "
                                    : "The text has errors. ")
                    .link("Line " + first.location().line() + ": " + first.message(), () -> {
                        editor.show(Page.SOURCE);
                        source().goTo(first.location());
                    });
        } else if (page == Page.PLAY && !explained) {
            player.refusal()
                    .ifPresent(
                            cause -> prose.text("This is an earlier version. The new one cannot be played: " + cause));
        }
        return prose;
    }
}
