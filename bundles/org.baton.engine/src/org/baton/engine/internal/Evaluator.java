package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baton.engine.trace.Choices;
import org.baton.engine.trace.Role;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.BadInputException;
import org.baton.lang.BuiltIn;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.Program;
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
import org.baton.model.Operator;
import org.baton.model.Query;
import org.baton.model.QueryKind;
import org.baton.model.Reference;
import org.eclipse.jdt.annotation.Nullable;

/** Works out expressions. An absent value is null; unless the expression allows for that, it is also a fault. */
final class Evaluator {
    private static final int MAX_NESTING = 4 * Limits.DEPTH;

    private final Map<String, String> options;
    private final Contexts contexts;
    private final Journal journal;
    private final References references;
    private int nesting;

    Evaluator(Program program, Choices choices, Contexts contexts, Journal journal) {
        this.options = choices.options();
        this.contexts = contexts;
        this.journal = journal;
        references = new References(program, choices, contexts, journal, this);
    }

    /** For conditions on the options alone. */
    static Evaluator of(Program program, Choices choices) {
        return new Evaluator(program, choices, new Contexts(List.of(), 0), new Journal());
    }

    References references() {
        return references;
    }

    /** No condition at all holds too. */
    boolean holds(@Nullable Expression condition, Scope scope) {
        if (condition == null) {
            return true;
        }
        Value value = value(condition, scope, false);
        return value != null && value.isTrue();
    }

    @Nullable
    Value value(Expression expression, Scope scope) {
        return value(expression, scope, true);
    }

    @Nullable
    Value value(Expression expression, Scope scope, boolean needed) {
        journal.spend(expression);
        if (++nesting > MAX_NESTING) {
            throw new BadInputException(
                    Location.of(expression), "definitions pass the nesting limit of " + Limits.DEPTH);
        }
        Value value = dispatch(expression, scope, needed);
        nesting--;
        return value;
    }

    private @Nullable Value dispatch(Expression expression, Scope scope, boolean needed) {
        return switch (expression.eClass().getClassifierID()) {
            case BatonPackage.LITERAL -> text(((Literal) expression).getText());
            case BatonPackage.REFERENCE -> references.value((Reference) expression, scope, needed);
            case BatonPackage.COMPOSITE -> composite((Composite) expression, scope, needed);
            case BatonPackage.FILTER -> filter((Filter) expression, scope, needed);
            case BatonPackage.FUNCTION_CALL -> function((FunctionCall) expression, scope, needed);
            case BatonPackage.ALLOCATION -> allocate((Allocation) expression, scope);
            case BatonPackage.CHOICE_TEST -> truth(test((ChoiceTest) expression, scope));
            case BatonPackage.QUERY -> truth(query((Query) expression, scope));
            case BatonPackage.COMPARISON -> truth(compare((Comparison) expression, scope));
            case BatonPackage.JUNCTION -> junction((Junction) expression, scope, needed);
            case BatonPackage.NEGATION -> truth(!holds(((Negation) expression).getOperand(), scope));
            default -> {
                Conditional choice = (Conditional) expression;
                boolean first = holds(choice.getCondition(), scope);
                yield value(first ? choice.getWhenTrue() : choice.getWhenFalse(), scope, needed);
            }
        };
    }

    Atom text(String text) {
        return Atom.text(text, journal.seq());
    }

    private Atom truth(boolean value) {
        return text(value ? "yes" : "no");
    }

    /** The scope in which the fields of a list's entry come first, and {@code $key} is its key. */
    Scope visit(Group list, int index, @Nullable Place place, Scope scope) {
        return scope.visiting(list.value(index), place).with(Scope.KEY, text(list.key(index)));
    }

