#include "core/analyses/catalogue.h"
#include "core/document/plain_text.h"
#include "tests/support/categories.h"
#include "tests/support/plant_logs.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class CategoriesTest : public QObject {
    Q_OBJECT

    /// `x` gets the names x1, x2 and so on.
    static Table tableWith(const Matrix& x, const Vector& y, const std::vector<Column>& others) {
        Table table = simulation::numberedTable(x, y);
        table.columns.insert(table.columns.end(), others.begin(), others.end());
        return table;
    }

    static analyses::AnalysisResult analysed(const Table& table) {
        return runOn(analyses::automaticAnalysis(), table, "y", {{"folds", 2}});
    }

    static QString driversOf(const analyses::AnalysisResult& result) {
        QStringList names = mapped<QList>(result.json["drivers"].toArray(), [](const auto& driver) {
            return driver.toObject()["column"].toString();
        });
        names.sort();
        return names.join(u' ');
    }

    static Vector noise(Index rows, Random& random) { return simulation::normalMatrix(rows, 1, random); }

private slots:
    void theCommonestLevelIsNamedWhenItIsTheBadOne() {
        Random random(8);  // With the seed of the folds, each line would fall into one fold.
        const Indices lines =
            mapped(scatteredLots(900, 12, random), [](Index lot) { return lot < 8 ? lot : 3; });
        const Matrix x = simulation::normalMatrix(900, 4, random);
        const Vector bad = indicatorOf(lines, 3);
        const Vector y = bad + noise(900, random);
        const analyses::AnalysisResult result = analysed(tableWith(x, y, {categoryOf("Line", "L", lines)}));
        QCOMPARE(driversOf(result), "Line=L13");
        const QJsonValue driver = result.json["drivers"][0];
        QCOMPARE(driver["source"], "Line");
        // The two-sample interval, for noise of variance 1.
        const double others = 900 - bad.sum();
        const double difference = y.dot(bad) / bad.sum() - (y.sum() - y.dot(bad)) / others;
        const double margin = 1.96 * std::sqrt(1 / bad.sum() + 1 / others);
        CHECK_NEAR(driver["difference_interval"][0].toDouble(), difference - margin, 0.01);
        CHECK_NEAR(driver["difference_interval"][1].toDouble(), difference + margin, 0.01);
        QVERIFY(!driver.toObject().contains("depends_on"));
        QVERIFY(result.json["predictable"].toBool());

        // What a project stores gives the other pages the same findings as the live result does.
        analyses::AnalysisResult stored{.json = result.json};
        stored.decodeStored();
        const present::FindingsSummary live = result.findings.value_or(present::FindingsSummary());
        const present::FindingsSummary read = stored.findings.value_or(present::FindingsSummary());
        QCOMPARE(read.sourcesOfDrivers, QStringList("Line"));
        QCOMPARE(read.columns.keys(), live.columns.keys());
        for (const QString& name : live.columns.keys()) {
            QCOMPARE(read.columns[name].verdict, live.columns[name].verdict);
            QCOMPARE(read.columns[name].clearEffect, live.columns[name].clearEffect);
        }
    }

    void levelsThatAllDifferNameTheCategory() {
        Random random(2);
        const Column grade = categoryOf("Grade", "G", scatteredLots(900, 6, random));
        const Vector y = 0.4 * Eigen::Map<const Vector>(grade.values.data(), 900) + noise(900, random);
        const analyses::AnalysisResult result =
            analysed(tableWith(simulation::normalMatrix(900, 3, random), y, {grade}));
        QCOMPARE(driversOf(result), "Grade");
        CHECK_NEAR(result.json["drivers"][0]["effect"].toDouble(), 2, 0.3);
        CHECK_CONTAINS(result.json["findings"].toVariant().toStringList().join(u' '),
                       "When “Grade” is “G15” rather than “G10”, “y” is higher");
    }

    void oneBadNumberIsFoundButAnAmountIsNoLabel() {
        Random random(3);
        const Indices cavities = scatteredLots(1200, 16, random);
        const Matrix x = simulation::normalMatrix(1200, 3, random);
        const Vector y = 1.5 * indicatorOf(cavities, 6) + noise(1200, random);
        Column cavity{.name = "Cavity", .values = categoryOf({}, {}, cavities).values};
        QCOMPARE(driversOf(analysed(tableWith(x, y, {cavity}))), "Cavity=6");
        cavity.values[0] = 0.5;
        cavity.values[1] = 2.25;
        QVERIFY(!driversOf(analysed(tableWith(x, y, {cavity}))).contains(u'='));
    }

    void aLotIsNamedOnlyIfItDiffersByMoreThanLotsDo() {
        Random random(4);
        const Indices lots = scatteredLots(1200, 40, random);
        const Matrix x = simulation::normalMatrix(1200, 3, random);
        const Vector y = 0.5 * x.col(0) + 0.5 * noise(40, random)(lots) + noise(1200, random);
        const Column lot = categoryOf("Resin lot", "R", lots);
        QCOMPARE(driversOf(analysed(tableWith(x, y, {lot}))), "x1");
        QCOMPARE(driversOf(analysed(tableWith(x, y + 4 * indicatorOf(lots, 7), {lot}))), "Resin lot=R17 x1");
    }

    void twoColumnsThatOnlyActTogetherAreFoundInAWideTable() {
        int exact = 0;
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Matrix x = simulation::normalMatrix(500, 70, random).array().sign();
            const Vector y = 0.5 * x.col(40).cwiseProduct(x.col(65)) + noise(500, random);
            const QStringList named = driversOf(analysed(tableWith(x, y, {}))).split(u' ');
            QVERIFY(named.contains("x41") && named.contains("x66"));
            exact += named.size() == 2 ? 1 : 0;
        }
        QVERIFY2(exact >= 17, qPrintable(QString::number(exact)));  // One in twenty may have a false driver.
    }

    void aSlopeThatDependsOnTheProductIsFound() {
        Random random(6);
        const Indices products = scatteredLots(900, 3, random);
        const Matrix x = simulation::normalMatrix(900, 25, random);
        const Vector y = 0.7 * (indicatorOf(products, 0) - indicatorOf(products, 2)).cwiseProduct(x.col(20)) +
                         noise(900, random);
        const analyses::AnalysisResult result =
            analysed(tableWith(x, y, {categoryOf("Product", "P", products)}));
        QCOMPARE(driversOf(result), "Product x21");
        CHECK_CONTAINS(plainText(result.document), "when “Product” is “P10”, and -0.");
    }

    void aLevelThatActsLateIsFoundAtItsDelay() {
        Random random(7);
        const Indices spells = scatteredLots(300, 4, random);
        const Indices silos = mapped(firstIndices(1500), [&](Index row) { return spells[row / 5]; });
        const Vector y = later(indicatorOf(silos, 2), 12) + 0.7 * slowColumns(1500, 1, 0.5, random);
        const analyses::AnalysisResult result = analysed(
            stamped(tableWith(slowColumns(1500, 3, 0.8, random), y, {categoryOf("Silo", "S", silos)})));
        QCOMPARE(driversOf(result), "Silo=S12");
        QCOMPARE(result.json["drivers"][0]["delay"], 12);
    }
};

COVARIA_TEST(CategoriesTest)

}  // namespace covaria::test

#include "categories_test.moc"
