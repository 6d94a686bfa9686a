#include "core/io/formats.h"

#include "core/io/archives.h"
#include "core/io/text/decoder.h"
#include "core/io/text/delimited.h"
#include "core/io/text/encoding.h"
#include "core/io/workbook/html_tables.h"
#include "core/io/workbook/ods.h"
#include "core/io/workbook/xls.h"
#include "core/io/workbook/xlsx.h"
#include "core/io/workbook/xml_spreadsheet.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QIODevice>
#include <QRegularExpression>

namespace covaria::io {

namespace {

enum class Markup { None, Html, WebArchive, XmlSpreadsheet, FlatOds };

bool matches(const QString& text, const char* pattern) {
    return text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                                         QRegularExpression::DotMatchesEverythingOption));
}

void refuseOtherFormats(const QByteArray& head) {
    for (const auto& [signature, name] : {std::pair{"\x1F\x8B", "gzip"},
                                          {"7z\xBC\xAF", "7z"},
                                          {"Rar!\x1A", "rar"},
                                          {"\xFD"
                                           "7zXZ",
                                           "xz"},
                                          {"BZh91AY", "bzip2"},
                                          {"\x28\xB5\x2F\xFD", "zstd"},
                                          {"ustar", "tar"},
                                          {"PK\x05\x06", "zip"}}) {
        if (head.mid(name == std::string_view("tar") ? 257 : 0).startsWith(signature)) {
            throw dataError(Tr::tr("It is a %1 archive. Unpack it, and open the table inside.").arg(name));
        }
    }
    for (const auto& [signature, name] : {std::pair{"%PDF-", "PDF"},
                                          {"PAR1\x15", "Parquet"},
                                          {"SQLite format 3", "SQLite"},
                                          {"{\\rtf", "RTF"},
                                          {"ID;PWXL", "SYLK"},
                                          {"ID;PCALC", "SYLK"},
                                          {"TDSm", "TDMS"},
                                          {"\x89HDF", "HDF5"}}) {
        if (head.startsWith(signature)) {
            throw dataError(
                Tr::tr("It is a %1 file, which Covaria does not read. Export the table as CSV or xlsx.")
                    .arg(name));
        }
    }
    if (looksBinary(head)) {
        throw dataError(Tr::tr("It is neither text nor a spreadsheet."));
    }
}

