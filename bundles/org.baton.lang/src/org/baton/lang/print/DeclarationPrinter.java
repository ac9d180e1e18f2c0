package org.baton.lang.print;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.baton.lang.Syntax;
import org.baton.model.Choice;
import org.baton.model.Claim;
import org.baton.model.Constraint;
import org.baton.model.Definition;
import org.baton.model.Effect;
import org.baton.model.Element;
import org.baton.model.Expectation;
import org.baton.model.Fragment;
import org.baton.model.Handler;
import org.baton.model.Holding;
import org.baton.model.Import;
import org.baton.model.InformationElement;
import org.baton.model.Invocation;
import org.baton.model.Keep;
import org.baton.model.KnownFinding;
import org.baton.model.Member;
import org.baton.model.NamedScenario;
import org.baton.model.Node;
import org.baton.model.Omission;
import org.baton.model.PathEnd;
import org.baton.model.Requirement;
import org.baton.model.Step;
import org.baton.model.Term;
import org.baton.model.UserPlaneClaim;

/** Prints any one element of a file. */
final class DeclarationPrinter {

    private DeclarationPrinter() {}

    static Doc print(Element element, Columns columns) {
        if (element instanceof Step it) {
            return StepPrinter.print(it, columns);
        } else if (element instanceof Term it) {
            return TermPrinter.print(it);
        } else if (element instanceof Import it) {
            return Doc.text("import " + it.getName());
        } else if (element instanceof Node it) {
            return it.eContainer() instanceof Fragment ? parameter(it) : node(it, columns);
        } else if (element instanceof Definition it) {
            return definition(it);
        } else if (element instanceof Fragment it) {
            return fragment(it);
        } else if (element instanceof Constraint it) {
            return Doc.of(Words.prose("refuse", it.getReason()), ExpressionPrinter.guard(it.getCondition()));
        } else if (element instanceof NamedScenario it) {
            return scenario(it);
        } else if (element instanceof Omission it) {
            return Words.prose("omit", it.getText());
        } else if (element instanceof Handler it) {
            return Doc.of(
                    it.getTimer() == null ? "on cancel " : "on expiry " + it.getTimer() + " ",
                    StepPrinter.block(it.getSteps()));
        } else if (element instanceof Expectation it) {
            return Doc.of(
                    "expect",
                    ExpressionPrinter.guard(it.getCondition()),
                    " ",
                    Lines.of(it.getClaims(), DeclarationPrinter::claim).block());
        } else if (element instanceof KnownFinding it) {
            String head =
                    "known " + it.getRule() + " of " + holding(it.getHolding()) + " at " + Words.quoted(it.getStep());
            return Doc.of(
                    head,
                    Words.meaning(Objects.toString(it.getReason(), "")),
                    ExpressionPrinter.guard(it.getCondition()));
        }
        return detail(element);
    }

    private static Doc detail(Element element) {
        if (element instanceof Claim claim) {
            return claim(claim);
        }
        if (element instanceof Effect effect) {
            return EffectPrinter.print(effect);
        }
        return element instanceof Member member
                ? ExpressionPrinter.member(member)
                : ActivityPrinter.ie((InformationElement) element);
    }

    private static Doc node(Node node, Columns columns) {
        String head = columns.start(node) + Words.quotedAfter("", node.getLabel());
        return Doc.of(
                head.stripTrailing() + Words.quotedAfter(" at ", node.getAddress()),
                node.getPlayedBy() == null
                        ? ""
                        : Doc.next(
                                "played by " + node.getPlayedBy().getName() + " unless ",
                                node.getSeparation() == null ? "" : ExpressionPrinter.print(node.getSeparation())),
                ExpressionPrinter.guard(node.getPresence()));
    }

    private static Doc parameter(Node node) {
        return Doc.text(node.getName()
                + (node.isOptional() ? "?" : "")
                + (node.getTypes().isEmpty() ? "" : ": " + String.join(" | ", node.getTypes())));
    }

    private static Doc definition(Definition definition) {
        if (definition.eContainer() instanceof Invocation) {
            return ActivityPrinter.argument(definition);
        }
        String sign = definition.eContainer() instanceof Fragment ? "$" : "define $";
        return Doc.of(sign + definition.getName(), ExpressionPrinter.assigned("=", definition.getValue()));
    }

    private static Doc fragment(Fragment fragment) {
        List<Doc> parameters = Stream.concat(
                        fragment.getNodes().stream().map(DeclarationPrinter::parameter),
                        fragment.getParameters().stream().map(DeclarationPrinter::definition))
                .toList();
        Doc list = Doc.of(" (", Doc.group(Doc.indent(Doc.indent(new Doc.Break("")), Doc.commas(parameters))), ")");
        return Doc.of(
                (fragment.isState() ? "state " : "fragment ")
                        + fragment.getName()
                        + Words.quotedAfter(" ", fragment.getTitle()),
                parameters.isEmpty() ? "" : list,
                Words.origin(fragment.getSpecification(), fragment.getClause()) + " ",
                StepPrinter.block(fragment.getSteps()));
    }

    private static Doc scenario(NamedScenario scenario) {
        List<Doc> choices = new ArrayList<>();
        for (Choice choice : scenario.getChoices()) {
            String value = choice.getValue();
            choices.add(Doc.text(choice.getName() + " = " + (Syntax.isWord(value) ? value : Words.quoted(value))));
        }
        if (scenario.getCancelAfter() != null) {
            choices.add(Doc.text("cancel after " + Words.quoted(scenario.getCancelAfter())));
        }
        if (scenario.getLost() != null) {
            choices.add(Doc.text((scenario.isLostOnce() ? "lose once " : "lose ") + Words.quoted(scenario.getLost())));
        }
        return Doc.of(
                "scenario " + scenario.getName() + " " + Words.quoted(scenario.getTitle()),
                Words.meaning(scenario.getDescription()),
                choices.isEmpty() ? "" : Doc.next("with ", Doc.commas(choices)));
    }

    private static Doc claim(Claim claim) {
        Doc doc;
        if (claim instanceof Keep it) {
            doc = Doc.of(
                    "keep ",
                    Doc.commas(it.getHoldings().stream()
                            .map(holding -> Doc.text(holding(holding)))
                            .toList()));
        } else if (claim instanceof Requirement it) {
            doc = Doc.of(Words.prose("require", it.getText()), ":", Doc.next(ExpressionPrinter.print(it.getTest())));
        } else {
            UserPlaneClaim it = (UserPlaneClaim) claim;
            String node = it.getEnd() == PathEnd.ABSENT
                    ? ""
                    : (it.getEnd() == PathEnd.THROUGH ? " " : " at ")
                            + it.getNode().getName();
            doc = Doc.text("user plane " + it.getEnd() + node);
        }
        return Doc.of(doc, ExpressionPrinter.guard(claim.getCondition()));
    }

    private static String holding(Holding holding) {
        return holding.getNode().getName() + Words.after(":", holding.getResource());
    }
}
