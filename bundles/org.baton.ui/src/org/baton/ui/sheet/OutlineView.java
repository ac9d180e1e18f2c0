package org.baton.ui.sheet;

import java.util.List;
import java.util.function.Consumer;
import org.baton.edit.assist.Topic;
import org.baton.edit.design.Spot;
import org.baton.model.Alternative;
import org.baton.model.Unit;
import org.baton.ui.session.Session;
import org.baton.ui.session.SessionView;
import org.baton.ui.widgets.Line;
import org.baton.ui.widgets.LineTree;
import org.baton.ui.widgets.Prose;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;

/** The declarations and the steps of the file, as a tree. */
public final class OutlineView extends SessionView {
    public static final String ID = "org.baton.ui.outline";

    /** Longer lists start closed. */
    private static final int MOST_OPEN = 40;

    @Override
    protected void createContent(Composite column, Session session) {
        LineTree tree = new LineTree(column);
        tree.onSelect(line -> {
            if (line.subject() instanceof EObject element) {
                session.reveal(Spot.of(element));
            }
        });
        Consumer<Session.News> refresh = news -> session.shown().ifPresent(source -> {
            tree.deselect();
            if (news == Session.News.ANALYSIS) {
                tree.show(lines(Topic.outline(source.program().root())));
            }
            EObject selected = session.selected();
            tree.select(selected instanceof Alternative it ? it.getBranches().get(0) : selected);
        });
        session.follow(column, refresh);
        refresh.accept(Session.News.ANALYSIS);
    }

    private static List<Line> lines(List<Topic> topics) {
        return topics.stream().map(OutlineView::line).toList();
    }

    private static Line line(Topic topic) {
        boolean heading = topic.element().filter(it -> !(it instanceof Unit)).isEmpty();
        Line line = new Line(topic.text(), heading ? new Prose().bold(topic.text()) : new Prose().text(topic.text()));
        topic.element().ifPresent(line::subject);
        int size = topic.below().size();
        return size == 0 ? line : line.addLater(() -> lines(topic.below())).open(!heading && size <= MOST_OPEN);
    }
}
