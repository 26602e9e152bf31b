package matchc.frontend.java;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The Java that runs the compiler. It obeys the {@code --add-modules} and {@code --add-exports} with which it was
 * started, as {@code matchc run} then does too.
 */
final class RunningJdk implements Jdk {
    private final Map<String, ModuleReference> byName = new HashMap<>();
    private final Map<String, ModuleReference> byPackage = new HashMap<>();
    private final Map<ModuleReference, ModuleReader> readers = new HashMap<>();

    RunningJdk() {
        for (ModuleReference module : ModuleFinder.ofSystem().findAll()) {
            String name = module.descriptor().name();
            if (!Jdk.isIncubating(name) || ModuleLayer.boot().findModule(name).isPresent()) {
                byName.put(name, module);
                for (String packageName : module.descriptor().packages()) {
                    byPackage.put(packageName, module);
                }
            }
        }
    }

    @Override
    public @Nullable ModuleDescriptor module(String name) {
        ModuleReference module = byName.get(name);
        return module == null ? null : module.descriptor();
    }

    @Override
    public @Nullable ModuleDescriptor moduleOf(String packageName) {
        ModuleReference module = byPackage.get(packageName);
        return module == null ? null : module.descriptor();
    }

    @Override
    public @Nullable InputStream open(String className) throws IOException {
        ModuleReference module = byPackage.get(JavaClass.packageName(className));
        if (module == null) {
            return null;
        }
        ModuleReader reader = readers.get(module);
        if (reader == null) {
            reader = module.open();
            readers.put(module, reader);
        }
        return reader.open(className + ".class").orElse(null);
    }

    @Override
    public boolean exports(ModuleDescriptor module, String packageName) {
        Module loaded = ModuleLayer.boot().findModule(module.name()).orElse(null);
        return loaded == null
                ? Jdk.super.exports(module, packageName)
                : loaded.isExported(
                        packageName, ClassLoader.getSystemClassLoader().getUnnamedModule());
    }

    @Override
    public void close() throws IOException {
        for (ModuleReader reader : readers.values()) {
            reader.close();
        }
    }
}
