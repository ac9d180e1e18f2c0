package org.baton.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes down the messages that the clauses of TS 23.401 5.5.2 have in common, for one scenario. */
final class InterRatFlow {
    private static final String CREATE = "Create Indirect Data Forwarding Tunnel";
    private static final String DELETE = "Delete Indirect Data Forwarding Tunnel";

    private final List<String> messages = new ArrayList<>();
    private final String options;
    private final String source;
    private final String target;
    private final String sgw;
    private final boolean newSgw;
    private final boolean indirect;

    InterRatFlow(String options, String sourceCore, String targetCore) {
        this.options = options;
        source = sourceCore;
        target = targetCore;
        newSgw = has("sgw-change=yes");
        indirect = has("forwarding=indirect");
        sgw = newSgw ? "target-sgw" : "source-sgw";
    }

    /** Every outcome, with and without a new Serving GW, with each kind of forwarding. */
    static Stream<String> scenarios(String... moreOutcomes) {
        return Stream.concat(Stream.of("success", "reject", "cancel", "return", "radio-lost"), Stream.of(moreOutcomes))
                .flatMap(it -> Stream.of("outcome=" + it + " sgw-change=yes", "outcome=" + it + " sgw-change=no"))
                .flatMap(it -> Stream.of(it + " forwarding=indirect", it + " forwarding=direct"));
    }

    boolean has(String option) {
        return List.of(options.split(" ")).contains(option);
    }

    List<String> messages() {
        return messages;
    }

    /** As in {@code 2 source-enb>source-mme Handover Required}. */
    void add(String... rows) {
        messages.addAll(List.of(rows));
    }

    void forwardRelocationRequest() {
        message("3", source, target, "Forward Relocation Request");
    }

    void createSession() {
        exchange(newSgw, "4", "4a", target, sgw, "Create Session");
    }

    void rejectInCore() {
        exchange(newSgw, "7", "7a", target, sgw, "Delete Session");
        message("8", target, source, "Forward Relocation Response");
    }

    void acceptInCore() {
        exchange(indirect && newSgw, "6", "6a", target, sgw, CREATE);
        message("7", target, source, "Forward Relocation Response");
        exchange(indirect, "8", "8a", source, "source-sgw", CREATE);
    }

    /** The notification has this number, and the three steps that switch the path the next ones. */
    void complete(int step) {
        message("" + step, target, source, "Forward Relocation Complete Notification");
        message("" + step, source, target, "Forward Relocation Complete Acknowledge");
        message("" + (step + 1), target, sgw, "Modify Bearer Request");
        exchange(true, "" + (step + 2), step + 2 + "a", sgw, "pgw", "Modify Bearer");
        message("" + (step + 3), sgw, target, "Modify Bearer Response");
    }

    void deleteSourceSession(String step) {
        exchange(newSgw, step, step, source, "source-sgw", "Delete Session");
    }

    void deleteForwarding(String atSource, String sourceAnswer, String atTarget, String targetAnswer) {
        exchange(indirect, atSource, sourceAnswer, source, "source-sgw", DELETE);
        exchange(indirect && newSgw, atTarget, targetAnswer, target, sgw, DELETE);
    }

    void cancelInCore(String targetRan) {
        message("3", source, target, "Relocation Cancel Request");
        release("4", target, targetRan);
        exchange(newSgw, "5", "5a", target, sgw, "Delete Session");
        message("6", target, source, "Relocation Cancel Response");
    }

    /** From the end of the preparation to the end of a Release 9 cancel, for a source eNodeB. */
    void cancelFromLte(String targetRan) {
        if (!has("outcome=cancel")) {
            commandFromLte();
        }
        if (has("outcome=return")) {
            add(
                    "1 ue>source-enb RRC Connection Reestablishment Request",
                    "1 source-enb>ue RRC Connection Reestablishment",
                    "1 ue>source-enb RRC Connection Reestablishment Complete");
        }
        add("2 source-enb>source-mme Handover Cancel");
        cancelInCore(targetRan);
        add("7 source-mme>source-enb Handover Cancel Acknowledge");
        if (has("outcome=radio-lost")) {
            add("7 source-enb>source-mme UE Context Release Request");
            exchange(true, "7", "7", source, "source-sgw", "Release Access Bearers");
            release("7", source, "source-enb");
        }
    }

    void commandFromLte() {
        add("1 source-mme>source-enb Handover Command", "2 source-enb>ue HO from E-UTRAN Command");
    }

    void release(String step, String core, String ran) {
        List<String> names =
                switch (ran.substring(ran.indexOf('-') + 1)) {
                    case "enb" -> List.of("UE Context Release Command", "UE Context Release Complete");
                    case "rnc" -> List.of("Iu Release Command", "Iu Release Complete");
                    default -> List.of("Delete BSS PFC Request", "Delete BSS PFC Acknowledge");
                };
        message(step, core, ran, names.get(0));
        message(step, ran, core, names.get(1));
    }

    void exchange(boolean applies, String step, String answerStep, String from, String to, String name) {
        if (applies) {
            message(step, from, to, name + " Request");
            message(answerStep, to, from, name + " Response");
        }
    }

    private void message(String step, String from, String to, String name) {
        messages.add(step + " " + from + ">" + to + " " + name);
    }
}
