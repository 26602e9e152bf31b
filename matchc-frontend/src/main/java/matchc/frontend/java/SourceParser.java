package matchc.frontend.java;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseException;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.Problem;
import com.github.javaparser.Providers;
import com.github.javaparser.Range;
import com.github.javaparser.Token;
import com.github.javaparser.TokenRange;
import com.github.javaparser.UnicodeEscapeProcessingProvider;
import com.github.javaparser.ast.CompilationUnit;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;

/**
 * Parses a {@code .java} file, and locates its syntax errors. A file that JavaParser refuses gets a second try without
 * its code, since only declarations are needed and Java gains statements faster than JavaParser does.
 */
final class SourceParser {
    /** JavaParser gives the place of a lexical error only in its message. */
    private static final Pattern LEXICAL_ERROR = Pattern.compile("Lexical error at line (\\d+), column (\\d+)");

    private final SourceFile file;
    private final String text;

    /** The text is the file's, or has its lines and columns. */
    private SourceParser(SourceFile file, String text) {
        this.file = file;
        this.text = text;
    }

    static CompilationUnit parse(SourceFile file) {
        try {
            return new SourceParser(file, file.text()).run();
        } catch (Rejection refusal) {
            String outline = CodeBlanker.outline(file.text());
            if (outline == null) {
                throw refusal;
            }
            return new SourceParser(file, outline).run();
        }
    }

    private CompilationUnit run() {
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
                .setAttributeComments(false)
                .setPreprocessUnicodeEscapes(text.contains("\\u"))
                .setTabSize(1);
        ParseResult<CompilationUnit> result;
        try {
            result = new JavaParser(configuration).parse(text);
        } catch (StackOverflowError tooDeep) {
            throw new Rejection(new JavaError.Syntax(file.span(0, 0), "it is nested too deeply"));
        }
        if (!result.isSuccessful()) {
            throw new Rejection(syntaxError(result.getProblem(0)));
        }
        return result.getResult().orElseThrow();
    }

    private JavaError syntaxError(Problem problem) {
        if (problem.getCause().orElse(null) instanceof ParseException failure
                && failure.currentToken != null
                && failure.currentToken.next != null) {
            Token found = failure.currentToken.next;
            int start = offsetOf(found.beginLine, found.beginColumn);
            String token = found.image.lines().findFirst().orElse("");
            return new JavaError.Syntax(
                    file.span(start, Math.min(text.length(), start + token.length())),
                    token.isEmpty() ? "the file ends too soon" : "unexpected `" + token + "`");
        }
        Matcher lexical = LEXICAL_ERROR.matcher(problem.getMessage());
        if (lexical.find()) {
            int at = offsetOf(Integer.parseInt(lexical.group(1)), Integer.parseInt(lexical.group(2)));
            return new JavaError.Syntax(
                    file.span(at, at), "a stray character, or a literal or comment that is not closed");
        }
        Optional<Range> range = problem.getLocation().map(TokenRange::getBegin).flatMap(JavaToken::getRange);
        return new JavaError.Syntax(
                span(file, range), problem.getMessage().lines().findFirst().orElse(""));
    }

    /** JavaParser counts a Unicode escape as one column, and puts that right for nodes but not for errors. */
    private int offsetOf(int line, int column) {
        UnicodeEscapeProcessingProvider escapes = new UnicodeEscapeProcessingProvider(Providers.provider(text));
        char[] unescaped = new char[text.length() + 1];
        try {
            escapes.read(unescaped, 0, unescaped.length);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        Position written = escapes.getPositionMapping().transform(new Position(line, column));
        return file.offsetOf(written.line, written.column);
    }

    static Span span(SourceFile file, Optional<Range> range) {
        return range.map(place -> file.span(
                        file.offsetOf(place.begin.line, place.begin.column),
                        file.offsetOf(place.end.line, place.end.column + 1)))
                .orElse(file.span(0, 0));
    }
}
