package org.baton.capture.wire;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.lang.BadInputException;
import org.baton.lang.CsvTable;

/** Reads what Wireshark writes with File, Export Packet Dissections, As CSV. */
final class PacketList {
    private static final List<String> NEEDED = List.of("Source", "Destination", "Protocol", "Info");
    private static final List<String> COLUMNS = List.of("No.", "Time", "Source", "Destination", "Protocol", "Info");
    private static final Pattern FRAME = Pattern.compile("([0-9]{1,9}|[0-9]{1,3}(?:[.,' ][0-9]{3}){1,2})(?:[.,]0)?");

    private final CsvTable table;
    private final InfoColumn info;
    private final Clock clock = new Clock();
    private final Map<String, String> addresses = new HashMap<>();
    private final Map<String, Optional<Wire>> wires = new HashMap<>();

    private PacketList(CsvTable table, Signals signals) {
        this.table = table;
        info = new InfoColumn(signals);
    }

    static List<Observed> read(String fileName, InputStream in, Signals signals) {
        try (CsvTable table = open(fileName, in)) {
            List<String> lacking =
                    NEEDED.stream().filter(name -> table.column(name) < 0).toList();
            if (!lacking.isEmpty()) {
                throw foreign(fileName + ": there is no column " + String.join(", ", lacking));
            }
            return new PacketList(table, signals).messages(fileName);
        }
    }

    private static CsvTable open(String fileName, InputStream in) {
        try {
            return CsvTable.open(fileName, in, COLUMNS);
        } catch (BadInputException e) {
            throw foreign(String.valueOf(e.getMessage()));
        }
    }

    private static BadInputException foreign(String why) {
        return new BadInputException(
                why + "; Baton checks pcap, pcapng, and the packet list that Wireshark saves as CSV");
    }

    private List<Observed> messages(String fileName) {
        int number = table.column("No.", "No", "Number", "Frame");
        int time = table.column("Time");
        int source = table.column("Source");
        int destination = table.column("Destination");
        int protocol = table.column("Protocol");
        int text = table.column("Info");
        List<Observed> messages = new ArrayList<>();
        List<Double> sums = new ArrayList<>();
        int count = 0;
        for (CsvTable.Row row : table) {
            if (row.cells().size() <= Math.max(protocol, text - 1)) {
                throw row.error("it has too few cells; is the file cut short?");
            }
            // A row of units or totals is no frame.
            if (row.cell(protocol).isEmpty()) {
                continue;
            }
            int frame = number < 0 ? ++count : frame(row, row.cell(number));
            clock.tick(frame, row.cell(time));
            Optional<Wire> wire = wires.computeIfAbsent(row.cell(protocol), PacketList::wire);
            if (wire.isPresent()) {
                for (InfoColumn.Named named : info.messages(wire.get(), row.cell(text))) {
                    String from = address(row, source);
                    String to = address(row, destination);
                    Capture.add(
                            new Observed(frame, clock.value(), from, to, named.signal(), named.cause(), Map.of(), -1),
                            messages,
                            fileName);
                    sums.add(clock.sum());
                }
            }
        }
        for (int i = 0; i < messages.size(); i++) {
            messages.set(i, messages.get(i).at(clock.seconds(messages.get(i).seconds(), sums.get(i))));
        }
        // Wireshark saves the rows as they are sorted on the screen.
        messages.sort(Comparator.comparingInt(Observed::frame));
        return messages;
    }

    /**
     * Wireshark adds what a message carries, as in {@code S1AP/NAS-EPS}, and its tunnel, as in {@code GTP <S1AP>}. It
     * names a bundle after the last message, which beside RANAP may be one of SCCP's own.
     */
    private static Optional<Wire> wire(String cell) {
        return Stream.of(cell.replace("GTP <", "").split("[/> ]"))
                .flatMap(name -> name.matches("(?i)SCCP|SUA") ? Stream.of(Wire.RANAP) : Wire.ofDissector(name).stream())
                .reduce((outer, inner) -> inner);
    }

    private static int frame(CsvTable.Row row, String cell) {
        try {
            return Integer.parseInt(cell);
        } catch (NumberFormatException formatted) {
            return formattedFrame(row, cell);
        }
    }

    private static int formattedFrame(CsvTable.Row row, String cell) {
        Matcher number = FRAME.matcher(cell);
        if (!number.matches()) {
            throw row.error("'" + cell + "' is not a frame number");
        }
        return number.group(1).chars().filter(Character::isDigit).reduce(0, (sum, digit) -> sum * 10 + digit - '0');
    }

    /** One string for each address, so that a long list stays small. */
    private String address(CsvTable.Row row, int column) {
        if (row.cell(column).isEmpty()) {
            throw row.error("the column " + table.header().cell(column) + " is empty");
        }
        return addresses.computeIfAbsent(row.cell(column), it -> it);
    }
}
