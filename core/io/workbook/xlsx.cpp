#include "core/io/workbook/xlsx.h"

#include "core/io/text/encoding.h"
#include "core/io/workbook/xlsx_sheet.h"
#include "core/text/tr.h"

#include <QDir>
#include <QUrl>

#include <algorithm>

namespace covaria::io {
namespace {

struct Relationship {
    QString id;
    QString type;  ///< The last word of its address, which strict and transitional files share.
    QString part;
};

/// The links from `part` to others; the package's own when `part` is empty.
std::vector<Relationship> relationshipsOf(const ZipArchive& archive, const QString& part,
                                          const RunContext& context) {
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString list = folder + "_rels/" + part.sliced(folder.size()) + ".rels";
    std::vector<Relationship> links;
    if (!archive.contains(list)) {
        return links;
    }
    for (XmlReader xml(narrowed(archive.open(list, context))); xml.nextInside(0) && links.size() < 100'000;) {
        if (xml.name() == "Relationship") {
            const QString target =
                QUrl::fromPercentEncoding(QByteArray::fromStdString(xml.attribute("Target")))
                    .replace(u'\\', u'/');
            links.push_back({QString::fromStdString(xml.attribute("Id")),
                             QString::fromStdString(xml.attribute("Type")).section(u'/', -1),
                             QDir::cleanPath(target.startsWith(u'/') ? target.sliced(1) : folder + target)});
        }
    }
    return links;
}

QString partOfType(const std::vector<Relationship>& links, const QString& type, const QString& usual) {
    const auto found = std::ranges::find(links, type, &Relationship::type);
    return found == links.end() ? usual : found->part;
}

}  // namespace

Workbook openXlsx(const ZipArchive& archive, const RunContext& context) {
    const RunContext uncounted = context.part(0, 0);
    const QString main =
        partOfType(relationshipsOf(archive, {}, uncounted), "officeDocument", "xl/workbook.xml");
    if (main.endsWith(".bin")) {
        throw dataError(
            Tr::tr("It is a binary workbook (xlsb), which Covaria does not read. Save it as xlsx or CSV."));
    }
    const auto notWorkbook = [] {
        return dataError(Tr::tr("It is an archive that holds neither a spreadsheet nor a table."));
    };
    if (!archive.contains(main)) {
        throw notWorkbook();
    }
    const std::vector<Relationship> links = relationshipsOf(archive, main, uncounted);
    const auto tables = std::make_shared<WorkbookTables>();
    Workbook workbook{.format = "xlsx"};
    XmlReader xml(narrowed(archive.open(main, uncounted)));
    if (!xml.nextInside(0) || xml.name() != "workbook") {
        throw notWorkbook();
    }
    while (xml.nextInside(0)) {
        if (xml.name() == "workbookPr" && xml.depth() == 2) {
            tables->epoch1904 = xml.attribute("date1904") == "1" || xml.attribute("date1904") == "true";
        } else if (xml.name() == "calcPr") {
            tables->asksToCompute = storedBoolean(xml.attribute("fullCalcOnLoad")).value == 1;
        } else if (xml.name() == "sheet") {
            const auto link =
                std::ranges::find(links, QString::fromStdString(xml.attribute("id")), &Relationship::id);
            if (link != links.end() && link->type != "worksheet") {
                continue;  // A chart or a macro.
            }
            const QString part =
                link != links.end()
                    ? link->part
                    : QStringLiteral("xl/worksheets/sheet%1.xml").arg(workbook.sheets.size() + 1);
            workbook.add({QString::fromStdString(xml.attribute("name")),
                          xml.attribute("state").ends_with("idden"), [=](const RunContext& reading) {
                              return readXlsxSheet(XmlReader(narrowed(archive.open(part, reading))), *tables);
                          }});
        }
    }
    if (const QString part = partOfType(links, "styles", "xl/styles.xml"); archive.contains(part)) {
        readCellStyles(XmlReader(narrowed(archive.open(part, uncounted))), *tables);
    }
    if (const QString part = partOfType(links, "sharedStrings", "xl/sharedStrings.xml");
        archive.contains(part)) {
        readSharedStrings(XmlReader(narrowed(archive.open(part, context))), *tables);
    }
    return workbook;
}

}  // namespace covaria::io
