#include "core/io/workbook/ods.h"

#include "core/io/import_limits.h"
#include "core/io/markup/xml_reader.h"
#include "core/io/values/date_phrases.h"
#include "core/io/values/vocabulary.h"
#include "core/io/workbook/byte_cursor.h"
#include "core/io/workbook/stored_cells.h"

#include <set>

namespace covaria::io {

namespace {

/// Times of day are stored as durations too, such as PT12H30M05.5S.
RawCell timeCell(std::string_view text) {
    return excelNumber(parseDuration(text).value_or(missingValue) / 86400, NumberStyle::Time, false);
}

/// Such as #DIV/0!, #NAME? or Err:502.
bool showsError(std::string_view text) {
    return text.starts_with("Err:") ||
           (text.starts_with('#') &&
            (text.ends_with('!') || text.ends_with('?') || isGapWord(text) || text == "#N/D"));
}

class OdsSheetReader {
public:
    explicit OdsSheetReader(XmlReader& xml) : xml_(xml) {}

    RawSheet read() {
        for (const Index depth = xml_.depth(); xml_.nextInside(depth);) {
            if (xml_.name() == "table-row") {
                readRow();
            } else if (xml_.name() == "shapes") {
                xml_.skipElement();
            }
        }
        return std::move(sheet_);
    }

private:
    /// Empty repeats, which fill a sheet to its last row and column, cost nothing.
    void readRow() {
        const Index rows = xml_.countAttribute("number-rows-repeated", 1);
        cells_.clear();
        Index column = 0;
        for (const Index depth = xml_.depth(); xml_.nextInside(depth);) {
            const Index repeats = xml_.countAttribute("number-columns-repeated", 1);
            const bool isCell = xml_.name() == "table-cell";
            const Index end = column + (isCell || xml_.name() == "covered-table-cell" ? repeats : 0);
            sheet_.addMerge({row_ + 1, row_ + xml_.countAttribute("number-rows-spanned", 1), column});
            if (!isCell) {
                xml_.skipElement();
            } else if (const RawCell cell = readCell(); !cell.isEmpty()) {
                checkTableSize(sheet_.rowCount() + rows, std::ssize(cells_) + repeats);
                for (; column < end; ++column) {
                    cells_.emplace_back(column, cell);
                }
            }
            column = end;
        }
        for (Index k = 1; k <= rows && !cells_.empty(); ++k) {
            for (const auto& [index, cell] : cells_) {
                sheet_.put(row_ + k, index, cell);
            }
        }
        row_ += rows;
    }

    std::optional<RawCell> storedValue() {
        const std::string_view type = xml_.rawAttribute("value-type").value_or("");
        const auto attribute = [&](std::string_view name) { return xml_.rawAttribute(name).value_or(""); };
        if (xml_.attributes().find("value-type=\"error\"") != std::string_view::npos) {
            return RawCell{CellTag::Error};
        }
        if (type == "float" || type == "percentage" || type == "currency") {
            const RawCell number = storedNumber(attribute("value"));
            return type == "percentage" && number.isNumber() ? RawCell{CellTag::Percent, number.value}
                                                             : number;
        }
        if (type == "date") {
            return isoDateCell(attribute("date-value"));
        }
        if (type == "time") {
            return timeCell(attribute("time-value"));
        }
        if (type == "boolean") {
            return storedBoolean(attribute("boolean-value"));
        }
        return attribute("string-value").empty()
                   ? std::nullopt
                   : std::optional(sheet_.intern(xml_.attribute("string-value")));
    }

    RawCell readCell() {
        const std::optional<RawCell> stored = storedValue();
        const bool computed = xml_.rawAttribute("formula").has_value();
        readParagraphs();
        // Older programs store a failed formula as 0, and only display the error.
        if (computed && showsError(text_)) {
            return {CellTag::Error};
        }
        return stored ? *stored : sheet_.intern(text_);
    }

    void readParagraphs() {
        text_.clear();
        for (const Index depth = xml_.depth(); xml_.depth() >= depth;) {
            const XmlReader::Token token = xml_.next();
            if (token == XmlReader::Token::Text && xml_.depth() > depth) {
                xml_.appendText(text_);
            } else if (token != XmlReader::Token::Start) {
                continue;
            } else if (xml_.name() == "annotation" || (xml_.depth() == depth + 1 && xml_.name() != "p")) {
                xml_.skipElement();
            } else if (xml_.name() == "s" || xml_.name() == "tab") {
                text_ += ' ';
            } else if ((xml_.name() == "p" || xml_.name() == "line-break") && !text_.empty()) {
                text_ += '\n';
            }
        }
    }

    XmlReader& xml_;
    RawSheet sheet_;
    Index row_ = 0;
    std::vector<std::pair<Index, RawCell>> cells_;
    std::string text_;
};

}  // namespace

bool holdsOds(const ZipArchive& archive) {
    return archive.contains("content.xml") || archive.contains("encrypted-package");
}

Workbook openOds(const ZipArchive& archive, const RunContext& context) {
    if (const QString manifest = "META-INF/manifest.xml"; archive.contains(manifest)) {
        if (XmlReader(archive.open(manifest, context.part(0, 0))).seek("encryption-data")) {
            throw encryptedWorkbook();
        }
    }
    return openOdsContent(
        [archive](const RunContext& reading) { return archive.open("content.xml", reading); }, context);
}

Workbook openOdsContent(const ByteSourceFactory& content, const RunContext& context) {
    Workbook workbook{.format = "ods"};
    std::set<std::string> hiddenStyles;
    std::string style;
    bool isSpreadsheet = false;
    for (XmlReader xml(content(context)); xml.nextInside(0);) {
        isSpreadsheet = isSpreadsheet || xml.name() == "spreadsheet";
        if (xml.name() == "style") {
            style = xml.attribute("name");
        } else if (xml.name() == "table-properties" && xml.attribute("display") == "false") {
            hiddenStyles.insert(style);
        } else if (xml.name() == "table") {
            const auto read = [content, index = std::ssize(workbook.sheets)](const RunContext& reading) {
                XmlReader again(content(reading));
                return again.seek("table", index) ? OdsSheetReader(again).read() : RawSheet();
            };
            workbook.add({QString::fromStdString(xml.attribute("name")),
                          hiddenStyles.contains(xml.attribute("style-name")), read});
            xml.skipElement();
        }
    }
    if (!isSpreadsheet) {
        throw dataError(Tr::tr("It is an Office document without a workbook in it, or is damaged."));
    }
    return workbook;
}

}  // namespace covaria::io
