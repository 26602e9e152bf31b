package matchc.frontend.modules;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.lex.Lexer;
import matchc.frontend.lex.Token;
import matchc.frontend.lex.TokenKind;
import matchc.frontend.scope.Modules;
import matchc.frontend.scope.NameError;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import org.jspecify.annotations.Nullable;

/**
 * Lists all that a file needs and matchc lacks, once each, so that its author can judge the work at one go. The parser and the
 * checker stop at the first such thing in a definition, so this goes by the tokens alone.
 */
public final class Needs {
    private final List<Token> tokens = new ArrayList<>();
    private final Set<String> ownModules;

    private Needs(SourceFile file, Set<String> files) {
        ownModules = new HashSet<>(files);
        try {
            Lexer lexer = new Lexer(file);
            for (Token token = lexer.next(); token.kind() != TokenKind.END_OF_FILE; token = lexer.next()) {
                tokens.add(token);
            }
        } catch (Rejection malformed) {
            // The tokens before it will do; the parser reports it in its turn.
        }
        for (int i = 1; i < tokens.size(); i++) {
            boolean binds = kind(i - 1) == TokenKind.MODULE
                    || kind(i - 1) == TokenKind.REC
                    || kind(i - 1) == TokenKind.AND
                    || (kind(i - 1) == TokenKind.LEFT_PAREN && kind(i + 1) == TokenKind.COLON);
            if (binds && kind(i) == TokenKind.UPPER_NAME) {
                ownModules.add(tokens.get(i).text());
            }
        }
    }

    /** Adds to some diagnostics the further needs of each file that one of them finds to need something. */
    public static void complete(List<Diagnostic> diagnostics, List<SourceFile> files) {
        Set<SourceFile> needy = new HashSet<>();
        Set<List<Object>> told = new HashSet<>();
        diagnostics.removeIf(diagnostic ->
                isNeed(diagnostic) && !told.add(List.of(diagnostic.span().file(), diagnostic.message())));
        diagnostics.stream()
                .filter(Needs::isNeed)
                .forEach(need -> needy.add(need.span().file()));
        Set<String> modules =
                files.stream().map(file -> ModuleNames.of(file.name())).collect(Collectors.toSet());
        for (SourceFile file : files) {
            for (Diagnostic need : needy.contains(file) ? new Needs(file, modules).all() : List.<Diagnostic>of()) {
                if (told.add(List.of(file, need.message()))) {
                    diagnostics.add(need);
                }
            }
        }
    }

    private static boolean isNeed(Diagnostic diagnostic) {
        return diagnostic.isError()
                && (diagnostic.name().equals("unsupported")
                        || (diagnostic instanceof NameError.Unbound unbound && unbound.inLibrary()));
    }

    private List<Diagnostic> all() {
        List<Diagnostic> needs = new ArrayList<>();
        Map<String, Boolean> missing = new HashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            Feature feature = featureAt(i);
            if (feature != null) {
                needs.add(new SyntaxError.Unsupported(token.span(), feature));
            } else if (namesStandardModule(i)
                    && missing.computeIfAbsent(token.text(), name -> Library.source(name, false) == null)) {
                needs.add(new NameError.MissingStandardModule(token.span(), token.text()));
            }
        }
        return needs;
    }

    private TokenKind kind(int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).kind() : TokenKind.END_OF_FILE;
    }

    private @Nullable Feature featureAt(int index) {
        return switch (kind(index)) {
            case CLASS, OBJECT, NEW -> Feature.OBJECTS;
            case EXTENSION ->
                kind(index + 1) == TokenKind.LOWER_NAME
                                && tokens.get(index + 1).text().equals("java")
                        ? null
                        : Feature.EXTENSIONS;
            case LEFT_BRACE ->
                kind(index - 1) == TokenKind.DOT && kind(index - 2) != TokenKind.UPPER_NAME ? Feature.BIGARRAYS : null;
            default -> kind(index - 1).isKeyword() && tokens.get(index).isOperator("%") ? Feature.EXTENSIONS : null;
        };
    }

    private boolean namesStandardModule(int index) {
        String name = tokens.get(index).text();
        return kind(index) == TokenKind.UPPER_NAME
                && kind(index - 1) != TokenKind.DOT
                && (kind(index + 1) == TokenKind.DOT
                        || kind(index - 1) == TokenKind.OPEN
                        || kind(index - 1) == TokenKind.INCLUDE)
                && Modules.STANDARD.contains(name)
                && !ownModules.contains(name);
    }
}
