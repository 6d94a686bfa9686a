#include "app/report/formats.h"
#include "core/io/xlsx_writer.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::report {
namespace {

using Style = io::FreeSheet::Style;

io::FreeSheet findingsSheet(const Report& report) {
    io::FreeSheet sheet{Tr::tr("Findings"), {85}, {{{report.title(), Style::Bold}}}};
    for (const QString& note : report.layout().notes.split(u'\n', Qt::SkipEmptyParts)) {
        sheet.rows.push_back({{note, Style::Wrapped}});
    }
    for (const Report::Section& section : report.sections()) {
        sheet.rows.emplace_back();
        sheet.rows.push_back({{section.title, Style::Bold}});
        for (const Report::Part& part : section.parts) {
            if (const auto* paragraph = std::get_if<Paragraph>(&part);
                paragraph && !paragraph->text.startsWith(u'…')) {
                sheet.rows.push_back({{paragraph->text, Style::Wrapped}});
            }
        }
    }
    for (const ResultTable& table : report.sections().back().tables) {
        for (Index row = 0; row < std::ssize(table.rows); ++row) {
            sheet.rows.push_back({{labelled(table.text(row, 0), table.text(row, 1)), Style::Wrapped}});
        }
    }
    return sheet;
}

/// Only the display is rounded.
Style numberStyleOf(double value, ResultTable::Format format) {
    if (format == ResultTable::Format::Percent) {
        return Style::Percent;
    }
    if (value == std::round(value)) {
        return Style::Plain;
    }
    return std::abs(value) >= 0.01 && std::abs(value) < 1e7 ? Style::Decimals : Style::Scientific;
}

io::FreeSheet tableSheet(const QString& section, const ResultTable& table) {
    io::FreeSheet sheet{table.title, {}, {{{labelled(section, table.title), Style::Bold}}, {}, {}}};
    for (const ResultTable::Field& field : table.fields) {
        sheet.rows.back().push_back(
            {field.name, field.format == ResultTable::Format::Text ? Style::Bold : Style::NumberHeading});
        sheet.widths.push_back(std::max(14.0, static_cast<double>(field.name.size()) + 3));
    }
    for (const std::vector<ResultTable::Cell>& row : table.rows) {
        sheet.rows.emplace_back();
        for (Index j = 0; j < std::ssize(row); ++j) {
            const auto* text = std::get_if<QString>(&row[j]);
            sheet.rows.back().push_back(
                {row[j],
                 text ? Style::Wrapped : numberStyleOf(std::get<double>(row[j]), table.fields[j].format)});
            sheet.widths[j] =
                std::max(sheet.widths[j], text ? std::min(80.0, static_cast<double>(text->size()) + 3) : 0);
        }
    }
    return sheet;
}

}  // namespace

QByteArray reportWorkbook(const Report& report) {
    std::vector<io::FreeSheet> sheets{findingsSheet(report)};
    for (const Report::Section& section : report.sections()) {
        for (const ResultTable& table : section.tables) {
            sheets.push_back(tableSheet(section.title, table));
        }
    }
    return io::workbookOf(sheets);
}

}  // namespace covaria::report
