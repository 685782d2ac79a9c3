package org.jgeoclaw.io.raster.geotiff;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jgeoclaw.io.text.Companions;
import org.jgeoclaw.io.text.InputException;

/** What GDAL has recorded about a grid and its first band in the .aux.xml file beside it, if there is one. */
public final class Sidecar {
    private final Map<String, String> elements = new HashMap<>();

    public Sidecar(Path grid) {
        Companions.metadata(grid).ifPresent(this::read);
    }

    /** The text of an element of the grid or of its first band, such as "Scale". */
    public Optional<String> get(String element) {
        return Optional.ofNullable(elements.get(element)).map(String::strip).filter(text -> !text.isEmpty());
    }

    private void read(Path path) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false); // A DTD could name other files, or a URL.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            // Only ASCII matters here, and Latin-1 accepts any bytes in the remarks.
            String text = Files.readString(path, StandardCharsets.ISO_8859_1).replace("\0", "");
            if (!text.isBlank()) {
                read(factory.createXMLStreamReader(new StringReader(text.substring(Math.max(0, text.indexOf('<'))))));
            }
        } catch (IOException e) {
            throw InputException.unreadable(path, e);
        } catch (XMLStreamException | OutOfMemoryError e) {
            throw new InputException(
                    path, "is not well-formed XML, but may hold its grid's scale or units; mend it, or remove it");
        }
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        Deque<String> open = new ArrayDeque<>();
        boolean inFirstBand = false;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                open.push(xml.getLocalName());
                if (open.size() == 2) {
                    inFirstBand = xml.getLocalName().equals("PAMRasterBand")
                            && "1".equals(xml.getAttributeValue(null, "band"));
                }
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                open.pop();
            } else if (xml.isCharacters() && (open.size() == 2 || (open.size() == 3 && inFirstBand))) {
                elements.merge(open.getFirst(), xml.getText(), String::concat);
            }
        }
    }
}
