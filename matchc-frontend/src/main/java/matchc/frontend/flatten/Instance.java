package matchc.frontend.flatten;

import matchc.frontend.scope.MlModule;

/** A module with all that it names known: the module as it is written, and the scope that declares it. */
record Instance(MlModule module, Scope scope) {
    static Instance of(MlModule module, Scope use) {
        return new Instance(module, use.declaring(module));
    }
}
