package org.baton.edit.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.baton.edit.Captions;
import org.baton.edit.Elements;
import org.baton.model.BatonFactory;
import org.baton.model.Procedure;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/**
 * One line of a file's outline.
 *
 * @param element none for a line that only gathers others
 */
public record Topic(String text, Optional<EObject> element, List<Topic> below) {
    /** The file itself, its declarations by kind, then its steps. */
    public static List<Topic> outline(Unit unit) {
        List<Topic> all = new ArrayList<>(List.of(new Topic(Captions.of(unit), Optional.of(unit), List.of())));
        Procedure procedure = unit instanceof Procedure it ? it : BatonFactory.eINSTANCE.createProcedure();
        gather(all, "Imports", unit.getImports());
        gather(
                all,
                "Dictionary",
                unit.getDictionary() == null ? List.of() : unit.getDictionary().eContents());
        gather(all, "Options", unit.getOptions());
        gather(all, "Refused combinations", procedure.getConstraints());
        gather(all, "Settings", unit.getSettings());
        gather(all, "Timers", unit.getTimers());
        gather(all, "Scenarios", procedure.getScenarios());
        gather(all, "Not modelled", procedure.getOmissions());
        gather(all, "Nodes", procedure.getNodes());
        gather(all, "Definitions", unit.getDefinitions());
        gather(all, "Starting state", procedure.getStart());
        gather(all, "Fragments", unit.getFragments());
        all.addAll(topics(procedure.getSteps()));
        all.addAll(topics(procedure.getHandlers()));
        gather(all, "At the end", procedure.getExpectations());
        gather(all, "Known findings", procedure.getKnownFindings());
        return all;
    }

    private static void gather(List<Topic> all, String title, List<? extends EObject> elements) {
        if (!elements.isEmpty()) {
            all.add(new Topic(title, Optional.empty(), topics(elements)));
        }
    }

    private static List<Topic> topics(List<? extends EObject> elements) {
        List<Topic> topics = new ArrayList<>();
        for (EObject element : elements) {
            if (Elements.branches(element).isEmpty()) {
                topics.add(new Topic(Captions.of(element), Optional.of(element), topics(Elements.steps(element))));
            }
            topics.addAll(topics(Elements.branches(element)));
        }
        return topics;
    }
}
