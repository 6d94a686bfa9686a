#include "app/report/report.h"
#include "core/io/workbook/zip_archive.h"
#include "tests/support/fixtures.h"
#include "tests/support/test.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace covaria::test {

class ReportTest : public QObject {
    Q_OBJECT

    QByteArray written(const Document& document, const QString& name) {
        report::Report report(report::ReportContents{"Report",
                                                     {{"only", document, "covaria-cli inspect a.csv"}},
                                                     ResultTable{"Source", {{"Item"}, {"Value"}}}});
        while (report.drawNext()) {
        }
        report.arranged({}).write(folder_.filePath(name), RunContext());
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

    /// The text of one part of a zipped report, which must be well-formed XML.
    QString textOfPart(const QString& name, const QString& part, QStringList& elements) const {
        QFile file(folder_.filePath(name));
        require(file.open(QIODevice::ReadOnly), "the report must exist");
        const RunContext context;
        const io::ZipArchive archive(file);
        std::string bytes;
        for (const io::ByteSource source = archive.open(part, context); source(bytes);) {
        }
        QXmlStreamReader reader(QByteArray::fromStdString(bytes));
        QString text;
        while (!reader.atEnd()) {
            elements << (reader.readNext() == QXmlStreamReader::StartElement ? reader.name().toString()
                                                                             : QString());
            text += reader.text();
        }
        require(!reader.hasError(), "the part must be well formed");
        return text;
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
            QVERIFY(pages[page].contains("Heading0x") || page + 1 == pages.size());
            CHECK_CONTAINS(pages[page], "Page " + QString::number(page + 1));
        }
        CHECK_CONTAINS(pages.join(u' '), "Heading13x");
    }

    void aHeadingAndItsLeadInStayWithTheirPlot() {
        Document document{"Section"};
        for (int lines = 0; lines < 30; lines += 2) {
            for (int line = 0; line < lines; ++line) {
                document.addText("Filling");
            }
            document.addHeading("Heading");
            document.addText("Introduction");
            document.addPlots(BarPlot{.title = "Picture", .bars = {{"a", 1}, {"b", 2}, {"c", 3}}});
        }
        const QStringList pages = pdfPages(document);
        QCOMPARE(pages.join(u' ').count("Heading"), 15);
        for (const QString& page : pages) {
            QCOMPARE(page.count("Heading"), page.count("Picture"));
        }
        written(document, "report.docx");
        QStringList elements;
        CHECK_CONTAINS(textOfPart("report.docx", "word/document.xml", elements), "HeadingIntroduction");
        QCOMPARE(elements.count("keepNext"), 15);
    }

    void aFailedExportSaysWhy() {
        CHECK_CONTAINS(errorOf([&] { written(hostile(), "absent/report.pdf"); }), "Cannot write");
        CHECK_CONTAINS(errorOf<UsageError>([&] { written(hostile(), "report.txt"); }), "must end in");
    }

    void wordHasRealTablesAndUsersTextStaysText() {
        written(hostile(), "report.docx");
        QStringList elements;
        QVERIFY(textOfPart("report.docx", "word/document.xml", elements).count("<img src=x> \"%1\" &") >= 5);
        QVERIFY(elements.contains("tbl") && elements.contains("tblHeader") && !elements.contains("img"));
        QCOMPARE(elements.count("drawing"), 2);
    }

    void theWorkbookHasRealNumbersAndNoFormula() {
        Document document{"=1+1"};
        document.addTable({"a/b",
                           {{"=1+1", ResultTable::Format::Text}, {"n"}},
                           {{QString("=2+2"), 0.123456789012}, {QString("a\"b"), 2.0}}});
        written(document, "report.xlsx");
        QStringList elements;
        const QString text = textOfPart("report.xlsx", "xl/worksheets/sheet2.xml", elements);
        CHECK_CONTAINS(text, "=2+20.123456789012a\"b2");
        QCOMPARE(elements.count("v"), 2);
        QVERIFY(!elements.contains("f"));
    }

    void longNotesAndCommandsAreWhole() {
        QStringList words;
        for (int k = 0; k < 2000; ++k) {
            words << "tag" + QString::number(k);
        }
        Document document{"Section"};
        document.addText(words.join(u' '));
        document.addTable({"Table", {{"Command", ResultTable::Format::Text}}, {{words.join(u' ')}}});
        QCOMPARE(pdfPages(document).join(u' ').count(QRegularExpression(R"(\btag\d+\b)")), 4000);
    }
};

COVARIA_TEST(ReportTest)

}  // namespace covaria::test

#include "report_test.moc"
