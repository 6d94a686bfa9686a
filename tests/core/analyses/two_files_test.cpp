#include "core/simulation/polymer_reactor.h"
#include "tests/support/joining.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class TwoFilesTest : public QObject {
    Q_OBJECT

    static QMap<QString, double> delaysOf(const analyses::AnalysisResult& result) {
        QMap<QString, double> seconds;
        for (const auto& driver : result.json["drivers"].toArray()) {
            seconds[driver.toObject()["column"].toString()] = driver.toObject()["delay_seconds"].toDouble();
        }
        return seconds;
    }

    Table withRatio(const QVariantMap& settings = {}) const {
        Edits edits = joining(log_, settings);
        edits.additions = {formulaColumn("Ratio", "[Hydrogen feed] / [Ethylene feed]")};
        return edited(lab_, edits);
    }

    Table lab_ = simulation::polymerSamples();
    Table log_ = simulation::polymerLog();

private slots:
    void delaysAreFoundAtTheLogsOwnStep() {
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), edited(lab_, joining(log_)), "Melt index");
        const QMap<QString, double> planted{
            {"Ethylene feed", 5400}, {"Hydrogen feed", 5400}, {"Reactor temperature", 5400}};
        QCOMPARE(delaysOf(result), planted);
        CHECK_NEAR(std::sqrt(result.json["validation_mse"].toDouble()), 0.06, 0.01);
    }

    void rowsWithoutAMatchAreSetAsideAndNotTakenForAStop() {
        const Table table = edited(lab_, joining(log_.withRows(firstIndices(3000))));
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "Melt index");
        const QJsonArray aside = result.json["set_aside"].toArray();
        QCOMPARE(aside.size(), 1);
        QCOMPARE(aside[0]["kind"], "unmatched");
        QCOMPARE(aside[0]["rows"].toArray().size(), table.columns.back().missingCount());
        QCOMPARE(delaysOf(result).value("Reactor temperature"), 5400);
    }

    void aFormulaOfTheLogHasAPastThereToo() {
        const QMap<QString, double> planted{{"Ratio", 5400}, {"Reactor temperature", 5400}};
        QCOMPARE(delaysOf(runOn(analyses::automaticAnalysis(), withRatio(), "Melt index")), planted);
    }

    void noPredictionReadsALaterReading() {
        const auto model = runOn(analyses::automaticAnalysis(), withRatio(), "Melt index").model;
        QVERIFY(model->reach() >= 9);
        const model::SavedModel stored = model::readModel({model::modelJson(*model), "m.json"});
        const Table whole = model::predictRows(*model, withRatio());
        for (const Index row : {20, 101, 202}) {
            Indices known = firstIndices(log_.rowCount());
            std::erase_if(known, [&](Index other) {
                return log_.columns[0].values[other] > lab_.columns[0].values[row];
            });
            const Table one =
                edited(lab_.withRows({row}), joining(log_.withRows(known), stored.terms.joins[0].settings));
            CHECK_NEAR(model::predictRows(stored, one).columns[0].values[0], whole.columns[0].values[row],
                       1e-9);
        }
        const QString lacking = errorOf([&] { model::predictRows(stored, lab_); });
        CHECK_CONTAINS(lacking, "“Hydrogen feed”");
        CHECK_CONTAINS(lacking, "second.csv. Join a file like it (--join FILE --on Sampled=Time)");
    }

    void whatIfKeepsAFormulaTrueToItsSources() {
        Edits edits = joining(log_, {{"offset", "90min"}});
        edits.additions = {formulaColumn("Ratio", "[Hydrogen feed] / [Ethylene feed]"),
                           formulaColumn("Night", "if(Shift = 'C' and Ratio > 0.6, 'rich', 'other')"),
                           formulaColumn("Rise", "diff([Bed level])")};
        const auto model = runOn(analyses::fitAnalysis(), edited(lab_, edits), "Melt index",
                                 {{"method", "ols"}, {"model", "complete"}}, study::Depth::Validated)
                               .model;
        const analyses::Analysis analysis = analyses::whatIfAnalysis();
        const auto valuesWith = [&](const QStringList& lines, bool linked) {
            const Settings settings(analysis.options, {{"set", lines}, {"link", linked}});
            return analysis.run({.table = lab_, .settings = settings, .model = model})
                .json["values"]
                .toObject();
        };
        for (const bool linked : {true, false}) {
            const QJsonObject values =
                valuesWith({"Hydrogen feed = 16", "Ethylene feed = 25", "Shift = C"}, linked);
            QCOMPARE(values["Ratio"].toDouble(), 0.64);
            QCOMPARE(values["Night"], "rich");
            QCOMPARE(values["Rise"].toDouble(), 0);
            CHECK_CONTAINS(errorOf<UsageError>([&] { valuesWith({"Ratio = 1"}, linked); }),
                           "computed from other columns");
        }
    }

    void aFormulaCanBeTheResponse() {
        Edits edits = joining(log_);
        edits.additions = {formulaColumn("Too fluid", "[Melt index] > 2.1")};
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), edited(lab_, edits), "Too fluid");
        QCOMPARE(delaysOf(result).keys(),
                 (QStringList{"Ethylene feed", "Hydrogen feed", "Reactor temperature"}));
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Note).join(u' '),
                       "shares a source with the response): “Melt index”");
    }
};

COVARIA_TEST(TwoFilesTest)

}  // namespace covaria::test

#include "two_files_test.moc"
