package org.baton.capture;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.capture.wire.Wire;

/** Writes captures with the least that tshark needs to name each message, its UE and its cause. */
final class Pcap {
    private static final int RAW_IP = 101;
    private static final int UPPER_PDU = 252;
    private static final int SCTP = 132;
    private static final int UDP = 17;

    private final List<byte[]> frames = new ArrayList<>();
    private int tsn = 1;
    private int linkType = RAW_IP;

    static Pcap of(List<Packet> packets) {
        Pcap pcap = new Pcap();
        packets.forEach(pcap::add);
        return pcap;
    }

    /** As Wireshark's Export PDUs to File writes them: tags for the dissector and the addresses, then the message. */
    static Pcap exported(List<Packet> s1ap) {
        Pcap pcap = new Pcap();
        pcap.linkType = UPPER_PDU;
        for (Packet it : s1ap) {
            String tags = "000c0004" + "73316170" + "00140004" + address(it.from()) + "00150004" + address(it.to());
            pcap.frames.add(HexFormat.of().parseHex(tags + "00000000" + s1ap(it)));
        }
        return pcap;
    }

    /** Several make one SCTP frame. */
    Pcap add(Packet... bundle) {
        Packet first = bundle[0];
        String payload =
                switch (first.signal().wire()) {
                    case S1AP -> sctp(first, 36412, Stream.of(bundle).map(it -> chunk(18, s1ap(it))));
                    case RANAP -> sctp(first, 2905, Stream.of(bundle).map(it -> chunk(3, m3ua(unitdata(it)))));
                    case GTP_V2 -> udp(2123, gtpV2(first));
                    case GTP_V1 -> udp(2123, gtpV1(first));
                    case BSSGP -> udp(2157, "00000002" + hex(code(first, 0), 1) + "1f84" + hex(first.ue(), 4));
                };
        int protocol = first.signal().wire() == Wire.S1AP || first.signal().wire() == Wire.RANAP ? SCTP : UDP;
        return frame(first, protocol, payload);
    }

    private Pcap frame(Packet it, int protocol, String payload) {
        frames.add(HexFormat.of()
                .parseHex("4500" + hex(20 + size(payload), 2) + "0000000040" + hex(protocol, 1) + "0000"
                        + address(it.from()) + address(it.to()) + payload));
        return this;
    }

    /** What carries RANAP: SCCP (ITU-T Q.713) over M3UA, or SUA (RFC 3868). */
    enum Iu {
        SCCP,
        SUA
    }

    /** A connection request that holds the message. */
    Pcap request(Iu iu, Packet it, int source) {
        String ranap = pdu(it, "0000");
        String sccp = "01" + hex(source, 3) + "020204" + "02428e" + "0f" + hex(size(ranap), 1) + ranap + "00";
        String called = parameter("0103", "00020001" + parameter("8003", "0000008e"));
        return iu(iu, it, sccp, "01", parameter("0104", hex(source, 4)) + called + parameter("010b", ranap));
    }

    /** An empty connection confirm, in the direction of the message. */
    Pcap confirm(Iu iu, Packet it, int destination, int source) {
        String sccp = "02" + hex(destination, 3) + hex(source, 3) + "0200";
        return iu(iu, it, sccp, "02", parameter("0105", hex(destination, 4)) + parameter("0104", hex(source, 4)));
    }

    Pcap data(Iu iu, Packet it, int destination) {
        String ranap = pdu(it, "0000");
        String sccp = "06" + hex(destination, 3) + "0001" + hex(size(ranap), 1) + ranap;
        return iu(iu, it, sccp, "08", parameter("0105", hex(destination, 4)) + parameter("010b", ranap));
    }

    private Pcap iu(Iu iu, Packet it, String sccp, String suaType, String sua) {
        String chunk =
                iu == Iu.SCCP ? chunk(3, m3ua(sccp)) : chunk(4, "010008" + suaType + hex(8 + size(sua), 4) + sua);
        return frame(it, SCTP, sctp(it, iu == Iu.SCCP ? 2905 : 14001, Stream.of(chunk)));
    }

