#include "app/report/report.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>

namespace covaria::test {

class ReportTest : public QObject {
    Q_OBJECT

    QByteArray written(const Document& document, const QString& name) {
        Report report(tableOf("a,b\n1,2\n"), 1);
        report.add(document);
        while (report.drawNext()) {
        }
        report.write(folder_.filePath(name), RunContext());
        return readFile(folder_.filePath(name));
    }

    QStringList pdfPages(const Document& document) {
        written(document, "report.pdf");
        QProcess converter;
        converter.start("pdftotext", {"-layout", folder_.filePath("report.pdf"), "-"});
        converter.waitForFinished();
        return QString::fromUtf8(converter.readAllStandardOutput()).split(u'\f', Qt::SkipEmptyParts);
    }

    static Document hostile() {
        const QString name = "<img src=x> \"%1\" &";
        Document document{name};
        document.addFinding(name);
        document.addTable({name, {{name, ResultTable::Format::Text, name}}, {{name}}});
        document.addPlots(BarPlot{.title = name, .bars = {{name, 1}}},
                          MapPlot{.title = name, .rows = {name}, .columns = {name}, .values = {1}});
        return document;
    }

    QTemporaryDir folder_;

private slots:
    void htmlIsSelfContainedAndUsersTextStaysText() {
        const QString html = written(hostile(), "report.html");
        QVERIFY(!html.contains("<img"));
        QVERIFY(html.count("&lt;img src=x&gt; &quot;%1&quot; &amp;") >= 8);
        QVERIFY(!html.contains(QRegularExpression(R"(href="(?!#|data:))")));
        QCOMPARE(html.count("<svg"), 2);
    }

    void pdfKeepsUsersTextEvenInPlots() {
        QVERIFY(pdfPages(hostile()).join(u' ').count("<img src=x> \"%1\" &") >= 8);
    }

    void aLongTableRepeatsItsHeadingsAndAWideOneLosesNoColumn() {
        ResultTable table{"Big"};
        for (int field = 0; field < 14; ++field) {
            table.fields.push_back({QStringLiteral("Heading%1x").arg(field)});
        }
        table.rows.assign(120, std::vector<ResultTable::Cell>(14, 1.5));
        Document document{"Section"};
        document.addTable(table);
        const QStringList pages = pdfPages(document);
        QVERIFY(pages.size() >= 4);
        for (Index page = 0; page < pages.size(); ++page) {
            CHECK_CONTAINS(pages[page], "Heading0x");
            CHECK_CONTAINS(pages[page], "Page " + QString::number(page + 1));
        }
        CHECK_CONTAINS(pages.last(), "Heading13x");
    }

    void aFailedExportSaysWhy() {
        CHECK_CONTAINS(errorOf([&] { written(hostile(), "absent/report.pdf"); }), "Cannot write");
        CHECK_CONTAINS(errorOf<UsageError>([&] { written(hostile(), "report.txt"); }), "must end in");
    }
};

COVARIA_TEST(ReportTest)

}  // namespace covaria::test

#include "report_test.moc"