/// Throws a DataError for structured text that would only pass for a table.
Markup markupOf(const QString& start) {
    const auto unread = [](const char* name) {
        return dataError(
            Tr::tr("It is %1, but not a spreadsheet. Export the table as CSV or xlsx.").arg(name));
    };
    if (matches(start, R"(^(\{\s*"[^"\n]*"\s*:|\[\s*\{\s*"|\[\s*\[\s*["\d-]))")) {
        throw unread("JSON");
    }
    if (matches(start.left(600), R"((^|\n)MIME-Version:)") && matches(start, "text/html")) {
        return Markup::WebArchive;
    }
    if (!start.startsWith(u'<')) {
        return Markup::None;
    }
    if (matches(start, R"(<(\w+:)?Workbook\s[^>]*office:spreadsheet)")) {
        return Markup::XmlSpreadsheet;
    }
    if (matches(start, R"(<office:document\s)")) {
        return Markup::FlatOds;
    }
    if (matches(start, R"(<(!doctype html|html|head|body|table|meta|style)[\s>])")) {
        return Markup::Html;
    }
    if (matches(start, R"(^<\?xml\s|^<([\w:]+)[^<>]*>\s*<\w.*</)")) {
        throw unread("XML");
    }
    return Markup::None;
}

QString declaredEncoding(const QString& start) {
    static const QRegularExpression declaration(R"((?:charset|encoding)\s*=(?:3D)?\s*["']?([\w-]+))",
                                                QRegularExpression::CaseInsensitiveOption);
    return declaration.match(start).captured(1).toLower();
}

RawSheet readText(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                  const RunContext& context) {
    const QByteArray head = firstBytes(device, 16384);
    const QString wide = wideEncoding(head.left(4096));
    const QString start = Decoder(wide.isEmpty() ? "UTF-8" : wide).decode(head).trimmed();
    const Markup markup = markupOf(start);
    const QString declared = markup == Markup::None ? QString() : declaredEncoding(start);
    const bool coded = markup == Markup::WebArchive && matches(start, "quoted-printable");
    facts.encoding = options.encoding.isEmpty() && coded ? declared : options.encoding;
    const ByteSourceFactory text = [&](const RunContext& reading) {
        const ByteSource bytes = deviceBytes(device, reading);
        return decoded(coded ? withoutQuotedPrintable(bytes) : bytes, facts.encoding);
    };
    // Only words can break UTF-8, so checking them afterwards spares a pass over the file.
    if (facts.encoding.isEmpty() && markup == Markup::None && wide.isEmpty() &&
        isUtf8(head.left(head.lastIndexOf('\n')).toStdString())) {
        facts.encoding = "UTF-8";
        const QStringList earlier = facts.warnings;
        if (RawSheet cells = readDelimited(text, device.size(), options, facts, context);
            isUtf8(cells.words())) {
            return cells;
        }
        facts.encoding.clear();
        facts.warnings = earlier;
        context.advance(-1);
    }
    if (facts.encoding.isEmpty()) {
        facts.encoding = detectEncoding(device, declared, facts.warnings, context.part(0, 0.1));
    }
    if (markup == Markup::None) {
        return readDelimited(text, device.size(), options, facts, context.part(1, 0.9));
    }
    auto* open = markup == Markup::XmlSpreadsheet ? openXmlSpreadsheet : openHtml;
    open = markup == Markup::FlatOds ? openOdsContent : open;
    return readSheet(open(text, context.part(1, 0.3)), options.sheet, facts, context.part(2, 0.6));
}

RawSheet readUnpacked(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                      const RunContext& context) {
    const QByteArray head = firstBytes(device, 4096);
    if (head.isEmpty()) {
        throw dataError(Tr::tr("The file is empty."));
    }
    const auto read = [&](double openingShare, const std::function<Workbook(const RunContext&)>& open) {
        return readSheet(open(context.part(0, openingShare)), options.sheet, facts,
                         context.part(1, 1 - openingShare));
    };
    if (head.startsWith("PK\x03\x04")) {
        const ZipArchive archive(device);
        return holdsOds(archive) ? read(0.35, std::bind_front(openOds, archive))
                                 : read(0.1, std::bind_front(openXlsx, archive));
    }
    if (head.startsWith("\xD0\xCF\x11\xE0")) {
        return read(0.3, std::bind_front(openXls, std::ref(device)));
    }
    if (startsLikeBiff(head)) {
        return read(0, std::bind_front(openBiff, firstBytes(device, device.size()).toStdString()));
    }
    refuseOtherFormats(head);
    return readText(device, options, facts, context);
}

/// Several files in an archive are chosen and stacked as the sheets of a workbook are.
RawSheet readArchive(const ZipArchive& archive, ImportOptions options, SourceFacts& facts,
                     const RunContext& context) {
    const std::vector<ZipArchive::Member> members = tablesIn(archive);
    if (members.empty()) {
        throw dataError(Tr::tr("It is an archive that holds neither a spreadsheet nor a table."));
    }
    const QStringList names = mapped<QList>(members, &ZipArchive::Member::name);
    QString chosen = std::ranges::max_element(members, {}, &ZipArchive::Member::bytes)->name;
    if (names.size() > 1 && !options.sheet.isEmpty()) {
        chosen = names[placeOfSheet(names, std::exchange(options.sheet, {}))];
    } else if (names.size() > 1 && !options.allSheets) {
        facts.warnings << Tr::tr("The archive holds %1. Only the largest, %2, was read. Name another "
                                 "(--sheet), or stack them all (--all-sheets).")
                              .arg(formatNames(names), quoted(chosen));
    }
    RawSheet cells = readUnpacked(*unpackMember(archive, chosen, context.part(0, 0.4)), options, facts,
                                  context.part(1, 0.6));
    if (names.size() > 1) {
        facts.sheets = names;
        facts.visibleSheets = options.allSheets ? names : QStringList();
        facts.sheet = chosen;
    }
    return cells;
}

}  // namespace

RawSheet readCells(QIODevice& device, const ImportOptions& options, SourceFacts& facts,
                   const RunContext& context) {
    const QByteArray head = firstBytes(device, 4);
    if (head.startsWith("\x1F\x8B")) {
        return readUnpacked(*unpackGzip(device, context.part(0, 0.4)), options, facts, context.part(1, 0.6));
    }
    if (head == "PK\x03\x04") {
        if (const ZipArchive archive(device); !holdsOds(archive) && !archive.contains("_rels/.rels") &&
                                              !archive.contains("[Content_Types].xml") &&
                                              !archive.contains("xl/workbook.xml")) {
            return readArchive(archive, options, facts, context);
        }
    }
    return readUnpacked(device, options, facts, context);
}

}  // namespace covaria::io
