package org.motionlaw.app.system;

import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Facts about this copy of the application. */
public final class Installation {
    private Installation() {}

    public static String version() {
        // A package holds the application as a module, which has no manifest.
        return Optional.ofNullable(Installation.class.getModule().getDescriptor())
                .flatMap(ModuleDescriptor::rawVersion)
                .or(() -> Optional.ofNullable(Installation.class.getPackage().getImplementationVersion()))
                .orElse("(development build)");
    }

    /** The folder for settings, recovery files and the log. {@code MOTIONLAW_HOME} overrides the platform's usual one. */
    public static Path home() {
        String chosen = System.getProperty("motionlaw.home", System.getenv("MOTIONLAW_HOME"));
        if (chosen != null && !chosen.isBlank()) {
            return Path.of(chosen);
        }
        Path user = Path.of(System.getProperty("user.home"));
        if (isSystem("windows")) {
            return variable("LOCALAPPDATA").orElse(user).resolve("MotionLaw");
        }
        return isSystem("mac")
                ? user.resolve("Library/Application Support/MotionLaw")
                : variable("XDG_STATE_HOME")
                        .orElse(user.resolve(".local/state"))
                        .resolve("motionlaw");
    }

    /**
     * Present if the editor is to close once it has drawn its window, as packaging and the benchmarks ask. With "plots", it closes
     * as soon as it has drawn those.
     */
    public static Optional<String> trialStart() {
        return Optional.ofNullable(System.getenv("MOTIONLAW_TRIAL_START"));
    }

    public static boolean isSystem(String name) {
        return System.getProperty("os.name").toLowerCase(Locale.ROOT).startsWith(name);
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
