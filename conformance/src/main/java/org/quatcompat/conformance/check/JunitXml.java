package org.quatcompat.conformance.check;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.quatcompat.core.internal.Texts;

/** A report as JUnit XML. */
final class JunitXml {
    /** {@code element} is {@code failure}, {@code error}, {@code skipped}, or empty for a pass. */
    private record Entry(String name, Status status, String element, String text) {}

    private JunitXml() {}

    static String of(Report report) {
        List<Entry> entries = new ArrayList<>();
        for (OperationReport operation : report.operations()) {
            boolean onlyErrs = operation.status() == Status.FAILED && operation.count(Verdict.FAILED) == 0;
            String element = onlyErrs
                    ? "error"
                    : operation.isFailing() ? "failure" : operation.status() == Status.PASSED ? "" : "skipped";
            entries.add(new Entry(operation.op(), operation.status(), element, operation.describe()));
        }
        if (!report.problems().isEmpty()) {
            entries.add(new Entry("candidate", Status.FAILED, "error", String.join("\n", report.problems())));
        }
        if (!report.noLongerFailing().isEmpty()) {
            entries.add(new Entry(
                    "known failures",
                    Status.FAILED,
                    "failure",
                    "these listed cases pass now:\n" + String.join("\n", report.noLongerFailing())));
        }
        try {
            return write("quatcompat." + report.engine(), entries);
        } catch (XMLStreamException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String write(String suite, List<Entry> entries) throws XMLStreamException {
        StringWriter text = new StringWriter();
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        xml.writeStartDocument("UTF-8", "1.0");
        xml.writeCharacters("\n");
        xml.writeStartElement("testsuite");
        xml.writeAttribute("name", suite);
        // No test is timed on its own, but some reporters turn a missing time into NaN.
        xml.writeAttribute("time", "0");
        xml.writeAttribute("tests", String.valueOf(entries.size()));
        for (String element : List.of("failure", "error", "skipped")) {
            xml.writeAttribute(
                    element.equals("skipped") ? element : element + "s",
                    String.valueOf(entries.stream()
                            .filter(entry -> entry.element().equals(element))
                            .count()));
        }
        for (Entry entry : entries) {
            xml.writeCharacters("\n  ");
            xml.writeStartElement("testcase");
            xml.writeAttribute("classname", suite);
            xml.writeAttribute("name", entry.name());
            xml.writeAttribute("time", "0");
            xml.writeAttribute("status", entry.status().toString());
            if (!entry.element().isEmpty()) {
                List<String> lines = entry.text().lines().map(Texts::printable).toList();
                xml.writeStartElement(entry.element());
                xml.writeAttribute("message", lines.get(0));
                xml.writeCharacters(String.join("\n", lines));
                xml.writeEndElement();
            }
            xml.writeEndElement();
        }
        xml.writeCharacters("\n");
        xml.writeEndDocument();
        xml.flush();
        return text + "\n";
    }
}
