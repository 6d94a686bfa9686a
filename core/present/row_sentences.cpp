#include "core/present/row_sentences.h"

#include "core/present/odd_cells.h"
#include "core/present/odd_rows.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::present {
namespace {

QString stepText(const Column& stamps, double step) {
    if (stamps.kind != ColumnKind::DateTime) {
        return withUnit(formatNumber(step, 3), stamps.unit);
    }
    const auto [unit, seconds] = unitOfDuration(step);
    return withUnit(formatNumber(step / seconds, 3), unit);
}

QString autocorrelationText(double autocorrelation) {
    return formatNumber(std::min(autocorrelation, 0.999), autocorrelation > 0.99 ? 3 : 2);
}

QString orderSentence(const Table& table, const rows::RowDescription& description) {
    const rows::Timeline& timeline = description.timeline;
    const QString columns = formatNames(table.namesOf(timeline.columns), 2);
    switch (timeline.basis) {
    case rows::Timeline::Basis::Stamps: {
        const QString step = stepText(table.columns[timeline.columns.front()], timeline.step);
        QString sentence =
            (timeline.regular
                 ? Tr::tr("The rows are ordered in time by %1, with one row every %2.")
                 : Tr::tr("The rows are ordered in time by %1, at uneven intervals of about %2."))
                .arg(columns, step);
        if (const Index breaks = timeline.stretches.back(); breaks > 0) {
            sentence += u' ' + Tr::tr("The time stamps have %Ln {break|breaks}.", nullptr, breaks);
        }
        return std::ranges::is_sorted(timeline.order)
                   ? sentence
                   : sentence + u' ' + Tr::tr("The file itself is not in time order.");
    }
    case rows::Timeline::Basis::File:
        return description.hasAutocorrelation()
                   ? Tr::tr("There are no time stamps, so the rows are assumed to be in time order in the "
                            "file (--independent-rows overrules that).")
                   : Tr::tr("There are no time stamps, and consecutive rows of the file show little "
                            "autocorrelation.");
    case rows::Timeline::Basis::Sorted:
        return Tr::tr(
                   "The file seems to be merely sorted by %1, so its order is not treated as a time order.")
            .arg(columns);
    default:
        return Tr::tr("The rows are treated as independent, as you asked.");
    }
}

QString autocorrelationSentence(const Table& table, const Roles& roles,
                                const rows::RowDescription& description) {
    if (description.drifts && roles.response) {
        return Tr::tr("%1 drifts over time (autocorrelation %2), so its mean is only as precise as if it "
                      "came from about %3 independent rows.")
            .arg(quoted(table.columns[*roles.response].name),
                 autocorrelationText(description.responseAutocorrelation),
                 formatNumber(description.independentRows, 2));
    }
    if (description.hasAutocorrelation()) {
        return Tr::
            tr("The columns change slowly, so consecutive rows are correlated (typical autocorrelation %1).")
                .arg(autocorrelationText(description.columnAutocorrelation));
    }
    return description.timeline.basis == rows::Timeline::Basis::Stamps
               ? Tr::tr("Consecutive rows show little autocorrelation.")
               : QString();
}

QString lotsSentence(const Table& table, const Roles& roles, const rows::RowDescription& description) {
    QStringList kinds;
    const auto named = std::ranges::count_if(description.lots, &rows::Lots::named);
    for (const rows::Lots& lots : description.lots) {
        // Lots that nobody named, and that leave the response alone, change nothing.
        if (!lots.named && (named + kinds.size() >= 3 || (roles.response && lots.share == 0))) {
            continue;
        }
        const Index count = labelCount(lots.ofRow);
        kinds << (lots.named ? Tr::tr("%Ln {lot|lots} named by %1", nullptr, count)
                             : Tr::tr("%Ln {lot|lots} with the same %1", nullptr, count))
                     .arg(formatNames(table.namesOf(lots.columns), 2));
    }
    return kinds.isEmpty()
               ? QString()
               : Tr::tr("The rows come in lots: %1.").arg(kinds.join(Tr::tr("; ", "between items")));
}

}  // namespace

QString rowsSentence(const study::Rows& rows) {
    const Table& table = rows.table;
    const Roles& roles = rows.roles;
    const rows::RowDescription& description = rows.description;
    QStringList sentences{orderSentence(table, description),
                          autocorrelationSentence(table, roles, description),
                          lotsSentence(table, roles, description)};
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

void addRowsJson(const study::Rows& rows, QJsonObject& json) {
    const Table& table = rows.table;
    const rows::RowDescription& description = rows.description;
    const rows::Timeline& timeline = description.timeline;
    const QJsonArray lots = jsonArray(description.lots, [&](const rows::Lots& kind) {
        return QJsonObject{{"columns", QJsonArray::fromStringList(table.namesOf(kind.columns))},
                           {"named", kind.named},
                           {"count", static_cast<double>(labelCount(kind.ofRow))},
                           {"share", kind.share}};
    });
    json["set_aside"] = rows.setsAside ? oddRowsJson(rows) : QJsonArray();
    json["wild_cells"] = wildCellsJson(rows.wildCells, rows.emptiesCells);
    json["row_description"] = QJsonObject{
        {"order", QStringList{"stamps", "file", "sorted", "none"}[static_cast<int>(timeline.basis)]},
        {"columns", QJsonArray::fromStringList(table.namesOf(timeline.columns))},
        {"step", std::isnan(timeline.step) ? QJsonValue() : timeline.step},
        {"breaks", static_cast<double>(timeline.ordered() ? timeline.stretches.back() : 0)},
        {"column_memory", description.columnAutocorrelation},
        {"response_memory", description.responseAutocorrelation},
        {"drifts", description.drifts},
        {"lots", lots}};
}

}  // namespace covaria::present
