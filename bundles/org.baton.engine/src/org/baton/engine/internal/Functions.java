package org.baton.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.LongBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.engine.value.Atom;
import org.baton.engine.value.Group;
import org.baton.engine.value.Value;
import org.baton.lang.BadInputException;
import org.baton.lang.BuiltIn;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.model.FunctionCall;
import org.eclipse.jdt.annotation.Nullable;

/** One call of a built-in function, on those of its arguments that are present. */
record Functions(FunctionCall call, int seq) {
    private static final Pattern QUANTITY = Pattern.compile("([0-9]{1,15})(.*)", Pattern.DOTALL);

    @Nullable
    Value apply(BuiltIn function, List<Value> arguments) {
        if (arguments.isEmpty()) {
            return function == BuiltIn.COUNT ? Atom.text("0", seq) : null;
        }
        Value first = arguments.get(0);
        return switch (function) {
            case TEXT -> atom(Atom.Kind.TEXT, join(arguments, ""));
            case TOKEN -> atom(Atom.Kind.TEXT, first + "(" + join(arguments.subList(1, arguments.size()), ", ") + ")");
            case LINK -> atom(Atom.Kind.LINK, join(arguments, " "));
            case EDGE -> atom(Atom.Kind.EDGE, first.toString());
            case COUNT -> Atom.text(String.valueOf(first instanceof Group group ? group.count() : 1), seq);
            case FIRST -> first instanceof Group group ? (group.count() == 0 ? null : group.value(0)) : first;
            case SUM -> reduce(arguments, Long::sum);
            case MIN -> reduce(arguments, Math::min);
            case MAX -> reduce(arguments, Math::max);
            case ADDRESS -> map(first, it -> it.isEndpoint() ? part(it, it.address()) : it);
            case ID -> map(first, it -> part(it, it.id()));
            case GRE -> map(first, it -> Atom.endpoint(Atom.Kind.GRE_KEY, it.address(), it.id(), it.trail()));
        };
    }

    private static Atom part(Atom whole, String text) {
        return new Atom(Atom.Kind.TEXT, text, "", whole.trail());
    }

    private static String join(List<Value> values, String separator) {
        StringJoiner text = new StringJoiner(separator);
        values.forEach(value -> text.add(value.toString()));
        return text.toString();
    }

    private Atom atom(Atom.Kind kind, String text) {
        if (text.length() > Limits.TEXT_LENGTH) {
            throw new BadInputException(
                    Location.of(call), "a computed text passes the limit of " + Limits.TEXT_LENGTH + " characters");
        }
        return Atom.of(kind, text, seq);
    }

    private static Value map(Value value, UnaryOperator<Atom> change) {
        if (value instanceof Atom atom) {
            return change.apply(atom);
        }
        Group group = (Group) value;
        for (int i = 0; i < group.count(); i++) {
            group = group.with(group.key(i), map(group.value(i), change));
        }
        return group;
    }

    private @Nullable Value reduce(List<Value> arguments, LongBinaryOperator combine) {
        List<Atom> atoms = new ArrayList<>();
        arguments.forEach(argument -> argument.forEachAtom(atoms::add));
        long result = 0;
        String unit = null;
        for (Atom atom : atoms) {
            Matcher quantity = QUANTITY.matcher(atom.text());
            if (!quantity.matches()) {
                throw new BadInputException(
                        Location.of(call), call.getName() + " needs whole numbers, but is given '" + atom + "'");
            }
            if (unit != null && !unit.strip().equalsIgnoreCase(quantity.group(2).strip())) {
                throw new BadInputException(
                        Location.of(call),
                        call.getName() + " needs one unit, but is given '" + atoms.get(0) + "' and '" + atom + "'");
            }
            long number = Long.parseLong(quantity.group(1));
            result = unit == null ? number : combine.applyAsLong(result, number);
            unit = quantity.group(2);
        }
        return unit == null ? null : Atom.text(result + unit, seq);
    }
}