    private static String sctp(Packet it, int port, Stream<String> chunks) {
        int tag = (it.from() + it.to()).hashCode();
        return hex(port, 2) + hex(port, 2) + hex(tag, 4) + "00000000" + chunks.collect(Collectors.joining());
    }

    private String chunk(int payloadProtocol, String data) {
        return padded("0003" + hex(16 + size(data), 2) + hex(tsn++, 4) + "00010000" + hex(payloadProtocol, 4) + data);
    }

    /** The MME's id of the UE, then a cause of the radio network. */
    private static String s1ap(Packet it) {
        String ies = "00000003" + "40" + hex(it.ue() + 256, 2);
        return pdu(it, it.cause() < 0 ? "0001" + ies : "0002" + ies + "00020002" + hex(it.cause() << 5, 2));
    }

    private static String pdu(Packet it, String ies) {
        return hex(code(it, 1) << 5, 1) + hex(code(it, 0), 1) + "00" + hex(1 + size(ies), 1) + "00" + ies;
    }

    /** An SCCP unitdata between the subsystems of RANAP. Its cause is a non-standard one, from 129. */
    private static String unitdata(Packet it) {
        String ranap = pdu(it, it.cause() < 0 ? "0000" : "000100040002" + hex(5 << 12 | it.cause() - 129 << 5, 2));
        return "0900030507" + "02428e02428e" + hex(size(ranap), 1) + ranap;
    }

    private static String m3ua(String sccp) {
        String data = parameter("0210", "00000001" + "00000002" + "03020000" + sccp);
        return "01000101" + hex(8 + size(data), 4) + data;
    }

    private static String parameter(String tag, String value) {
        return padded(tag + hex(4 + size(value), 2) + value);
    }

    private static String gtpV2(Packet it) {
        String rest = hex(it.ue(), 4) + hex(it.ue(), 3) + "00"
                + (it.cause() < 0 ? "" : "02000200" + hex(it.cause(), 1) + "00");
        return "48" + hex(code(it, 0), 1) + hex(size(rest), 2) + rest;
    }

    private static String gtpV1(Packet it) {
        String rest = hex(it.ue(), 2) + "0000" + (it.cause() < 0 ? "" : "01" + hex(it.cause(), 1));
        return "32" + hex(code(it, 0), 1) + hex(size(rest), 2) + hex(it.ue(), 4) + rest;
    }

    private static String udp(int port, String data) {
        return hex(port, 2) + hex(port, 2) + hex(8 + size(data), 2) + "0000" + data;
    }

    private static int code(Packet it, int part) {
        return Integer.parseInt(it.signal().code().split("/")[part]);
    }

    private static String address(String dotted) {
        return Stream.of(dotted.split("\\."))
                .map(it -> hex(Integer.parseInt(it), 1))
                .collect(Collectors.joining());
    }

    private static String hex(int value, int bytes) {
        return HexFormat.of().toHexDigits(value, 2 * bytes);
    }

    private static int size(String hex) {
        return hex.length() / 2;
    }

    private static String padded(String hex) {
        return hex + "00".repeat(-size(hex) & 3);
    }

    /** A frame every 20 ms. */
    Path write(Path file) throws IOException {
        return write(file, IntStream.range(0, frames.size()).map(i -> i * 20).toArray());
    }

    Path write(Path file, int... milliseconds) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(1 << 20);
        out.putInt(0xa1b2c3d4).putInt(0x00020004).putLong(0).putInt(0xffff).putInt(linkType);
        for (int i = 0; i < frames.size(); i++) {
            byte[] frame = frames.get(i);
            out.putInt(1_700_000_000 + milliseconds[i] / 1000).putInt(milliseconds[i] % 1000 * 1000);
            out.putInt(frame.length).putInt(frame.length).put(frame);
        }
        return Files.write(file, Arrays.copyOf(out.array(), out.position()));
    }
}
