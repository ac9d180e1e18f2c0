package org.baton.training.question;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baton.engine.trace.Ie;
import org.baton.engine.trace.Row;
import org.baton.engine.trace.RowKind;
import org.baton.engine.value.Atom;
import org.baton.model.IeType;

/** Which IE of a message carries something: a node's endpoints, or what the dictionary says that the IE means. */
final class CarryingIe {
    private static final int NEAR = 8;
    private static final int FEWEST_IES = 3;
    private static final int COMMONPLACE = 3;

    private CarryingIe() {}

    static Optional<Question> ask(Draft draft) {
        if (draft.now.kind() != RowKind.MESSAGE) {
            return Optional.empty();
        }
        List<Question> questions = new ArrayList<>();
        for (Ie ie : draft.shuffled(draft.now.ies())) {
            if (!ie.inferred()) {
                byEndpoints(draft, ie).ifPresent(questions::add);
                byMeaning(draft, ie).ifPresent(questions::add);
            }
        }
        return questions.stream().min(Comparator.comparing(Question::easy));
    }

    private static Optional<Question> byEndpoints(Draft draft, Ie ie) {
        for (Holdings.Endpoints endpoints : draft.shuffled(draft.run.holdings().endpoints())) {
            Optional<Atom> carried = endpoints.firstIn(ie.value());
            if (carried.isPresent()
                    && draft.now.ies().stream()
                                    .filter(it -> endpoints.areIn(it.value()))
                                    .count()
                            == 1) {
                Row origin = draft.trace.row(carried.get().trail().origin());
                String since = origin.seq() == 0 ? "which it had from the start" : "allocated in " + Run.step(origin);
                String why = "One of them is " + carried.get() + ", " + since + ".";
                List<String> wrong =
                        others(draft, ie, other -> !endpoints.areIn(other.value()) && !isAlike(draft, ie, other));
                return finish(draft, ie, endpoints.name() + "?", why, wrong);
            }
        }
        return Optional.empty();
    }

    private static Optional<Question> byMeaning(Draft draft, Ie ie) {
        String meaning = meaning(draft, ie);
        if (meaning.isEmpty()) {
            return Optional.empty();
        }
        List<String> wrong =
                others(draft, ie, other -> !meaning(draft, other).equals(meaning) && !isAlike(draft, ie, other));
        String why = ie.value() instanceof Atom value && value.isTrue() ? "Here it is “" + value + "”." : "";
        return finish(draft, ie, "this? “" + meaning + "”", why, wrong);
    }

    private static Optional<Question> finish(Draft draft, Ie ie, String what, String why, List<String> wrong) {
        return draft.text(
                        "In " + draft.run.arrow(draft.now) + ", " + Run.step(draft.now) + ", which IE carries " + what)
                .because(why, draft.now.seq())
                .easy(Words.echoes(what, ie.name(), wrong)
                        || draft.now.ies().size() < FEWEST_IES
                        || isCommonplace(draft, ie))
                .oneOf(ie.name(), wrong);
    }

    /** A single value that many messages carry, such as the subscriber's identity, says nothing about this one. */
    private static boolean isCommonplace(Draft draft, Ie ie) {
        return ie.value() instanceof Atom
                && draft.run.messages().stream()
                                .filter(row -> row.ie(ie.name()).isPresent())
                                .count()
                        >= COMMONPLACE;
    }

    /** Those of the same message first, then those of the steps around it. */
    private static List<String> others(Draft draft, Ie right, Predicate<Ie> isWrong) {
        int seq = draft.now.seq();
        List<Ie> near =
                draft
                        .trace
                        .rows()
                        .subList(
                                Math.max(0, seq - NEAR),
                                Math.min(draft.trace.rows().size(), seq + NEAR))
                        .stream()
                        .flatMap(row -> row.ies().stream())
                        .filter(ie -> !ie.inferred() && draft.now.ie(ie.name()).isEmpty())
                        .toList();
        Map<String, String> names = new LinkedHashMap<>();
        Stream.concat(draft.shuffled(draft.now.ies()).stream(), draft.shuffled(near).stream())
                .filter(ie -> !ie.name().equalsIgnoreCase(right.name()) && isWrong.test(ie))
                .forEach(ie -> names.putIfAbsent(ie.name().toLowerCase(Locale.ROOT), ie.name()));
        return List.copyOf(names.values());
    }

    /** Another message's IE of the same type or a like name may be just another name for the same thing. */
    private static boolean isAlike(Draft draft, Ie ie, Ie other) {
        return draft.now.ie(other.name()).isEmpty()
                && (Words.shared(ie.name(), other.name()) > 0
                        || ie.value().sameAs(other.value())
                        || type(draft, ie)
                                .filter(type -> type(draft, other).equals(Optional.of(type)))
                                .isPresent());
    }

    private static Optional<String> type(Draft draft, Ie ie) {
        return draft.trace.program().vocabulary().ie(ie.name()).map(IeType::getType);
    }

    private static String meaning(Draft draft, Ie ie) {
        return draft.trace
                .program()
                .vocabulary()
                .ie(ie.name())
                .map(IeType::getMeaning)
                .orElse("");
    }
}
