package org.osnowa.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnitTest {
    @ParameterizedTest
    @ValueSource(strings = {"51-09-29.7", "51°09'29.7\"", "51 09 29.7", "51° 9′ 29,7″", "51:09:29.7"})
    void readsDms(String text) {
        assertThat(Math.toDegrees(Unit.DMS.parse(text))).isCloseTo(51.15825, within(1e-12));
    }

    @Test
    void keepsTheSignOfAnAngleBelowOneDegree() {
        assertThat(Dms.parse("-0-30-00")).isEqualTo(-0.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"51.0929", "51-60-00", "51-09-61", "north"})
    void refusesWhatIsNotDms(String text) {
        assertThatThrownBy(() -> Unit.DMS.parse(text)).hasMessageContaining(text);
    }

    @Test
    void carriesRoundedSeconds() {
        assertThat(Dms.format(51.99999999, 2)).isEqualTo("52-00-00.00");
    }

    @Test
    void convertsSmallUnits() {
        assertThat(Unit.DEG.smallFromBase(Unit.GON.smallToBase(10))).isCloseTo(3.24, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"5700123.5", "5700123,5", "5 700 123,5", "5,700,123.5", "5.700.123,5", "5.7001235e6"})
    void readsNumbersAsPeopleWriteThem(String text) {
        assertThat(Unit.M.parse(text)).isEqualTo(5700123.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "1e999", "12d", "0x10", "1,2,3", "12 5", ""})
    void refusesOtherText(String text) {
        assertThatThrownBy(() -> Unit.M.parse(text)).hasMessageContaining("not a number");
    }

    @Test
    void readsEveryNumberToTheBitAsJavaDoes() {
        Random random = new Random(1);
        for (int k = 0; k < 20_000; k++) {
            String text = java.math.BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(19))
                    .toPlainString();
            assertThat(Unit.M.parse(text)).as(text).isEqualTo(Double.parseDouble(text));
        }
    }
}
