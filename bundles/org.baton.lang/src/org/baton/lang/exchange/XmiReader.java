package org.baton.lang.exchange;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.Syntax;
import org.baton.model.Activity;
import org.baton.model.BatonPackage;
import org.baton.model.Node;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** EMF's reader, kept to Baton's metamodel, one file and the limits. It stops at the first error. */
@NonNullByDefault({})
final class XmiReader extends SAXXMIHandler {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String ANY_VERSION = "urn:baton:model:";
    /** A level of the language takes several of XML. */
    private static final int DEEPEST = 4 * Limits.DEPTH;

    private final String fileName;
    private final Map<EObject, Location> places = new IdentityHashMap<>();
    private final List<Link> links = new ArrayList<>();
    private int depth;
    private int steps;

    private record Link(EObject from, EReference feature, String path) {}

    XmiReader(String fileName, XMLResource resource) {
        super(resource, new XMIHelperImpl(resource), Map.of());
        this.fileName = fileName;
    }

    ForeignModel read(InputStream in) throws IOException {
        try {
            parser().parse(source(new BufferedInputStream(in)), this);
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage());
            throw new BadInputException(
                    place(e.getLineNumber(), e.getColumnNumber()),
                    cause.contains(NO_DOCTYPE)
                            ? "Baton loads no DTD or entity; remove the DOCTYPE"
                            : "this is not well-formed XML: " + cause);
        } catch (BadInputException e) {
            throw e;
        } catch (SAXException | RuntimeException e) {
            // EMF throws what it likes at a reference or a prefix that makes no sense.
            throw refusal("this is not a Baton model: " + e.getMessage());
        }
        if (xmlResource.getContents().size() != 1 || !(xmlResource.getContents().get(0) instanceof Unit unit)) {
            throw new BadInputException(place(1, 1), "the file must hold one Procedure or one Library");
        }
        links.forEach(this::resolve);
        return new ForeignModel(unit, element -> places.getOrDefault(element, place(1, 1)));
    }

    /** An editor that saves as UTF-16 leaves the declared encoding as it was, so the byte-order mark wins. */
    private static InputSource source(InputStream in) throws IOException {
        in.mark(2);
        int start = in.read() << 8 | in.read();
        in.reset();
        return start == 0xFFFE || start == 0xFEFF
                ? new InputSource(new InputStreamReader(in, StandardCharsets.UTF_16))
                : new InputSource(in);
    }

    private static SAXParser parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DOCTYPE, true);
            return factory.newSAXParser();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) throws SAXException {
        if (++depth > DEEPEST) {
            throw refusal(Limits.TOO_DEEP);
        }
        super.startElement(uri, localName, name, attributes);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        depth--;
        super.endElement(uri, localName, name);
    }

    @Override
    protected void handleObjectAttribs(EObject element) {
        places.put(element, place(getLineNumber(), getColumnNumber()));
        if (element instanceof Activity && ++steps > Limits.STEPS) {
            throw refusal(Limits.TOO_MANY_STEPS);
        }
        super.handleObjectAttribs(element);
    }

    /** EMF would fetch an unknown namespace as if it were an address. */
    @Override
    protected EPackage getPackageForURI(String namespace) {
        if (BatonPackage.eNS_URI.equals(namespace)) {
            return BatonPackage.eINSTANCE;
        }
        if (namespace != null && namespace.startsWith(ANY_VERSION)) {
            throw refusal(Syntax.otherVersion(namespace.substring(ANY_VERSION.length())));
        }
        throw refusal("this is not a Baton model, whose namespace is " + BatonPackage.eNS_URI);
    }

    /** EMF would fail at a route that passes a node twice. */
    @Override
    protected void setValueFromId(EObject element, EReference feature, String paths) {
        for (String path : paths.strip().split(" +")) {
            if (!path.isEmpty()) {
                links.add(new Link(element, feature, path));
            }
        }
    }

    private void resolve(Link link) {
        EObject target;
        try {
            target = xmlResource.getEObject(link.path().replaceFirst("^#", ""));
        } catch (RuntimeException malformed) {
            target = null;
        }
        if (!(target instanceof Node) || link.feature().isContainment()) {
            throw new BadInputException(
                    places.get(link.from()), "the reference '" + link.path() + "' leads to no node");
        }
        helper.setValue(link.from(), link.feature(), target, -1);
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String address) {
        throw refusal("the model refers to '" + address + "', and must stand alone");
    }

    @Override
    public void error(XMIException error) {
        String message = "this is not a Baton model";
        if (error instanceof FeatureNotFoundException it) {
            message = "the metamodel has no feature '" + it.getName() + "' here";
        } else if (error instanceof ClassNotFoundException it) {
            message = "'" + it.getName() + "' is abstract, or no class of the metamodel";
        } else if (error instanceof IllegalValueException it) {
            message = "'" + it.getFeature().getName() + "' cannot have "
                    + (it.getValue() instanceof String text ? "the value '" + text + "'" : "that value");
        }
        throw new BadInputException(place(error.getLine(), error.getColumn()), message);
    }

    private BadInputException refusal(String message) {
        return new BadInputException(place(getLineNumber(), getColumnNumber()), message);
    }

    private Location place(int line, int column) {
        return new Location(fileName, Math.max(line, 0), Math.max(column, 0), 0, 0);
    }
}
