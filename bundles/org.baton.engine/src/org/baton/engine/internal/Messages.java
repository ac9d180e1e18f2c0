package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.baton.engine.Tunable;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.RowKind;
import org.baton.engine.trace.Rule;
import org.baton.engine.value.Value;
import org.baton.lang.Location;
import org.baton.model.InformationElement;
import org.baton.model.Message;
import org.baton.model.Node;
import org.baton.model.Protocol;

/** Plays a message: its IEs leave the sender's context and enter the receiver's, unless it is lost. */
final class Messages {
    private static final String WHY_INFERRED = "The clause does not cover loss; the protocol itself repeats a request.";

    private final Run run;
    private final Plan plan;
    private int addedRows;

    Messages(Run run, Plan plan) {
        this.run = run;
        this.plan = plan;
    }

    /** The number that the row has in a run without retransmissions. */
    int plannedRow(int seq) {
        return seq - addedRows;
    }

    /** Between two roles of one node. */
    void handOver(Message message, Role from, Role to, Scope scope) {
        run.recorder().withoutRow(() -> {
            List<InformationElement> present = new ArrayList<>();
            List<Ie> ies = compose(message, run.contexts().inside(scope, from), present);
            receive(message, present, ies, to, scope);
        });
    }

    void send(Message message, Role from, Role to, Draft draft, Scope scope) {
        Recorder recorder = run.recorder();
        Link link = link(message, from, to, scope);
        int seq = run.journal().seq();
        Recorder.Span span = recorder.begin(draft, from, 0, link.latencyMs(run.choices()));
        List<InformationElement> present = new ArrayList<>();
        List<Ie> ies = carried(compose(message, run.contexts().inside(scope, from), present));
        Route route =
                new Route(from.node().id(), relays(message, scope), to.node().id(), link.name(), link.protocol());
        Transmission sent = new Transmission(seq, from, to, route, link, message.getName(), ies);
        Draft arriving = draft;
        if (seq == plan.lose()) {
            recorder.add(draft, span, RowKind.MESSAGE, route, sent.name(), ies, true);
            arriving =
                    draft.added("Sent again, unchanged. " + draft.commentary().explanation(), WHY_INFERRED);
            span = retransmit(sent, draft);
            ies = carried(ies);
            addedRows = run.journal().seq() - seq;
        }
        recorder.reaches(span, to);
        receive(message, present, ies, to, scope);
        run.requests().delivered(sent);
        recorder.add(arriving, span, RowKind.MESSAGE, route, sent.name(), ies, false);
    }

    /** Adds the rows up to the transmission that arrives, and begins that. A lost answer makes the requester repeat. */
    private Recorder.Span retransmit(Transmission lost, Draft draft) {
        Recorder recorder = run.recorder();
        Transmission answered = run.requests().answeredBy(lost);
        Transmission request = answered == null ? lost : answered;
        Protocol protocol = run.program()
                .vocabulary()
                .protocol(lost.link().protocol())
                .filter(it ->
                        it.getRetransmissions() > 0 && !request.link().answers().isEmpty())
                .orElseThrow(() -> new Jump(Jump.Target.EXPIRY));
        String timer = protocol.getRetransmitTimer();
        long latency = lost.link().latencyMs(run.choices());
        long sentAt = recorder.rows().get(request.seq()).timeMs() - latency;
        for (int attempt = 1; ; attempt++) {
            boolean givesUp = attempt > protocol.getRetransmissions();
            String why = "No answer to " + request.name() + " has come, so the sender "
                    + (givesUp ? "gives up." : "repeats it.");
            Draft expiry = draft.added(why, WHY_INFERRED);
            long due = sentAt + attempt * run.choices().ms(Tunable.timerName(timer), protocol.getRetransmitMs());
            Route requester = Route.at(request.route().from());
            recorder.add(
                    expiry,
                    recorder.begin(expiry, request.from(), due, 0),
                    RowKind.TIMER,
                    requester,
                    timer + " expires");
            if (givesUp) {
                throw new Jump(Jump.Target.EXPIRY);
            }
            if (answered != null) {
                Draft repeat = draft.added(
                        "The receiver knows the repeat by its sequence number, and only answers again.", WHY_INFERRED);
                Recorder.Span span = recorder.begin(repeat, answered.from(), 0, latency);
                recorder.reaches(span, answered.to());
                recorder.add(repeat, span, RowKind.MESSAGE, answered.route(), answered.name(), answered.ies(), false);
            }
            Draft again = draft.added("Sent again, unchanged, and lost again.", WHY_INFERRED);
            Recorder.Span span = recorder.begin(again, lost.from(), 0, latency);
            if (plan.loseOnce()) {
                return span;
            }
            recorder.add(again, span, RowKind.MESSAGE, lost.route(), lost.name(), lost.ies(), true);
        }
    }

    private Link link(Message message, Role from, Role to, Scope scope) {
        Value over = message.getOver() == null ? null : run.evaluator().value(message.getOver(), scope.actedBy(from));
        Link link = Link.find(run.program().vocabulary(), message.getName(), from, to, Objects.toString(over, ""));
        if (link.wrong()) {
            String where = over == null
                    ? "no interface between " + from.type() + " and " + to.type() + " carries "
                    : over + " between " + from.type() + " and " + to.type() + " cannot carry ";
            run.journal()
                    .fault(
                            Rule.WRONG_INTERFACE,
                            from.id() + ":" + message.getName(),
                            where + message.getName() + " (" + Location.of(message) + ")");
        }
        return link;
    }

    private List<String> relays(Message message, Scope scope) {
        List<String> relays = new ArrayList<>();
        for (Node node : message.getVia()) {
            Role relay = run.actor(node, scope);
            if (relay != null) {
                relays.add(relay.node().id());
            }
        }
        return List.copyOf(relays);
    }

    /** @param present gets the element of the model for each IE that is sent */
    private List<Ie> compose(Message message, Scope sender, List<InformationElement> present) {
        run.effects().apply(message.getSenderEffects(), sender);
        Evaluator evaluator = run.evaluator();
        List<Ie> ies = new ArrayList<>();
        for (InformationElement element : message.getIes()) {
            if (evaluator.holds(element.getCondition(), sender)) {
                Value value =
                        element.getValue() == null ? evaluator.text("") : evaluator.value(element.getValue(), sender);
                if (value != null) {
                    ies.add(new Ie(element.getName(), value, element.isInferred()));
                    present.add(element);
                }
            }
        }
        return ies;
    }

    private List<Ie> carried(List<Ie> ies) {
        Ie[] carried = new Ie[ies.size()];
        Arrays.setAll(carried, i -> ies.get(i).carriedBy(run.journal().seq()));
        return List.of(carried);
    }

    private void receive(Message message, List<InformationElement> present, List<Ie> ies, Role to, Scope scope) {
        run.contexts().receive(to, ies);
        Scope receiver = scope.inside(to, ies);
        for (int i = 0; i < present.size(); i++) {
            InformationElement element = present.get(i);
            if (element.getDestination() != null) {
                run.effects().store(element.getDestination(), ies.get(i).value(), true, element.isCreating(), receiver);
            }
        }
        run.effects().apply(message.getReceiverEffects(), receiver);
    }
}
