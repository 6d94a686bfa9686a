#include "core/methods/catalogue.h"
#include "core/model/prediction.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class MethodsTest : public QObject {
    Q_OBJECT

    static void listMethods() {
        QTest::addColumn<QString>("method");
        for (const methods::Method& method : methods::methods()) {
            QTest::newRow(qPrintable(method.key)) << method.key;
        }
    }

    /// Regimes need a column to serve as their proxy.
    static Table withProxy(Table table) {
        Random random(5);
        table.columns.insert(
            table.columns.end() - 1,
            {.name = "hint", .values = toStdVector(simulation::normalMatrix(table.rowCount(), 1, random))});
        return table;
    }

    static QVariantMap quick(const QString& method, QVariantMap settings = {}) {
        settings.insert({{"method", method},
                         {"folds", 3},
                         {"tuning-folds", 4},
                         {"gibbs-iterations", 200},
                         {"proxies", "hint"},
                         {"bootstrap", 5},
                         {"starts", 3}});
        return settings;
    }

    Vector predictionsOf(const analyses::AnalysisResult& result, const Table& table) const {
        const QString path = folder_.filePath("model.json");
        writeOutput(result, "save", table, path);
        const std::vector<double> values =
            model::predictRows(model::loadModel(path), table).columns[0].values;
        return Eigen::Map<const Vector>(values.data(), std::ssize(values));
    }

    QTemporaryDir folder_;

