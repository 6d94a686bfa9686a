#include "core/simulation/generators.h"
#include "tests/support/categories.h"
#include "tests/support/plant_logs.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

namespace covaria::test {

class SameAnswerTest : public QObject {
    Q_OBJECT

    /// By column: the verdict and the effect.
    using Answer = QMap<QString, std::pair<QString, double>>;

    /// Correlated columns with many gaps and many small effects, so that several choices fit about as well.
    static Table tangledPlant(double autocorrelation, Random& random) {
        constexpr Index rows = 240;
        Matrix x = slowColumns(rows, 3, autocorrelation, random) * simulation::normalMatrix(3, 8, random) +
                   slowColumns(rows, 8, autocorrelation, random);
        const Indices tools = scatteredLots(rows, 4, random);
        const Vector y = x * Vector{{1, -0.7, 0.4, 0.2, 0.15, 0.1, 0, 0}} +
                         0.2 * x.col(0).cwiseProduct(x.col(5)) + 1.5 * indicatorOf(tools, 2) +
                         slowColumns(rows, 1, autocorrelation, random);
        for (const Index j : {1, 3, 6}) {
            x.col(j) = x.col(j).unaryExpr([&](double value) {
                return random.uniform() < 0.1 * static_cast<double>(j) ? missingValue : value;
            });
        }
        Table table = simulation::numberedTable(x, y);
        table.columns.push_back(categoryOf("Tool", "T", tools));
        return table;
    }

    static Answer answerOn(const Table& table, int seed = 1) {
        const QJsonObject json =
            runOn(analyses::automaticAnalysis(), table, "y", {{"folds", 2}, {"seed", seed}}).json;
        Answer answer;
        for (const auto& entry : json["verdicts"].toArray()) {
            const QJsonObject verdict = entry.toObject();
            answer[verdict["column"].toString().section(u'/', -1)] = {verdict["verdict"].toString(),
                                                                      verdict["effect"].toDouble()};
        }
        return answer;
    }

    static void checkSame(const Answer& answer, const Answer& expected) {
        QCOMPARE(answer.keys(), expected.keys());
        for (const QString& column : expected.keys()) {
            QCOMPARE(column + u' ' + answer[column].first, column + u' ' + expected[column].first);
            CHECK_NEAR(answer[column].second, expected[column].second, 1e-5);
        }
    }

private slots:
    void theArrangementOfTheFileChangesNoVerdict_data() {
        QTest::addColumn<int>("seed");
        QTest::addColumn<bool>("isLog");
        QTest::newRow("parts") << 1 << false;
        QTest::newRow("other parts") << 2 << false;
        QTest::newRow("a log") << 3 << true;
    }

    void theArrangementOfTheFileChangesNoVerdict() {
        QFETCH(int, seed);
        QFETCH(bool, isLog);
        Random random(seed);
        const Table table = tangledPlant(isLog ? 0.7 : 0, random);
        const Answer answer = answerOn(table);
        QVERIFY(std::ranges::count(answer, QString("driver"), &std::pair<QString, double>::first) >= 2);

        Table shuffled = isLog ? table : table.withRows(random.permutation(table.rowCount()));
        random.shuffle(shuffled.columns);
        checkSame(answerOn(shuffled, 77), answer);

        Table converted = table;
        for (Index j = 0; j < converted.columnCount(); ++j) {
            Column& column = converted.columns[j];
            if (column.kind == ColumnKind::Numeric && column.name != "y") {
                std::ranges::transform(
                    column.values, column.values.begin(),
                    [&, factor = random.uniform(0.01, 100)](double value) { return factor * (value + 32); });
            }
            // The names then sort the other way round.
            column.name = column.name == "y" ? column.name : QString::number(900 - j) + u'/' + column.name;
        }
        checkSame(answerOn(converted), answer);
    }

    void ofTwoExactCopiesTheNameDecidesAndNotThePlace() {
        Random random(4);
        Matrix x = simulation::normalMatrix(200, 3, random);
        x.col(2) = 1.8 * x.col(0).array() + 32;
        Table table = simulation::numberedTable(x, x.col(0) + simulation::normalMatrix(200, 1, random));
        const Answer answer = answerOn(table);
        QCOMPARE(answer["x1"].first, "driver");
        std::ranges::reverse(table.columns);
        checkSame(answerOn(table), answer);
    }

    void aHandfulOfRowsOfNoisePredictsNothing() {
        int claims = 0;
        for (int seed = 0; seed < 60; ++seed) {
            Random random(seed);
            const Index rows = 3 + seed % 6;
            const Matrix x = simulation::normalMatrix(rows, 3, random);
            const Table table = simulation::numberedTable(x, simulation::normalMatrix(rows, 1, random));
            claims += runOn(analyses::automaticAnalysis(), table, "y").json["predictable"].toBool() ? 1 : 0;
        }
        QVERIFY2(claims <= 3, qPrintable(QString::number(claims)));
    }

    void aHandfulOfRowsOnALineStillPredicts() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(8, 2, random);
        const Table table =
            simulation::numberedTable(x, x.col(0) + 0.05 * simulation::normalMatrix(8, 1, random));
        QVERIFY(runOn(analyses::automaticAnalysis(), table, "y").json["predictable"].toBool());
    }
};

COVARIA_TEST(SameAnswerTest)

}  // namespace covaria::test

#include "same_answer_test.moc"
