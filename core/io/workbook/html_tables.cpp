#include "core/io/workbook/html_tables.h"

#include "core/io/import_limits.h"
#include "core/io/markup/entities.h"
#include "core/io/markup/html_reader.h"
#include "core/io/values/date_text.h"
#include "core/io/values/number_text.h"
#include "core/io/values/vocabulary.h"
#include "core/io/workbook/stored_cells.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace covaria::io {

namespace {

using Token = HtmlReader::Token;

bool isCellTag(const std::string& name) {
    return name == "td" || name == "th";
}

/// Excel, LibreOffice and Google Sheets each keep the number that a cell only displays.
RawCell storedBehind(const HtmlReader& html) {
    for (const char* name : {"x:num", "sdval"}) {
        if (const std::optional<std::string> value = html.attribute(name)) {
            return storedNumber(*value);
        }
    }
    if (const std::optional<std::string> json = html.attribute("data-sheets-value")) {
        if (const QJsonValue value =
                QJsonDocument::fromJson(QByteArray::fromStdString(*json)).object().value("3");
            value.isDouble()) {
            return {CellTag::Number, value.toDouble()};
        }
    }
    return {};
}

class HtmlTableReader {
public:
    HtmlTableReader(HtmlReader& html, bool epoch1904) : html_(html), epoch1904_(epoch1904) {}

    /// End tags of cells and rows are optional. A table inside a cell is only text.
    RawSheet read() {
        for (Index depth = 1; depth > 0;) {
            const Token token = html_.next();
            const std::string& name = html_.name();
            if (token == Token::Finished) {
                break;
            }
            if (token == Token::Text) {
                addText(html_.text());
            } else if (name == "table") {
                depth += token == Token::Start ? 1 : -1;
            } else if (depth == 1 && (name == "tr" || isCellTag(name))) {
                endCell();
                inRow_ = inRow_ && name != "tr";
                if (token == Token::Start) {
                    start();
                }
            } else if (name == "br" || name == "p" || name == "div" || isCellTag(name)) {
                addText(" ");
            } else if (name == "sup" && token == Token::Start && !text_.empty() && text_.back() >= '0' &&
                       text_.back() <= '9') {
                addText("^");  // Or 10 to the power 3 would read as 103.
            }
        }
        endCell();
        return std::move(sheet_);
    }

private:
    Index span(std::string_view name, Index most) const {
        const RawCell given = storedNumber(html_.attribute(name).value_or(""));
        return given.isNumber() ? static_cast<Index>(std::clamp(given.value, 1.0, static_cast<double>(most)))
                                : 1;
    }

    void start() {
        if (!std::exchange(inRow_, true)) {
            ++row_;
            nextColumn_ = 0;
        }
        if (!isCellTag(html_.name())) {
            return;
        }
        while (nextColumn_ < std::ssize(takenUntil_) && takenUntil_[nextColumn_] > row_) {
            ++nextColumn_;
        }
        column_ = nextColumn_;
        nextColumn_ += span("colspan", 1000);
        if (const Index rows = span("rowspan", 65534); rows > 1) {
            checkTableSize(row_, nextColumn_);
            sheet_.addMerge({row_, row_ + rows - 1, column_});
            takenUntil_.resize(std::max(std::ssize(takenUntil_), nextColumn_));
            std::fill(takenUntil_.begin() + column_, takenUntil_.begin() + nextColumn_, row_ + rows);
        }
        stored_ = storedBehind(html_);
        inCell_ = true;
    }

    void addText(std::string_view text) {
        if (inCell_ && std::ssize(text_) <= limits::cellBytes) {
            appendUnescaped(text, text_);
        }
    }

    void endCell() {
        if (std::exchange(inCell_, false)) {
            const std::string shown = QByteArray::fromStdString(text_).simplified().toStdString();
            sheet_.put(row_, column_, cellOf(trimmed(shown)));
            text_.clear();
        }
    }

    /// Only the display tells a stored number from a date or a boolean.
    RawCell cellOf(std::string_view shown) {
        if (!stored_.isNumber() || isGapWord(shown) || parseBoolean(shown).has_value()) {
            return sheet_.intern(shown);
        }
        if (shown.ends_with('%')) {
            return {CellTag::Percent, stored_.value};
        }
        const std::optional<DateReadings> date = parseDate(shown);
        return date ? excelNumber(stored_.value, date->timeOnly ? NumberStyle::Time : NumberStyle::Date,
                                  epoch1904_)
                    : stored_;
    }

    HtmlReader& html_;
    bool epoch1904_;
    RawSheet sheet_;
    Index row_ = 0;
    Index column_ = 0;
    Index nextColumn_ = 0;
    Indices takenUntil_;  ///< For each column, the first row that no cell above reaches.
    bool inRow_ = false;
    bool inCell_ = false;
    RawCell stored_;
    std::string text_;
};

RawSheet readHtmlTable(ByteSource source, Index index, bool epoch1904) {
    HtmlReader html(std::move(source));
    for (Token token = html.next(); token != Token::Finished; token = html.next()) {
        if (token == Token::Start && html.name() == "table" && index-- == 0) {
            return HtmlTableReader(html, epoch1904).read();
        }
    }
    return {};
}

/// Excel says so in the head, mostly inside a comment.
bool counts1904(const ByteSource& source) {
    std::string head;
    while (head.size() < (1U << 18U) && source(head)) {
    }
    return std::string_view(head).substr(0, head.find("<body")).find("<x:Date1904") != std::string_view::npos;
}

/// The cells of each table, in the order that the tables open.
Indices countCells(ByteSource source, QStringList& warnings) {
    Indices cells;
    Indices open;
    HtmlReader html(std::move(source));
    for (Token token = html.next(); token != Token::Finished && std::ssize(cells) < limits::sheets;
         token = html.next()) {
        if (token == Token::Start && html.name() == "table") {
            open.push_back(std::ssize(cells));
            cells.push_back(0);
            if (std::ssize(open) > limits::xmlDepth) {
                throw dataError(Tr::tr("Its tables are nested more than %1 deep, as no real ones are.")
                                    .arg(formatCount(limits::xmlDepth)));
            }
        } else if (!open.empty() && token == Token::End && html.name() == "table") {
            open.pop_back();
        } else if (!open.empty() && token == Token::Start && isCellTag(html.name())) {
            ++cells[open.back()];
        }
    }
    if (!open.empty()) {
        warnings << Tr::tr("A table is never closed. The file may have been cut short.");
    }
    return cells;
}

}  // namespace

Workbook openHtml(const ByteSourceFactory& content, const RunContext& context) {
    Workbook workbook{.format = "html"};
    const Indices cells = countCells(content(context), workbook.warnings);
    if (cells.empty()) {
        throw dataError(
            Tr::tr("It is a web page without a table. If Excel saved it, save it again as xlsx."));
    }
    const bool epoch1904 = counts1904(content(context.part(0, 0)));
    const Index largest = std::ranges::max_element(cells) - cells.begin();
    for (Index index = 0; index < std::ssize(cells); ++index) {
        // Not translated: scripts refer to it.
        workbook.add(
            {QStringLiteral("Table %1").arg(index + 1), index != largest,
             [=](const RunContext& reading) { return readHtmlTable(content(reading), index, epoch1904); }});
    }
    if (const Index large =
            std::ranges::count_if(cells, [&](Index count) { return 4 * count >= cells[largest]; });
        large > 1) {
        workbook.warnings
            << Tr::tr("The page holds %1 large tables, and only one was read. Set the sheet to read another.")
                   .arg(formatCount(large));
    }
    return workbook;
}

}  // namespace covaria::io
