package org.baton.export;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads an SVG file. */
public final class Xml {
    private Xml() {}

    /** The elements of this name, or all for {@code *}. */
    public static List<Element> elements(byte[] file, String name) throws Exception {
        DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
        factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        NodeList found = factory.newDocumentBuilder()
                .parse(new ByteArrayInputStream(file))
                .getElementsByTagName(name);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> (Element) found.item(i))
                .toList();
    }

    public static String text(byte[] svg) throws Exception {
        return elements(svg, "text").stream().map(Element::getTextContent).collect(Collectors.joining("\n"));
    }
}
