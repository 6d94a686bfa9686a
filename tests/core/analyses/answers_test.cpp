#include "core/base/statistics.h"
#include "core/text/format.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QRegularExpression>

namespace covaria::test {

class AnswersTest : public QObject {
    Q_OBJECT

    static constexpr Index rows = 600;

    static Vector normal(double mean, double deviation, Random& random, Index count = rows) {
        return mean + deviation * simulation::normalMatrix(count, 1, random).array();
    }

    /// y = 0.3 Heat - 4 Gap + noise.
    static Table furnace() {
        Random random(3);
        const Vector heat = normal(800, 11, random);
        const Vector gap = normal(2, 0.45, random);
        return namedTable({{"Heat", heat}, {"Gap", gap}}, 0.3 * heat - 4 * gap + normal(0, 0.5, random),
                          random);
    }

    static analyses::AnalysisResult analysed(const Table& table, const QVariantMap& settings = {}) {
        return runOn(analyses::automaticAnalysis(), table, "y", settings);
    }

    static QString changesOf(const analyses::AnalysisResult& result) {
        return result.json["what_to_change"].toVariant().toStringList().join(u'\n');
    }

    static double numberAfter(const QString& text, const QString& words) {
        const QRegularExpressionMatch match =
            QRegularExpression(QRegularExpression::escape(words) + " (-?[0-9]+(\\.[0-9]+)?)").match(text);
        return match.hasMatch() ? match.captured(1).toDouble() : missingValue;
    }

    template <typename Kind>
    static Kind plotOf(const Document& document, const QString& title) {
        for (const Block& block : document.blocks) {
            const auto* row = std::get_if<PlotRow>(&block);
            for (const Plot& plot : row != nullptr ? row->plots : std::vector<Plot>()) {
                if (titleOf(plot) == title) {
                    return std::get<Kind>(plot);
                }
            }
        }
        throw std::logic_error("no such plot");
    }

    analyses::AnalysisResult furnace_;

private slots:
    void initTestCase() { furnace_ = analysed(furnace()); }

    void thePageAndTheSummaryOpenWithFourQuestions() {
        for (const Document& document : {furnace_.document, furnace_.brief}) {
            const auto opening = std::span(document.blocks).first(document.openingLength());
            QCOMPARE(std::ranges::count_if(
                         opening, [](const Block& block) { return std::holds_alternative<Heading>(block); }),
                     4);
            QCOMPARE(std::ranges::count_if(
                         opening, [](const Block& block) { return std::holds_alternative<PlotRow>(block); }),
                     1);
        }
    }

    void aDriverHasOneFigureForARoundStep() {
        const QString text = furnace_.document.texts(Paragraph::Tone::Plain).join(u'\n');
        const double heat = numberAfter(text, "When “Heat” is higher by 10, “y” is higher by");
        CHECK_NEAR(heat, 3, 0.06);
        CHECK_NEAR(numberAfter(text, "When “Gap” is higher by 0.5, “y” is lower by"), 2, 0.07);
        const BarPlot::Bar bar = plotOf<BarPlot>(furnace_.document, "Effects on y").bars.front();
        QCOMPARE(bar.label, "Heat, +10");
        CHECK_NEAR(bar.value, heat, 0.005);
        Index tables = 0;
        for (const Block& block : furnace_.document.blocks) {
            if (const auto* table = std::get_if<ResultTable>(&block);
                table != nullptr && table->text(0, 0) == "Heat") {
                QCOMPARE(std::ranges::count(table->rows.front(), ResultTable::Cell(bar.value)), 1);
                ++tables;
            }
        }
        QCOMPARE(tables, 2);
    }

    void theOtherDriversAreTakenOutOfThePoints() {
        const auto scatterAboutTruth = [this](const char* title) {
            const Series points = plotOf<XyPlot>(furnace_.document, title).series.front();
            return summarize(mapped(firstIndices(std::ssize(points.x)),
                                    [&](Index k) { return points.y[k] + 4 * points.x[k]; }))
                .deviation;
        };
        CHECK_NEAR(scatterAboutTruth("Gap, other drivers taken out"), 0.5, 0.05);
        CHECK_NEAR(scatterAboutTruth("Gap, as measured"), std::hypot(0.5, 0.3 * 11), 0.3);
    }

