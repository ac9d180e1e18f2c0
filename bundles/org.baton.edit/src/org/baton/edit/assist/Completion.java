package org.baton.edit.assist;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.edit.Elements;
import org.baton.edit.Shipped;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.gesture.Terms;
import org.baton.edit.text.Code;
import org.baton.edit.text.Lines;
import org.baton.lang.Lexeme;
import org.baton.lang.OptionInfo;
import org.baton.lang.Program;
import org.baton.lang.Syntax;
import org.baton.model.Fragment;
import org.baton.model.Loop;
import org.baton.model.Node;
import org.eclipse.emf.ecore.EObject;

/** What can be typed at a place in a text, which is usually broken just there. */
public final class Completion {
    /** @param replaced what has been typed of it */
    public record Proposal(Span replaced, String text, String meaning) {}

    private static final Pattern BEGUN =
            Pattern.compile("(\"[^\"]*|<[^<>]*|\\$?[\\p{L}\\p{N}_][\\p{L}\\p{N}_-]*|\\$)?$");
    private static final Pattern CLOSED = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"|<[^<>]*+>");
    private static final int LONGEST_LINE = 2000;
    private static final Set<String> HOLD_STEPS = Set.of(
            "phase",
            "failure",
            "if",
            "else",
            "for",
            "parallel",
            "and",
            "on",
            "fragment",
            "state",
            "start",
            "expect",
            "}");
    private static final List<String> STEP_WORDS =
            List.of("if", "for each", "parallel", "phase", "failure phase", "use", "call", "data", "stop");
    private static final List<String> FILE_WORDS = List.of(
            "node",
            "option",
            "flow option",
            "scenario",
            "timer",
            "setting",
            "define",
            "import",
            "message",
            "ie",
            "start",
            "fragment",
            "expect",
            "on cancel",
            "on expiry",
            "spec",
            "clause",
            "about");
    private static final List<String> BODY_WORDS = List.of(
            "receive", "create", "release", "forget", "each", "start", "stop", "clause", "note", "inferred", "after");

    private final Source source;
    private final Program program;
    private final int offset;
    private final String begun;
    private final List<String> before;
    private final Map<String, String> offers = new LinkedHashMap<>();

    private Completion(Source source, int offset, String line) {
        this.source = source;
        this.program = source.program();
        this.offset = offset;
        Matcher tail = BEGUN.matcher(
                CLOSED.matcher(line).replaceAll(it -> "'".repeat(it.group().length())));
        begun = tail.find() ? line.substring(tail.start()) : "";
        List<String> words = Lexeme.scan(line.substring(0, line.length() - begun.length())).stream()
                .map(Lexeme::text)
                .toList();
        before = words.subList(Math.max(words.lastIndexOf("{"), words.lastIndexOf(";")) + 1, words.size());
    }

    /** Those that start with what has been typed, then those that have it further on. */
    public static List<Proposal> at(Source source, int offset) {
        int start = Math.max(Lines.start(source.text(), offset), offset - LONGEST_LINE);
        String line = source.text().substring(start, offset);
        if (source.analysis().draft().isEmpty()
                || CLOSED.matcher(line).replaceAll("").matches("[^\"<]*#.*")) {
            return List.of();
        }
        Completion completion = new Completion(source, offset, line);
        boolean justClosed = completion.begun.isEmpty() && line.matches(".*(\"|[^-]>)");
        if (!justClosed) {
            completion.collect();
        }
        return completion.proposals();
    }

    private List<Proposal> proposals() {
        String typed = begun.toLowerCase(Locale.ROOT);
        String core = typed.replaceFirst("^[\"<$]", "");
        String sign = typed.substring(0, typed.length() - core.length());
        String closing = sign.equals("<") ? ">" : sign;
        boolean closed = !sign.isEmpty() && !sign.equals("$") && source.text().startsWith(closing, offset);
        Span replaced = new Span(offset - begun.length(), offset + (closed ? 1 : 0));
        return offers.entrySet().stream()
                .filter(it -> it.getKey().startsWith(sign)
                        && it.getKey().toLowerCase(Locale.ROOT).contains(core))
                .sorted(Comparator.comparing(
                        it -> !it.getKey().toLowerCase(Locale.ROOT).startsWith(typed)))
                .map(it -> new Proposal(replaced, it.getKey(), it.getValue()))
                .toList();
    }

    /** The word so many back from the one being typed. */
    private String back(int count) {
        return before.size() < count ? "" : before.get(before.size() - count);
    }

    private void collect() {
        boolean inBody = isInBody();
        if (begun.startsWith("<")) {
            ies();
        } else if (begun.startsWith("$")) {
            variables();
        } else if (!inBody && back(2).equals("->")) {
            messages();
        } else if (!begun.startsWith("\"") && !collectAfterKeyword(inBody)) {
            if (before.isEmpty() || !inBody && before.size() == 1 && Syntax.isStepNumber(back(1))) {
                statement(inBody);
            } else {
                expression(inBody);
            }
        }
    }

    private boolean collectAfterKeyword(boolean inBody) {
        switch (back(1)) {
            case "." -> ContextFields.of(program).below(fieldBeforeDot()).forEach(it -> offers.put(it, ""));
            case "->", "new", "create", "release", "forget", "each" -> {
                if (inBody) {
                    fields();
                } else {
                    nodes();
                }
            }
            case ":" -> {
                if (back(3).equals("node")) {
                    program.vocabulary()
                            .nodeTypeNames()
                            .forEach(it -> offer(it, program.vocabulary().nodeType(it)));
                } else {
                    fields();
                }
            }
            case "use", "call" -> program.routines().forEach((name, it) -> offer(name, Optional.of(it)));
            case "import" -> Shipped.names().forEach(it -> offers.put(it, ""));
            case "starts", "stops", "awaits", "start", "stop", "expiry", "runs" ->
                program.timers().forEach((name, it) -> offer(name, Optional.of(it)));
            case "option", "with" -> options();
            case "by", "through", "from", "keep" -> nodes();
            default -> {
                return values();
            }
        }
        return true;
    }

    /** After {@code outcome is}, {@code outcome is not reject |} or a scenario's {@code outcome =}. */
    private boolean values() {
        int verb = back(1).equals("=") ? before.size() - 1 : before.lastIndexOf("is");
        boolean listing = Set.of("is", "|", "=").contains(back(1)) || back(1).equals("not") && back(2).equals("is");
        if (!listing || verb < 1 || !program.options().containsKey(before.get(verb - 1))) {
            return false;
        }
        OptionInfo option = program.options().get(before.get(verb - 1));
        for (int i = 0; i < option.values().size(); i++) {
            offers.put(option.values().get(i), option.valueMeanings().get(i));
        }
        return true;
    }

    private String fieldBeforeDot() {
        return back(2).equals("]") && before.lastIndexOf("[") > 0 ? before.get(before.lastIndexOf("[") - 1) : back(2);
    }

    /** Whether some brace around the place opens the body of a step, or the effects of a starting state. */
    private boolean isInBody() {
        for (Optional<Lexeme> open = source.words().openAt(offset);
                open.isPresent();
                open = source.words().openAt(open.get().offset())) {
            int at = open.get().offset();
            List<Lexeme> head = source.words().in(new Span(Lines.start(source.text(), at), at));
            boolean holdsSteps = !head.isEmpty()
                    && HOLD_STEPS.contains(head.get(0).text())
                    && !source.words().before(at).is("holds");
            if (!holdsSteps && !(source.partAt(at) instanceof Fragment)) {
                return true;
            }
        }
        return false;
    }

    private void statement(boolean inBody) {
        if (inBody) {
            BODY_WORDS.forEach(it -> offers.put(it, ""));
            fields();
            ies();
        } else {
            nodes();
            STEP_WORDS.forEach(it -> offers.put(it, ""));
            if (before.isEmpty() && source.words().openAt(offset).isEmpty()) {
                FILE_WORDS.forEach(it -> offers.put(it, ""));
            }
        }
    }

    private void expression(boolean inBody) {
        options();
        if (inBody) {
            fields();
        } else {
            nodes();
        }
        variables();
    }

    private void offer(String text, Optional<? extends EObject> declaration) {
        offers.putIfAbsent(text, declaration.isPresent() ? Meanings.of(program, declaration.get()) : "");
    }

    private List<Node> nodesHere() {
        return Elements.nodesAt(source.partAt(offset));
    }

    private void nodes() {
        nodesHere().forEach(node -> offer(node.getName(), Optional.of(node)));
    }

    private void options() {
        program.options().forEach((name, option) -> offers.put(name, Meanings.option(option)));
    }

    private void fields() {
        ContextFields.of(program)
                .resources()
                .forEach(it -> offer(it, program.vocabulary().field(it)));
    }

    private void ies() {
        program.vocabulary().ieNames().stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .forEach(it -> offer(Code.ie(it), program.vocabulary().ie(it)));
    }

    private void variables() {
        for (EObject at = source.partAt(offset); at != null; at = at.eContainer()) {
            if (at instanceof Loop loop) {
                offer("$" + loop.getVariable(), Optional.of(loop));
            } else if (at instanceof Fragment fragment) {
                fragment.getParameters().forEach(it -> offer("$" + it.getName(), Optional.of(it)));
            }
        }
        program.definitions().forEach((name, it) -> offer("$" + name, Optional.of(it)));
        program.settings().forEach((name, it) -> offer("$" + name, Optional.of(it)));
    }

    private void messages() {
        String sender = before.get(Math.max(0, before.indexOf("->") - 1));
        Optional<Node> from =
                nodesHere().stream().filter(it -> it.getName().equals(sender)).findFirst();
        Optional<Node> to =
                nodesHere().stream().filter(it -> it.getName().equals(back(1))).findFirst();
        Collection<String> names = from.isPresent() && to.isPresent()
                ? Terms.messagesBetween(program, from.get(), to.get(), offset)
                : program.vocabulary().messageNames();
        names.forEach(name -> offer(
                Code.quoted(name), program.vocabulary().messages(name).stream().findFirst()));
    }
}
