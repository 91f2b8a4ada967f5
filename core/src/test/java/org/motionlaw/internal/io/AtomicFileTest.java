package org.motionlaw.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.motionlaw.error.BadInputException;

/** Saving on simulated disks of Windows, macOS and Linux. */
class AtomicFileTest {
    private static final Map<String, Configuration> SYSTEMS =
            Map.of("windows", Configuration.windows(), "macos", Configuration.osX(), "linux", Configuration.unix());

    private static Path folder(String system) throws IOException {
        return Files.createDirectories(Jimfs.newFileSystem(SYSTEMS.get(system)).getPath("Meine Kurven", "Stößel 凸轮"));
    }

    private static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).toList();
        }
    }

    private static Map<Path, AtomicFile.Content> newText(Path... files) {
        Map<Path, AtomicFile.Content> contents = new LinkedHashMap<>();
        Stream.of(files).forEach(file -> contents.put(file, AtomicFile.Content.of("new")));
        return contents;
    }

    /** Fails as Windows does while another program has the file open, for so many attempts. */
    private static AtomicFile.Rename holding(Path held, int attempts, IOException failure) {
        int[] left = {attempts};
        return (from, to) -> {
            if (to.endsWith(held) && left[0]-- > 0) {
                throw failure;
            }
            Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos", "linux"})
    void aFileIsCreatedReplacedAndReadBack(String system) throws IOException {
        Path file = folder(system).resolve("Hub 20°.csv");
        AtomicFile.write(file, AtomicFile.Content.of("old"));
        AtomicFile.write(file, AtomicFile.Content.of("new"));
        assertThat(TextFiles.read(file, 100, "table"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo("new");
        assertThat(names(file.getParent())).hasSize(1);
        assertThatThrownBy(
                        () -> AtomicFile.write(file.resolveSibling("none").resolve("a.csv"), AtomicFile.Content.of("")))
                .hasMessageEndingWith("cannot be written: no such file or folder");
    }

    @Test
    void aFileThatAVirusScannerHoldsIsWrittenOnceItIsReleased() throws IOException {
        Path file = Files.writeString(folder("windows").resolve("cam.csv"), "old");
        for (IOException failure : List.of(
                new AccessDeniedException("cam.csv"),
                new FileSystemException("cam.csv", null, "Der Prozess kann nicht auf die Datei zugreifen"))) {
            Files.writeString(file, "old");
            AtomicFile.writeAll(newText(file), holding(file, 3, failure));
            assertThat(Files.readString(file)).isEqualTo("new");
        }
    }

    @Test
    void aFileThatExcelHoldsIsNamedAndNoOtherIsChanged() throws IOException {
        Path folder = folder("windows");
        Path first = Files.writeString(folder.resolve("a.csv"), "old");
        Path held = Files.writeString(folder.resolve("c.csv"), "old");
        assertThatThrownBy(() -> AtomicFile.writeAll(
                        newText(first, folder.resolve("b.csv"), held),
                        holding(held, Integer.MAX_VALUE, new AccessDeniedException("c.csv"))))
                .isInstanceOf(BadInputException.class)
                .hasMessage(
                        held + ": cannot be written: another program may have it open; close it there, and try again");
        assertThat(List.of(Files.readString(first), Files.readString(held))).containsOnly("old");
        assertThat(names(folder)).containsExactly("a.csv", "c.csv");
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows", "macos"})
    void theProjectIsRecognisedInAnotherCase(String system) throws IOException {
        Path project = Files.writeString(folder(system).resolve("cam.json"), "{}");
        assertThatThrownBy(() -> AtomicFile.requireDistinct(project, "project", project.resolveSibling("CAM.JSON")))
                .hasMessageContaining("is the project itself");
    }

    @Test
    void onMacOsOneExportDoesNotReplaceAnotherThatDiffersInCase() throws IOException {
        Path folder = folder("macos");
        assertThatThrownBy(() -> AtomicFile.writeAll(newText(folder.resolve("cam.csv"), folder.resolve("Cam.csv"))))
                .hasMessageContaining("is the same file as");
        assertThat(names(folder)).isEmpty();
    }

    @Test
    void onLinuxBothAreWritten() throws IOException {
        Path folder = folder("linux");
        AtomicFile.writeAll(newText(folder.resolve("cam.csv"), folder.resolve("Cam.csv")));
        assertThat(names(folder)).hasSize(2);
    }

    /** Beyond 4 MB, a second thread takes the file to the disk while it is being written. */
    @Test
    void aLongFileArrivesWhole(@TempDir Path folder) throws IOException {
        byte[] bytes = new byte[13 << 20];
        new Random(1).nextBytes(bytes);
        Path file = folder.resolve("long.bin");
        AtomicFile.write(file, out -> {
            for (int at = 0; at < bytes.length; at += 1 << 12) {
                out.write(bytes, at, 1 << 12);
            }
        });
        assertThat(Arrays.mismatch(Files.readAllBytes(file), bytes)).isEqualTo(-1);
    }
}
