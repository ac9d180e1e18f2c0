package org.baton.engine.verify;

import java.util.ArrayList;
import java.util.List;
import org.baton.engine.internal.Ending;
import org.baton.engine.plane.PacketPath;
import org.baton.engine.plane.UserPlane;
import org.baton.engine.trace.Finding;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Route;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.Rule;
import org.baton.engine.trace.Trace;
import org.baton.model.Claim;
import org.baton.model.Expectation;
import org.baton.model.PathEnd;
import org.baton.model.Requirement;
import org.baton.model.UserPlaneClaim;

/** Judges the end of one run. */
public final class Audit {
    private final Trace trace;
    private final Ending ending;
    private final List<Claim> claims = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();

    private Audit(Trace trace) {
        this.trace = trace;
        ending = new Ending(trace);
        for (Expectation expectation : trace.program().procedure().getExpectations()) {
            if (!trace.stalled() && ending.holds(expectation.getCondition())) {
                expectation.getClaims().stream()
                        .filter(claim -> ending.holds(claim.getCondition()))
                        .forEach(claims::add);
            }
        }
    }

    /** What is wrong at the end; the faults on the way are in the trace. A stalled run has only its leaks. */
    public static List<Finding> of(Trace trace) {
        Audit audit = new Audit(trace);
        Leftovers leftovers = new Leftovers(trace, audit.ending, audit.claims);
        audit.findings.addAll(leftovers.leaks());
        if (!trace.stalled()) {
            audit.findings.addAll(leftovers.danglingTunnels());
            audit.claims.forEach(audit::check);
            audit.unanswered();
        }
        return List.copyOf(audit.findings);
    }

    private void check(Claim claim) {
        if (claim instanceof Requirement requirement && !ending.holds(requirement.getTest())) {
            add(Rule.REQUIREMENT, requirement.getText(), "at the end this does not hold: " + requirement.getText());
        } else if (claim instanceof UserPlaneClaim plane) {
            userPlane(plane);
        }
    }

    /** Every bearer must meet the claim: in both directions if it is to work, else in the downlink. */
    private void userPlane(UserPlaneClaim claim) {
        UserPlane plane = new UserPlane(trace.last().snapshot());
        Role role = claim.getNode() == null ? null : ending.role(claim.getNode());
        String node = role == null ? "" : role.node().id();
        String subject =
                claim.getNode() == null ? "user plane" : claim.getNode().getName();
        String wanted =
                switch (claim.getEnd()) {
                    case THROUGH -> "run through " + subject;
                    case BUFFERED -> "be buffered at " + subject;
                    case DROPPED -> "be dropped at " + subject;
                    case ABSENT -> "be gone";
                };
        if (plane.bearers().isEmpty() && claim.getEnd() != PathEnd.ABSENT) {
            add(Rule.USER_PLANE, subject, "the user plane should " + wanted + ", but there is no bearer");
        }
        for (String bearer : plane.bearers()) {
            boolean downlinkFails = !meets(plane.downlink(bearer), claim.getEnd(), node);
            if (downlinkFails
                    || claim.getEnd() == PathEnd.THROUGH && !meets(plane.uplink(bearer), PathEnd.THROUGH, node)) {
                PacketPath path = downlinkFails ? plane.downlink(bearer) : plane.uplink(bearer);
                add(
                        Rule.USER_PLANE,
                        subject,
                        "the " + (downlinkFails ? "downlink" : "uplink") + " of bearer " + bearer + " should " + wanted
                                + ", but is " + (path.nodes().isEmpty() ? "gone" : path));
                return;
            }
        }
    }

    private static boolean meets(PacketPath path, PathEnd end, String node) {
        List<String> nodes = path.nodes();
        boolean endsThere = !nodes.isEmpty() && nodes.get(nodes.size() - 1).equals(node);
        return switch (end) {
            case THROUGH -> path.arrives() && !path.forwarded() && nodes.contains(node);
            case BUFFERED -> path.end() == PacketPath.End.BUFFERED && endsThere;
            case DROPPED -> path.end() == PacketPath.End.DROPPED && endsThere;
            case ABSENT -> nodes.isEmpty();
        };
    }

    private void unanswered() {
        for (int seq : trace.openRequests()) {
            Row request = trace.row(seq);
            Route route = request.route();
            String detail = route.to() + " never answers the " + request.name() + " of " + route.from();
            findings.add(new Finding(Rule.UNANSWERED, route.from() + ":" + request.name(), seq, detail));
        }
    }

    private void add(Rule rule, String subject, String detail) {
        findings.add(new Finding(rule, subject, trace.last().seq(), detail));
    }
}
