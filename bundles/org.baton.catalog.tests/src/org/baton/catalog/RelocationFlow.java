package org.baton.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The messages that the relocations of TS 23.060 6.9.2.2.1 to 6.9.2.2.4a share, for one PDN connection. */
final class RelocationFlow {
    final String options;
    final String sgsn;
    final boolean newSgsn;
    final boolean overS16;
    private final List<String> messages = new ArrayList<>();
    private final String outcome;
    private final String gateway;
    private final String sgw;
    private final boolean newS4;
    private final boolean newSgw;
    private final boolean sgwLeft;
    private final boolean direct;

    private RelocationFlow(String outcome, String core, String sgsnChange, String sgwChange, String directTunnel) {
        this.outcome = outcome;
        options = "outcome=%s core=%s sgsn-change=%s sgw-change=%s direct-tunnel=%s"
                .formatted(outcome, core, sgsnChange, sgwChange, directTunnel);
        newSgsn = sgsnChange.equals("yes");
        direct = directTunnel.equals("yes");
        overS16 = core.equals("s4");
        newS4 = core.endsWith("s4");
        newSgw = newS4 && sgwChange.equals("yes");
        sgwLeft = core.startsWith("s4") && sgwChange.equals("yes");
        sgsn = newSgsn ? "target-sgsn" : "source-sgsn";
        sgw = newSgw ? "target-sgw" : "source-sgw";
        gateway = core.equals("gn") ? "ggsn" : "pgw";
    }

    static Stream<Arguments> all() {
        List<Arguments> all = new ArrayList<>();
        List<String> cores = List.of(
                "gn yes yes",
                "gn no yes",
                "s4 yes yes",
                "s4 yes no",
                "s4 no yes",
                "s4 no no",
                "gn-to-s4 yes yes",
                "s4-to-gn yes yes");
        for (String outcome : List.of("success", "reject", "cancel")) {
            for (String core : cores) {
                String[] parts = core.split(" ");
                for (String direct : List.of("no", "yes")) {
                    all.add(Arguments.of(new RelocationFlow(outcome, parts[0], parts[1], parts[2], direct)));
                }
            }
        }
        return all.stream();
    }

    /** Steps 2 to 6, or the failure. True if the relocation goes on. */
    boolean prepare() {
        add("2", "source-rnc", "source-sgsn", "Relocation Required");
        between("3", "source-sgsn", sgsn, "Forward Relocation Request");
        exchange(newSgw, "A1", "A2", sgsn, sgw, "Create Session");
        add("4", sgsn, "target-rnc", "Relocation Request");
        if (outcome.equals("reject")) {
            add("4", "target-rnc", sgsn, "Relocation Failure");
            exchange(newSgw, "A1", "A2", sgsn, sgw, "Delete Session");
            between("5", sgsn, "source-sgsn", "Forward Relocation Response");
            add("6", "source-sgsn", "source-rnc", "Relocation Preparation Failure");
            return false;
        }
        add("4", "target-rnc", sgsn, "Relocation Request Acknowledge");
        between("5", sgsn, "source-sgsn", "Forward Relocation Response");
        if (outcome.equals("cancel")) {
            cancel();
            return false;
        }
        add("6", "source-sgsn", "source-rnc", "Relocation Command");
        return true;
    }

    private void cancel() {
        add("2b", "source-rnc", "source-sgsn", "Relocation Cancel");
        between("3", "source-sgsn", sgsn, "Relocation Cancel Request");
        releaseIu("4", sgsn, "target-rnc");
        exchange(newSgw, "A1", "A2", sgsn, sgw, "Delete Session");
        between("5", sgsn, "source-sgsn", "Relocation Cancel Response");
        add("6", "source-sgsn", "source-rnc", "Relocation Cancel Acknowledge");
    }

    /** Steps 8 and 9 where the mobile is not involved. */
    void commit() {
        add("8", "source-rnc", "target-rnc", "Relocation Commit");
        add("9", "target-rnc", sgsn, "Relocation Detect");
    }

    /** Steps 11 to 14. */
    void complete() {
        add("11", "target-rnc", sgsn, "Relocation Complete");
        between("12", sgsn, "source-sgsn", "Forward Relocation Complete" + (overS16 ? " Notification" : ""));
        between("12", "source-sgsn", sgsn, "Forward Relocation Complete Acknowledge");
        if (newS4 && (newSgsn || direct || newSgw)) {
            add("13A", sgsn, sgw, "Modify Bearer Request");
            exchange(newSgw, "13B", "13C", sgw, "pgw", "Modify Bearer");
            add("13D", sgw, sgsn, "Modify Bearer Response");
        }
        for (int context = 0; context < 2; context++) {
            exchange(!newS4 && (newSgsn || direct), "13", "13", sgsn, gateway, "Update PDP Context");
        }
        releaseIu("14", "source-sgsn", "source-rnc");
        exchange(sgwLeft, "14", "14", "source-sgsn", "source-sgw", "Delete Session");
    }

    void add(String step, String from, String to, String name) {
        messages.add(step + " " + from + ">" + to + " " + name);
    }

    /** A message that exists only between two SGSNs. */
    void between(String step, String from, String to, String name) {
        if (newSgsn) {
            add(step, from, to, name);
        }
    }

    List<String> messages() {
        return messages;
    }

    private void releaseIu(String step, String core, String rnc) {
        add(step, core, rnc, "Iu Release Command");
        add(step, rnc, core, "Iu Release Complete");
    }

    private void exchange(boolean happens, String asked, String answered, String from, String to, String name) {
        if (happens) {
            add(asked, from, to, name + " Request");
            add(answered, to, from, name + " Response");
        }
    }

    @Override
    public String toString() {
        return options;
    }
}
