package matchc.cli;

/** The version, which the build writes into the jar's manifest. */
final class Version {
    private Version() {}

    static String text() {
        String version = Version.class.getPackage().getImplementationVersion();
        return "matchc " + (version == null ? "(unpackaged)" : version);
    }
}
