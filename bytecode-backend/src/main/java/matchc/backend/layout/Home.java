package matchc.backend.layout;

import matchc.backend.jvm.JvmType;

/** The class of one of the user's files, or of the library, with the names taken in and under it. */
public final class Home {
    private final String module;
    private final JvmType type;
    private final String source;
    private final Scope methods =
            Scope.ofMembers("clone finalize getClass hashCode notify notifyAll toString wait equals");
    private final Scope nested = Scope.ofClasses();
    private final Scope helpers = Scope.ofClasses();

    Home(String module, JvmType type, String source) {
        this.source = source;
        this.module = module;
        this.type = type;
    }

    /** The module's name in ML, or empty for the library. */
    public String module() {
        return module;
    }

    public boolean isLibrary() {
        return module.isEmpty();
    }

    public JvmType type() {
        return type;
    }

    /** The file that the module was compiled from, as it was named. */
    public String source() {
        return source;
    }

    public String claimMethod(String name) {
        return methods.claim(name);
    }

    /** A member class, which Java can name. */
    public JvmType claimNested(String name) {
        return JvmType.ofClass(type.name() + "$" + nested.claim(name));
    }

    /** A class for generated code alone. No name from ML gives two dollar signs in a row. */
    public JvmType claimHelper(String name) {
        return JvmType.ofClass(type.name() + "$$" + helpers.claim(name));
    }
}