private slots:
    void eachWorksInEachModelAndSaves_data() { listMethods(); }

    void eachWorksInEachModelAndSaves() {
        QFETCH(const QString, method);
        Table table = withProxy(simulatedTable(
            {.design = simulation::StudyDesign::Running, .rows = 150, .r2 = 0.9, .noise = 0.5}));
        table.columns[3].values[7] = missingValue;
        const Eigen::Map<const Vector> y(table.columns.back().values.data(), 150);
        for (const char* model : {"complete", "marginal", "plugin"}) {
            const analyses::AnalysisResult result = runOn(
                analyses::fitAnalysis(), table, "y", quick(method, {{"model", model}}), study::Depth::Full);
            QVERIFY2((predictionsOf(result, table) - y).squaredNorm() < 0.5 * y.squaredNorm(), model);
            QVERIFY(result.json["validation_mse"].toDouble(infinity) < 0.6 * y.squaredNorm() / 150);
            QVERIFY(model != QString("marginal") || result.json["coefficients"]["x3"] == 0);
        }
    }

    void unitsDoNotMatter_data() { listMethods(); }

    void unitsDoNotMatter() {
        QFETCH(const QString, method);
        Table table = withProxy(simulatedTable({simulation::StudyDesign::Decaying, 80}));
        const Vector before = predictionsOf(
            runOn(analyses::fitAnalysis(), table, "y", quick(method), study::Depth::Validated), table);
        for (Index row = 0; row < 80; ++row) {
            table.columns[0].values[row] = 4096 * table.columns[0].values[row] + 1e5;
            table.columns.back().values[row] /= 1024;
        }
        const Vector after = 1024 * predictionsOf(runOn(analyses::fitAnalysis(), table, "y", quick(method),
                                                        study::Depth::Validated),
                                                  table);
        CHECK_NEAR((after - before).norm() / before.norm(), 0, method == "clere" ? 0.1 : 0.01);
    }

    void oddTablesGiveFiniteResults_data() { listMethods(); }

    void oddTablesGiveFiniteResults() {
        QFETCH(const QString, method);
        for (const char* csv : {"x1,y\n1,2\n2,5\n4,6\n", "x1,b,c,d,y\n1,2,3,9,1\n2,4,1,7,0\n3,6,,8,1\n",
                                "x1,z,y\n1,1,2\n2,2,4\n3,3,6\n5,5,10\n", "x1,y\n0,0\n0,0\n0,0\n1,1\n",
                                "x1,z,y\n1,1,1\n-1,1,3\n1,-1,3\n-1,-1,1\n",
                                "x1,y\n1e90,1e-90\n3e90,4e-90\n2e90,2e-90\n5e90,3e-90\n"}) {
            const QString error = errorOf([&] {
                const QJsonObject json = runOn(analyses::fitAnalysis(), withProxy(tableOf(csv)), "y",
                                               quick(method, {{"model", "plugin"}}), study::Depth::Full)
                                             .json;
                QVERIFY2(std::isfinite(json["intercept"].toDouble(missingValue) +
                                       json["validation_mse"].toDouble(missingValue)),
                         csv);
            });
            QVERIFY2(error.isEmpty() || (method == "regimes" && error.contains("rows are too few")),
                     qPrintable(error));
        }
    }

    void twoWordsGetProbabilitiesAndTheirChecks() {
        Table table =
            simulatedTable({.design = simulation::StudyDesign::Running, .rows = 300, .r2 = 0.9, .noise = 1});
        Column& response = table.columns.back();
        std::ranges::transform(response.values, response.values.begin(),
                               [](double value) { return value > 1 ? 1 : 0; });
        response.kind = ColumnKind::Text;
        response.levels = {"good", "scrap"};
        for (const char* method : {"ols", "ridge", "lasso", "elastic-net"}) {
            const analyses::AnalysisResult result =
                runOn(analyses::fitAnalysis(), table, "y", quick(method, {{"model", "marginal"}}),
                      study::Depth::Full);
            const Vector probabilities = predictionsOf(result, table);
            QCOMPARE(result.json["link"], "logit");
            QVERIFY(probabilities.minCoeff() >= 0 && probabilities.maxCoeff() <= 1);
            CHECK_NEAR(probabilities.mean(), Eigen::Map<const Vector>(response.values.data(), 300).mean(),
                       1e-6);
            CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Plain).join(u' '), "ROC");
        }
        CHECK_CONTAINS(runOn(analyses::fitAnalysis(), table, "y", {{"method", "pls"}})
                           .document.texts(Paragraph::Tone::Note)
                           .join(u' '),
                       "above 0.5 counts as “scrap”");
    }

    void refittingGivesLeastSquaresOnTheSelection() {
        Table table = simulatedTable({simulation::StudyDesign::Decaying, 200});
        const QJsonObject refitted =
            runOn(analyses::fitAnalysis(), table, "y",
                  {{"method", "elastic-net"}, {"lambda", 1}, {"alpha", 0.9}, {"refit", true}})
                .json["coefficients"]
                .toObject();
        QVERIFY(std::erase_if(table.columns,
                              [&](const Column& column) { return refitted[column.name] == 0; }) > 0);
        CHECK_NEAR(refitted["x1"].toDouble(),
                   runOn(analyses::fitAnalysis(), table, "y", {{"method", "ols"}})
                       .json["coefficients"]
                       .toObject()["x1"]
                       .toDouble(),
                   1e-9);
    }

    void anEmptyModelSaysSo() {
        const Table table = simulatedTable({simulation::StudyDesign::Decaying});
        CHECK_CONTAINS(findingOf(runOn(analyses::fitAnalysis(), table, "y",
                                       {{"method", "oscar"}, {"lambda", 1e3}}, study::Depth::Full)),
                       "No column helps");
        CHECK_CONTAINS(findingOf(runOn(analyses::fitAnalysis(), table, "y", {{"method", "tree"}, {"cp", 1}},
                                       study::Depth::Full)),
                       "No split helps");
    }

    void aTreeRegrowsWithoutAColumn() {
        const Table table = simulatedTable({.design = simulation::StudyDesign::Latent, .rows = 300});
        const auto used = [&](const QString& without) {
            return runOn(analyses::fitAnalysis(), table, "y",
                         {{"method", "tree"}, {"depth", 2}, {"without", without}})
                .json["tree"]
                .toObject()["importance"]
                .toObject()
                .keys();
        };
        QCOMPARE(used("x1,x2"), QStringList("x3"));
        QCOMPARE(used("x1,x3"), QStringList("x2"));
        CHECK_CONTAINS(errorOf([&] { used("x99"); }), "x99");
    }

    void clusteringLassoTakesTheUsersStructure() {
        const Table table = simulatedTable({simulation::StudyDesign::Decaying, 100});
        const auto clusters = [&](const QString& key, const QVariant& value) {
            QStringList first =
                runOn(analyses::fitAnalysis(), table, "y", {{"method", "clustering-lasso"}, {key, value}})
                    .json["clustering-lasso"]
                    .toObject()["clusters"]
                    .toArray()
                    .at(0)
                    .toVariant()
                    .toStringList();
            first.sort();
            return first;
        };
        const auto matrix = [&](const char* csv) {
            return clusters("matrix", writeFile(folder_.filePath("r.csv"), csv));
        };
        QCOMPARE(clusters("cluster", QStringList{"x1, x2, x3"}), QStringList({"x1", "x2", "x3"}));
        QCOMPARE(matrix("x5,x1\n1,0.6\n0.6,1\n"), QStringList({"x1", "x5"}));
        QCOMPARE(matrix(",x5,x1\nx5,1,0.6\nx1,0.6,1\n"), QStringList({"x1", "x5"}));
        CHECK_CONTAINS(errorOf([&] { matrix("x5,x1\n1,0.6\n0.2,1\n"); }), "symmetric");
        CHECK_CONTAINS(errorOf([&] { matrix("x5,x1\n1,0.6\n0.6,1\n0,0\n"); }), "square");
        CHECK_CONTAINS(errorOf<UsageError>([&] { clusters("cluster", QStringList{"x1,x2", "x2,x3"}); }),
                       "two clusters");
    }
};

COVARIA_TEST(MethodsTest)

}  // namespace covaria::test

#include "methods_test.moc"
