#include "core/io/workbook/xlsx_sheet.h"

#include "core/io/import_limits.h"
#include "core/io/values/number_text.h"

#include <algorithm>
#include <charconv>
#include <map>

namespace covaria::io {
namespace {

/// Excel writes a control character as _x000D_, and a literal "_x" as _x005F_x.
std::string withoutEscapes(std::string_view text) {
    std::string plain;
    for (std::size_t at = 0; (at = text.find("_x")) != std::string_view::npos;) {
        std::uint16_t code = 0;
        const char* digits = text.data() + at + 2;
        const bool escape = at + 7 <= text.size() && digits[4] == '_' &&
                            std::from_chars(digits, digits + 4, code, 16).ptr == digits + 4;
        plain += text.substr(0, escape ? at : at + 2);
        plain += escape ? QString(QChar(code)).toStdString() : std::string();
        text.remove_prefix(at + (escape ? 7 : 2));
    }
    return plain.append(text);
}

/// The runs of a rich string, without their phonetic guides.
std::string richText(XmlReader& xml) {
    std::string text;
    for (const Index depth = xml.depth(); xml.nextInside(depth);) {
        if (xml.name() == "t") {
            xml.appendContent(text);
        } else if (xml.name() == "rPh") {
            xml.skipElement();
        }
    }
    return withoutEscapes(text);
}

class XlsxSheetReader {
public:
    XlsxSheetReader(XmlReader& xml, const WorkbookTables& tables)
        : xml_(xml), tables_(tables), sheet_(tables.textPool) {}

    RawSheet read() {
        while (xml_.nextInside(0)) {
            if (xml_.name() == "c") {
                readCell();
            } else if (xml_.name() == "row") {
                row_ = std::max<Index>(1, xml_.countAttribute("r", row_ + 1));
                column_ = -1;
            } else if (xml_.name() == "mergeCell") {
                readMerge(xml_.rawAttribute("ref").value_or(""));
            } else if (xml_.name() != "worksheet" && xml_.name() != "sheetData" &&
                       xml_.name() != "mergeCells") {
                xml_.skipElement();
            }
            while (readUsualCell()) {
            }
        }
        // Such a program stores 0 for every formula.
        for (const auto& [row, column] : anyComputed_ ? decltype(zeroFormulas_)() : zeroFormulas_) {
            sheet_.setCell(row, column, {CellTag::Error});
        }
        return std::move(sheet_);
    }

private:
    enum class Type { Number, Shared, Text, Boolean, Error, Date };

    static Type typeOf(std::string_view key) {
        static const std::map<std::string_view, Type> types{{"s", Type::Shared},       {"str", Type::Text},
                                                            {"inlineStr", Type::Text}, {"b", Type::Boolean},
                                                            {"e", Type::Error},        {"d", Type::Date}};
        const auto found = key == "n" ? types.end() : types.find(key);
        return found == types.end() ? Type::Number : found->second;
    }

    /// A cell without a reference follows the one before it.
    void locate(std::string_view reference) {
        Index letters = 0;
        for (const char c : reference) {
            if (c >= 'A' && letters <= limits::columns) {
                letters = letters * 26 + (c - 'A') % 32 + 1;
            }
        }
        column_ = letters > 0 ? letters - 1 : column_ + 1;
        row_ = std::max<Index>(row_, 1);
    }

    void readMerge(std::string_view range) {
        const auto rowOf = [](std::string_view reference) {
            std::int32_t row = 0;
            reference.remove_prefix(std::min(reference.find_first_of("0123456789"), reference.size()));
            std::from_chars(reference.data(), reference.data() + reference.size(), row);
            return row;
        };
        locate(range.substr(0, range.find(':')));
        sheet_.addMerge({rowOf(range), rowOf(range.substr(range.find(':') + 1)), column_});
    }

