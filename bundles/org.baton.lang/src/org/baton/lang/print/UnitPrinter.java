package org.baton.lang.print;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.baton.lang.Location;
import org.baton.model.Activity;
import org.baton.model.BatonFactory;
import org.baton.model.BatonPackage;
import org.baton.model.Control;
import org.baton.model.Element;
import org.baton.model.Expectation;
import org.baton.model.Expression;
import org.baton.model.Fragment;
import org.baton.model.Handler;
import org.baton.model.Library;
import org.baton.model.Procedure;
import org.baton.model.Step;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;

/** Prints a file: in the order of the text that it was read from, or else in the usual order. */
public final class UnitPrinter {
    private final Unit unit;
    private final Lines lines = new Lines();

    private UnitPrinter(Unit unit) {
        this.unit = unit;
    }

    /** @param indent the column at which the text will start */
    public static String print(EObject object, int indent) {
        if (object instanceof Unit unit) {
            return Page.render(new UnitPrinter(unit).file(), 0);
        }
        if (object instanceof Expression expression) {
            return Page.render(ExpressionPrinter.print(expression), indent);
        }
        if (object instanceof Element element) {
            return Page.render(DeclarationPrinter.print(element, new Columns(List.of())), indent);
        }
        throw new IllegalArgumentException("a " + object.eClass().getName() + " has no text of its own");
    }

    private Doc file() {
        lines.add(Doc.text("baton 1"));
        lines.add(
                unit,
                Doc.text((unit instanceof Library ? "library " : "procedure ")
                        + unit.getName()
                        + Words.quotedAfter(" ", unit.getTitle())));
        lines.addFact("spec", unit.getSpecification());
        lines.addFact("clause", unit.getClause());
        lines.addFact("edition", unit instanceof Procedure procedure ? procedure.getEdition() : null);
        lines.addFact("about", unit.getDescription());
        declarations();
        lines.space();
        unit.getClosingComments().forEach(lines::comment);
        return Doc.of(lines.stacked(), Doc.NEW_LINE);
    }

    private void declarations() {
        List<Step> start = unit instanceof Procedure procedure ? procedure.getStart() : List.of();
        List<Element> all = inUsualOrder();
        boolean asRead = isAsRead(all);
        if (asRead) {
            all.sort(Comparator.comparingInt(it -> Location.of(it).offset()));
        }
        Columns columns =
                new Columns(all.stream().map(it -> isStart(it) ? unit : it).toList());
        Element previous = unit;
        for (Element element : all) {
            if (isStart(element) || isStart(previous) || !asRead && standApart(previous, element)) {
                lines.space();
            }
            if (isStart(element)) {
                lines.addOpening(start, Doc.of("start ", StepPrinter.block(start)));
            } else {
                lines.add(element, DeclarationPrinter.print(element, columns));
            }
            previous = element;
        }
    }

    /** The first step of the starting state stands for all of it. */
    private List<Element> inUsualOrder() {
        List<Element> all = new ArrayList<>(unit.getImports());
        if (unit.getDictionary() != null) {
            unit.getDictionary().eContents().forEach(term -> all.add((Element) term));
        }
        Procedure own = unit instanceof Procedure procedure ? procedure : BatonFactory.eINSTANCE.createProcedure();
        List<Step> start = own.getStart().subList(0, Math.min(1, own.getStart().size()));
        Stream.of(
                        unit.getOptions(),
                        own.getConstraints(),
                        unit.getSettings(),
                        unit.getTimers(),
                        own.getScenarios(),
                        own.getOmissions(),
                        own.getNodes(),
                        unit.getDefinitions(),
                        start,
                        unit.getFragments(),
                        own.getSteps(),
                        own.getHandlers(),
                        own.getExpectations(),
                        own.getKnownFindings())
                .forEach(list -> list.forEach(all::add));
        return all;
    }

    /** Whether every list is still in the order of the text: sorting must not undo a change to the model. */
    private static boolean isAsRead(List<Element> all) {
        Element previous = null;
        for (Element element : all) {
            if (Location.of(element) == Location.of(element.eContainer())
                    || Location.of(element).line() == 0
                    || previous != null
                            && previous.eContainmentFeature() == element.eContainmentFeature()
                            && Location.of(previous).offset()
                                    >= Location.of(element).offset()) {
                return false;
            }
            previous = element;
        }
        return true;
    }

    private static boolean isStart(Element element) {
        return element.eContainmentFeature() == BatonPackage.Literals.PROCEDURE__START;
    }

    private static boolean standApart(Element previous, Element element) {
        return previous.eContainmentFeature() != element.eContainmentFeature() || isBlock(previous) || isBlock(element);
    }

    private static boolean isBlock(Element element) {
        return element instanceof Step
                ? !(element instanceof Activity || element instanceof Control)
                : element instanceof Fragment || element instanceof Handler || element instanceof Expectation;
    }
}
