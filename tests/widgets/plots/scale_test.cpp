#include "core/base/random.h"
#include "core/text/format.h"
#include "tests/support/test.h"
#include "widgets/plots/figures/scale.h"
#include "widgets/plots/figures/time_ticks.h"

#include <QDateTime>

namespace covaria::test {

class ScaleTest : public QObject {
    Q_OBJECT

    static widgets::Scale scaleOf(const Axis& axis, double margin = 0) {
        widgets::Scale scale(axis);
        scale.pad(margin);
        return scale;
    }

    static QString labelsOf(const std::vector<widgets::Scale::Tick>& ticks) {
        QStringList labels;
        for (const widgets::Scale::Tick& tick : ticks) {
            labels << tick.label;
        }
        return labels.join(u'|');
    }

    static double secondsAt(const QString& stamp) {
        return static_cast<double>(QDateTime::fromString(stamp + u'Z', Qt::ISODate).toSecsSinceEpoch());
    }

    static QString datesBetween(const QString& low, const QString& high, Index most) {
        return labelsOf(widgets::timeTicks(secondsAt(low), secondsAt(high), most, Axis::Time::Dates));
    }

private slots:
    void aRoundStepIsTheFirstThatSuffices() {
        for (const auto& [least, step] :
             {std::pair{1.0, 1.0}, {1.01, 2}, {2.5, 5}, {5.1, 10}, {0.03, 0.05}, {1100, 2000}}) {
            QCOMPARE(roundStep(least), step);
        }
    }