    /// Nearly every cell is <c r="B2" s="1" t="s"><v>3</v></c>, or less. Returns false, having read nothing,
    /// for any other.
    bool readUsualCell() {
        const std::string_view text = xml_.ahead();
        std::string_view rest = text;
        const auto take = [&](std::string_view literal) { return dropPrefix(rest, literal); };
        const auto takeUntil = [&](char end) {
            const std::string_view taken(rest.begin(), std::ranges::find(rest, end));
            rest.remove_prefix(std::min(taken.size() + 1, rest.size()));
            return taken;
        };
        if (!take("<c r=\"")) {
            return false;
        }
        const std::string_view reference = takeUntil('"');
        std::uint32_t style = 0;
        if (take(" s=\"")) {
            const std::string_view digits = takeUntil('"');
            std::from_chars(digits.data(), digits.data() + digits.size(), style);
        }
        const bool shared = take(" t=\"s\"");
        take(" t=\"n\"");
        RawCell cell;
        if (take("><v>")) {
            cell = storedNumber(takeUntil('<'));
            if (!cell.isNumber() || !take("/v></c>")) {
                return false;
            }
            cell = shared ? tables_.sharedString(cell.value, row_)
                          : excelNumber(cell.value, tables_.styleOf(style), tables_.epoch1904);
        } else if (!take("/>")) {
            return false;
        }
        locate(reference);
        sheet_.put(row_, column_, cell);
        xml_.skipAhead(text.size() - rest.size());
        return true;
    }

    void readCell() {
        locate(xml_.rawAttribute("r").value_or(""));
        const Type type = typeOf(xml_.rawAttribute("t").value_or("n"));
        const Index style = xml_.countAttribute("s", 0);
        RawCell cell;
        bool hasFormula = false;
        for (const Index depth = xml_.depth(); xml_.nextInside(depth);) {
            hasFormula = hasFormula || xml_.name() == "f";
            if (xml_.name() == "v") {
                stored_.clear();
                xml_.appendContent(stored_);
                cell = stored_.empty() ? cell : storedCell(type, style);
            } else if (xml_.name() == "f" && cell.isEmpty() && type == Type::Number) {
                cell = {CellTag::Error};  // Unless a value follows, the formula was never computed.
            } else if (xml_.name() == "is") {
                cell = sheet_.intern(richText(xml_));
            }
        }
        sheet_.put(row_, column_, cell);
        if (hasFormula && tables_.asksToCompute && !cell.isEmpty() && cell.tag != CellTag::Error) {
            anyComputed_ = anyComputed_ || stored_ != "0";
            zeroFormulas_.emplace_back(sheet_.rowCount() - 1, column_);
        }
    }

    RawCell storedCell(Type type, Index style) {
        switch (type) {
        case Type::Shared: {
            const RawCell index = storedNumber(stored_);
            return tables_.sharedString(index.isNumber() ? index.value : -1, row_);
        }
        case Type::Text:
            return sheet_.intern(withoutEscapes(stored_));
        case Type::Boolean:
            return storedBoolean(stored_);
        case Type::Error:
            return {CellTag::Error};
        case Type::Date:
            return isoDateCell(stored_);
        case Type::Number:
            break;
        }
        const RawCell number = storedNumber(stored_);
        if (!number.isNumber()) {
            return sheet_.intern(stored_);  // Some programs leave the type off their text.
        }
        return excelNumber(number.value, tables_.styleOf(style), tables_.epoch1904);
    }

    XmlReader& xml_;
    const WorkbookTables& tables_;
    RawSheet sheet_;
    Index row_ = 0;
    Index column_ = -1;
    std::string stored_;
    std::vector<std::pair<Index, Index>> zeroFormulas_;  ///< Unless any was computed.
    bool anyComputed_ = false;
};

}  // namespace

void readSharedStrings(XmlReader xml, WorkbookTables& tables) {
    while (xml.seek("si")) {
        tables.addSharedString(richText(xml));
    }
}

void readCellStyles(XmlReader xml, WorkbookTables& tables) {
    std::map<Index, NumberStyle> custom;
    while (xml.nextInside(0)) {
        if (xml.name() == "numFmt") {
            custom[xml.countAttribute("numFmtId", 0)] = tables.addFormat(xml.attribute("formatCode"));
        } else if (xml.name() == "xf") {
            const Index format = xml.countAttribute("numFmtId", 0);
            tables.cellStyles.push_back(styleOfFormatId(format, custom));
        } else if (xml.name() == "cellStyleXfs" || xml.name() == "dxfs") {
            xml.skipElement();
        }
    }
}

RawSheet readXlsxSheet(XmlReader xml, const WorkbookTables& tables) {
    return XlsxSheetReader(xml, tables).read();
}

}  // namespace covaria::io
