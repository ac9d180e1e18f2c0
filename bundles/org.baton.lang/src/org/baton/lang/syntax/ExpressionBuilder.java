package org.baton.lang.syntax;

import static org.baton.lang.syntax.Models.NEW;
import static org.baton.lang.syntax.Models.append;
import static org.baton.lang.syntax.Tokens.at;
import static org.baton.lang.syntax.Tokens.content;
import static org.baton.lang.syntax.Tokens.nameOf;
import static org.baton.lang.syntax.Tokens.word;
import static org.baton.lang.syntax.Tokens.wordOrNull;
import static org.baton.lang.syntax.Tokens.words;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.baton.lang.Limits;
import org.baton.lang.antlr.BatonParser.AllocationPrimaryContext;
import org.baton.lang.antlr.BatonParser.ComparisonContext;
import org.baton.lang.antlr.BatonParser.ConjunctionContext;
import org.baton.lang.antlr.BatonParser.DisjunctionContext;
import org.baton.lang.antlr.BatonParser.ExpressionContext;
import org.baton.lang.antlr.BatonParser.FilterContext;
import org.baton.lang.antlr.BatonParser.FunctionPrimaryContext;
import org.baton.lang.antlr.BatonParser.GroupPrimaryContext;
import org.baton.lang.antlr.BatonParser.GuardContext;
import org.baton.lang.antlr.BatonParser.MemberContext;
import org.baton.lang.antlr.BatonParser.NameContext;
import org.baton.lang.antlr.BatonParser.NegationContext;
import org.baton.lang.antlr.BatonParser.NumberPrimaryContext;
import org.baton.lang.antlr.BatonParser.PrimaryContext;
import org.baton.lang.antlr.BatonParser.ProjectionContext;
import org.baton.lang.antlr.BatonParser.QueryPrimaryContext;
import org.baton.lang.antlr.BatonParser.ReferencePrimaryContext;
import org.baton.lang.antlr.BatonParser.SegmentContext;
import org.baton.lang.antlr.BatonParser.TargetContext;
import org.baton.lang.antlr.BatonParser.TestPrimaryContext;
import org.baton.model.Allocation;
import org.baton.model.AllocationKind;
import org.baton.model.ChoiceTest;
import org.baton.model.Comparison;
import org.baton.model.Composite;
import org.baton.model.Conditional;
import org.baton.model.Definition;
import org.baton.model.Expression;
import org.baton.model.Filter;
import org.baton.model.FunctionCall;
import org.baton.model.Junction;
import org.baton.model.Literal;
import org.baton.model.Member;
import org.baton.model.Negation;
import org.baton.model.Node;
import org.baton.model.Operator;
import org.baton.model.Query;
import org.baton.model.QueryKind;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Segment;
import org.eclipse.jdt.annotation.Nullable;

/** Builds the expressions of one procedure or fragment, and finds its nodes by name. */
final class ExpressionBuilder {
    private final Map<String, Node> nodes;
    private final String nodeKind;
    private final Problems problems;

    /** @param nodeKind what an error calls a node that is not among them */
    ExpressionBuilder(Map<String, Node> nodes, String nodeKind, Problems problems) {
        this.nodes = nodes;
        this.nodeKind = nodeKind;
        this.problems = problems;
    }

    /** After an error, a stand-in that no routine holds, so that the other checks can go on. */
    Node node(NameContext name) {
        String id = word(name);
        if (nodes.containsKey(id)) {
            return nodes.get(id);
        }
        problems.unknown(Tokens.place(name), nodeKind, id, nodes.keySet());
        Node node = NEW.createNode();
        node.setName(id);
        return node;
    }

    @Nullable
    Expression guard(@Nullable GuardContext guard) {
        return guard == null ? null : expression(guard.expression());
    }

    @Nullable
    Expression expressionOrNull(@Nullable ExpressionContext phrase) {
        return phrase == null ? null : expression(phrase);
    }

    Expression expression(ExpressionContext phrase) {
        if (phrase.projection(0) != null) {
            return junction(phrase, Operator.OTHERWISE, phrase.projection(), this::projection);
        }
        Conditional conditional = at(phrase, NEW.createConditional());
        conditional.setCondition(expression(phrase.expression(0)));
        conditional.setWhenTrue(expression(phrase.expression(1)));
        conditional.setWhenFalse(expression(phrase.expression(2)));
        return conditional;
    }

    private <C> Expression junction(
            ParserRuleContext phrase, Operator operator, List<C> operands, Function<C, Expression> operand) {
        if (operands.size() == 1) {
            return operand.apply(operands.get(0));
        }
        Junction junction = at(phrase, NEW.createJunction());
        junction.setOperator(operator);
        for (C each : operands) {
            append(junction.getOperands(), operand.apply(each));
        }
        return junction;
    }

    private Expression projection(ProjectionContext phrase) {
        if (phrase.filter() != null) {
            return filter(phrase.filter());
        }
        Composite composite = at(phrase, NEW.createComposite());
        for (MemberContext part : phrase.member()) {
            Member member = at(part, NEW.createMember());
            member.setTarget(target(part.target()));
            member.getTarget().setOptional(part.optional != null);
            member.setValue(expressionOrNull(part.expression()));
            member.setCondition(guard(part.guard()));
            append(composite.getMembers(), member);
        }
        if (phrase.projection() != null) {
            composite.setSource(projection(phrase.projection()));
        }
        return composite;
    }

