package org.baton.capture.wire;

import java.util.Optional;
import java.util.stream.Stream;

/** A protocol that Baton recognises in a capture, and what Wireshark calls it. */
public enum Wire {
    S1AP("S1AP", "s1ap", "s1ap.procedureCode", "s1ap.S1AP_PDU"),
    RANAP("RANAP", "ranap", "ranap.procedureCode", "ranap.RANAP_PDU"),
    BSSGP("BSSGP", "bssgp", "bssgp.pdu_type", ""),
    GTP_V2("GTPv2-C", "gtpv2", "gtpv2.message_type", ""),
    GTP_V1("GTPv1-C", "gtp", "gtp.message", "");

    private final String protocol;
    private final String dissector;
    private final String codeField;
    private final String pduField;

    Wire(String protocol, String dissector, String codeField, String pduField) {
        this.protocol = protocol;
        this.dissector = dissector;
        this.codeField = codeField;
        this.pduField = pduField;
    }

    /** Its name in the dictionary. */
    public String protocol() {
        return protocol;
    }

    /** The others join a radio node to the core. */
    public boolean isGtp() {
        return this == GTP_V1 || this == GTP_V2;
    }

    /** Also its name in the Protocol column, but for the letter case. */
    String dissector() {
        return dissector;
    }

    String codeField() {
        return codeField;
    }

    /** Empty where the code alone names the message. */
    String pduField() {
        return pduField;
    }

    static Optional<Wire> ofProtocol(String name) {
        return Stream.of(values()).filter(it -> it.protocol.equals(name)).findFirst();
    }

    static Optional<Wire> ofDissector(String name) {
        return Stream.of(values())
                .filter(it -> it.dissector.equalsIgnoreCase(name))
                .findFirst();
    }
}
