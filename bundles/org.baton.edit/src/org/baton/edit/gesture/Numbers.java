package org.baton.edit.gesture;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.edit.Change;
import org.baton.edit.Elements;
import org.baton.edit.Source;
import org.baton.edit.Span;
import org.baton.edit.design.Gap;
import org.baton.edit.text.Facts;
import org.baton.edit.text.Heads;
import org.baton.edit.text.Rewrite;
import org.baton.model.Activity;
import org.baton.model.Invocation;
import org.baton.model.KnownFinding;
import org.baton.model.Phase;
import org.baton.model.Procedure;
import org.baton.model.Routine;
import org.eclipse.emf.ecore.EObject;

/** Step numbers. */
public final class Numbers {
    private static final Pattern PLAIN = Pattern.compile("([0-9]{1,8})[a-zA-Z]?");

    private final Source source;
    private final Rewrite rewrite;
    private final Map<String, List<String>> renamed = new HashMap<>();
    private final Map<String, String> byPlace = new HashMap<>();
    private final Set<Routine> visited = new HashSet<>();
    private String shared = "";
    private int count;

    private Numbers(Source source) {
        this.source = source;
        rewrite = new Rewrite(source);
    }

    /** Its own, and those that it gives a fragment's steps. */
    static Stream<String> of(Activity step) {
        return Stream.concat(
                Stream.ofNullable(step.getNumber()),
                step instanceof Invocation use ? use.getNumbers().stream() : Stream.empty());
    }

    /** The next whole number if that is free, else the one before it with a letter. Empty where steps have none. */
    static String forNew(Gap gap) {
        Routine routine = Elements.enclosing(gap.element(), Routine.class).orElseThrow();
        Set<String> taken = new HashSet<>();
        String last = "";
        for (Activity step : Elements.all(routine, Activity.class)) {
            of(step).forEach(taken::add);
            if (Span.of(step).start() < gap.offset()
                    && Elements.enclosing(step, Routine.class).get() == routine) {
                last = of(step).reduce(last, (earlier, later) -> later);
            }
        }
        Matcher plain = PLAIN.matcher(last.isEmpty() && !taken.isEmpty() ? "0" : last);
        if (!plain.matches()) {
            return "";
        }
        String next = String.valueOf(Integer.parseInt(plain.group(1)) + 1);
        return Stream.concat(
                        Stream.of(next), IntStream.rangeClosed('a', 'z').mapToObj(it -> plain.group(1) + (char) it))
                .filter(number -> !taken.contains(number))
                .findFirst()
                .orElse("");
    }

    /** Numbers the steps 1, 2, 3 in the order in which they are played, and mends what refers to them. */
    public static Change renumber(Source source) {
        Numbers numbers = new Numbers(source);
        Procedure procedure = source.program().procedure();
        procedure.getSteps().forEach(step -> numbers.visit(step, ""));
        procedure.getHandlers().forEach(handler -> numbers.visit(handler, ""));
        for (KnownFinding known : procedure.getKnownFindings()) {
            String place = known.getStep().replaceAll("[#.][^/]*$", "");
            if (numbers.byPlace.containsKey(place)) {
                String step = numbers.byPlace.get(place) + known.getStep().substring(place.length());
                Heads.restate(numbers.rewrite, known, copy -> copy.setStep(step));
            }
        }
        return numbers.rewrite.done("Renumber");
    }

    private void visit(EObject element, String phase) {
        if (element instanceof Activity step) {
            number(step, phase);
        }
        String inside = element instanceof Phase it ? it.getName() + "/" : phase;
        Elements.steps(element).forEach(step -> visit(step, inside));
        Elements.branches(element).forEach(branch -> visit(branch, inside));
    }

    private void number(Activity step, String phase) {
        List<String> after =
                step.getAfter().stream().flatMap(this::follow).distinct().toList();
        if (!after.equals(step.getAfter())) {
            new Facts(source, step).set(rewrite, Facts.AFTER, String.join(", ", after));
        }
        boolean isUse = step instanceof Invocation it && it.isInline();
        Map<String, String> fresh = new HashMap<>();
        of(step).filter(old -> !old.startsWith("@")).forEach(old -> fresh.computeIfAbsent(old, it -> next(it, phase)));
        shared = of(step).reduce(shared, (earlier, later) -> later);
        boolean lacksOne = step.getNumber() == null && !isUse && !shared.startsWith("@");
        String own = lacksOne ? next(shared, phase) : fresh.getOrDefault(step.getNumber(), step.getNumber());
        if (!fresh.isEmpty() || own != null) {
            Heads.restate(rewrite, step, copy -> {
                copy.setNumber(own);
                if (copy instanceof Invocation use) {
                    List<String> given = use.getNumbers().stream()
                            .map(old -> fresh.getOrDefault(old, old))
                            .toList();
                    use.getNumbers().clear();
                    use.getNumbers().addAll(given);
                }
            });
        }
        if (isUse) {
            Routine fragment = source.program().routines().get(((Invocation) step).getRoutine());
            if (source.owns(fragment) && visited.add(fragment)) {
                visit(fragment, phase);
            }
        }
    }

    private String next(String old, String phase) {
        String number = String.valueOf(++count);
        renamed.computeIfAbsent(old, it -> new ArrayList<>()).add(number);
        byPlace.put(phase + old, phase + number);
        return number;
    }

    /** Steps that shared a number now have several. A step inside a call keeps its own part. */
    private Stream<String> follow(String old) {
        String call = renamed.containsKey(old) ? old : old.replaceAll("\\..*", "");
        return renamed.getOrDefault(call, List.of(call)).stream().map(it -> it + old.substring(call.length()));
    }
}