    Expression filter(FilterContext phrase) {
        Expression source = disjunction(phrase.disjunction(0));
        if (phrase.disjunction(1) == null) {
            return source;
        }
        Filter filter = at(phrase, NEW.createFilter());
        filter.setSource(source);
        filter.setCondition(disjunction(phrase.disjunction(1)));
        return filter;
    }

    private Expression disjunction(DisjunctionContext phrase) {
        return junction(phrase, Operator.OR, phrase.conjunction(), this::conjunction);
    }

    private Expression conjunction(ConjunctionContext phrase) {
        return junction(phrase, Operator.AND, phrase.negation(), this::negation);
    }

    private Expression negation(NegationContext phrase) {
        Expression operand = comparison(phrase.comparison());
        if (phrase.not == null) {
            return operand;
        }
        Negation negation = at(phrase, NEW.createNegation());
        negation.setOperand(operand);
        return negation;
    }

    private Expression comparison(ComparisonContext phrase) {
        Expression left = primary(phrase.primary(0));
        if (phrase.operator == null) {
            return left;
        }
        Comparison comparison = at(phrase, NEW.createComparison());
        comparison.setLeft(left);
        comparison.setRight(primary(phrase.primary(1)));
        comparison.setNegated(phrase.operator.getText().equals("!="));
        return comparison;
    }

    private Expression primary(PrimaryContext phrase) {
        if (phrase instanceof GroupPrimaryContext group) {
            return expression(group.expression());
        }
        if (phrase instanceof ReferencePrimaryContext reference) {
            return reference(reference);
        }
        if (phrase instanceof AllocationPrimaryContext fresh) {
            Allocation allocation = at(phrase, NEW.createAllocation());
            allocation.setKind(new Values(problems).oneOf(fresh.name(), AllocationKind.VALUES));
            return allocation;
        }
        if (phrase instanceof FunctionPrimaryContext function) {
            return call(function);
        }
        if (phrase instanceof TestPrimaryContext test) {
            return test(test);
        }
        return phrase instanceof QueryPrimaryContext query ? query(query) : literal(phrase);
    }

    private static Literal literal(PrimaryContext phrase) {
        Literal literal = at(phrase, NEW.createLiteral());
        literal.setNumeric(phrase instanceof NumberPrimaryContext);
        literal.setText(literal.isNumeric() ? word(phrase) : content(phrase.start));
        return literal;
    }

    private FunctionCall call(FunctionPrimaryContext phrase) {
        FunctionCall call = at(phrase, NEW.createFunctionCall());
        call.setName(nameOf(call, phrase.name().start));
        for (ExpressionContext argument : phrase.expression()) {
            append(call.getArguments(), expression(argument));
        }
        return call;
    }

    private static ChoiceTest test(TestPrimaryContext phrase) {
        ChoiceTest test = at(phrase, NEW.createChoiceTest());
        test.setSubject(nameOf(test, phrase.name().start));
        test.setNegated(phrase.not != null);
        test.getValues().addAll(words(phrase.word()));
        return test;
    }

    private Query query(QueryPrimaryContext phrase) {
        Query query = at(phrase, NEW.createQuery());
        query.setNode(node(phrase.node));
        query.setKind(QueryKind.get(phrase.kind.getText()));
        query.setName(nameOf(query, phrase.id.start));
        return query;
    }

    private Reference reference(ReferencePrimaryContext phrase) {
        Reference reference = path(phrase, phrase.segment());
        if (phrase.field == null) {
            reference.setRoot(phrase.IE() == null ? Root.VARIABLE : Root.IE);
            reference.setName(content(phrase.start));
        } else {
            reference.setName(word(phrase.field));
        }
        if (phrase.node != null) {
            reference.setNode(node(phrase.node));
        }
        reference.setOptional(phrase.optional != null);
        return reference;
    }

    Reference target(TargetContext phrase) {
        Reference reference = path(phrase, phrase.segment());
        reference.setName(word(phrase.name()));
        return reference;
    }

    private Reference path(ParserRuleContext phrase, List<SegmentContext> parts) {
        Reference reference = at(phrase, NEW.createReference());
        if (parts.size() > Limits.DEPTH) {
            problems.error(Tokens.place(parts.get(Limits.DEPTH)), Limits.TOO_DEEP);
        }
        for (SegmentContext part : parts) {
            Segment segment = at(part, NEW.createSegment());
            segment.setName(wordOrNull(part.name()));
            segment.setKey(expressionOrNull(part.expression()));
            append(reference.getSegments(), segment);
        }
        return reference;
    }

    /** A parameter, an argument or a {@code define}. */
    Definition definition(ParserRuleContext phrase, Token name, @Nullable ExpressionContext value) {
        Definition definition = at(phrase, NEW.createDefinition());
        definition.setName(nameOf(definition, name));
        definition.setValue(expressionOrNull(value));
        return definition;
    }
}
