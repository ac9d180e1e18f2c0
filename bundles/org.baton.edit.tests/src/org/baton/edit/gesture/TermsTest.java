package org.baton.edit.gesture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.baton.catalog.Catalog;
import org.baton.edit.Elements;
import org.baton.edit.Shipped;
import org.baton.edit.Traffic;
import org.baton.lang.Program;
import org.baton.model.Message;
import org.junit.jupiter.api.Test;

class TermsTest {
    private static List<String> offered(String from, String to, String rest) {
        String text = "baton 1\nprocedure p \"P\"\nnode a: " + from + "\nnode b: " + to + "\n" + rest;
        Program program = Catalog.shipped().loader().load("p.baton", text);
        return Terms.messagesBetween(
                program, Elements.nodeAt(program.root(), "a"), Elements.nodeAt(program.root(), "b"), 0);
    }

    @Test
    void theHssIsOfferedNoOtherDiameterApplication() {
        List<String> names = offered("MME", "HSS", "");

        assertTrue(names.containsAll(List.of("Update Location Request", "Cancel Location Ack")), names.toString());
        assertFalse(names.stream().anyMatch(it -> it.matches(".*(EAP|Gateway Control|PCC).*")), names.toString());
    }

    @Test
    void aCellUpdateIsOfferedTowardsAnRncOnly() {
        assertTrue(offered("UE", "RNC", "").contains("Cell Update"));
        assertFalse(offered("UE", "eNodeB", "").contains("Cell Update"));
        assertTrue(offered("UE", "eNodeB", "").contains("Handover Confirm"));
    }

    @Test
    void whatTheFileItselfSendsIsOffered() {
        assertTrue(offered("UE", "eNodeB", "1 a -> b \"Cell Update\"\n").contains("Cell Update"));
    }

    @Test
    void aPairWithoutPrecedentIsOfferedEverything() {
        assertTrue(offered("eNodeB", "HSS", "").containsAll(List.of("Cell Update", "Update Location Request")));
    }

    @Test
    void skimmingFindsEveryMessageThatParsingDoes() {
        List<String> missed = Shipped.names().stream()
                .flatMap(name -> Elements.all(Catalog.shipped().loader().shippedUnit(name), Message.class).stream())
                .filter(it -> !Traffic.between(it.getSender(), it.getReceiver()).contains(it.getName()))
                .map(it -> it.getSender().getName() + " -> " + it.getReceiver().getName() + " " + it.getName())
                .toList();

        assertEquals(List.of(), missed);
    }
}
