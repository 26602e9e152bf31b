package matchc.frontend.stored;

import java.util.List;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.source.Span;

/**
 * A library on the class path that cannot be used.
 *
 * @param span where the program names one of its modules, or of a library that needs it
 */
public record LibraryError(Span span, String name, String message, List<String> notes, List<String> hints)
        implements Diagnostic {
    private static final String FOREIGN = "foreign-library";
    private static final String STALE = "stale-library";
    private static final String INCOMPATIBLE = "incompatible-library";

    private static LibraryError of(Span span, String name, String message, String hint) {
        return new LibraryError(span, name, message, List.of(), List.of(hint));
    }

    private static String named(StoredLibrary library) {
        return "the library of `" + library.name() + "` in " + library.place();
    }

    public static LibraryError otherVersion(Span span, String file, String version) {
        return of(
                span,
                FOREIGN,
                file + " has version " + version + " of the library format, and this matchc reads version "
                        + LibraryFormat.VERSION,
                "use the matchc that wrote it, or compile the library again with this one");
    }

    public static LibraryError damaged(Span span, String file) {
        return of(
                span,
                FOREIGN,
                file + " is not as matchc writes a library: it is damaged, or comes from another tool",
                "compile the library again, and let no tool filter that file");
    }

    public static LibraryError classMissing(Span span, StoredLibrary library, String className) {
        return of(
                span,
                STALE,
                named(library) + " lacks its class `" + className + "`",
                "compile the library again; if a tool has moved its classes, compile against the jar as it was before");
    }

    public static LibraryError classOfOtherBuild(Span span, StoredLibrary library, String className, String place) {
        return of(
                span,
                STALE,
                named(library) + " does not fit the class `" + className + "` in " + place
                        + ", which comes from another compilation",
                "compile the library again; if these are two libraries, keep one, or give each a package of its own");
    }

    public static LibraryError otherBuild(Span span, StoredLibrary user, StoredLibrary used, String module) {
        return of(
                span,
                STALE,
                named(user) + " was compiled against another build of `" + module + "` than that in " + used.place(),
                "compile " + user.place() + " again");
    }

    public static LibraryError missing(Span span, StoredLibrary user, String module) {
        return of(
                span,
                "missing-library",
                named(user) + " needs `" + module + "`, which is not on the class path",
                "add the library that holds it");
    }

    public static LibraryError otherExactness(Span span, StoredLibrary library) {
        boolean exact = library.is(StoredLibrary.Trait.EXACT);
        return of(
                span,
                INCOMPATIBLE,
                named(library) + " was compiled " + (exact ? "with" : "without") + " `--exact`, and this program is "
                        + (exact ? "not" : "compiled with it"),
                "their strings and ints differ, so give the option to both or to neither");
    }

    public static LibraryError sameClass(Span span, StoredLibrary library, String className) {
        return of(
                span,
                INCOMPATIBLE,
                named(library) + " has the class `" + className + "`, which this program would have too",
                "give one of them another package with `--package`, or compile their files together");
    }

    /** The library's own source has an error here, as when a Java class that it names is missing. */
    public static LibraryError doesNotCheck(Span span, StoredLibrary library, Diagnostic cause) {
        Span place = cause.span();
        return new LibraryError(
                span,
                INCOMPATIBLE,
                named(library) + " does not compile here",
                List.of(place.origin().file() + ":" + place.origin().line() + ": " + cause.message()),
                List.of("the Java classes that it names must be on the class path, in versions that suit it"));
    }

    /** What must be one type in this program has two classes. */
    public static LibraryError twoClasses(Span span, String type, StoredLibrary one, StoredLibrary other) {
        return of(
                span,
                INCOMPATIBLE,
                "`" + type + "` has one class in " + one.place() + " and another in " + other.place(),
                "let both depend on one library that uses it, or compile their files together");
    }

    /** A first-class module needs one class for several types, and a library has given one of them its own. */
    public static LibraryError packedApart(Span span, String type, StoredLibrary library) {
        return of(
                span,
                INCOMPATIBLE,
                "a first-class module of this program needs one class for `" + type
                        + "` and other types of its shape, but it has a class of its own in " + library.place(),
                "pack such a module in the library too, or leave the type abstract in the signature");
    }

    public static LibraryError symbolMissing(Span span, StoredLibrary library, String key) {
        return of(span, STALE, named(library) + " does not say where `" + key + "` is", "compile the library again");
    }

    /** Takes a class or a member of Java's by its internal name. */
    public static LibraryError inaccessible(Span span, String name) {
        String javaPackage =
                name.substring(0, Math.max(0, name.lastIndexOf('/'))).replace('/', '.');
        return of(
                span,
                INCOMPATIBLE,
                "through a library, this program uses `" + name.replace('/', '.') + "`, which only the package `"
                        + javaPackage + "` may use",
                "make it public, or compile this program in that package");
    }
}
