package org.baton.edit.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.baton.catalog.Catalog;
import org.baton.edit.Elements;
import org.baton.lang.Program;
import org.baton.model.Assignment;
import org.baton.model.Composite;
import org.baton.model.Each;
import org.baton.model.FieldType;
import org.baton.model.InformationElement;
import org.baton.model.Reference;
import org.baton.model.Root;
import org.baton.model.Segment;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** The places in nodes' contexts that a program names anywhere. There is no other list of them. */
public final class ContextFields {
    private final Set<String> resources = new TreeSet<>();
    private final Map<String, Set<String>> below = new TreeMap<>();

    private static final Map<Program, ContextFields> KNOWN = new WeakHashMap<>();

    public static synchronized ContextFields of(Program program) {
        return KNOWN.computeIfAbsent(program, ContextFields::new);
    }

    /** A file that imports nothing is offered the names of the first shipped procedure, as the usual ones. */
    private ContextFields(Program program) {
        List<Unit> units = new ArrayList<>(program.units());
        if (units.size() == 1) {
            units.addAll(
                    Catalog.shipped().procedure(Catalog.shipped().ids().get(0)).units());
        }
        Catalog.shipped().loader().dictionary().getFields().forEach(field -> resources.add(field.getName()));
        for (Unit unit : units) {
            Elements.all(unit, FieldType.class).forEach(field -> resources.add(field.getName()));
            Elements.all(unit, Reference.class).stream()
                    .filter(it -> it.getRoot() == Root.CONTEXT)
                    .forEach(this::add);
        }
    }

    private void add(Reference reference) {
        String last = reference.getName();
        EObject owner = reference.eContainer();
        boolean written = owner instanceof InformationElement ie && ie.getDestination() == reference
                || owner instanceof Assignment it && it.getTarget() == reference;
        if (written && Elements.enclosing(reference, Each.class).isEmpty()) {
            resources.add(last);
        }
        for (Segment segment : reference.getSegments()) {
            if (segment.getName() != null) {
                below.computeIfAbsent(last, it -> new TreeSet<>()).add(segment.getName());
                last = segment.getName();
            }
        }
        if (written && owner.eGet(owner.eClass().getEStructuralFeature("value")) instanceof Composite record) {
            Set<String> fields = below.computeIfAbsent(last, it -> new TreeSet<>());
            record.getMembers().forEach(member -> fields.add(member.getTarget().getName()));
        }
    }

    /** The names at the top of a context. */
    public List<String> resources() {
        return List.copyOf(resources);
    }

    public List<String> below(String field) {
        return List.copyOf(below.getOrDefault(field, Set.of()));
    }

    /** Each resource, then its fields, as in {@code mm.imsi}. */
    public List<String> paths() {
        return resources.stream()
                .flatMap(
                        top -> Stream.concat(Stream.of(top), below(top).stream().map(field -> top + "." + field)))
                .toList();
    }
}
