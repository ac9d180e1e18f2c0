package org.baton.lang.print;

import java.util.ArrayList;
import java.util.List;
import org.baton.model.Allocation;
import org.baton.model.BatonPackage;
import org.baton.model.ChoiceTest;
import org.baton.model.Comparison;
import org.baton.model.Composite;
import org.baton.model.Conditional;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.FunctionCall;
import org.baton.model.Junction;
import org.baton.model.Literal;
import org.baton.model.Member;
import org.baton.model.Negation;
import org.baton.model.Query;
import org.baton.model.Reference;
import org.baton.model.Segment;
import org.eclipse.jdt.annotation.Nullable;

/** Prints expressions, with only the brackets that they need. */
final class ExpressionPrinter {
    private ExpressionPrinter() {}

    /** From the loosest binding to the tightest, as in the grammar. */
    enum Level {
        ANY,
        RECORD,
        FILTER,
        OR,
        AND,
        NOT,
        COMPARISON,
        PRIMARY
    }

    static Doc print(Expression expression) {
        return print(expression, Level.ANY);
    }

    static Doc print(Expression expression, Level least) {
        Doc doc = bare(expression);
        return level(expression).compareTo(least) < 0 ? Doc.of("(", doc, ")") : doc;
    }

    static Doc guard(@Nullable Expression condition) {
        return condition == null ? Doc.NOTHING : Doc.next("when ", print(condition));
    }

    /** The sign and the value, or nothing if there is no value. */
    static Doc assigned(String sign, @Nullable Expression value) {
        return value == null ? Doc.NOTHING : Doc.of(" " + sign, Doc.hang(print(value)));
    }

    private static Level level(Expression expression) {
        if (expression instanceof Junction junction) {
            return switch (junction.getOperator()) {
                case OTHERWISE -> Level.ANY;
                case OR -> Level.OR;
                case AND -> Level.AND;
            };
        }
        return switch (expression.eClass().getClassifierID()) {
            case BatonPackage.CONDITIONAL -> Level.ANY;
            case BatonPackage.COMPOSITE -> Level.RECORD;
            case BatonPackage.FILTER -> Level.FILTER;
            case BatonPackage.NEGATION -> Level.NOT;
            case BatonPackage.COMPARISON -> Level.COMPARISON;
            default -> Level.PRIMARY;
        };
    }

    private static Doc bare(Expression expression) {
        if (expression instanceof Literal it) {
            return Doc.text(it.isNumeric() ? it.getText() : Words.quoted(it.getText()));
        } else if (expression instanceof Reference it) {
            return reference(it);
        } else if (expression instanceof Composite it) {
            Doc record = Lines.of(it.getMembers(), ExpressionPrinter::member).compact(", ");
            return it.getSource() == null
                    ? record
                    : Doc.of(record, Doc.hang("of ", print(it.getSource(), Level.RECORD)));
        } else if (expression instanceof Filter it) {
            return Doc.of(print(it.getSource(), Level.OR), Doc.next("where ", print(it.getCondition(), Level.OR)));
        } else if (expression instanceof FunctionCall it) {
            return Doc.of(
                    it.getName() + "(",
                    Doc.commas(it.getArguments().stream()
                            .map(ExpressionPrinter::print)
                            .toList()),
                    ")");
        } else if (expression instanceof Allocation it) {
            return Doc.text("new " + it.getKind());
        } else if (expression instanceof ChoiceTest it) {
            return Doc.text(
                    it.getSubject() + (it.isNegated() ? " is not " : " is ") + String.join(" | ", it.getValues()));
        } else if (expression instanceof Query it) {
            return Doc.text(it.getNode().getName() + " " + it.getKind() + " " + it.getName());
        } else if (expression instanceof Comparison it) {
            return Doc.of(
                    print(it.getLeft(), Level.PRIMARY),
                    it.isNegated() ? " !=" : " =",
                    Doc.hang(print(it.getRight(), Level.PRIMARY)));
        } else if (expression instanceof Junction it) {
            return junction(it);
        } else if (expression instanceof Negation it) {
            return Doc.of("not ", print(it.getOperand(), Level.COMPARISON));
        }
        return conditional((Conditional) expression);
    }

    private static Doc reference(Reference reference) {
        List<Object> parts = new ArrayList<>();
        parts.add(
                switch (reference.getRoot()) {
                    case CONTEXT ->
                        (reference.getNode() == null ? "" : reference.getNode().getName() + ":") + reference.getName();
                    case IE -> Words.ie(reference.getName());
                    case VARIABLE -> "$" + reference.getName();
                });
        for (Segment segment : reference.getSegments()) {
            parts.add(segment.getKey() == null ? "." + segment.getName() : Doc.of("[", print(segment.getKey()), "]"));
        }
        parts.add(reference.isOptional() ? "?" : "");
        return Doc.of(parts.toArray());
    }

    static Doc member(Member member) {
        return Doc.of(print(member.getTarget()), assigned("=", member.getValue()), guard(member.getCondition()));
    }

    private static Doc junction(Junction junction) {
        Level tighter = Level.values()[level(junction).ordinal() + 1];
        List<Doc> parts = new ArrayList<>();
        for (Expression operand : junction.getOperands()) {
            Doc doc = print(operand, tighter);
            parts.add(parts.isEmpty() ? doc : Doc.next(junction.getOperator() + " ", doc));
        }
        return Doc.of(parts.toArray());
    }

    private static Doc conditional(Conditional choice) {
        return Doc.group(
                "if ",
                print(choice.getCondition()),
                Doc.indent(
                        Doc.LINE,
                        "then ",
                        print(choice.getWhenTrue()),
                        Doc.LINE,
                        "else ",
                        print(choice.getWhenFalse())));
    }
}
