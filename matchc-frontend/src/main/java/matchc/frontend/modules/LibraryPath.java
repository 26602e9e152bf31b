package matchc.frontend.modules;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import matchc.frontend.diagnostic.Rejection;
import matchc.frontend.java.ClassPath;
import matchc.frontend.java.JavaPaths;
import matchc.frontend.source.Span;
import matchc.frontend.stored.LibraryError;
import matchc.frontend.stored.LibraryFormat;
import matchc.frontend.stored.StoredLibrary;
import matchc.target.Symbol;
import org.jspecify.annotations.Nullable;

/** The libraries on the class path. One is read, and held against its classes, only when a module of it is wanted. */
final class LibraryPath implements AutoCloseable {
    private final ClassPath classPath;
    private final boolean exact;
    private final StoredLibrary.Header program;
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final ClassPath.Resource file;
        final StoredLibrary.@Nullable Header header;

        @Nullable
        StoredLibrary library;

        Entry(ClassPath.Resource file) {
            this.file = file;
            header = LibraryFormat.header(file.bytes());
        }
    }

    /** The libraries for a program of these modules. */
    LibraryPath(JavaPaths paths, boolean exact, List<String> modules) {
        this.exact = exact;
        program = new StoredLibrary.Header(LibraryFormat.VERSION, paths.outputPackage(), modules);
        classPath = new ClassPath(paths.classPath(), paths.release());
        for (ClassPath.Resource file : classPath.list(LibraryFormat.FOLDER, LibraryFormat.SUFFIX)) {
            entries.add(new Entry(file));
        }
    }

    /** The first library that has a module in a package, or in any if that is null. */
    @Nullable
    StoredLibrary find(String module, @Nullable String javaPackage, Span use) {
        for (Entry entry : entries) {
            if (entry.header != null
                    && entry.header.modules().contains(module)
                    && (javaPackage == null || javaPackage.equals(entry.header.javaPackage()))) {
                if (entry.library == null) {
                    entry.library = read(entry.file, entry.header, use);
                }
                return entry.library;
            }
        }
        // The module is nowhere else, so it may be in a file that does not even say which modules it has.
        for (Entry entry : entries) {
            if (entry.header == null && javaPackage == null) {
                throw new Rejection(LibraryError.damaged(use, entry.file.toString()));
            }
        }
        return null;
    }

    /** The library that another was compiled against. */
    StoredLibrary findUsed(StoredLibrary user, StoredLibrary.Use wanted, Span use) {
        StoredLibrary used = find(wanted.module(), wanted.javaPackage(), use);
        String name = (wanted.javaPackage().isEmpty() ? "" : wanted.javaPackage() + ".") + wanted.module();
        if (used == null) {
            throw new Rejection(LibraryError.missing(use, user, name));
        }
        if (!used.build().equals(wanted.build())) {
            throw new Rejection(LibraryError.otherBuild(use, user, used, name));
        }
        return used;
    }

    List<String> modules() {
        List<String> modules = new ArrayList<>();
        for (Entry entry : entries) {
            modules.addAll(entry.header == null ? List.of() : entry.header.modules());
        }
        return modules;
    }

    private StoredLibrary read(ClassPath.Resource file, StoredLibrary.Header header, Span use) {
        if (!header.version().equals(LibraryFormat.VERSION)) {
            throw new Rejection(LibraryError.otherVersion(use, file.toString(), header.version()));
        }
        StoredLibrary library = LibraryFormat.read(file.entry().toString(), file.bytes());
        if (library == null) {
            throw new Rejection(LibraryError.damaged(use, file.toString()));
        }
        if (library.is(StoredLibrary.Trait.EXACT) != exact) {
            throw new Rejection(LibraryError.otherExactness(use, library));
        }
        for (String module : header.modules()) {
            if (header.javaPackage().equals(program.javaPackage())
                    && program.modules().contains(module)) {
                throw new Rejection(LibraryError.sameClass(use, library, header.qualified(module)));
            }
        }
        for (Map.Entry<Symbol, String> address : library.addresses().entrySet()) {
            if (address.getKey().kind() == Symbol.Kind.MODULE) {
                requireBuild(library, address.getValue(), use);
            }
        }
        return library;
    }

    /** The class of each top level holds its library's build as a constant. Java would load the first of its name. */
    private void requireBuild(StoredLibrary library, String topLevel, Span use) {
        String shown = topLevel.substring(0, topLevel.indexOf('$')).replace('/', '.');
        ClassPath.Resource found = classPath.read(topLevel);
        if (found == null) {
            throw new Rejection(LibraryError.classMissing(use, library, shown));
        }
        if (!new String(found.bytes(), StandardCharsets.ISO_8859_1).contains(library.build())) {
            throw new Rejection(LibraryError.classOfOtherBuild(
                    use, library, shown, found.entry().toString()));
        }
    }

    @Override
    public void close() {
        try {
            classPath.close();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
