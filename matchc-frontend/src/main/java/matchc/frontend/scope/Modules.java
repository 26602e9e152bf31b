package matchc.frontend.scope;

import java.util.List;
import matchc.frontend.source.Span;
import matchc.frontend.types.TypeDeclaration;
import org.jspecify.annotations.Nullable;

/** The modules outside the file that is being checked. Asking for one checks it, and makes the file depend on it. */
public interface Modules {
    /** The modules that come with OCaml 4.13, and {@code Java}. */
    List<String> STANDARD = List.of(("Arg Array ArrayLabels Atomic Bigarray Bool Buffer Bytes "
                    + "BytesLabels Callback Char Complex Condition Digest Dynlink Either Ephemeron Event Filename Float Format Fun Gc Genlex "
                    + "Hashtbl Int Int32 Int64 Java Lazy Lexing List ListLabels Map Marshal MoreLabels Mutex Nativeint Obj Oo "
                    + "Option Parsing Pervasives Printexc Printf Queue Random Result Scanf Semaphore Seq Set Stack StdLabels Str "
                    + "Stream String StringLabels Sys Thread Uchar Unit Unix UnixLabels Weak")
            .split(" "));

    /** Another of the user's files or else a module of the library; null if there is neither. */
    @Nullable
    MlModule find(String name, Span use);

    /** A module of the library, or null. */
    @Nullable
    MlModule findInLibrary(String name);

    /** The modules that the file starts with open, after {@code Stdlib}. */
    List<MlModule> opened();

    /** Java's declarations. */
    JavaWorld java();

    /** Whether {@link #java} has been asked for. */
    boolean hasJava();

    /** Whether the library declares this type. */
    boolean isInLibrary(TypeDeclaration type);

    /** The names that {@link #find} knows, for suggestions. */
    List<String> names();
}
