package org.motionlaw.internal.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.motionlaw.error.BadInputException;
import org.motionlaw.internal.util.Require;

/** Writes a file whole or not at all: into a synced temporary file beside it, which then takes its place. */
public final class AtomicFile {
    /** Something that can write itself to a stream. It leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        static Content of(String text) {
            return out -> out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Puts a file in another's place, in one step. */
    @FunctionalInterface
    interface Rename {
        void move(Path from, Path to) throws IOException;
    }

    /** Virus scanners, indexers and synchronising programs hold a file for a moment. The pauses add up to 1.3 s. */
    private static final int ATTEMPTS = 8;

    private static final long FIRST_PAUSE_MILLISECONDS = 10;

    private AtomicFile() {}

    /** @throws BadInputException naming the file and the cause; the old file is then untouched */
    public static void write(Path file, Content content) {
        writeAll(Map.of(file, content));
    }

    /** Like {@link #write}. No file takes its place before all are whole on the disk, and if one then cannot, the others are put back. */
    public static void writeAll(Map<Path, Content> files) {
        writeAll(
                files,
                (from, to) ->
                        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING));
    }

    static void writeAll(Map<Path, Content> files, Rename rename) {
        Map<Path, Path> temporaries = new LinkedHashMap<>();
        try {
            files.forEach((file, content) -> naming(file, () -> {
                Require.that(!Files.isDirectory(file), "%s: cannot be written: it is a folder", file);
                if (Files.exists(file) && !Files.isRegularFile(file)) {
                    // A pipe or a device must be written to, never replaced.
                    try (OutputStream out = Files.newOutputStream(file)) {
                        content.writeTo(out);
                    }
                } else {
                    Path temporary = target(file)
                            .resolveSibling(".motionlaw-"
                                    + Long.toHexString(
                                            ThreadLocalRandom.current().nextLong()) + ".tmp");
                    temporaries.put(file, temporary);
                    fill(temporary, target(file), content);
                }
            }));
            replaceAll(temporaries, (from, to) -> whenReleased(to, () -> rename.move(from, to)));
        } finally {
            temporaries.values().forEach(AtomicFile::discard);
        }
    }

    private static void replaceAll(Map<Path, Path> temporaries, Rename rename) {
        Deque<Runnable> undo = new ArrayDeque<>();
        List<Path> backups = new ArrayList<>();
        Set<Path> written = new HashSet<>();
        try {
            temporaries.forEach((file, temporary) -> naming(file, () -> {
                Path target = target(file);
                // Where case and accents are ignored, two names show to be one only once the first file exists.
                Require.that(
                        !written.contains(target),
                        "%s: cannot be written: on this disk it is the same file as %s",
                        file,
                        target);
                Path backup = temporary.resolveSibling(temporary.getFileName() + ".old");
                boolean kept = Files.exists(target) && undo.size() + 1 < temporaries.size();
                if (kept) {
                    backups.add(backup);
                    Files.copy(target, backup, StandardCopyOption.COPY_ATTRIBUTES);
                }
                rename.move(temporary, target);
                undo.push(() -> naming(
                        file,
                        kept
                                ? () -> rename.move(backup, target)
                                : () -> whenReleased(target, () -> Files.delete(target))));
                written.add(target(file));
            }));
            undo.clear();
        } finally {
            undo.forEach(Runnable::run);
            backups.forEach(AtomicFile::discard);
        }
    }

    /** Windows neither replaces nor deletes a file that a program has open, and reports that as a denial of access. */
    private static void whenReleased(Path file, Operation operation) throws IOException {
        boolean posix = file.getFileSystem().supportedFileAttributeViews().contains("posix");
        for (int attempt = 1; ; attempt++) {
            try {
                operation.run();
                return;
            } catch (FileSystemException e) {
                boolean denied = e instanceof AccessDeniedException;
                // A sharing violation has no class of its own, and its message is in the system's language.
                if (posix || !(denied || e.getClass() == FileSystemException.class)) {
                    throw e;
                }
                if (attempt == ATTEMPTS) {
                    throw denied
                            ? new FileSystemException(
                                    file.toString(),
                                    null,
                                    "another program may have it open; close it there, and try again")
                            : e;
                }
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(FIRST_PAUSE_MILLISECONDS << (attempt - 1)));
            }
        }
    }

    private static void discard(Path temporary) {
        try {
            whenReleased(temporary, () -> Files.deleteIfExists(temporary));
        } catch (IOException leftBehind) {
            // It does no harm, and must not hide whether the user's file was written.
        }
    }

    @FunctionalInterface
    private interface Operation {
        void run() throws IOException;
    }

    private static void naming(Path file, Operation operation) {
        try {
            operation.run();
        } catch (IOException e) {
            throw new BadInputException(file + ": cannot be written: " + TextFiles.reason(e), e);
        }
    }

    private static Path target(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    /** Refuses an output that would replace the file that it is made from, which {@code kind} names. */
    public static void requireDistinct(Path source, String kind, @Nullable Path output) {
        try {
            Require.that(
                    output == null
                            || !Files.exists(source)
                            || !Files.exists(output)
                            || !Files.isSameFile(source, output),
                    "%s is the %s itself; choose another file",
                    source,
                    kind);
        } catch (IOException e) {
            throw new BadInputException(output + ": cannot be written: " + TextFiles.reason(e), e);
        }
    }

    private static void fill(Path temporary, Path target, Content content) throws IOException {
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new FileSystemException(target.toString(), null, "it is read-only");
        }
        try (FileChannel channel =
                FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            if (exists && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            DurableOutput disk = new DurableOutput(channel);
            OutputStream out = new BufferedOutputStream(disk, 1 << 16);
            content.writeTo(out);
            out.flush();
            disk.finish();
        }
    }
}