    private @Nullable Value composite(Composite composite, Scope scope, boolean needed) {
        if (composite.getSource() == null) {
            return record(composite, scope, needed);
        }
        Value source = value(composite.getSource(), scope, needed);
        if (!(source instanceof Group list && list.isList())) {
            return source == null ? null : record(composite, scope.visiting(source, null), needed);
        }
        Group records = Group.LIST;
        for (int i = 0; i < list.count(); i++) {
            Group record = record(composite, visit(list, i, null, scope), needed);
            records = Journal.bounded(records.with(list.key(i), record), composite);
        }
        return records;
    }

    private Group record(Composite composite, Scope scope, boolean needed) {
        Group record = Group.RECORD;
        for (Member member : composite.getMembers()) {
            if (!holds(member.getCondition(), scope)) {
                continue;
            }
            Value value = member.getValue() == null
                    ? references.field(member.getTarget(), scope, needed)
                    : value(member.getValue(), scope, needed);
            Place place = value == null ? null : references.place(member.getTarget(), scope);
            if (value != null && place != null) {
                record = Journal.bounded(place.write(record, value, false), member);
            }
        }
        return record;
    }

    private @Nullable Value filter(Filter filter, Scope scope, boolean needed) {
        Value source = value(filter.getSource(), scope, needed);
        if (!(source instanceof Group list && list.isList())) {
            return source != null && holds(filter.getCondition(), scope.visiting(source, null)) ? source : null;
        }
        Group kept = list;
        for (int i = 0; i < list.count(); i++) {
            if (!holds(filter.getCondition(), visit(list, i, null, scope))) {
                kept = kept.without(list.key(i));
            }
        }
        boolean optional = filter.getSource() instanceof Reference reference && reference.isOptional();
        return optional && kept.count() == 0 ? null : kept;
    }

    private @Nullable Value function(FunctionCall call, Scope scope, boolean needed) {
        BuiltIn function = BuiltIn.named(call.getName())
                .orElseThrow(
                        () -> new BadInputException(Location.of(call), "unknown function '" + call.getName() + "'"));
        List<Value> arguments = new ArrayList<>();
        for (Expression argument : call.getArguments()) {
            Value value = value(argument, scope, needed && function != BuiltIn.COUNT);
            if (value != null) {
                arguments.add(value);
            }
        }
        return new Functions(call, journal.seq()).apply(function, arguments);
    }

    private Atom allocate(Allocation allocation, Scope scope) {
        Role actor = scope.actor();
        if (actor == null) {
            throw new BadInputException(Location.of(allocation), "only a node can allocate; write this inside a step");
        }
        return contexts.allocate(actor, allocation.getKind(), journal.seq());
    }

    private boolean test(ChoiceTest test, Scope scope) {
        Role role = scope.nodes().get(test.getSubject());
        String value = role != null ? role.type() : options.getOrDefault(test.getSubject(), "");
        return test.getValues().contains(value) != test.isNegated();
    }

    private boolean query(Query query, Scope scope) {
        Role role = references.visible(query.getNode(), query, scope);
        if (role == null) {
            return false;
        }
        Group context = contexts.own(role);
        return query.getKind() == QueryKind.HOLDS
                ? context.get(query.getName()) != null
                : Timers.runs(context, query.getName());
    }

    private boolean compare(Comparison comparison, Scope scope) {
        Value left = value(comparison.getLeft(), scope, false);
        Value right = value(comparison.getRight(), scope, false);
        return (left != null && right != null && left.sameAs(right)) != comparison.isNegated();
    }

    private @Nullable Value junction(Junction junction, Scope scope, boolean needed) {
        List<Expression> operands = junction.getOperands();
        if (junction.getOperator() == Operator.OTHERWISE) {
            Value value = null;
            for (int i = 0; value == null && i < operands.size(); i++) {
                value = value(operands.get(i), scope, needed && i == operands.size() - 1);
            }
            return value;
        }
        boolean decisive = junction.getOperator() == Operator.OR;
        for (Expression operand : operands) {
            if (holds(operand, scope) == decisive) {
                return truth(decisive);
            }
        }
        return truth(!decisive);
    }
}