    void aLimitTellsWhichWayToGo() {
        CHECK_CONTAINS(changesOf(furnace_), "If you want to lower “y”: Lower “Heat” to");
        CHECK_CONTAINS(changesOf(furnace_), "If you want to raise “y”: Raise “Heat” to");
        const QString changes = changesOf(analysed(furnace(), {{"spec", QStringList{"y = 228.."}}}));
        QVERIFY(!changes.contains("want to lower"));
        CHECK_NEAR(numberAfter(changes, "Raise “Heat” to"), 810, 2);
        CHECK_NEAR(numberAfter(changes, "Expect a rise of about"), 3, 0.11);
    }

    void nobodyIsToldHowToMakeMoreDefects() {
        Table table = furnace();
        for (const auto& [name, bothWays] :
             {std::pair{"Scale defects", false}, {"Hours between defects", true}}) {
            table.columns[furnace().indexOf("y")].name = name;
            QCOMPARE(changesOf(runOn(analyses::automaticAnalysis(), table, name)).contains("want to raise"),
                     bothWays);
        }
    }

    void aLineThatACurveCancelsGetsNoAdvice() {
        Random random(11);
        const Vector load = normal(0, 1, random);
        const Vector bent = load.array() + 0.8 * load.array().max(0);
        const Vector current = bent + normal(0, 0.6, random);
        const Table table = namedTable({{"Load", load}, {"Current", current}},
                                       current - bent + normal(0, 0.1, random), random);
        const QString changes = changesOf(analysed(table));
        CHECK_CONTAINS(changes, "Do not change");
        QVERIFY(!changes.contains("Expect"));
    }

    void whatIsGivenBeforehandIsNotMoved() {
        const QString changes = changesOf(analysed(furnace(), {{"beforehand", QStringList{"Heat"}}}));
        CHECK_CONTAINS(changes, "“Heat” cannot be set");
        QVERIFY(!changes.contains("“Heat” to"));
        CHECK_CONTAINS(changes, "“Gap” to");
    }

    void aCliffGetsALimitAndNoPromise() {
        Random random(5);
        const Vector wear = normal(100, 30, random, 3000);
        const Vector fails = wear.unaryExpr(
            [&](double value) { return random.uniform(0, 1) < (value > 138 ? 0.5 : 0.02) ? 1.0 : 0.0; });
        const QString changes = changesOf(analysed(namedTable({{"Wear", wear}}, fails, random)));
        CHECK_NEAR(numberAfter(changes, "Keep “Wear” at about"), 138, 4);
        CHECK_NEAR(numberAfter(changes, "The rate was"), 2, 1);
        QVERIFY(!changes.contains("Expect"));
    }

    void aProcessAtItsOptimumIsKeptThere() {
        Random random(7);
        const Vector speed = normal(50, 5, random);
        const Vector y = 0.1 * (speed.array() - 50).square() + normal(0, 1, random).array();
        const QString changes = changesOf(
            analysed(namedTable({{"Speed", speed}}, y, random), {{"spec", QStringList{"y = ..8"}}}));
        QVERIFY2(numberAfter(changes, "Keep “Speed” between about") < 48, qPrintable(changes));
        QVERIFY(numberAfter(changes, "and") > 52);
    }

    void theSummaryWarnsOfAWildCellAsThePageDoes() {
        Table table = furnace();
        table.columns[table.indexOf("Heat")].values[100] = 80'000;
        const analyses::AnalysisResult result = analysed(table);
        const QStringList warnings = result.document.texts(Paragraph::Tone::Warning).filter("“Heat”");
        QCOMPARE(warnings.size(), 1);
        QVERIFY(result.brief.texts(Paragraph::Tone::Warning).contains(warnings.first()));
    }

    void noiseChangesNothingAndStillShowsItsRows() {
        Random random(9);
        const analyses::AnalysisResult result = analysed(namedTable({}, normal(0, 1, random), random));
        CHECK_CONTAINS(changesOf(result), "Change nothing yet");
        QCOMPARE(std::ssize(plotOf<XyPlot>(result.brief, "y, from first row to last").series.front().x),
                 rows);
    }
};

COVARIA_TEST(AnswersTest)

}  // namespace covaria::test

#include "answers_test.moc"
