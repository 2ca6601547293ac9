package org.quatcompat.oolite.files;

import com.dd.plist.ASCIIPropertyListParser;
import com.dd.plist.NSObject;
import com.dd.plist.PropertyListFormatException;
import com.dd.plist.XMLPropertyListParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.text.ParseException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.ParserConfigurationException;
import org.quatcompat.placements.BadFileException;
import org.quatcompat.placements.Limits;
import org.quatcompat.placements.Source;
import org.quatcompat.placements.internal.Findings;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** Parses a property list on dd-plist, after mending what Oolite's parser forgives and dd-plist does not. Lines keep their numbers. */
final class PlistText {
    private static final Pattern START =
            Pattern.compile("(?:\\s++|//[^\\r\\n]*+|/\\*.*?\\*/)*+(?:[{(]|(subentities\\s*=))", Pattern.DOTALL);
    private static final Pattern NESTING_TAG = Pattern.compile("<(/?)[A-Za-z][^<>]*+>");

    private final String file;
    private final String text;
    private final StringBuilder mended = new StringBuilder();
    private int at;

    private PlistText(String file, String text) {
        this.file = file;
        this.text = text;
    }

    static boolean looksLikeOne(String head) {
        return head.startsWith("bplist")
                || (isXml(head) && head.contains("<plist"))
                || START.matcher(head).lookingAt();
    }

    private static boolean isXml(String text) {
        return text.stripLeading().startsWith("<");
    }

    static NSObject parse(Source source) throws IOException {
        StringWriter whole = new StringWriter();
        try (InputStream bytes = source.bytes();
                Reader in = Source.of(source.name(), bytes).text()) {
            in.transferTo(whole);
        }
        String text = whole.toString().replace("\r\n", "\n").replace('\r', '\n');
        if (text.startsWith("bplist")) {
            throw new BadFileException(
                    source.name(),
                    0,
                    "this is a binary property list; save it as text, for example with `plutil -convert xml1`");
        }
        Matcher start = START.matcher(text);
        boolean isPastedSetting = start.lookingAt() && start.group(1) != null;
        return new PlistText(source.name(), isPastedSetting ? "{ship={" + text + "\n};}" : text).parse();
    }

    private NSObject parse() throws IOException {
        try {
            NSObject root = isXml(text)
                    ? XMLPropertyListParser.parse(new StringReader(mendXml()), true)
                    : ASCIIPropertyListParser.parse(mendOpenStep());
            if (root == null) {
                throw new BadFileException(file, 0, "the property list is empty");
            }
            return root;
        } catch (ParseException e) {
            throw malformed(lineAt(mended, e.getErrorOffset()), e);
        } catch (BadFileException e) {
            throw e;
        } catch (PropertyListFormatException e) {
            throw malformed(ShipEntry.lineOf(e.getLocationInformation()), e);
        } catch (IOException | SAXException | ParserConfigurationException | RuntimeException e) {
            // dd-plist wraps what the XML parser found, and lets index and number errors escape.
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof SAXParseException found) {
                    throw malformed(found.getLineNumber(), found);
                }
            }
            throw malformed(0, e);
        }
    }

    private BadFileException malformed(int line, Exception cause) {
        return new BadFileException(file, line, "the property list is malformed: " + cause.getMessage());
    }

    private static int lineAt(CharSequence chars, int offset) {
        return 1
                + (int) chars.chars()
                        .limit(Math.max(0, offset))
                        .filter(c -> c == '\n')
                        .count();
    }

    /** Supplies a semicolon that is missing before a closing brace. */
    private String mendOpenStep() throws BadFileException {
        int depth = 0;
        char last = ';';
        while (at < text.length()) {
            char c = text.charAt(at);
            boolean inWord = at > 0 && (Character.isLetterOrDigit(text.charAt(at - 1)) || text.charAt(at - 1) == '/');
            if (c == '/' && !inWord && text.startsWith("//", at)) {
                blankOut("\n");
            } else if (c == '/' && !inWord && text.startsWith("/*", at)) {
                blankOut("*/");
            } else if (c == '"') {
                copyString();
                last = c;
            } else {
                depth += c == '{' || c == '(' ? 1 : c == '}' || c == ')' ? -1 : 0;
                if (depth > Limits.NESTING) {
                    Findings.requireShallow(depth, file, lineAt(text, at));
                }
                mended.append(c == '}' && last != ';' && last != '{' ? ";" : "").append(c);
                last = Character.isWhitespace(c) ? last : c;
                at++;
            }
        }
        return mended.toString();
    }

    private void copyString() throws BadFileException {
        int start = at;
        mended.append(text.charAt(at++));
        for (; at < text.length() && text.charAt(at) != '"'; at++) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at++;
                // Before any other character the backslash just falls away.
                mended.append("\\\"bnrtUu01234567".indexOf(text.charAt(at)) >= 0 ? "\\" : "");
            }
            mended.append(text.charAt(at));
        }
        if (at == text.length()) {
            throw new BadFileException(file, lineAt(text, start), "a string is never closed");
        }
        mended.append(text.charAt(at++));
    }

    /** Drops comments, which may hold {@code --}, and the DOCTYPE, so that no entity or DTD can ever be loaded. */
    private String mendXml() throws BadFileException {
        Matcher tag = NESTING_TAG.matcher(text);
        int depth = 0;
        while (at < text.length()) {
            if (text.charAt(at) != '<') {
                mended.append(text.charAt(at++));
            } else if (text.startsWith("<!--", at)) {
                blankOut("-->");
            } else if (text.startsWith("<?", at)) {
                blankOut("?>");
            } else if (text.startsWith("<![CDATA[", at)) {
                int start = at;
                at = endOf("]]>");
                mended.append(text, start, at);
            } else if (text.startsWith("<!", at)) {
                if (text.substring(at, endOf(">")).contains("[")) {
                    throw new BadFileException(
                            file, lineAt(text, at), "the DOCTYPE declares entities, which are never loaded");
                }
                blankOut(">");
            } else {
                depth += !tag.region(at, text.length()).lookingAt()
                                || tag.group().endsWith("/>")
                        ? 0
                        : tag.group(1).isEmpty() ? 1 : -1;
                if (depth > Limits.NESTING) {
                    Findings.requireShallow(depth, file, lineAt(text, at));
                }
                mended.append(text.charAt(at++));
            }
        }
        return mended.toString();
    }

    private int endOf(String closer) throws BadFileException {
        int end = text.indexOf(closer, at + 2);
        if (end < 0 && !closer.equals("\n")) {
            throw new BadFileException(file, lineAt(text, at), "what opens here is never closed by " + closer);
        }
        return end < 0 ? text.length() : end + closer.length();
    }

    private void blankOut(String closer) throws BadFileException {
        for (int end = endOf(closer); at < end; at++) {
            mended.append(text.charAt(at) == '\n' ? "\n" : "");
        }
    }
}
