package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Models.isSound;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.content;
import static org.baton.lang.syntax.Tokens.contentOrNull;
import static org.baton.lang.syntax.Tokens.nameOf;
import static org.baton.lang.syntax.Tokens.word;
import static org.baton.lang.syntax.Tokens.wordOrNull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.baton.lang.antlr.BatonParser.ChoiceContext;
import org.baton.lang.antlr.BatonParser.ClaimContext;
import org.baton.lang.antlr.BatonParser.ConstraintDeclarationContext;
import org.baton.lang.antlr.BatonParser.DeclarationContext;
import org.baton.lang.antlr.BatonParser.ExpectDeclarationContext;
import org.baton.lang.antlr.BatonParser.GuardContext;
import org.baton.lang.antlr.BatonParser.HandlerDeclarationContext;
import org.baton.lang.antlr.BatonParser.HoldingContext;
import org.baton.lang.antlr.BatonParser.KeepClaimContext;
import org.baton.lang.antlr.BatonParser.KnownDeclarationContext;
import org.baton.lang.antlr.BatonParser.NameContext;
import org.baton.lang.antlr.BatonParser.NodeDeclarationContext;
import org.baton.lang.antlr.BatonParser.OmissionDeclarationContext;
import org.baton.lang.antlr.BatonParser.RequireClaimContext;
import org.baton.lang.antlr.BatonParser.ScenarioDeclarationContext;
import org.baton.lang.antlr.BatonParser.StartDeclarationContext;
import org.baton.lang.antlr.BatonParser.StepDeclarationContext;
import org.baton.lang.antlr.BatonParser.UserPlaneClaimContext;
import org.baton.model.Choice;
import org.baton.model.Claim;
import org.baton.model.Constraint;
import org.baton.model.Expectation;
import org.baton.model.Handler;
import org.baton.model.Holding;
import org.baton.model.Keep;
import org.baton.model.KnownFinding;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Omission;
import org.baton.model.PathEnd;
import org.baton.model.Procedure;
import org.baton.model.Requirement;
import org.baton.model.UserPlaneClaim;

/** Builds the declarations that only a procedure has. */
final class ProcedureBuilder {
    private final Procedure procedure;
    private final ExpressionBuilder expressions;
    private final StepBuilder steps;
    private final Problems problems;
    private final Map<DeclarationContext, Node> declared = new IdentityHashMap<>();

    ProcedureBuilder(Procedure procedure, ExpressionBuilder expressions, Problems problems) {
        this.procedure = procedure;
        this.expressions = expressions;
        this.steps = new StepBuilder(expressions, problems);
        this.problems = problems;
    }

    /** Comes first, because a line may name a node that is declared below it. */
    void declareNodes(List<DeclarationContext> lines, Map<String, Node> byName) {
        for (DeclarationContext line : lines) {
            if (line instanceof NodeDeclarationContext role) {
                Node node = at(line, NEW.createNode());
                node.setName(nameOf(node, role.id.start));
                append(procedure.getNodes(), node);
                declared.put(line, node);
                byName.putIfAbsent(node.getName(), node);
            }
        }
    }

    void add(DeclarationContext line) {
        if (line instanceof StepDeclarationContext step) {
            steps.add(step.statement(), procedure.getSteps());
        } else if (line instanceof NodeDeclarationContext role) {
            describe(declared.get(line), role);
        } else if (line instanceof ConstraintDeclarationContext constraint) {
            append(procedure.getConstraints(), constraint(constraint));
        } else if (line instanceof ScenarioDeclarationContext scenario) {
            append(procedure.getScenarios(), scenario(scenario));
        } else if (line instanceof OmissionDeclarationContext omit) {
            Omission omission = at(line, NEW.createOmission());
            omission.setText(Values.text(omit.text()));
            append(procedure.getOmissions(), omission);
        } else if (line instanceof StartDeclarationContext start) {
            steps.addAll(start.block(), procedure.getStart());
        } else if (line instanceof HandlerDeclarationContext on) {
            Handler handler = at(line, NEW.createHandler());
            if (on.name() != null) {
                handler.setTimer(nameOf(handler, on.name().start));
            }
            steps.addAll(on.block(), handler.getSteps());
            append(procedure.getHandlers(), handler);
        } else if (line instanceof ExpectDeclarationContext expect) {
            append(procedure.getExpectations(), expectation(expect));
        } else {
            append(procedure.getKnownFindings(), known((KnownDeclarationContext) line));
        }
    }