    void valuesAndPixelsMapBothWays() {
        widgets::Scale linear = scaleOf({.mustShow = {10, 20}}, 0.5);
        linear.setPixels(400, 0);
        QCOMPARE(linear.toPixel(10), 300.0);
        QCOMPARE(linear.toValue(100), 20.0);
        QCOMPARE(linear.part(0.5, 1).toValue(400), 15.0);
        widgets::Scale logarithmic = scaleOf({.logarithmic = true, .mustShow = {1, 10'000}});
        logarithmic.setPixels(0, 400);
        QCOMPARE(logarithmic.toPixel(100), 200.0);
        QCOMPARE(logarithmic.toValue(300), 1000.0);
    }

    void whatCannotBeDrawnDoesNotWidenTheRange() {
        const widgets::Scale scale =
            scaleOf({.logarithmic = true, .mustShow = {missingValue, -5, 0, 1, 100, infinity}});
        QCOMPARE(scale.toValue(0), 1.0);
        QCOMPARE(scale.toValue(1), 100.0);
        QVERIFY(!std::isfinite(scale.toPixel(0)));
    }

    void aConstantStandsInTheMiddleOfARange() {
        for (const double value : {0.0, -7.0, 1e-20, 3e12}) {
            const widgets::Scale scale = scaleOf({.mustShow = {value, value * (1 + 1e-14)}}, 0.05);
            CHECK_NEAR(scale.toPixel(value), 0.5, 1e-6);
            QCOMPARE_GE(std::ssize(scale.ticks(5)), 2);
        }
    }

    void ticksAreEveryMultipleOfARoundStep() {
        Random random(1);
        for (int trial = 0; trial < 500; ++trial) {
            const double width = std::pow(10, random.uniform(-6, 6));
            const double low = width * random.uniform(-20, 20);
            const std::vector<widgets::Scale::Tick> ticks =
                scaleOf({.mustShow = {low, low + width}}).ticks(6);
            QCOMPARE_GE(std::ssize(ticks), 2);
            const double step = ticks[1].value - ticks[0].value;
            const double digit = step / std::pow(10, std::floor(std::log10(step) + 1e-9));
            CHECK_NEAR((digit - 1) * (digit - 2) * (digit - 5), 0, 1e-6);
            CHECK_NEAR(ticks.front().value, std::ceil(low / step) * step, 1e-6 * step);
            CHECK_NEAR(ticks.back().value, std::floor((low + width) / step) * step, 1e-6 * step);
            for (const widgets::Scale::Tick& tick : ticks) {
                CHECK_NEAR(QLocale().toDouble(tick.label), tick.value, 1e-6 * step);
            }
        }
    }

    void veryLargeAndSmallValuesShareAPowerOfTen() {
        const auto written = [](double high) {
            const widgets::Scale::Ruler ruler = scaleOf({.mustShow = {0, high}}).ruler(2);
            return ruler.titled("Pa") + u' ' + labelsOf(ruler.ticks);
        };
        QCOMPARE(written(4e7), "Pa (×10⁶) 0|20|40");
        QCOMPARE(written(4e-12), "Pa (×10⁻¹²) 0|2|4");
        QCOMPARE(written(400), "Pa 0|200|400");
        Random random(3);
        for (int trial = 0; trial < 500; ++trial) {
            const double width = std::pow(10, random.uniform(-30, 30));
            const double low = width * random.uniform(-20, 20);
            const widgets::Scale::Ruler ruler = scaleOf({.mustShow = {low, low + width}}).ruler(6);
            for (const widgets::Scale::Tick& tick : ruler.ticks) {
                CHECK_NEAR(QLocale().toDouble(tick.label) * std::pow(10, ruler.power), tick.value,
                           1e-6 * width);
                QVERIFY2(tick.label.size() <= 9, qPrintable(tick.label));
            }
        }
    }

    void countsLevelsAndDecadesHaveTheirOwnTicks() {
        QCOMPARE(labelsOf(scaleOf({.wholeNumbers = true, .mustShow = {0, 2}}).ticks(10)), "0|1|2");
        const widgets::Scale levels = scaleOf({.mustShow = {-0.5, 4.5}, .levels = {"a", "b", "c", "d", "e"}});
        QCOMPARE(labelsOf(levels.ticks(9)), "a|b|c|d|e");
        QCOMPARE(labelsOf(levels.ticks(3)), "a|c|e");
        const widgets::Scale decades = scaleOf({.logarithmic = true, .mustShow = {1, 100}});
        QCOMPARE(labelsOf(decades.ticks(7)), "1|2|5|10|20|50|100");
        QCOMPARE(labelsOf(decades.ticks(3)), "1|10|100");
    }

    void timeTicksFallOnTheCalendarAndNameTheirDay() {
        QCOMPARE(datesBetween("2024-02-28T17:00", "2024-02-29T13:00", 4), "18:00|2024-02-29|06:00|12:00");
        QCOMPARE(datesBetween("2024-02-29T08:10", "2024-02-29T09:40", 4), "2024-02-29 08:30|09:00|09:30");
        QCOMPARE(datesBetween("2023-11-15T00:00", "2024-08-15T00:00", 4), "2024-01|2024-04|2024-07");
        QCOMPARE(datesBetween("1958-06-01T00:00", "1984-06-01T00:00", 4), "1960|1970|1980");
        QCOMPARE(labelsOf(widgets::timeTicks(3595, 3625, 4, Axis::Time::Clock)),
                 "01:00:00|01:00:10|01:00:20");
    }

    void timeTicksCoverAnySpan() {
        Random random(2);
        for (int trial = 0; trial < 1000; ++trial) {
            const double width = std::pow(10, random.uniform(1, 9.5));
            const double low = random.uniform(-1e9, 2e9);
            const std::vector<widgets::Scale::Tick> ticks =
                widgets::timeTicks(low, low + width, 8, Axis::Time::Dates);
            QVERIFY2(ticks.size() >= 2 && ticks.size() <= 9, qPrintable(labelsOf(ticks)));
            // Months differ in length by a tenth.
            const double step = 1.11 * (ticks[1].value - ticks[0].value);
            CHECK_NEAR(ticks.front().value - low, step / 2, step / 2);
            CHECK_NEAR(low + width - ticks.back().value, step / 2, step / 2);
        }
    }

    void thereAreNoTimeTicksOffTheCalendar() {
        for (const auto& [low, high] : {std::pair{0.0, 1.0}, {0, 1e18}, {-1e18, 0}, {missingValue, 5}}) {
            QVERIFY(widgets::timeTicks(low, high, 6, Axis::Time::Dates).empty());
        }
    }
};

COVARIA_TEST(ScaleTest)

}  // namespace covaria::test

#include "scale_test.moc"
