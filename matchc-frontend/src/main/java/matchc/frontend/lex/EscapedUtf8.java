package matchc.frontend.lex;

import java.nio.charset.StandardCharsets;
import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/** A literal spells UTF-8 byte by byte, as {@code "\xc3\xa9"} does, in a program whose strings are not bytes. */
public record EscapedUtf8(Span span) implements Diagnostic {
    /** Whether the escapes of a string, given in order, are UTF-8. With a NUL they are a table, such as a lexer's. */
    static boolean isSpelt(String escapes) {
        byte[] bytes = escapes.getBytes(StandardCharsets.ISO_8859_1);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.length() < bytes.length && text.indexOf(0xFFFD) < 0 && text.indexOf(0) < 0;
    }

    @Override
    public String name() {
        return "escaped-utf8";
    }

    @Override
    public Severity severity() {
        return Severity.WARNING;
    }

    @Override
    public String message() {
        return "these escapes spell UTF-8, but here each of them is a character of its own";
    }

    @Override
    public List<String> hints() {
        return List.of("compile with `--exact`, which makes strings bytes; or write the text itself, or `\\u{...}`");
    }
}
