#include "core/base/random.h"
#include "core/model/prediction.h"
#include "core/simulation/generators.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class PredictionTest : public QObject {
    Q_OBJECT

    static Table lines(Index rows, int seed, double noise) {
        Random random(seed);
        QByteArray csv = "x,grade,y\n";
        for (Index row = 0; row < rows; ++row) {
            const double x = random.normal();
            const bool hard = row % 3 == 0;
            csv += QByteArray::number(x, 'g', 17) + (hard ? ",hard," : ",soft,") +
                   QByteArray::number(random.normal(1 + 2 * x + (hard ? 5 : 0), noise), 'g', 17) + '\n';
        }
        return tableOf(csv);
    }

    model::SavedModel savedAndLoaded(const Table& table, const QString& gaps = "auto") {
        const QString path = folder_.filePath("model.json");
        writeOutput(runOn(analyses::fitAnalysis(), table, "y", {{"method", "ols"}, {"gaps", gaps}},
                          study::Depth::Validated),
                    "save", table, path);
        return model::loadModel(path);
    }

    /// y = a + b + noise, where c is nearly a.
    static Table twins(Index rows, int seed, double gapShare) {
        Random random(seed);
        Table table{.columns = {{"a"}, {"b"}, {"c"}, {"y"}}, .sourceRows = std::vector<std::int32_t>(rows)};
        for (Index row = 0; row < rows; ++row) {
            const double a = random.normal(row % 2 == 0 ? 10 : 14, 1);
            const double b = random.normal(0, 2);
            const std::array values{a, b, random.normal(a, 0.1), random.normal(a + b, 0.3)};
            for (Index j = 0; j < 4; ++j) {
                table.columns[j].values.push_back(j < 3 && random.uniform() < gapShare ? missingValue
                                                                                       : values[j]);
            }
        }
        return table;
    }

    QTemporaryDir folder_;

