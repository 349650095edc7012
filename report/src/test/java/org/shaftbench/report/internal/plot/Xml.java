package org.shaftbench.report.internal.plot;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Pages and figures as a strict parser reads them. */
public record Xml(Document document) {
  /** Fails unless the markup is well formed. */
  public static Xml of(String markup) {
    try {
      InputSource source = new InputSource(new StringReader(markup));
      return new Xml(DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(source));
    } catch (IOException | SAXException | ParserConfigurationException e) {
      throw new AssertionError("Not well formed", e);
    }
  }

  /** The text of each element of this name. */
  public List<String> texts(String name) {
    NodeList nodes = document.getElementsByTagName(name);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
