package org.motionlaw.app.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.motionlaw.internal.model.Law;
import org.motionlaw.internal.model.units.DerivativeBasis;
import org.motionlaw.internal.model.units.Quantity;
import org.motionlaw.internal.model.units.ShownUnit;
import org.motionlaw.internal.samples.Samples;
import org.motionlaw.internal.spline.Extrema;

class PlotHeaderTest {
    @Test
    void theValueAtTheCursorHasTheDigitsOfThePeak() {
        Law law = Samples.open("cam-conjugate.json").law(0);
        Track jerk = new QuantityTrack(law, Quantity.JERK, DerivativeBasis.TIME_IN_METRES, List.of());
        Extrema peaks = jerk.extrema().orElseThrow();
        PlotHeader header = PlotSheet.fitted(
                        law, List.of(jerk), law.axis().extent(), new Box(0, 0, 900, 300), Palette.LIGHT)
                .header(0);

        assertThat(header.readout(peaks.max(), peaks.maxAt()))
                .startsWith(jerk.shownUnit().number(peaks.max()) + " deg/s³")
                .matches("4\\.383\\d\\de7 .*");
        assertThat(header.readout(1e-9 * peaks.max(), 0)).isEqualTo("0 deg/s³ at 0°");
    }

    @Test
    void noNumberHasALongRunOfZeros() {
        assertThat(DoubleStream.of(
                                0,
                                24.87634,
                                999_999.4,
                                999_999.6,
                                -43_830_000,
                                0.00012,
                                0.000012,
                                Double.POSITIVE_INFINITY)
                        .mapToObj(ShownUnit::text))
                .containsExactly("0", "24.8763", "999999", "1e6", "-4.383e7", "0.00012", "1.2e-5", "∞");
        assertThat(new ShownUnit("m/s²", 1).inGravities(0.0002)).isEmpty();
    }
}
