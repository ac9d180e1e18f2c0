package org.baton.lang.check;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.baton.lang.BadInputException;
import org.baton.lang.Program;
import org.baton.lang.Syntax;
import org.baton.lang.check.Scope.Reach;
import org.baton.lang.syntax.Problems;
import org.baton.model.Choice;
import org.baton.model.Claim;
import org.baton.model.Expectation;
import org.baton.model.Handler;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Procedure;
import org.baton.model.Requirement;
import org.eclipse.jdt.annotation.Nullable;

/** Checks the declarations that only a procedure has. */
final class ProcedureCheck {
    /** Durations and latencies depend on the dictionary and the nodes; playing the scenario checks them. */
    private static final Pattern TIMING = Pattern.compile("(timer|latency)-.+");

    private final Program program;
    private final ExpressionCheck expressions;
    private final Problems problems;

    ProcedureCheck(Program program, ExpressionCheck expressions, Problems problems) {
        this.program = program;
        this.expressions = expressions;
        this.problems = problems;
    }

    void check(Procedure procedure) {
        nodes(procedure.getNodes());
        procedure.getConstraints().forEach(it -> expressions.condition(it.getCondition(), Scope.of(Reach.OPTIONS)));
        Checks.unique(procedure.getScenarios(), "the scenario", NamedScenario::getName, problems);
        Set<String> choosable = new LinkedHashSet<>();
        procedure.getOptions().forEach(option -> choosable.add(option.getName()));
        choosable.addAll(program.settings().keySet());
        if (procedure == program.root()) {
            procedure.getScenarios().forEach(scenario -> scenario(scenario, choosable));
        }
        Scope scope = Scope.of(procedure);
        new StepCheck(procedure, program, expressions, problems).check(procedure.getStart(), scope, true);
        StepCheck steps = new StepCheck(procedure, program, expressions, problems);
        steps.check(procedure.getSteps(), scope, false);
        Checks.unique(
                procedure.getHandlers(),
                "the handler",
                it -> it.getTimer() == null ? "on cancel" : "on expiry " + it.getTimer(),
                problems);
        for (Handler handler : procedure.getHandlers()) {
            if (handler.getTimer() != null) {
                expressions.timer(handler, handler.getTimer());
            }
            steps.check(handler.getSteps(), scope, false);
        }
        procedure.getExpectations().forEach(expectation -> expectation(expectation, scope));
        procedure.getKnownFindings().forEach(known -> expressions.condition(known.getCondition(), scope));
    }

    private void nodes(List<Node> nodes) {
        Checks.unique(nodes, "the node", Node::getName, problems);
        Cycles<Node> players = new Cycles<>(
                "the 'played by' clauses",
                Node::getName,
                node -> node.getPlayedBy() == null ? Map.of() : Map.of(node, node.getPlayedBy()),
                problems);
        for (Node node : nodes) {
            players.check(node);
            node.getTypes().forEach(type -> expressions.nodeType(node, type));
            expressions.condition(node.getPresence(), Scope.of(Reach.OPTIONS));
            expressions.condition(node.getSeparation(), Scope.of(Reach.OPTIONS));
        }
        List<Node> alwaysThere = nodes.stream()
                .filter(it -> it.getAddress() != null && it.getPresence() == null && it.getPlayedBy() == null)
                .toList();
        Checks.unique(alwaysThere, "the address", Node::getAddress, problems);
    }

    private void scenario(NamedScenario scenario, Set<String> choosable) {
        Checks.unique(scenario.getChoices(), "the option", Choice::getName, problems);
        for (Choice choice : scenario.getChoices()) {
            String name = choice.getName();
            boolean isOption = program.options().containsKey(name);
            if (isOption && choosable.contains(name)) {
                expressions.optionValue(
                        choice,
                        name,
                        choice.getValue(),
                        program.options().get(name).values());
            } else if (isOption) {
                problems.error(choice, "this procedure does not offer '" + name + "'; add the line: option " + name);
            } else if (!choosable.contains(name) && !TIMING.matcher(name).matches()) {
                problems.unknown(choice, "option", name, choosable);
            }
            if (scenario.getCancelAfter() != null
                    && name.equals("outcome")
                    && !choice.getValue().equals("cancel")) {
                problems.error(choice, "a cancel contradicts outcome = " + choice.getValue());
            }
        }
        step(scenario, scenario.getCancelAfter());
        step(scenario, scenario.getLost());
    }

    /** Whether the scenario reaches it shows only when it is played. */
    private void step(NamedScenario scenario, @Nullable String step) {
        try {
            if (step != null) {
                Syntax.stepName(step);
            }
        } catch (BadInputException e) {
            problems.error(scenario, e.getMessage());
        }
    }

    private void expectation(Expectation expectation, Scope scope) {
        expressions.condition(expectation.getCondition(), scope);
        for (Claim claim : expectation.getClaims()) {
            expressions.condition(claim.getCondition(), scope);
            if (claim instanceof Requirement requirement) {
                expressions.condition(requirement.getTest(), scope);
            }
        }
    }
}
