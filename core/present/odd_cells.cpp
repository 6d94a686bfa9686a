#include "core/present/odd_cells.h"

#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <QJsonObject>

namespace covaria::present {
namespace {

constexpr std::size_t mostCellsNamed = 3;

}  // namespace

QString wildCellsSentence(const rows::WildCells& cells, bool emptied) {
    if (cells.empty()) {
        return {};
    }
    QStringList sentences{
        emptied
            ? Tr::tr("%Ln {cell is an outlier|cells are outliers} in {its column|their columns}, and no "
                     "other column confirms {it|them}, so {it is treated as a missing value|they are treated "
                     "as missing values}.",
                     nullptr, std::ssize(cells))
            : Tr::tr(
                  "%Ln {cell is an outlier|cells are outliers} in {its column|their columns}, and no other "
                  "column confirms {it|them}. {It is|They are} kept here, and can distort the result.",
                  nullptr, std::ssize(cells))};
    for (const rows::WildCell& cell : std::span(cells).first(std::min(cells.size(), mostCellsNamed))) {
        sentences << (cell.amongLikeRows
                          ? Tr::tr("In row %1, %2 is %3, where the rows that are most like it have %4 to %5.")
                          : Tr::tr("In row %1, %2 is %3, where the other rows have %4 to %5."))
                         .arg(formatCount(cell.sourceRow), quoted(cell.name), formatNumber(cell.value),
                              formatNumber(cell.least), formatNumber(cell.greatest));
    }
    return sentences.join(u' ');
}

QString wildCellsSentence(const study::Rows& rows) {
    return wildCellsSentence(rows.wildCells, rows.emptiesCells);
}

Document wildCellsNotice(const QString& sentence, bool emptied) {
    if (sentence.isEmpty()) {
        return {};
    }
    const Offer offer{emptied ? Tr::tr("Take these cells back") : Tr::tr("Count these cells as gaps"),
                      "all-cells",
                      {},
                      !emptied};
    return {.blocks = {Paragraph{Paragraph::Tone::Warning, sentence, offer}}};
}

Document wildCellsNotice(const study::Rows& rows) {
    return wildCellsNotice(wildCellsSentence(rows), rows.emptiesCells);
}

Document wildCellsList(const rows::WildCells& cells) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Cells far from the rest of their column"),
                      {{Tr::tr("Row"), Format::Count},
                       {Tr::tr("Column"), Format::Text},
                       {Tr::tr("Value")},
                       {Tr::tr("The other rows"), Format::Text}},
                      {},
                      10};
    for (const rows::WildCell& cell : cells) {
        table.rows.push_back(
            {static_cast<double>(cell.sourceRow), cell.name, cell.value,
             Tr::tr("%1 to %2", "an interval").arg(formatNumber(cell.least), formatNumber(cell.greatest))});
    }
    Document document;
    if (cells.size() > mostCellsNamed) {
        document.addTable(std::move(table));
    }
    return document;
}

QJsonArray wildCellsJson(const rows::WildCells& cells, bool emptied) {
    return jsonArray(cells, [&](const rows::WildCell& cell) {
        return QJsonObject{
            {"row", cell.sourceRow}, {"column", cell.name}, {"value", cell.value}, {"kept", !emptied}};
    });
}

}  // namespace covaria::present