    private void describe(Node node, NodeDeclarationContext line) {
        if (line.type != null) {
            node.getTypes().add(word(line.type));
        }
        node.setLabel(contentOrNull(line.caption));
        node.setAddress(contentOrNull(line.address));
        if (line.player != null) {
            node.setPlayedBy(expressions.node(line.player));
        }
        node.setSeparation(expressions.expressionOrNull(line.separation));
        node.setPresence(expressions.guard(line.guard()));
    }

    private Constraint constraint(ConstraintDeclarationContext line) {
        Constraint constraint = at(line, NEW.createConstraint());
        constraint.setReason(Values.text(line.text()));
        constraint.setCondition(expressions.guard(line.guard()));
        return constraint;
    }

    private NamedScenario scenario(ScenarioDeclarationContext line) {
        NamedScenario scenario = at(line, NEW.createNamedScenario());
        scenario.setName(nameOf(scenario, line.name().start));
        scenario.setTitle(content(line.title));
        scenario.setDescription(Values.text(line.text()));
        for (ChoiceContext part : line.choice()) {
            if (part.step == null) {
                Choice choice = at(part, NEW.createChoice());
                choice.setName(word(part.name()));
                choice.setValue(part.word() == null ? content(part.stop) : word(part.word()));
                append(scenario.getChoices(), choice);
            } else {
                mishap(scenario, part);
            }
        }
        return scenario;
    }

    private void mishap(NamedScenario scenario, ChoiceContext part) {
        boolean cancels = part.cancel != null;
        if ((cancels ? scenario.getCancelAfter() : scenario.getLost()) != null) {
            problems.error(
                    scenario, cancels ? "a scenario can cancel only once" : "a scenario can lose only one message");
        } else if (cancels) {
            scenario.setCancelAfter(content(part.step));
        } else {
            scenario.setLost(content(part.step));
            scenario.setLostOnce(part.once != null);
        }
    }

    private Expectation expectation(ExpectDeclarationContext line) {
        Expectation expectation = at(line, NEW.createExpectation());
        expectation.setCondition(expressions.guard(line.guard()));
        for (ClaimContext part : line.claim()) {
            if (isSound(part)) {
                Claim claim = at(part, claim(part));
                claim.setCondition(expressions.guard(part.getRuleContext(GuardContext.class, 0)));
                append(expectation.getClaims(), claim);
            }
        }
        return expectation;
    }

    private Claim claim(ClaimContext line) {
        if (line instanceof KeepClaimContext kept) {
            Keep keep = NEW.createKeep();
            for (HoldingContext part : kept.holding()) {
                append(keep.getHoldings(), holding(part));
            }
            return keep;
        }
        if (line instanceof RequireClaimContext required) {
            Requirement requirement = NEW.createRequirement();
            requirement.setText(Values.text(required.text()));
            requirement.setTest(expressions.expression(required.expression()));
            return requirement;
        }
        UserPlaneClaim claim = NEW.createUserPlaneClaim();
        claim.setEnd(PathEnd.get(line.getChild(2).getText()));
        NameContext node = ((UserPlaneClaimContext) line).name();
        if (node != null) {
            claim.setNode(expressions.node(node));
        }
        return claim;
    }

    private Holding holding(HoldingContext phrase) {
        Holding holding = at(phrase, NEW.createHolding());
        holding.setNode(expressions.node(phrase.node));
        holding.setResource(wordOrNull(phrase.resource));
        return holding;
    }

    private KnownFinding known(KnownDeclarationContext line) {
        KnownFinding known = at(line, NEW.createKnownFinding());
        known.setRule(word(line.ruleName));
        known.setHolding(holding(line.holding()));
        known.setStep(content(line.step));
        known.setReason(Values.text(line.text()));
        known.setCondition(expressions.guard(line.guard()));
        return known;
    }
}
