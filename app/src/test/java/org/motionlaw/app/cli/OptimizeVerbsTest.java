package org.motionlaw.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.motionlaw.internal.analysis.CharacteristicValues;
import org.motionlaw.internal.check.Checks;
import org.motionlaw.internal.dynamics.ResidualVibration;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.Project;
import org.motionlaw.internal.model.drive.ElasticFollower;

class OptimizeVerbsTest {
    @TempDir
    private Path folder;

    private Run edit(String sample, String arguments) throws IOException {
        return Run.of(Stream.concat(Stream.of("edit", Run.sample(sample, folder)), Stream.of(arguments.split(" ")))
                .toArray());
    }

    @Test
    void theSamplesReturnGainsAsMuchAsItsRise() throws IOException {
        Run run = edit("optimised-rise.json", "optimize --minimize 2 --segment 3");
        Law law = run.project().law(0);
        assertThat(CharacteristicValues.of(law, 0).ca()).isBetween(4.865, 4.8655 * 1.01);
        assertThat(CharacteristicValues.of(law, 2).ca()).isBetween(4.865, 4.8655 * 1.01);
        assertThat(Checks.problems(run.project())).isEmpty();
        assertThat(run.err()).startsWith("Peak acceleration went from 0.00767772 mm/deg² to 0.0067");
    }

    @Test
    void aFollowerThatIsDescribedOnTheCommandLineIsSaved() throws IOException {
        Law law = edit("cam-double-dwell.json", "optimize --minimize vibration --frequency 45 --speeds 200 240")
                .project()
                .law(0);
        ElasticFollower follower = new ElasticFollower(45, 0);
        assertThat(law.axis().dynamics().follower()).isEqualTo(follower);
        ResidualVibration residual = new ResidualVibration(law, follower);
        assertThat(residual.worst(200, 240)).isLessThan(residual.worst(270, 330) / 10);
    }

    @Test
    void polydyneLeavesNoVibrationAtItsDesignSpeed() throws IOException {
        Law law = edit("optimised-rise.json", "polydyne --speed 280").project().law(0);
        ResidualVibration residual = new ResidualVibration(law, ResidualVibration.follower(law));
        assertThat(residual.at(280)).isLessThan(1e-9);
        assertThat(residual.at(320)).isGreaterThan(1e-4);
        assertThat(law.axis().attachments().reference()).hasSize(4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "optimize|2|give either --minimize or --maximize",
                "optimize --minimize acceleraton|2|did you mean \"acceleration\"",
                "optimize --minimize area|2|area goes with --maximize",
                "optimize --minimize jerk --segment 9|2|must be from 1 to 4, not 9",
                "optimize --minimize jerk --above 3|2|--above goes with --minimize harmonics",
                "optimize --minimize vibration --frequency 40 --speeds 300 200|2|is below the lowest",
                "polydyne --damping 0.1|2|--damping needs --frequency",
                "polydyne --frequency 40 --damping 1|2|less than 1",
                "polydyne|1|has no elastic follower",
                "optimize --minimize rms-torque|1|has no drive",
                "limit --quantity torque --max 1|1|needs a drive",
                "limit --quantity hertz-stres --max 1|2|did you mean \"hertz-stress\"",
                "limit --quantity convex-radius --max 1|2|takes only a \"min\"",
                "optimize --minimize jerk --segment 2|1|a dwell stays a dwell",
                "optimize --maximize area|1|nothing bounds the area"
            })
    void aRequestThatFailsNamesItsCauseAndWritesNothing(String arguments, int status, String cause) throws IOException {
        Run run = edit("cam-double-dwell.json", arguments);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(cause);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void aLimitOnTheMotorIsSavedCheckedAndKept() throws IOException {
        Path file = Files.writeString(
                folder.resolve("limited.json"),
                edit("servo-feeder.json", "limit --quantity torque --max 1").out());
        assertThat(Run.of("check", file).out()).contains("the motor torque reaches 1.27", "above its limit of 1 N·m");
        Run best = Run.of("edit", file, "optimize", "--minimize", "rms-torque");
        assertThat(best.err()).startsWith("RMS torque went from 0.526121 N·m to 0.4");
        assertThat(Checks.problems(best.project())).isEmpty();
    }

    @Test
    void aLifterWithAnEarlyStartIsClearedWithinItsTravel() throws IOException {
        Path file = Files.writeString(
                folder.resolve("early.json"),
                edit("packaging-cycle.json", "retime --at 30 --to 2").out());
        Project cleared = Run.of("edit", file, "clear-collisions").project();
        assertThat(Checks.problems(cleared)).isEmpty();
        assertThat(cleared.law(0).value(55, 0)).isBetween(7.99, 8 + 1e-7);
        assertThat(cleared.law(0).extrema(0).min()).isGreaterThan(-1e-7);
    }

    @Test
    void checkFailsWhenTheMachineIsTooFastForTheMotor() throws IOException {
        Path file = Run.sample("servo-feeder.json", folder);
        assertThat(Run.of("check", file).out()).contains("Highest machine speed  93.23 rpm");
        assertThat(Run.of("check", file, "--json").out()).contains("\"highestSpeed\": 93.23");
        String text = Files.readString(file);
        assertThat(Run.of("check", Files.writeString(file, text.replace("\"rpm\": 60", "\"rpm\": 93.23")))
                        .status())
                .isZero();
        Run tooFast = Run.of("check", Files.writeString(file, text.replace("\"rpm\": 60", "\"rpm\": 93.25")));
        assertThat(tooFast.status()).isOne();
        assertThat(tooFast.out() + tooFast.err()).contains("more than the motor can give at that speed");
    }
}
