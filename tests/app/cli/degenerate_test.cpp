#include "core/base/random.h"
#include "tests/app/cli/cli_runner.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QRegularExpression>
#include <QTemporaryDir>

namespace covaria::test {

class DegenerateTest : public QObject {
    Q_OBJECT

    /// The last column is y.
    static QByteArray generated(int rows, int columns, const std::function<QByteArray(int, double)>& cell) {
        Random random(1);
        QByteArrayList lines(rows + 1);
        for (int j = 0; j < columns; ++j) {
            lines[0] += j + 1 < columns ? 'x' + QByteArray::number(j) + ',' : "y";
            for (int row = 1; row <= rows; ++row) {
                lines[row] += cell(j, random.normal()) + (j + 1 < columns ? "," : "");
            }
        }
        return lines.join('\n') + '\n';
    }

    static QByteArray scaled(int rows, int columns, double scale) {
        return generated(rows, columns,
                         [scale](int, double value) { return QByteArray::number(scale * value); });
    }

private slots:
    void everyCommandGivesAResultOrAClearMessage_data() {
        QTest::addColumn<QByteArray>("csv");
        QTest::newRow("no row") << QByteArray("x0,y\n");
        QTest::newRow("one row") << scaled(1, 3, 1);
        QTest::newRow("two rows") << scaled(2, 3, 1);
        QTest::newRow("four rows") << scaled(4, 3, 1);
        QTest::newRow("one column") << scaled(20, 1, 1);
        QTest::newRow("all text") << generated(20, 3,
                                               [](int, double value) { return value > 0 ? "up" : "down"; });
        QTest::newRow("all gaps") << generated(20, 3, [](int, double) { return "NA"; });
        QTest::newRow("mostly gaps") << generated(
            30, 4, [](int, double value) { return value > 0.5 ? QByteArray::number(value) : ""; });
        QTest::newRow("constant response")
            << generated(20, 3, [](int j, double value) { return QByteArray::number(j == 2 ? 5 : value); });
        QTest::newRow("constant columns")
            << generated(20, 3, [](int j, double value) { return QByteArray::number(j == 2 ? value : 5); });
        QTest::newRow("huge") << scaled(30, 4, 1e300);
        QTest::newRow("large") << scaled(30, 4, 1e90);
        QTest::newRow("tiny") << scaled(30, 4, 1e-300);
        QTest::newRow("wide") << scaled(6, 120, 1);
    }

    void everyCommandGivesAResultOrAClearMessage() {
        QFETCH(const QByteArray, csv);
        const bool usable = QStringList{"all text", "large", "wide"}.contains(QTest::currentDataTag());
        const QTemporaryDir folder;
        writeFile(folder.filePath("t.csv"), csv);
        for (const QString command :
             {"inspect t.csv", "missing t.csv", "impute t.csv --out out.csv", "structure t.csv",
              "fit t.csv --response y --method clere",
              "compare t.csv --response y --methods all --proxies x0 --folds 2",
              "analyse t.csv --response y --save m.json --project p.covaria --report r.pdf",
              "predict m.json t.csv --out out.csv", "what-if m.json",
              "run p.covaria --data t.csv --report r.docx"}) {
            const CliRun run = runCli(folder.path(), command);
            const QString all = run.output + run.errors + readFile(folder.filePath("out.csv"));
            const QByteArray account = (command + ": " + all.left(600)).toUtf8();
            QVERIFY2(run.status == 0 || (run.status == 1 && run.errors.contains("Error: ")), account);
            QVERIFY2(run.status == 0 || !usable, account);
            QVERIFY2(!all.contains(QRegularExpression(R"(\b(nan|inf)\b|internal error)")), account);
        }
    }
};

COVARIA_TEST(DegenerateTest)

}  // namespace covaria::test

#include "degenerate_test.moc"
