#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/moving_spread.h"
#include "tests/support/joining.h"
#include "tests/support/test.h"

namespace covaria::test {

class HistoryFunctionsTest : public QObject {
    Q_OBJECT

    QString valuesOf(const QString& formula) const {
        return cellsIn(edited(table_, {.additions = {formulaColumn("f", formula)}}), "f");
    }

    /// Two lines take turns, and the plant stands overnight.
    Table table_ =
        tableOf("Time,line,tool,wash,a\n2025-03-03 10:00,L,K1,0,1\n2025-03-03 10:30,R,K1,0,10\n2025-03-03 "
                "11:00,L,K2,1,3\n"
                "2025-03-03 11:30,R,,0,30\n2025-03-03 12:00,L,K2,0,6\n2025-03-03 12:30,R,K2,0,20\n2025-03-04 "
                "10:00,L,K2,0,2\n"
                "2025-03-04 10:30,R,K3,1,50\n2025-03-04 11:00,L,K3,0,4\n2025-03-04 11:30,R,K3,0,40\n"
                "2025-03-04 12:00,L,K3,0,4\n2025-03-04 12:30,R,K3,0,10\n2025-03-04 "
                "13:00,L,K3,0,5\n2025-03-04 13:30,R,K3,0,10\n");

private slots:
    void eachGivesWhatWasWorkedOutByHand_data() {
        QTest::addColumn<QString>("formula");
        QTest::addColumn<QString>("values");
        for (const auto& [formula, values] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"sincechange(tool)", "||0|1|2|3|4|0|1|2|3|4|5|6"},
                 {"sincechange(tool, 1h)", "||0|0.5|1|1.5|2|0|0.5|1|1.5|2|2.5|3"},
                 {"sincechange(tool, line)", "||0||1|0|2|0|0|1|1|2|2|3"},
                 {"sinceflag(wash = 1)", "||0|1|2|3|4|0|1|2|3|4|5|6"},
                 {"sinceflag(wash, 1, line)", "||0||1||2|0|3|1|4|2|5|3"},
                 {"sincestart(30min)", "||||||0|1|2|3|4|5|6|7"},
                 {"sincestart()", "||||||0|1|2|3|4|5|6|7"},
                 {"movrange(a)", "|9|7|27|24|14||48|46|36|36|6|5|5"},
                 {"movrange(a, 3, line)", "||||5|20|||||2|40|1|30"},
                 {"diff(a, line)", "||2|20|3|-10|||2|-10|0|-30|1|0"},
                 {"movmean(a, 2, line)", "||2|20|4.5|25|||3|45|4|25|4.5|10"},
                 {"round(2 * movstd(a, 2, line)^2)", "||4|400|9|100|||4|100|0|900|1|0"}}) {
            QTest::newRow(formula) << formula << values;
        }
    }

    void eachGivesWhatWasWorkedOutByHand() {
        QFETCH(const QString, formula);
        QFETCH(const QString, values);
        QCOMPARE(valuesOf(formula), values);
    }

    void aLagFollowsAStepAsItsClosedFormSays() {
        Table table{.columns = {{.name = "u", .values = std::vector(40, 1.0)}},
                    .sourceRows = std::vector<std::int32_t>(40)};
        table.columns[0].values[0] = 0;
        QStringList warnings;
        const Derivation lag{.formula = "ewma(u, 7.5)"};
        const Column real = prepare::derive(table, "f", lag, warnings);
        const Column settled =
            prepare::derive(table, "f", lag, warnings, RunContext(), prepare::EarlierValues::Settled);
        for (Index row = 0; row < 40; ++row) {
            CHECK_NEAR(real.values[row], 1 - std::exp(-static_cast<double>(row) / 7.5), 1e-12);
            QCOMPARE(std::isnan(settled.values[row]), row < 23);
        }
    }

    void aMovingSpreadIsThatOfEachWindowAlone() {
        Random random(5);
        std::vector<double> values = mapped(firstIndices(400), [&](Index) {
            return random.uniform() < 0.1 ? missingValue : random.normal();
        });
        values[100] = 1e30;
        std::vector<prepare::Span> windows;
        for (Index end = 1, begin = 0; end <= 400; ++end) {
            begin = std::min(begin + random.below(3), end - 1);
            windows.push_back(end % 37 == 0 ? prepare::Span() : prepare::Span{begin, end});
        }
        const std::vector<double> deviations =
            prepare::movingSpread(values, windows, prepare::SpreadMeasure::Deviation);
        const std::vector<double> ranges =
            prepare::movingSpread(values, windows, prepare::SpreadMeasure::Range);
        for (Index k = 0; k < 400; ++k) {
            const Summary own = summarize(std::span(values).subspan(windows[k].begin, windows[k].size()));
            QCOMPARE(std::isnan(deviations[k]), own.count < 2 || 2 * own.count < windows[k].size());
            if (!std::isnan(deviations[k])) {
                CHECK_NEAR(deviations[k] / own.deviation, 1, 1e-9);
                QCOMPARE(ranges[k], own.maximum - own.minimum);
            }
        }
    }

    void aWrongCallIsShownItsSpelling() {
        CHECK_CONTAINS(errorOf<UsageError>([this] { valuesOf("movstd(a)"); }), "movstd(x, 3)");
        CHECK_CONTAINS(errorOf<UsageError>([this] { valuesOf("sincechange()"); }), "sincechange(x, 1h)");
        CHECK_CONTAINS(errorOf<UsageError>([this] { valuesOf("sincestart(1, 2)"); }), "sincestart(1h)");
        CHECK_CONTAINS(errorOf([this] { valuesOf("sinceflag(tool)"); }), "is text");
    }

    void onlyASingleCallStandsAlone() {
        QVERIFY(prepare::standsAlone("sincechange(tool, 1h)") && prepare::standsAlone("isgap(a)"));
        QVERIFY(!prepare::standsAlone("isgap(a) * a") && !prepare::standsAlone("ewma(a, 3)") &&
                !prepare::standsAlone("a"));
    }
};

COVARIA_TEST(HistoryFunctionsTest)

}  // namespace covaria::test

#include "history_functions_test.moc"
