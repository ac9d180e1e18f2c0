package org.baton.engine.internal;

import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Role;
import org.baton.engine.trace.Rule;
import org.baton.lang.BadInputException;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.model.Invocation;
import org.baton.model.Node;
import org.baton.model.Routine;
import org.eclipse.jdt.annotation.Nullable;

/** The parts of one run, wired together. */
record Run(
        Program program,
        Choices choices,
        Journal journal,
        Contexts contexts,
        Order order,
        Evaluator evaluator,
        Timers timers,
        Effects effects,
        Recorder recorder,
        Requests requests) {
    static Run of(Program program, Choices choices, Cast cast) {
        int roles = program.procedure().getNodes().size();
        Journal journal = new Journal();
        Contexts contexts = new Contexts(cast.lifelines(), roles);
        Order order = new Order(roles);
        Evaluator evaluator = new Evaluator(program, choices, contexts, journal);
        Timers timers = new Timers(program, choices, contexts, order, journal);
        Effects effects = new Effects(contexts, evaluator, timers, journal);
        Recorder recorder = new Recorder(contexts, order, journal);
        return new Run(
                program,
                choices,
                journal,
                contexts,
                order,
                evaluator,
                timers,
                effects,
                recorder,
                new Requests(program.vocabulary()));
    }

    Routine routine(Invocation invocation) {
        if (!program.routines().containsKey(invocation.getRoutine())) {
            throw new BadInputException(Location.of(invocation), "unknown fragment '" + invocation.getRoutine() + "'");
        }
        return program.routines().get(invocation.getRoutine());
    }

    /** The role that a step names; a fault if the scenario does not have it. */
    @Nullable
    Role actor(Node node, Scope scope) {
        Role role = scope.role(node);
        if (role == null) {
            journal.fault(
                    Rule.ABSENT_NODE,
                    node.getName(),
                    "a step needs " + node.getName() + ", which this scenario does not have");
        }
        return role;
    }
}
