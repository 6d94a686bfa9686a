#include "core/base/folds.h"
#include "core/text/format.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class BestModelTest : public QObject {
    Q_OBJECT

    static Table tableWhere(Index rows, const std::function<double(const Vector&, Random&)>& response) {
        Random random(7);
        Matrix x = simulation::normalMatrix(rows, 6, random);
        x.col(5) = x.col(0) + 0.05 * x.col(5);
        Vector y(rows);
        for (Index row = 0; row < rows; ++row) {
            y[row] = response(x.row(row), random);
        }
        return simulation::numberedTable(x, y);
    }

    static Table corner(Index rows) {
        return tableWhere(rows, [](const Vector& x, Random& random) {
            return (x[0] > 0 && x[1] > -0.3 ? 4 : 0) + 0.5 * (x[2] + x[3] + x[4]) +
                   random.normal(0, x[2] > 0 ? 0.9 : 0.2);
        });
    }

    static analyses::AnalysisResult predictWith(const model::SavedModel& model, const Table& table,
                                                const QVariantMap& settings) {
        const analyses::Analysis analysis = analyses::predictAnalysis();
        return analysis.run({.table = table,
                             .settings = Settings(analysis.options, settings),
                             .model = std::make_shared<model::SavedModel>(model)});
    }

private slots:
    void boostingWinsOnThresholdsAndExplainsItself() {
        const Table table = corner(2500);
        const analyses::AnalysisResult result =
            runOn(analyses::automaticAnalysis(), table.withRows(firstIndices(1000)), "y");
        const QString method = result.json["recommended"]["method"].toString();
        const QString heaviest =
            method == "average" ? result.json[method]["members"][0]["method"].toString() : method;
        QVERIFY2(heaviest.startsWith("boost"), qPrintable(heaviest));
        const QJsonObject explanation = result.json[method].toObject();
        const QJsonArray leaders{explanation["influences"][0]["columns"],
                                 explanation["influences"][1]["columns"]};
        QVERIFY(leaders.contains(QJsonArray{"x1", "x6"}) && leaders.contains(QJsonArray{"x2"}));
        QVERIFY(explanation["pairs"][0]["columns"].toArray().contains("x2"));

        const model::SavedModel model = model::readModel({model::modelJson(*result.model), "m.json"});
        QCOMPARE(model::predictRows(model, table).columns[2].values,
                 model::predictRows(*result.model, table).columns[2].values);
        for (const bool noisy : {false, true}) {
            Indices rows = indicesOutside(firstIndices(1000), 2500);
            std::erase_if(rows, [&](Index row) { return (table.columns[2].values[row] > 0) != noisy; });
            CHECK_NEAR(coverageOf(model, table.withRows(rows)), 0.95, 0.035);
        }

        const QJsonValue explained =
            predictWith(model, table, {{"explain", table.sourceRows[5]}}).json["explained"];
        double sum = explained["typical"].toDouble();
        for (const auto& push : explained["pushes"].toArray()) {
            sum += push.toObject()["push"].toDouble();
        }
        CHECK_NEAR(sum, model::predictRows(model, table).columns[0].values[5], 1e-9);
        CHECK_CONTAINS(errorOf<UsageError>([&] { predictWith(model, table, {{"explain", 9999}}); }),
                       "--explain");
    }

    void aDamagedTreeIsRefused() {
        QJsonObject json = model::modelJson(*runOn(analyses::fitAnalysis(), corner(100), "y",
                                                   {{"method", "boosting"}}, study::Depth::Validated)
                                                 .model);
        json.remove("ellipsoid");  // It would name terms that the new tree does not read.
        const auto errorWith = [&](const char* nodes, int term) {
            const QJsonObject tree{
                {"nodes", nodes}, {"terms", QJsonArray{term}}, {"values", QJsonArray{1, 2, 3}}};
            json["shapes"] = QJsonArray{QJsonObject{{"kind", "boosted"}, {"trees", QJsonArray{tree}}}};
            return errorOf([&] { model::readModel({json, "m.json"}); });
        };
        QCOMPARE(errorWith("f..", 5), QString());
        CHECK_CONTAINS(errorWith("f..", 6), "terms");
        for (const char* nodes : {".f.", "x..", "ff.", "f."}) {
            CHECK_CONTAINS(errorWith(nodes, 0), "nodes");
        }
    }

    void effectsThatMultiplyGetALogScale() {
        const Table table = tableWhere(400, [](const Vector& x, Random& random) {
            return 1e-3 * std::exp(0.6 * x[0] - 0.5 * x[1] + 0.4 * x[2] + random.normal(0, 0.1));
        });
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "y");
        QVERIFY(result.json["log_scale"].toBool());
        CHECK_NEAR(result.json["coefficients"]["x2"].toDouble(), -0.5, 0.05);
        CHECK_NEAR(coverageOf(*result.model, table), 0.95, 0.03);
    }

    void clereWinsOnItsOwnDesign() {
        const Table table = simulatedTable({.design = simulation::StudyDesign::Effects, .rows = 35});
        const analyses::AnalysisResult result = runOn(analyses::automaticAnalysis(), table, "y");
        QCOMPARE(result.json["recommended"]["method"], "clere");
    }

    void thePriceOfSimplicityIsToldAndCanBeRefused() {
        const Table table = tableWhere(500, [](const Vector& x, Random& random) {
            return x[1] + 0.1 * (x[2] + x[3] + x[4]) + random.normal();
        });
        const analyses::AnalysisResult simple = runOn(analyses::automaticAnalysis(), table, "y");
        const analyses::AnalysisResult accurate =
            runOn(analyses::automaticAnalysis(), table, "y", {{"most-accurate", true}});
        QCOMPARE(accurate.json["validation_mse"], accurate.json["results"][0]["mse"]);
        const double ratio =
            simple.json["validation_mse"].toDouble() / accurate.json["validation_mse"].toDouble();
        QVERIFY(ratio > 1 && ratio <= 1.03);
        const QString price = "Its error is " + formatPercent(std::sqrt(ratio) - 1) + " larger";
        CHECK_CONTAINS(simple.document.texts(Paragraph::Tone::Plain).join(u' '), price);
    }

    void manyColumnsGetAGlanceThatChangesNothing() {
        Table table = simulatedTable({.design = simulation::StudyDesign::Decaying, .rows = 45});
        Random random(1);
        for (int k = 0; k < 50; ++k) {
            table.columns.push_back({.name = "idle " + QString::number(k),
                                     .values = toStdVector(simulation::normalMatrix(45, 1, random))});
        }
        table.columns.back().values[3] = missingValue;
        const analyses::Analysis analysis = analyses::automaticAnalysis();
        QStringList firstWords;
        const analyses::AnalysisResult watched = analysis.run(
            {table, Roles{table.indexOf("y")}, Settings(analysis.options), study::Depth::Full,
             [&](const Document& look) { firstWords << look.texts(Paragraph::Tone::Warning).value(0); }});
        QCOMPARE(firstWords.size(), 2);
        CHECK_CONTAINS(firstWords.front(), "rough look");
        QCOMPARE(watched.json["findings"], runOn(analysis, table, "y").json["findings"]);
    }

    void theTimeLeftIsToldOnceItCanBe() {
        QCOMPARE(formatTimeLeft(1, 0.5) + formatTimeLeft(9, 0.01), QString());
        QCOMPARE(formatTimeLeft(6, 0.25), "about 20 s left");
        QCOMPARE(formatTimeLeft(60, 0.25), "about 3 min left");
    }
};

COVARIA_TEST(BestModelTest)

}  // namespace covaria::test

#include "best_model_test.moc"
