#include "core/analysis/prediction.h"
#include "core/base/random.h"
#include "tests/core/analysis/running.h"
#include "tests/support/fixtures.h"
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

    SavedModel savedAndLoaded(const Table& table) {
        const QString path = folder_.filePath("model.json");
        saveModel(runOn(fitAnalysis(), table, "y", {{"method", "ols"}}, Depth::Validated)
                      .model.value_or(SavedModel()),
                  path);
        return loadModel(path);
    }

    QTemporaryDir folder_;

private slots:
    void columnsAreMatchedByName() {
        const Table predicted = predictRows(savedAndLoaded(lines(30, 1, 0)),
                                            tableOf("other,grade,x\n9,hard,1\n8,soft,2\n7,new,0\n"));
        CHECK_NEAR(predicted.columns[0].values[0], 8, 1e-9);
        CHECK_NEAR(predicted.columns[0].values[1], 5, 1e-9);
        CHECK_NEAR(predicted.columns[0].values[2], 1 + 5.0 / 3, 0.5);
        CHECK_CONTAINS(predicted.warnings.join(u' '), "“new”");
    }

    void intervalsCoverNewRows() {
        const Table fresh = lines(4000, 3, 1);
        const Table predicted = predictRows(savedAndLoaded(lines(1000, 2, 1)), fresh);
        double covered = 0;
        for (Index row = 0; row < fresh.rowCount(); ++row) {
            const double y = fresh.columns[2].values[row];
            covered += predicted.columns[1].values[row] <= y && y <= predicted.columns[2].values[row] ? 1 : 0;
        }
        CHECK_NEAR(covered / 4000, 0.95, 0.02);
    }

    void whatCannotBePredictedIsNamed() {
        const SavedModel model = savedAndLoaded(lines(30, 1, 1));
        CHECK_CONTAINS(errorOf([&] { predictRows(model, tableOf("z,w\n1,2\n")); }), "“x” and “grade”");
        CHECK_CONTAINS(errorOf([&] { predictRows(model, tableOf("x,grade,n\nlow,soft,1\nhigh,soft,2\n")); }),
                       "needs numbers in “x”");
    }

    void aDamagedOrNewerModelIsRefused() {
        savedAndLoaded(lines(30, 1, 1));
        const QByteArray good = readFile(folder_.filePath("model.json"));
        const auto error = [&](const QByteArray& bytes) {
            return errorOf([&] { loadModel(writeFile(folder_.filePath("bad.json"), bytes)); });
        };
        CHECK_CONTAINS(error(good.first(good.size() / 2)), "not a Covaria model");
        CHECK_CONTAINS(error(QByteArray(good).replace("\"version\": 1", "\"version\": 99")), "newer version");
        CHECK_CONTAINS(error(QByteArray(good).replace("\"coefficient\"", "\"c\"")),
                       "“coefficient” is absent");
    }
};

COVARIA_TEST(PredictionTest)

}  // namespace covaria::test

#include "prediction_test.moc"
