#include "core/document/plain_text.h"
#include "core/text/format.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class OneStoryTest : public QObject {
    Q_OBJECT

    static QStringList columnsIn(const QJsonValue& list, const char* key) {
        QStringList names;
        for (const auto& item : list.toArray()) {
            names << item.toObject()[key].toString();
        }
        names.sort();
        return names;
    }

    /// x1 and x2 are a Gaussian pair, either of which explains the other as well. Only `driver` acts.
    static Table pair(std::uint64_t seed, Index driver, double correlation = 0.9) {
        Random random(seed);
        Matrix x = simulation::normalMatrix(400, 4, random);
        x.col(1) = correlation * x.col(0) + std::sqrt(1 - correlation * correlation) * x.col(1);
        return simulation::numberedTable(x, 2 * x.col(driver) + simulation::normalMatrix(400, 1, random));
    }

    /// x3 = x1 + x2 and its own part, and it alone acts. BIC_H has no doubt that it is the redundant one.
    static Table sum() {
        Random random(3);
        Matrix x = simulation::normalMatrix(1500, 4, random);
        x.col(2) = x.col(0) + x.col(1) + 0.5 * x.col(2);
        return simulation::numberedTable(x, x.col(2) + 0.5 * simulation::normalMatrix(1500, 1, random));
    }

