/** What compiled programs need at run time. The package {@code matchc.runtime.lib} is for generated code alone. */
module matchc.runtime {
    // For processor time, and to find threads that wait for each other's classes. All else works without it.
    requires static java.management;
    requires static org.jspecify;

    exports matchc.runtime;
    exports matchc.runtime.lib;
}
