package org.baton.lang.check;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.baton.lang.Location;
import org.baton.lang.Program;
import org.baton.lang.syntax.Problems;
import org.baton.model.Definition;
import org.baton.model.Invocation;
import org.baton.model.Procedure;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Routine;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** The static checks. */
public final class Checks {
    private Checks() {}

    /** @param units those of the program's files that are to be checked */
    public static void run(Program program, List<Unit> units, Problems problems) {
        ExpressionCheck expressions = new ExpressionCheck(new Meanings(program), problems);
        Cycles<Routine> calls =
                new Cycles<>("the fragments and calls", Routine::getName, it -> invoked(it, program), problems);
        Cycles<Definition> definitions =
                new Cycles<>("the definitions", it -> "$" + it.getName(), it -> read(it, program), problems);
        for (Unit unit : units) {
            new UnitCheck(program, expressions, problems).check(unit);
            if (unit instanceof Procedure procedure) {
                new ProcedureCheck(program, expressions, problems).check(procedure);
                calls.check(procedure);
            }
            unit.getFragments().forEach(calls::check);
            unit.getDefinitions().forEach(definitions::check);
        }
    }

    private static Map<EObject, Routine> invoked(Routine routine, Program program) {
        Map<EObject, Routine> invoked = new LinkedHashMap<>();
        Consumer<Step> note = step -> {
            if (step instanceof Invocation call && program.routines().containsKey(call.getRoutine())) {
                invoked.put(call, program.routines().get(call.getRoutine()));
            }
        };
        Steps.visit(routine.getSteps(), note);
        if (routine instanceof Procedure procedure) {
            Steps.visit(procedure.getStart(), note);
            procedure.getHandlers().forEach(handler -> Steps.visit(handler.getSteps(), note));
        }
        return invoked;
    }

    private static Map<EObject, Definition> read(Definition definition, Program program) {
        Map<EObject, Definition> read = new LinkedHashMap<>();
        definition.eAllContents().forEachRemaining(part -> {
            if (part instanceof Reference it
                    && it.getRoot() == Root.VARIABLE
                    && program.definitions().containsKey(it.getName())) {
                read.put(it, program.definitions().get(it.getName()));
            }
        });
        return read;
    }

    /** Reports each element that has the name of an earlier one. */
    static <T extends EObject> void unique(List<T> elements, String kind, Function<T, String> name, Problems problems) {
        Map<String, T> first = new HashMap<>();
        for (T element : elements) {
            String id = name.apply(element);
            first.putIfAbsent(id, element);
            if (first.get(id) != element) {
                int line = Location.of(first.get(id)).line();
                problems.error(
                        element, kind + " '" + id + "' is given twice" + (line == 0 ? "" : "; see line " + line));
            }
        }
    }
}