private slots:
    void columnsAreMatchedByName() {
        const Table predicted = model::predictRows(savedAndLoaded(lines(30, 1, 0)),
                                                   tableOf("other,grade,x\n9,hard,1\n8,soft,2\n7,new,0\n"));
        CHECK_NEAR(predicted.columns[0].values[0], 8, 1e-9);
        CHECK_NEAR(predicted.columns[0].values[1], 5, 1e-9);
        CHECK_NEAR(predicted.columns[0].values[2], 1 + 5.0 / 3, 0.5);
        CHECK_CONTAINS(predicted.warnings.join(u' '), "“new”");
    }

    void intervalsCoverNewRows() {
        CHECK_NEAR(coverageOf(savedAndLoaded(lines(1000, 2, 1)), lines(4000, 3, 1)), 0.95, 0.02);
    }

    void rowsWithGapsGetWiderIntervalsThatStillCover() {
        const Table fresh = twins(4000, 5, 0.3);
        for (const auto& [share, method] :
             {std::pair(0.0, "auto"), {0.1, "gaussian"}, {0.1, "subregressions"}}) {
            const model::SavedModel model = savedAndLoaded(twins(1500, 4, share), method);
            CHECK_NEAR(coverageOf(model, fresh), 0.96, 0.03);
            const Table three =
                model::predictRows(model, tableOf("a,b,c\n,1,15\n,,\n15,,15\n").withEmptyRows());
            CHECK_NEAR(three.columns[0].values[0], 16, 0.1);
            CHECK_NEAR(three.columns[0].values[1], 12, 0.3);
            CHECK_NEAR(three.columns[2].values[0] - three.columns[0].values[0], 0.85, 0.35);
            CHECK_NEAR(three.columns[2].values[2] - three.columns[0].values[2], 4, 0.5);
        }
    }

    void anEditedGapModelIsRefusedOrStillPredicts() {
        const Table table = twins(200, 6, 0.1);
        Random random(7);
        for (const char* method : {"gaussian", "subregressions"}) {
            savedAndLoaded(table, method);
            const QByteArrayList lines = readFile(folder_.filePath("model.json")).split('\n');
            int refused = 0;
            for (Index i = 0; i < lines.size(); ++i) {
                QByteArrayList edited = lines;
                edited[i] = random.uniform() < 0.5
                                ? QByteArray()
                                : QByteArray(lines[i]).replace('0', "-7").replace('1', "2");
                const QString path = writeFile(folder_.filePath("bad.json"), edited.join('\n'));
                refused +=
                    errorOf([&] { model::predictRows(model::loadModel(path), table); }).isEmpty() ? 0 : 1;
            }
            QVERIFY(refused > 20);
        }
    }

    void whatCannotBePredictedIsNamed() {
        const model::SavedModel model = savedAndLoaded(lines(30, 1, 1));
        CHECK_CONTAINS(errorOf([&] { model::predictRows(model, tableOf("z,w\n1,2\n")); }), "“x” and “grade”");
        CHECK_CONTAINS(
            errorOf([&] { model::predictRows(model, tableOf("x,grade,n\nlow,soft,1\nhigh,soft,2\n")); }),
            "needs numbers in “x”");
    }

    void aDamagedOrNewerModelIsRefused() {
        savedAndLoaded(lines(30, 1, 1));
        const QByteArray good = readFile(folder_.filePath("model.json"));
        const auto error = [&](const QByteArray& bytes) {
            return errorOf([&] { model::loadModel(writeFile(folder_.filePath("bad.json"), bytes)); });
        };
        CHECK_CONTAINS(error(good.first(good.size() / 2)), "not a Covaria model");
        CHECK_CONTAINS(error(QByteArray(good).replace("\"version\": 1", "\"version\": 99")), "newer version");
        CHECK_CONTAINS(error(QByteArray(good).replace("\"coefficient\"", "\"c\"")),
                       "“coefficient” is absent");
    }

    void gapsWidenTheIntervalsOfCurvedModelsToo() {
        const Table fresh = twins(2000, 5, 0.3);
        for (const char* method : {"tree", "surface"}) {
            const model::SavedModel model = *runOn(analyses::fitAnalysis(), twins(1500, 4, 0), "y",
                                                   {{"method", method}}, study::Depth::Validated)
                                                 .model;
            const Table predicted = model::predictRows(model, fresh);
            Indices gappy = firstIndices(fresh.rowCount());
            std::erase_if(gappy, [&](Index row) { return !std::isnan(fresh.columns[1].values[row]); });
            CHECK_NEAR(coverageOf(model, fresh.withRows(gappy)), 0.95, 0.03);
            QCOMPARE(model::predictRows(model, fresh.withRows({1999, 3})).columns[2].values[1],
                     predicted.columns[2].values[3]);
        }
    }

    void aSavedModelKeepsItsExactRelations() {
        Table table = twins(300, 6, 0);
        for (Index row = 0; row < table.rowCount(); ++row) {
            table.columns[2].values[row] =
                row % 10 == 0 ? missingValue : table.columns[0].values[row] + table.columns[1].values[row];
        }
        const model::SavedModel model = savedAndLoaded(table, "gaussian");
        CHECK_NEAR(model.gaps.fill(Matrix{{missingValue, 40, 50}}, RunContext())(0, 0), 10, 1e-9);
    }

    void aPlugInSurfaceIsUnbiased() {
        Random random(7);
        Matrix x = simulation::normalMatrix(1500, 2, random);
        const Vector y = x.col(0) + 4 * x.col(1).cwiseAbs() + 0.1 * simulation::normalMatrix(1500, 1, random);
        x.col(1) = x.col(0) + 0.3 * x.col(1);
        const Table table = simulation::numberedTable(x, y);
        const model::SavedModel model =
            *runOn(analyses::fitAnalysis(), table, "y",
                   {{"method", "surface"}, {"model", "plugin"}, {"impose", "x2 = x1"}},
                   study::Depth::Validated)
                 .model;
        const Vector errors = model.fit.predict(x) - y;
        CHECK_NEAR(errors.mean(), 0, 1e-6);
        QVERIFY(errors.squaredNorm() / 1500 < 0.5);
    }

    void aChangeOfUnitIsPointedOut() {
        Table table = lines(30, 1, 0);
        table.columns[0].unit = "bar";
        const model::SavedModel model = savedAndLoaded(table);
        QCOMPARE(model::predictRows(model, table).warnings, QStringList());
        table.columns[0].unit = "MPa";
        CHECK_CONTAINS(model::predictRows(model, table).warnings.join(u' '), "“x” is in “MPa” here");
    }
};

COVARIA_TEST(PredictionTest)

}  // namespace covaria::test

#include "prediction_test.moc"
