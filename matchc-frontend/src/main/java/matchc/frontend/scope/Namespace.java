package matchc.frontend.scope;

import matchc.frontend.types.Constructor;
import matchc.frontend.types.Field;
import matchc.frontend.types.TypeDeclaration;

/** One kind of name. The same word can mean something in each. */
public final class Namespace<T> {
    public static final Namespace<ValueEntry> VALUES = new Namespace<>("value", ValueEntry.class);
    public static final Namespace<Constructor> CONSTRUCTORS = new Namespace<>("constructor", Constructor.class);
    public static final Namespace<Field> FIELDS = new Namespace<>("field", Field.class);
    public static final Namespace<TypeDeclaration> TYPES = new Namespace<>("type", TypeDeclaration.class);
    public static final Namespace<MlModule> MODULES = new Namespace<>("module", MlModule.class);
    public static final Namespace<ModuleType> MODULE_TYPES = new Namespace<>("module type", ModuleType.class);

    private final String noun;
    private final Class<T> meanings;

    private Namespace(String noun, Class<T> meanings) {
        this.noun = noun;
        this.meanings = meanings;
    }

    /** What messages call a name of this kind. */
    public String noun() {
        return noun;
    }

    public T cast(Object meaning) {
        return meanings.cast(meaning);
    }
}
