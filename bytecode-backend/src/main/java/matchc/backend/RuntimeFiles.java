package matchc.backend;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import matchc.backend.layout.RuntimeTypes;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;

/** The class files of the runtime, as the compiler's own class path has them. */
final class RuntimeFiles {
    private static final int UTF8_TAG = 1;

    /** Java may want these beside a class, though no class names them. */
    private static final Map<String, String> COMPANIONS =
            Map.of(RuntimeTypes.PREFIX + "Closure", RuntimeTypes.PREFIX + "Closures");

    private RuntimeFiles() {}

    /** A class file by internal name, or null if the runtime has none of that name. */
    static byte @Nullable [] read(String name) {
        if (!name.startsWith(RuntimeTypes.PREFIX)) {
            return null;
        }
        try (InputStream file = matchc.runtime.Block.class.getResourceAsStream("/" + name + ".class")) {
            return file == null ? null : file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the runtime's " + name, e);
        }
    }

    /** The classes of the runtime that these name, directly or through others. */
    static Map<String, byte[]> neededBy(Collection<byte[]> roots) {
        Map<String, byte[]> needed = new TreeMap<>();
        Set<String> seen = new HashSet<>();
        Deque<byte[]> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            List<String> names = mentionedIn(pending.remove());
            COMPANIONS.forEach(
                    (name, companion) -> names.addAll(names.contains(name) ? List.of(companion) : List.of()));
            for (String name : names) {
                byte[] file = seen.add(name) ? read(name) : null;
                if (file != null) {
                    needed.put(name, file);
                    pending.add(file);
                }
            }
        }
        return needed;
    }

    /** The names under the runtime's package that some classes mention, and that are none of theirs. */
    static Set<String> namedBy(Map<String, byte[]> files) {
        Set<String> names = new TreeSet<>();
        for (byte[] file : files.values()) {
            names.addAll(mentionedIn(file));
        }
        names.removeAll(files.keySet());
        return names;
    }

    /** Looks through the texts of the constant pool, since descriptors name classes too. */
    private static List<String> mentionedIn(byte[] file) {
        List<String> names = new ArrayList<>();
        ClassReader reader = new ClassReader(file);
        for (int item = 1; item < reader.getItemCount(); item++) {
            int offset = reader.getItem(item);
            if (offset == 0 || file[offset - 1] != UTF8_TAG) {
                continue;
            }
            String text = new String(file, offset + 2, reader.readUnsignedShort(offset), StandardCharsets.ISO_8859_1);
            for (int start = text.indexOf(RuntimeTypes.PREFIX); start >= 0; ) {
                int end = start;
                while (end < text.length()
                        && (Character.isJavaIdentifierPart(text.charAt(end)) || text.charAt(end) == '/')) {
                    end++;
                }
                names.add(text.substring(start, end));
                start = text.indexOf(RuntimeTypes.PREFIX, end);
            }
        }
        return names;
    }
}