private slots:
    void aDriverStaysFreeWhereTheCriterionCannotTell() {
        for (std::uint64_t seed = 1; seed <= 4; ++seed) {
            const auto driver = static_cast<Index>(seed / 2 % 2);
            const Table table = pair(1 + seed % 2, driver);
            const QStringList other(table.columns[1 - driver].name);
            QCOMPARE(columnsIn(runOn(analyses::structureAnalysis(), table, "y").json["subregressions"],
                               "response"),
                     other);
            const analyses::AnalysisResult fit =
                runOn(analyses::fitAnalysis(), table, "y", {{"model", "marginal"}});
            QCOMPARE(columnsIn(fit.json["subregressions"], "response"), other);
            QCOMPARE(fit.json["carries"][table.columns[driver].name], QJsonArray::fromStringList(other));
        }
        for (const Index driver : {0, 1}) {
            QCOMPARE(runOn(analyses::automaticAnalysis(), pair(1, driver), "y")
                         .model->domain.value_or(validation::ApplicabilityDomain())
                         .equations.at(0)
                         .response,
                     1 - driver);
        }
    }

    void theTurnedEquationIsThatOfLeastSquares() {
        for (const Index driver : {0, 1}) {
            const Table table = pair(1, driver);
            const QJsonValue turned =
                runOn(analyses::structureAnalysis(), table, "y").json["subregressions"][0];
            const QString name = table.columns[driver].name;
            const QJsonValue ruled = runOn(analyses::structureAnalysis(), table, "y",
                                           {{"keep-free", name}, {"drivers-free", false}})
                                         .json["subregressions"][0];
            CHECK_NEAR(turned["coefficients"][name].toDouble(), ruled["coefficients"][name].toDouble(), 1e-9);
            CHECK_NEAR(turned["intercept"].toDouble(), ruled["intercept"].toDouble(), 1e-9);
        }
    }

    void aModelSaysWhyItDiffersFromFindings() {
        const Table table = sum();
        const analyses::AnalysisResult findings = runOn(analyses::automaticAnalysis(), table, "y");
        QCOMPARE(columnsIn(findings.json["drivers"], "column"), QStringList("x3"));
        const auto pageOf = [&](const QVariantMap& settings) {
            return plainText(analyses::besideFindings(
                runOn(analyses::fitAnalysis(), table, "y", settings, study::Depth::Validated), findings));
        };
        const QString marginal = pageOf({{"model", "marginal"}});
        CHECK_CONTAINS(marginal, "This model differs from Findings on “x3”, “x");
        CHECK_CONTAINS(marginal, "This model leaves it out as redundant: “x1” and “x2” carry its effect.");
        CHECK_CONTAINS(marginal, "This model uses it because it carries the effect of “x3”.");
        CHECK_CONTAINS(pageOf({{"method", "stepwise"}}), "This model agrees with Findings");
        CHECK_CONTAINS(pageOf({{"model", "marginal"}, {"setting", "x3"}}), "This model agrees with Findings");
    }

    void marksOrderTheSubRegressions() {
        const auto redundantWith = [table = sum()](const QVariantMap& marks) {
            return columnsIn(runOn(analyses::structureAnalysis(), table, {}, marks).json["subregressions"],
                             "response");
        };
        QVERIFY(!redundantWith({{"setting", "x3"}}).contains("x3"));
        QVERIFY(!redundantWith({{"beforehand", "x3"}}).contains("x3"));
        QVERIFY(redundantWith({{"afterwards", "x1,y"}}).contains("x1"));
        CHECK_CONTAINS(errorOf<UsageError>([&] { redundantWith({{"setting", "x1"}, {"afterwards", "x1"}}); }),
                       "two marks");
        CHECK_CONTAINS(
            errorOf<UsageError>([&] { redundantWith({{"beforehand", "x3"}, {"impose", "x3 = x1"}}); }),
            "“x3” comes before “x1”");
    }

    void whatIsMeasuredAfterwardsGivesWayToItsCauses() {
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), sum(), "y", {{"afterwards", "x3"}});
        QCOMPARE(columnsIn(result.json["drivers"], "column"), (QStringList{"x1", "x2"}));
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Note).join(u' '),
                       "Set aside (measured afterwards): “x3”");
    }

    void aSettingIsNamedBeforeItsNearCopy() {
        const Table table = pair(2, 0, -0.995);
        const QJsonValue unmarked = runOn(analyses::automaticAnalysis(), table, "y").json["drivers"];
        QCOMPARE(columnsIn(unmarked, "column"), QStringList("x1"));
        const QJsonValue marked =
            runOn(analyses::automaticAnalysis(), table, "y", {{"setting", "x2"}}).json["drivers"];
        QCOMPARE(columnsIn(marked, "column"), QStringList("x2"));
        QCOMPARE(marked[0]["copies"], QJsonArray{"x1"});
        CHECK_NEAR(marked[0]["effect"].toDouble(), -2, 0.15);
    }

    void filledGapsAreANoteUnlessTheyAreMany() {
        for (const Index every : {20, 2}) {
            Table table = pair(1, 0);
            for (Index cell = 0; cell < 4 * table.rowCount(); cell += every + 1) {
                table.columns[cell % 4].values[cell / 4] = missingValue;
            }
            const analyses::AnalysisResult result = runOn(analyses::fitAnalysis(), table, "y");
            QCOMPARE(result.document.texts(Paragraph::Tone::Warning).filter("were filled").size(),
                     every == 2 ? 1 : 0);
            CHECK_CONTAINS(warningsOf(result), "were filled");
        }
    }

    void figuresAreRoundedToTheirUncertainty() {
        QCOMPARE(formatRounded(3.067, 1.933), "3.1");
        QCOMPARE(formatRounded(5.0004, 1.933), "5");
        QCOMPARE(formatRounded(1202.04, 260), "1,202");
        QCOMPARE(formatRounded(0.000123456, 0.00002), "0.000123");
        QCOMPARE(formatRounded(-0.01, 5), "0");
        Document document;
        document.addTable({{}, {{"a"}, {"b"}}, {{29.47, 3.0}, {-0.5063, 40.0}, {2.5, missingValue}}});
        const auto& table = std::get<ResultTable>(document.blocks[0]);
        QCOMPARE((QStringList{table.text(0, 0), table.text(1, 0), table.text(2, 0), table.text(0, 1),
                              table.text(2, 1)}),
                 (QStringList{"29.47", "-0.51", "2.50", "3", "–"}));
    }
};

COVARIA_TEST(OneStoryTest)

}  // namespace covaria::test

#include "one_story_test.moc"
