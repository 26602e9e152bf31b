package matchc.frontend.stored;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import matchc.frontend.source.SourceFile;
import matchc.frontend.stored.StoredLibrary.Header;
import matchc.frontend.stored.StoredLibrary.Trait;
import matchc.frontend.stored.StoredLibrary.Use;
import matchc.target.Symbol;
import org.jspecify.annotations.Nullable;

/** Writes and reads a {@link StoredLibrary} as lines of fields. {@code docs/ml-libraries.md} gives the format. */
public final class LibraryFormat {
    public static final String VERSION = "1";
    public static final String FOLDER = "META-INF/matchc/";
    public static final String SUFFIX = ".mlib";

    private static final String MAGIC = "matchc-library";
    private static final String END = "end";

    /** The parameters of the 64-bit FNV-1a hash. It only has to notice changes, and SHA-256 is slow to start. */
    private static final long FNV_BASIS = 0xcbf29ce484222325L;

    private static final long FNV_PRIME = 0x100000001b3L;

    private LibraryFormat() {}

    static byte[] write(StoredLibrary library) {
        StringBuilder text = body(library);
        line(text, END, List.of(digest(text)));
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    static String digestOf(StoredLibrary library) {
        return digest(body(library));
    }

    private static StringBuilder body(StoredLibrary library) {
        StringBuilder text = new StringBuilder();
        line(text, MAGIC, List.of(library.header().version()));
        line(text, "package", List.of(library.header().javaPackage()));
        line(text, "modules", library.header().modules());
        line(text, "build", List.of(library.build()));
        for (Trait trait : Trait.values()) {
            line(text, "trait", library.is(trait) ? List.of(word(trait)) : List.of());
        }
        line(text, "open", library.opened());
        for (Use use : library.uses()) {
            line(text, "use", List.of(use.module(), use.javaPackage(), use.build()));
        }
        line(text, "runtime", library.runtime());
        for (Map.Entry<Symbol, String> address : library.addresses().entrySet()) {
            line(text, word(address.getKey().kind()), List.of(address.getKey().name(), address.getValue()));
        }
        for (SourceFile source : library.sources()) {
            File file = new File(source.name());
            line(text, "source", List.of(file.isAbsolute() ? file.getName() : source.name()));
            for (String row : source.text().split("\n", -1)) {
                line(text, "", List.of(row));
            }
        }
        return text;
    }

    /** A line without fields is left out. */
    private static void line(StringBuilder text, String keyword, List<String> fields) {
        if (!fields.isEmpty()) {
            text.append(keyword);
            for (String field : fields) {
                escape(text.append('\t'), field);
            }
            text.append('\n');
        }
    }

    private static void escape(StringBuilder text, String field) {
        for (int at = 0; at < field.length(); at++) {
            char unit = field.charAt(at);
            // A byte of the source that could not be decoded is half of a surrogate pair.
            if (unit == '\\' || unit < ' ' || Character.isSurrogate(unit)) {
                text.append('\\').append(Integer.toHexString(unit)).append(';');
            } else {
                text.append(unit);
            }
        }
    }

    private static String unescape(String field) {
        StringBuilder text = new StringBuilder();
        int done = 0;
        for (int at = field.indexOf('\\'); at >= 0; at = field.indexOf('\\', done)) {
            int end = field.indexOf(';', at);
            text.append(field, done, at).append((char) Integer.parseInt(field, at + 1, end, 16));
            done = end + 1;
        }
        return text.append(field, done, field.length()).toString();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static String digest(CharSequence text) {
        long hash = FNV_BASIS;
        for (int at = 0; at < text.length(); at++) {
            hash = (hash ^ text.charAt(at)) * FNV_PRIME;
        }
        return Long.toHexString(hash);
    }

    /** The start of a file of any version, or null if it is no such file. */
    public static @Nullable Header header(byte[] file) {
        int end = 0;
        for (int lines = 0; end < file.length && lines < 3; end++) {
            lines += file[end] == '\n' ? 1 : 0;
        }
        String[] lines = new String(file, 0, end, StandardCharsets.UTF_8).split("\r?\n", -1);
        if (lines.length < 4
                || !lines[0].startsWith(MAGIC + "\t")
                || !lines[1].startsWith("package\t")
                || !lines[2].startsWith("modules\t")) {
            return null;
        }
        return new Header(rest(lines[0]), rest(lines[1]), List.of(rest(lines[2]).split("\t", -1)));
    }

    private static String rest(String line) {
        return line.substring(line.indexOf('\t') + 1);
    }

    /** The library in a file of this version, or null if the file is not as it was written. */
    public static @Nullable StoredLibrary read(String place, byte[] file) {
        Header header = header(file);
        String text = new String(file, StandardCharsets.UTF_8).replace("\r\n", "\n");
        int last = text.lastIndexOf("\n" + END + "\t");
        if (header == null
                || last < 0
                || !rest(text.substring(last)).equals(digest(text.substring(0, last + 1)) + "\n")) {
            return null;
        }
        try {
            return parse(place, header, text.substring(0, last).split("\n", -1));
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return null;
        }
    }

    private static StoredLibrary parse(String place, Header header, String[] lines) {
        String build = "";
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        List<String> opened = new ArrayList<>();
        List<Use> uses = new ArrayList<>();
        List<String> runtime = new ArrayList<>();
        Map<Symbol, String> addresses = new LinkedHashMap<>();
        List<SourceFile> sources = new ArrayList<>();
        for (int index = 3; index < lines.length; index++) {
            String keyword = lines[index].substring(0, lines[index].indexOf('\t'));
            List<String> fields = Arrays.stream(rest(lines[index]).split("\t", -1))
                    .map(LibraryFormat::unescape)
                    .toList();
            switch (keyword) {
                case "build" -> build = fields.get(0);
                case "trait" -> traits.add(Trait.valueOf(fields.get(0).toUpperCase(Locale.ROOT)));
                case "open" -> opened.addAll(fields);
                case "use" -> uses.add(new Use(fields.get(0), fields.get(1), fields.get(2)));
                case "runtime" -> runtime.addAll(fields);
                case "source" -> {
                    List<String> rows = new ArrayList<>();
                    while (index + 1 < lines.length && lines[index + 1].startsWith("\t")) {
                        rows.add(unescape(rest(lines[++index])));
                    }
                    SourceFile source = new SourceFile(fields.get(0), String.join("\n", rows));
                    sources.add(traits.contains(Trait.EXACT) ? source.asExact() : source);
                }
                default ->
                    addresses.put(
                            new Symbol(Symbol.Kind.valueOf(keyword.toUpperCase(Locale.ROOT)), fields.get(0)),
                            fields.get(1));
            }
        }
        return new StoredLibrary(place, header, build, traits, opened, uses, sources, addresses, runtime);
    }
}
