#include "core/present/odd_rows.h"

#include "core/data/row_numbers.h"
#include "core/present/odd_cells.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <QJsonObject>

#include <algorithm>

namespace covaria::present {
namespace {

/// The rows that are odd for one reason.
struct OddGroup {
    QString kind;  ///< As in JSON.
    Indices rows;  ///< Of the table.
    QString reason;
};

QString stopReason(rows::Stop::Sign sign, Index stops) {
    if (sign == rows::Stop::Sign::NearZero) {
        return Tr::tr("%Ln {stop|stops}, with many columns near zero at once", nullptr, stops);
    }
    return sign == rows::Stop::Sign::Empty
               ? Tr::tr("%Ln {stop|stops} of the plant or its logger, with many columns empty at once",
                        nullptr, stops)
               : Tr::tr("%Ln {stop|stops}, with most columns frozen at once", nullptr, stops);
}

QString errorReason(const Column& response, const rows::Extremes& extremes) {
    const QStringList values =
        mapped<QList>(extremes.errors, [&](Index row) { return formatNumber(response.values[row]); });
    return (extremes.slippedDecimals
                ? Tr::tr("%1 is %2, where all other rows have %3 to %4, as if a decimal mark had slipped")
                : Tr::tr("%1 is %2, where all other rows have %3 to %4, and no column accounts for it"))
        .arg(quoted(response.name), formatList(values, 3), formatNumber(extremes.least),
             formatNumber(extremes.greatest));
}

std::vector<OddGroup> oddGroupsOf(const study::Rows& rows) {
    const Table& table = rows.table;
    const Roles& roles = rows.roles;
    const rows::RowDescription& description = rows.description;
    std::vector<OddGroup> groups;
    for (const rows::Stop::Sign sign :
         {rows::Stop::Sign::NearZero, rows::Stop::Sign::Empty, rows::Stop::Sign::Frozen}) {
        OddGroup group{
            "stop", {}, stopReason(sign, std::ranges::count(description.stops, sign, &rows::Stop::sign))};
        for (const rows::Stop& stop : description.stops) {
            if (stop.sign == sign) {
                group.rows.insert(group.rows.end(), stop.rows.begin(), stop.rows.end());
            }
        }
        groups.push_back(std::move(group));
    }
    groups.push_back({"unmatched", description.unmatched,
                      Tr::tr("no match in the joined file, which has most of the columns")});
    if (roles.response) {
        const Column& response = table.columns[*roles.response];
        groups.push_back({"error", description.extremes.errors, errorReason(response, description.extremes)});
        groups.push_back(
            {description.interpolated ? "interpolated" : "held", description.heldRepeats,
             (description.interpolated
                  ? Tr::tr("%1 is only a straight-line interpolation from one result to the next")
                  : Tr::tr("%1 only repeats its last result, which counts once"))
                 .arg(quoted(response.name))});
    }
    std::erase_if(groups, [](const OddGroup& group) { return group.rows.empty(); });
    return groups;
}

/// How many rows are odd, and why.
std::pair<Index, QString> tally(const study::Rows& rows) {
    Index total = 0;
    QStringList sentences;
    for (const OddGroup& group : oddGroupsOf(rows)) {
        total += std::ssize(group.rows);
        sentences << Tr::tr("{Row|Rows} %1: %2.", nullptr, std::ssize(group.rows))
                         .arg(rowRanges(rows.table, group.rows), group.reason);
    }
    return {total, sentences.join(u' ')};
}

}  // namespace

Document oddRowsNotice(const study::Rows& rows, Paragraph::Tone tone) {
    const auto [total, reasons] = tally(rows);
    if (total == 0) {
        return {};
    }
    if (rows.setsAside) {
        const QString count = Tr::tr("%Ln of the %1 rows {was|were} set aside.", nullptr, total)
                                  .arg(formatCount(rows.table.rowCount()));
        return {.blocks = {Paragraph{tone, count + u' ' + reasons,
                                     Offer{Tr::tr("Take these rows back"), "all-rows"}}}};
    }
    const QString count = Tr::tr("%Ln {row|rows} that may not represent normal operation {is|are} kept here, "
                                 "and can distort the result (--no-all-rows sets {it|them} aside).",
                                 nullptr, total);
    return {.blocks = {Paragraph{Paragraph::Tone::Warning, count + u' ' + reasons,
                                 Offer{Tr::tr("Set these rows aside"), "all-rows", {}, true}}}};
}

Document oddRowsWarning(const study::Rows& rows) {
    Document document = rows.setsAside ? Document() : oddRowsNotice(rows);
    document.append(wildCellsNotice(rows));
    return document;
}

Document oddRowsFootnote(const study::Rows& rows) {
    Document document = rows.setsAside ? oddRowsNotice(rows, Paragraph::Tone::Note) : Document();
    document.append(wildCellsList(rows.wildCells));
    return document;
}

QString oddRowsSentence(const study::Rows& rows) {
    const auto [total, reasons] = tally(rows);
    if (total == 0) {
        return {};
    }
    return (rows.setsAside ? Tr::tr("Analyse sets %Ln {row|rows} aside.", nullptr, total)
                           : Tr::tr("%Ln unusual {row is|rows are} kept, as you asked.", nullptr, total)) +
           u' ' + reasons;
}

QJsonArray oddRowsJson(const study::Rows& rows) {
    return jsonArray(oddGroupsOf(rows), [&](const OddGroup& group) {
        return QJsonObject{{"kind", group.kind},
                           {"rows", jsonNumbers(numbersInFile(rows.table, group.rows))},
                           {"reason", group.reason}};
    });
}

}  // namespace covaria::present
