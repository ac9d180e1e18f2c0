package org.baton.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The message sequences of TS 23.401 5.5.1.2.2 to 5.5.1.2.4 and 5.5.2.5.2. */
class S1HandoverMessagesTest {
    private static final String CREATE = "Create Indirect Data Forwarding Tunnel";
    private static final String DELETE = "Delete Indirect Data Forwarding Tunnel";

    private final List<String> expected = new ArrayList<>();
    private boolean newMme;
    private boolean newSgw;
    private boolean indirect;
    private String mme;
    private String sgw;

    static Stream<Arguments> combinations() {
        List<Arguments> all = new ArrayList<>();
        for (String outcome : List.of("success", "reject", "no-default-bearer", "cancel", "return", "radio-lost")) {
            for (String forwarding : List.of("indirect", "direct", "none")) {
                for (String changes : List.of("yes yes", "yes no", "no yes", "no no")) {
                    all.add(Arguments.of(outcome, changes.split(" ")[0], changes.split(" ")[1], forwarding));
                }
            }
        }
        return all.stream();
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void followsTheClause(String outcome, String mmeChange, String sgwChange, String forwarding) {
        newMme = mmeChange.equals("yes");
        newSgw = sgwChange.equals("yes");
        indirect = forwarding.equals("indirect");
        mme = newMme ? "target-mme" : "source-mme";
        sgw = newSgw ? "target-sgw" : "source-sgw";
        request();
        if (outcome.equals("reject") || outcome.equals("no-default-bearer")) {
            reject(outcome.equals("reject"));
        } else {
            prepare();
            if (!outcome.equals("cancel")) {
                command();
            }
            switch (outcome) {
                case "success" -> complete();
                case "radio-lost" -> lose();
                default -> cancel(outcome.equals("return"));
            }
        }

        String options = "outcome=%s mme-change=%s sgw-change=%s forwarding=%s";
        assertEquals(
                expected,
                Play.of("s1-handover", options.formatted(outcome, mmeChange, sgwChange, forwarding))
                        .messages());
    }

    private void request() {
        add(true, "2", "source-enb", "source-mme", "Handover Required");
        add(newMme, "3", "source-mme", mme, "Forward Relocation Request");
        exchange(newSgw, "4", "4a", mme, sgw, "Create Session");
        add(true, "5", mme, "target-enb", "Handover Request");
    }

    private void reject(boolean byEnodeb) {
        add(byEnodeb, "6a", "target-enb", mme, "Handover Failure");
        add(!byEnodeb, "6b", "target-enb", mme, "Handover Request Acknowledge");
        releaseContext(!byEnodeb, "6b", mme, "target-enb");
        exchange(newSgw, "7", "7a", mme, sgw, "Delete Session");
        add(newMme, "8", mme, "source-mme", "Forward Relocation Response");
        add(true, "9", "source-mme", "source-enb", "Handover Preparation Failure");
    }

    private void prepare() {
        add(true, "5a", "target-enb", mme, "Handover Request Acknowledge");
        exchange(indirect && newSgw, "6", "6a", mme, sgw, CREATE);
        add(newMme, "7", mme, "source-mme", "Forward Relocation Response");
        exchange(indirect, "8", "8a", "source-mme", "source-sgw", CREATE);
    }

    private void command() {
        add(true, "9", "source-mme", "source-enb", "Handover Command");
        add(true, "9a", "source-enb", "ue", "Handover Command");
        add(true, "10", "source-enb", "source-mme", "eNB Status Transfer");
        add(newMme, "10", "source-mme", mme, "Forward Access Context Notification");
        add(newMme, "10", mme, "source-mme", "Forward Access Context Acknowledge");
        add(true, "10", mme, "target-enb", "MME Status Transfer");
    }

    private void complete() {
        add(true, "12", "ue", "target-enb", "Handover Confirm");
        add(true, "13", "target-enb", mme, "Handover Notify");
        add(newMme, "14", mme, "source-mme", "Forward Relocation Complete Notification");
        add(newMme, "14", "source-mme", mme, "Forward Relocation Complete Acknowledge");
        add(true, "15", mme, sgw, "Modify Bearer Request");
        exchange(newSgw, "16", "16a", sgw, "pgw", "Modify Bearer");
        add(true, "17", sgw, mme, "Modify Bearer Response");
        releaseContext(true, "19", "source-mme", "source-enb");
        exchange(newSgw, "19", "19", "source-mme", "source-sgw", "Delete Session");
        deleteForwarding("20", "20", "21", "21");
    }

    private void cancel(boolean returned) {
        add(returned, "1", "ue", "source-enb", "RRC Connection Reestablishment Request");
        add(returned, "1", "source-enb", "ue", "RRC Connection Reestablishment");
        add(returned, "1", "ue", "source-enb", "RRC Connection Reestablishment Complete");
        add(true, "2", "source-enb", "source-mme", "Handover Cancel");
        releaseTarget();
        add(true, "7", "source-mme", "source-enb", "Handover Cancel Acknowledge");
        deleteForwarding("8", "8a", "9", "9a");
    }

    private void lose() {
        add(true, "2", "source-enb", "source-mme", "UE Context Release Request");
        releaseTarget();
        exchange(true, "7", "7", "source-mme", "source-sgw", "Release Access Bearers");
        releaseContext(true, "7", "source-mme", "source-enb");
        deleteForwarding("8", "8a", "9", "9a");
    }

    private void releaseTarget() {
        add(newMme, "3", "source-mme", mme, "Relocation Cancel Request");
        releaseContext(true, "4", mme, "target-enb");
        exchange(newSgw, "5", "5a", mme, sgw, "Delete Session");
        add(newMme, "6", mme, "source-mme", "Relocation Cancel Response");
    }

    private void deleteForwarding(String source, String sourceAnswer, String target, String targetAnswer) {
        exchange(indirect, source, sourceAnswer, "source-mme", "source-sgw", DELETE);
        exchange(indirect && newSgw, target, targetAnswer, mme, sgw, DELETE);
    }

    private void releaseContext(boolean applies, String step, String from, String enb) {
        add(applies, step, from, enb, "UE Context Release Command");
        add(applies, step, enb, from, "UE Context Release Complete");
    }

    private void exchange(boolean applies, String step, String answerStep, String from, String to, String name) {
        add(applies, step, from, to, name + " Request");
        add(applies, answerStep, to, from, name + " Response");
    }

    private void add(boolean applies, String step, String from, String to, String name) {
        if (applies) {
            expected.add(step + " " + from + ">" + to + " " + name);
        }
    }
}
