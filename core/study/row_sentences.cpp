#include "core/study/row_sentences.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

QStringList namesOfColumns(const Table& table, const Indices& columns) {
    QStringList names;
    std::ranges::transform(columns, std::back_inserter(names),
                           [&](Index j) { return table.columns[j].name; });
    return names;
}

QString listOfColumns(const Table& table, const Indices& columns) {
    QStringList names = namesOfColumns(table, columns);
    std::ranges::transform(names, names.begin(), quoted);
    return formatList(names, 2);
}

QString stepText(const Column& stamps, double step) {
    if (stamps.kind != ColumnKind::DateTime) {
        return withUnit(formatNumber(step, 3), stamps.unit);
    }
    const auto [unit, seconds] = unitOfDuration(step);
    return withUnit(formatNumber(step / seconds, 3), unit);
}

QString autocorrelationText(double memory) {
    return formatNumber(std::min(memory, 0.999), memory > 0.99 ? 3 : 2);
}

QString orderSentence(const Table& table, const RowDescription& description) {
    const Timeline& timeline = description.timeline;
    const QString columns = listOfColumns(table, timeline.columns);
    switch (timeline.basis) {
    case Timeline::Basis::Stamps: {
        const QString step = stepText(table.columns[timeline.columns.front()], timeline.step);
        QString sentence = (timeline.regular ? Tr::tr("The rows follow %1, one every %2.")
                                             : Tr::tr("The rows follow %1, at uneven steps of about %2."))
                               .arg(columns, step);
        if (const Index breaks = timeline.stretches.back(); breaks > 0) {
            sentence += u' ' + Tr::tr("The stamps jump %Ln {time|times}.", nullptr, breaks);
        }
        return std::ranges::is_sorted(timeline.order)
                   ? sentence
                   : sentence + u' ' + Tr::tr("The file is in another order.");
    }
    case Timeline::Basis::File:
        return description.hasAutocorrelation()
                   ? Tr::tr("There are no time stamps, so the order of the file is taken "
                            "for the order in time (--independent-rows overrules that).")
                   : Tr::tr("There are no time stamps, and the rows hardly resemble their "
                            "neighbours in the file.");
    case Timeline::Basis::Sorted:
        return Tr::tr("The file seems only sorted by %1, so its order is not taken for time.").arg(columns);
    default:
        return Tr::tr("The rows are taken for independent, as you asked.");
    }
}

QString autocorrelationSentence(const Table& table, const Roles& roles, const RowDescription& description) {
    if (description.drifts && roles.response) {
        return Tr::tr("%1 drifts over time (correlation %2 with the row before), so its level is known as if "
                      "from about %3 independent rows.")
            .arg(quoted(table.columns[*roles.response].name),
                 autocorrelationText(description.responseAutocorrelation),
                 formatNumber(description.independentRows, 2));
    }
    if (description.hasAutocorrelation()) {
        return Tr::tr("The columns move slowly (typical correlation %1 with the row before).")
            .arg(autocorrelationText(description.columnAutocorrelation));
    }
    return description.timeline.basis == Timeline::Basis::Stamps
               ? Tr::tr("They hardly resemble their neighbours.")
               : QString();
}

QString lotsSentence(const Table& table, const Roles& roles, const RowDescription& description) {
    QStringList kinds;
    const auto named = std::ranges::count_if(description.lots, &Lots::named);
    for (const Lots& lots : description.lots) {
        // Lots that nobody named, and that leave the response alone, change nothing.
        if (!lots.named && (named + kinds.size() >= 3 || (roles.response && lots.share == 0))) {
            continue;
        }
        const Index count = labelCount(lots.ofRow);
        kinds << (lots.named ? Tr::tr("%Ln {lot|lots} named by %1", nullptr, count)
                             : Tr::tr("%Ln {lot|lots} with the same %1", nullptr, count))
                     .arg(listOfColumns(table, lots.columns));
    }
    return kinds.isEmpty()
               ? QString()
               : Tr::tr("The rows come in lots: %1.").arg(kinds.join(Tr::tr("; ", "between items")));
}

QString stopReason(Stop::Sign sign, Index stops) {
    if (sign == Stop::Sign::NearZero) {
        return Tr::tr("%Ln {stop|stops}, with many columns near zero at once", nullptr, stops);
    }
    return sign == Stop::Sign::Empty
               ? Tr::tr("%Ln {stop|stops} of the plant or its logger, with many columns empty at once",
                        nullptr, stops)
               : Tr::tr("%Ln {stop|stops}, with most columns frozen at once", nullptr, stops);
}

QString errorReason(const Column& response, const Extremes& extremes) {
    QStringList values;
    std::ranges::transform(extremes.errors, std::back_inserter(values),
                           [&](Index row) { return formatNumber(response.values[row]); });
    return (extremes.slippedDecimals
                ? Tr::tr("%1 is %2, where all other rows have %3 to %4, as if a decimal mark had slipped")
                : Tr::tr("%1 is %2, where all other rows have %3 to %4, and no column accounts for it"))
        .arg(quoted(response.name), formatList(values, 3), formatNumber(extremes.least),
             formatNumber(extremes.greatest));
}

}  // namespace

QString rowsSentence(const Table& table, const Roles& roles, const RowDescription& description) {
    QStringList sentences{orderSentence(table, description),
                          autocorrelationSentence(table, roles, description),
                          lotsSentence(table, roles, description)};
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QJsonObject rowsJson(const Table& table, const RowDescription& description) {
    const Timeline& timeline = description.timeline;
    QJsonArray lots;
    for (const Lots& kind : description.lots) {
        lots.append(QJsonObject{{"columns", QJsonArray::fromStringList(namesOfColumns(table, kind.columns))},
                                {"named", kind.named},
                                {"count", static_cast<double>(labelCount(kind.ofRow))},
                                {"share", kind.share}});
    }
    return {{"order", QStringList{"stamps", "file", "sorted", "none"}[static_cast<int>(timeline.basis)]},
            {"columns", QJsonArray::fromStringList(namesOfColumns(table, timeline.columns))},
            {"step", std::isnan(timeline.step) ? QJsonValue() : timeline.step},
            {"breaks", static_cast<double>(timeline.ordered() ? timeline.stretches.back() : 0)},
            {"column_memory", description.columnAutocorrelation},
            {"response_memory", description.responseAutocorrelation},
            {"drifts", description.drifts},
            {"lots", lots}};
}

std::vector<OddGroup> oddGroupsOf(const Table& table, const Roles& roles, const RowDescription& description) {
    std::vector<OddGroup> groups;
    for (const Stop::Sign sign : {Stop::Sign::NearZero, Stop::Sign::Empty, Stop::Sign::Frozen}) {
        OddGroup group{
            "stop", {}, stopReason(sign, std::ranges::count(description.stops, sign, &Stop::sign))};
        for (const Stop& stop : description.stops) {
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
            {"held", description.heldRepeats,
             Tr::tr("%1 only repeats its last result, which counts once").arg(quoted(response.name))});
    }
    std::erase_if(groups, [](const OddGroup& group) { return group.rows.empty(); });
    return groups;
}

QJsonArray oddGroupsJson(const Table& table, const std::vector<OddGroup>& groups) {
    QJsonArray json;
    for (const OddGroup& group : groups) {
        QJsonArray rows;
        for (const std::int32_t number : numbersInFile(table, group.rows)) {
            rows.append(number);
        }
        json.append(QJsonObject{{"kind", group.kind}, {"rows", rows}, {"reason", group.reason}});
    }
    return json;
}

}  // namespace covaria
