package matchc.frontend.modules;

/** The name of the module that a file defines. */
public final class ModuleNames {
    private ModuleNames() {}

    /**
     * The file's own name up to its first dot, with a capital: {@code src/rules.ml} is {@code Rules}. A character that
     * cannot be part of a module name becomes {@code _}, and {@code M} goes before a name that starts with no letter, so
     * {@code my-rules.ml} is {@code My_rules} and {@code 2048.ml} is {@code M2048}.
     */
    public static String of(String fileName) {
        String base = fileName.substring(Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\')) + 1);
        int dot = base.indexOf('.');
        StringBuilder name = new StringBuilder();
        for (int i = 0; i < (dot < 0 ? base.length() : dot); i++) {
            char next = base.charAt(i);
            name.append(isLetter(next) || (next >= '0' && next <= '9') ? next : '_');
        }
        if (name.length() == 0 || !isLetter(name.charAt(0))) {
            name.insert(0, 'M');
        }
        name.setCharAt(0, Character.toUpperCase(name.charAt(0)));
        return name.toString();
    }

    private static boolean isLetter(char character) {
        return (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
    }
}
