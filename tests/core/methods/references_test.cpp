#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace covaria::test {

class ReferencesTest : public QObject {
    Q_OBJECT

    static QString nameOf(Index column) { return QStringLiteral("x%1").arg(column + 1); }

    static void compareByColumn(const QJsonValue& found, const QJsonArray& expected) {
        for (Index j = 0; j < expected.size(); ++j) {
            const QJsonValue value = found[nameOf(j)];
            CHECK_NEAR((value.isArray() ? value[0] : value).toDouble(missingValue), expected[j].toDouble(),
                       2e-5 * (0.1 + std::abs(expected[j].toDouble())));
        }
    }

private slots:
    /// tests/bench/references.py writes the file.
    void eachEstimatorAgreesWithItsPeer_data() {
        QTest::addColumn<QJsonObject>("reference");
        for (const auto& entry :
             QJsonDocument::fromJson(readFile(sourcePath("tests/reference/figures.json"))).array()) {
            const QJsonObject reference = entry.toObject();
            QTest::addRow(
                "%s, %s%s, %s", qPrintable(reference["source"].toString()),
                qPrintable(reference["design"].toString()), reference["yes_no"].toBool() ? " as yes/no" : "",
                QJsonDocument(reference["settings"].toObject()).toJson(QJsonDocument::Compact).constData())
                << reference;
        }
    }

    void eachEstimatorAgreesWithItsPeer() {
        QFETCH(const QJsonObject, reference);
        const Settings design(analyses::simulateAnalysis().options,
                              {{"design", reference["design"].toString()}});
        Table table =
            simulatedTable({design.choice<simulation::StudyDesign>("design"), reference["rows"].toInt()});
        for (double& value : table.columns.back().values) {
            value = reference["yes_no"].toBool() ? static_cast<double>(value > 0) : value;
        }
        const QJsonObject json =
            runOn(analyses::fitAnalysis(), table, "y", reference["settings"].toObject().toVariantMap()).json;
        const QJsonValue own = json[json["method"].toString()];
        compareByColumn(json["coefficients"], reference["coefficients"].toArray());
        compareByColumn(json["intervals"], reference["lower"].toArray());
        for (const QString& key : reference["figures"].toObject().keys()) {
            compareByColumn(own[key], reference["figures"][key].toArray());
        }
        const QJsonArray means = reference["leaf_means"].toArray();
        QCOMPARE(own["rules"].toArray().size(), means.size());
        for (Index leaf = 0; leaf < means.size(); ++leaf) {
            CHECK_NEAR(own["rules"][leaf]["mean"].toDouble(), means[leaf].toDouble(), 1e-6);
        }
    }

    /// Longley (1967), with the values that NIST certifies.
    void leastSquaresKeepsItsDigitsOnLongley() {
        const Matrix data{{83, 234289, 2356, 1590, 107608, 1947, 60323},
                          {88.5, 259426, 2325, 1456, 108632, 1948, 61122},
                          {88.2, 258054, 3682, 1616, 109773, 1949, 60171},
                          {89.5, 284599, 3351, 1650, 110929, 1950, 61187},
                          {96.2, 328975, 2099, 3099, 112075, 1951, 63221},
                          {98.1, 346999, 1932, 3594, 113270, 1952, 63639},
                          {99, 365385, 1870, 3547, 115094, 1953, 64989},
                          {100, 363112, 3578, 3350, 116219, 1954, 63761},
                          {101.2, 397469, 2904, 3048, 117388, 1955, 66019},
                          {104.6, 419180, 2822, 2857, 118734, 1956, 67857},
                          {108.4, 442769, 2936, 2798, 120445, 1957, 68169},
                          {110.8, 444546, 4681, 2637, 121950, 1958, 66513},
                          {112.6, 482704, 3813, 2552, 123366, 1959, 68655},
                          {114.2, 502601, 3931, 2514, 125368, 1960, 69564},
                          {115.7, 518173, 4806, 2572, 127852, 1961, 69331},
                          {116.9, 554894, 4007, 2827, 130081, 1962, 70551}};
        const QJsonObject json =
            runOn(analyses::fitAnalysis(), simulation::numberedTable(data.leftCols(6), data.col(6)), "y",
                  {{"method", "ols"}})
                .json;
        CHECK_NEAR(json["intercept"].toDouble() / -3482258.63459582, 1, 1e-10);
        CHECK_NEAR(json["coefficients"]["x1"].toDouble() / 15.0618722713733, 1, 1e-10);
        CHECK_NEAR(json["coefficients"]["x6"].toDouble() / 1829.15146461355, 1, 1e-10);
        CHECK_NEAR(json["ols"]["standard_errors"]["x1"].toDouble() / 84.9149257747669, 1, 1e-8);
        CHECK_CONTAINS(json["warnings"].toVariant().toStringList().join(u' '), "VIF above 10");
    }

    void theDiabetesColumnsEnterAsPublished() {
        const QString path = sharedFile("real/diabetes.csv");
        if (path.isEmpty()) {
            QSKIP("The diabetes data is not beside the checkout.");
        }
        const QJsonObject json =
            runOn(analyses::fitAnalysis(), tableOf(readFile(path)), "y", {{"method", "lars"}}).json;
        QCOMPARE(json["lars"]["entry_order"].toVariant().toStringList().mid(0, 4),
                 QStringList({"bmi", "ltg", "map", "hdl"}));
    }
};

COVARIA_TEST(ReferencesTest)

}  // namespace covaria::test

#include "references_test.moc"
