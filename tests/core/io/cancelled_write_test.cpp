#include "core/io/table_writer.h"
#include "core/io/zip_writer.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QDir>
#include <QTemporaryDir>

namespace covaria::test {

class CancelledWriteTest : public QObject {
    Q_OBJECT

private slots:
    void aCancelledTableLeavesTheEarlierFileAndNoOther() {
        RunMonitor monitor;
        monitor.cancel();
        const Table table = tableOf("a,b\n1,2\n3,4\n");
        for (const QString name : {"t.csv", "t.xlsx"}) {
            const QTemporaryDir folder;
            const QString path = writeFile(folder.filePath(name), "earlier");
            QVERIFY_THROWS_EXCEPTION(Cancelled, io::writeTable(table, path, RunContext(0, &monitor)));
            QCOMPARE(readFile(path), "earlier");
            QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden), QStringList(name));
        }
    }

    void compressionStopsToo() {
        RunMonitor monitor;
        monitor.cancel();
        const io::ZipParts parts{{"part", QByteArray(100'000, 'a')}};
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 io::zipped(parts, io::Compression::Deflate, RunContext(0, &monitor)));
    }
};

COVARIA_TEST(CancelledWriteTest)

}  // namespace covaria::test

#include "cancelled_write_test.moc"
