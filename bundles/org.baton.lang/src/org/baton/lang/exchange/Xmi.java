package org.baton.lang.exchange;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.lang.BadInputException;
import org.baton.lang.Limits;
import org.baton.lang.Location;
import org.baton.lang.UserFiles;
import org.baton.model.Unit;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;

/** Models as XMI, for other EMF tools. A unit names what it imports, and so stands alone. */
public final class Xmi {
    private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private Xmi() {}

    /**
     * Leaves the unit as it is, and the stream open.
     *
     * @throws BadInputException if a text has a character that XML forbids
     */
    public static void write(Unit unit, OutputStream out) throws IOException {
        checkTexts(unit);
        unit.eAllContents().forEachRemaining(Xmi::checkTexts);
        XMLResource resource = new XMIResourceImpl();
        resource.getContents().add(EcoreUtil.copy(unit));
        resource.save(out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", XMLResource.OPTION_LINE_DELIMITER, "\n"));
    }

    private static void checkTexts(EObject element) {
        for (EAttribute attribute : element.eClass().getEAllAttributes()) {
            Matcher found = NOT_XML.matcher(String.valueOf(element.eGet(attribute)));
            if (found.find()) {
                throw new BadInputException(
                        Location.of(element),
                        String.format(
                                "XMI cannot hold the character U+%04X",
                                (int) found.group().charAt(0)));
            }
        }
    }

    /** The .baton text of the model in the file. No other file is opened: no DTD, entity, schema or linked model. */
    static String toText(Path file) {
        try (InputStream in = UserFiles.open(file)) {
            if (Files.size(file) > Limits.XMI_BYTES) {
                throw new BadInputException(
                        file + ": the file is larger than the limit of " + (Limits.XMI_BYTES >> 20) + " MB");
            }
            return new XmiReader(file.toString(), new XMIResourceImpl())
                    .read(in)
                    .text();
        } catch (IOException e) {
            throw UserFiles.failure("read", file, e);
        }
    }
}
