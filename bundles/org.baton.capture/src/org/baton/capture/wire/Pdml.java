package org.baton.capture.wire;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Reads tshark's tree of each packet. Unlike a list of fields, the tree keeps the ids and the cause with their own
 * message when a frame bundles several.
 */
final class Pdml {
    private final Signals signals;
    private final String fileName;
    private final List<Observed> messages = new ArrayList<>();
    /** The fields of the layers under the message; where a layer repeats, those of the latest. */
    private final Map<String, String> carrier = new HashMap<>();

    private final Connections connections = new Connections();
    private @Nullable Dissection open;
    private int depth;
    private int openDepth;

    Pdml(Signals signals, String fileName) {
        this.signals = signals;
        this.fileName = fileName;
    }

    List<Observed> read(InputStream in) throws IOException, XMLStreamException {
        PushbackInputStream start = new PushbackInputStream(in);
        int first = start.read();
        if (first < 0) {
            return messages;
        }
        start.unread(first);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // These limits count every &quot; of a long capture.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(start, StandardCharsets.UTF_8));
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
                enter(xml);
            } else if (event == XMLStreamConstants.END_ELEMENT && depth-- == openDepth) {
                finish();
            }
        }
        return messages;
    }

    private void enter(XMLStreamReader xml) {
        String name = attribute(xml, "name");
        Dissection message = open;
        if (message != null) {
            message.add(name, attribute(xml, "show"), attribute(xml, "showname"));
        } else if (xml.getLocalName().equals("packet")) {
            carrier.clear();
        } else if (xml.getLocalName().equals("proto")) {
            carrier.keySet().removeIf(field -> field.startsWith(name + "."));
            Wire.ofDissector(name).ifPresent(wire -> open = new Dissection(wire, carrier, connections));
            openDepth = depth;
        } else {
            carrier.put(name.replaceFirst("^ipv6\\.", "ip."), attribute(xml, "show"));
        }
    }

    private void finish() {
        Dissection message = open;
        if (message == null) {
            connections.learn(carrier);
        } else {
            message.observed(signals).ifPresent(it -> Capture.add(it, messages, fileName));
        }
        open = null;
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }
}
