package matchc.backend.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out distinct Java identifiers for the names of ML. */
public final class Scope {
    /** File systems allow 255 bytes in a name, and a class's file may join three of these. */
    private static final int MAX_CLASS_NAME = 72;

    private static final int MAX_MEMBER_NAME = 1000;

    private static final Set<String> KEYWORDS = Set.of(("_ abstract assert boolean break byte case catch char class"
                    + " const continue default do double else enum extends false final finally float for goto if"
                    + " implements import instanceof int interface long native new null package private protected"
                    + " public return short static strictfp super switch synchronized this throw throws transient"
                    + " true try void volatile while")
            .split(" "));

    private static final String OPERATORS = "!$%&*+-/:<=>?@^|~#";
    private static final List<String> OPERATOR_NAMES = List.of(
            "bang dollar percent amp times plus minus slash colon less equal greater query at caret bar tilde hash"
                    .split(" "));

    private final boolean ofClasses;
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastSuffix = new HashMap<>();

    private Scope(boolean ofClasses, String reserved) {
        this.ofClasses = ofClasses;
        Collections.addAll(taken, reserved.split(" "));
    }

    /** For classes, whose names must differ by more than case since they name files. */
    public static Scope ofClasses() {
        return new Scope(true, "");
    }

    /** For fields, methods or parameters, given the names that are not free, separated by spaces. */
    public static Scope ofMembers(String reserved) {
        return new Scope(false, reserved);
    }

    /** Whether a name needs no respelling. Such names are claimed first, so that they stay as they are. */
    public static boolean isPlain(String name) {
        return spell(name).equals(name);
    }

    /** An identifier as near to the name as Java allows, and unlike those given out before. */
    public String claim(String name) {
        String spelled = spell(name);
        spelled = spelled.substring(0, Math.min(spelled.length(), ofClasses ? MAX_CLASS_NAME : MAX_MEMBER_NAME));
        if (ofClasses && List.of("record", "var", "yield", "sealed", "permits").contains(spelled)) {
            spelled += "_";
        }
        String candidate = spelled;
        while (!taken.add(key(candidate))) {
            int suffix = lastSuffix.getOrDefault(key(spelled), 1) + 1;
            lastSuffix.put(key(spelled), suffix);
            candidate = spelled + "_" + suffix;
        }
        return candidate;
    }

    private String key(String identifier) {
        return ofClasses ? identifier.toLowerCase(Locale.ROOT) : identifier;
    }

    private static String spell(String name) {
        StringBuilder text = new StringBuilder();
        for (int index = 0; index < name.length(); index++) {
            char c = name.charAt(index);
            if (c < 128 && (Character.isLetterOrDigit(c) || c == '_')) {
                text.append(c);
            } else if (c == '\'') {
                text.append("_prime");
            } else if (c == '$' && index + 1 < name.length() && Character.isLetterOrDigit(name.charAt(index + 1))) {
                text.append('_');
            } else if (OPERATORS.indexOf(c) >= 0) {
                text.append(index == 0 ? "op_" : "_").append(OPERATOR_NAMES.get(OPERATORS.indexOf(c)));
            } else {
                text.append(c < 128 ? "_" : "u" + Integer.toHexString(c));
            }
        }
        if (text.isEmpty() || Character.isDigit(text.charAt(0))) {
            text.insert(0, '_');
        }
        return KEYWORDS.contains(text.toString()) ? text + "_" : text.toString();
    }

    /** The JVM loads nothing of ours into {@code java}, and the runtime's own package is taken. */
    public static boolean isPackageName(String name) {
        boolean valid = !(name + ".").startsWith("java.") && !(name + ".").startsWith("matchc.runtime.");
        for (String part : name.split("\\.", -1)) {
            valid &= !part.isEmpty() && !KEYWORDS.contains(part) && Character.isJavaIdentifierStart(part.charAt(0));
            for (int index = 1; index < part.length(); index++) {
                valid &= Character.isJavaIdentifierPart(part.charAt(index));
            }
        }
        return valid;
    }
}
