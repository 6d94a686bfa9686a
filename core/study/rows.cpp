#include "core/study/rows.h"

#include "core/data/join_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {

Rows::Rows(const AnalysisRequest& request, Roles roles, const RunContext& context)
    : request_(request), roles_(std::move(roles)), choices_(rowChoicesOf(request.table, request.settings)),
      description_(describeRows(request.table, roles_, choices_, context)),
      odd_(oddGroupsOf(request.table, roles_, description_)), setsAside_(!request.settings.flag("all-rows")) {
}

Design Rows::design(Roles roles, bool dropsMarkers) const {
    const Table& table = request_.table;
    Indices dropped;
    for (const Index marker : description_.markers()) {
        const bool inUse =
            !roles.ignored.contains(marker) && roles.whySetAside(table, marker) == Unusable::No;
        if (marker == choices_.time || marker == choices_.group) {
            roles.ignored.insert(marker);
        } else if (dropsMarkers && inUse) {
            dropped.push_back(marker);
        }
    }
    // A table whose only column is its time or its lot is still analysed.
    if (std::ssize(dropped) + std::ssize(roles.ignored) + 1 >= table.columnCount()) {
        dropped.clear();
    }
    roles.ignored.insert(dropped.begin(), dropped.end());
    Design design = buildDesign(table, roles, kept());
    for (const Index marker : dropped) {
        design.setAside.push_back(marker);
        design.notes << Tr::tr(
                            "%1 only tells the time or the lot of a row, so it is not offered as a driver.")
                            .arg(quoted(table.columns[marker].name));
    }
    design.notes = joinSentences(table) + design.notes;
    Indices all = design.rows;
    all.insert(all.end(), design.unlabelledRows.begin(), design.unlabelledRows.end());
    design.dependence = description_.dependenceOf(all);
    return design;
}

Index Rows::oddCount() const {
    Index count = 0;
    for (const OddGroup& group : odd_) {
        count += std::ssize(group.rows);
    }
    return count;
}

QString Rows::reasons() const {
    QStringList sentences;
    for (const OddGroup& group : odd_) {
        sentences << Tr::tr("{Row|Rows} %1: %2.", nullptr, std::ssize(group.rows))
                         .arg(rowRanges(request_.table, group.rows), group.reason);
    }
    return sentences.join(u' ');
}

Document Rows::notice(Paragraph::Tone tone) const {
    if (odd_.empty()) {
        return {};
    }
    if (setsAside_) {
        const QString count = Tr::tr("%Ln of the %1 rows {was|were} set aside.", nullptr, oddCount())
                                  .arg(formatCount(request_.table.rowCount()));
        return {.blocks = {Paragraph{tone, count + u' ' + reasons(),
                                     Offer{Tr::tr("Take these rows back"), "all-rows"}}}};
    }
    const QString count =
        Tr::tr("%Ln {row|rows} that may not show the running process {is|are} kept here, and "
               "can distort the result (--no-all-rows sets {it|them} aside).",
               nullptr, oddCount());
    return {.blocks = {Paragraph{Paragraph::Tone::Warning, count + u' ' + reasons(),
                                 Offer{Tr::tr("Set these rows aside"), "all-rows", {}, true}}}};
}

QString Rows::oddRowsSentence() const {
    if (odd_.empty()) {
        return {};
    }
    return (setsAside_ ? Tr::tr("Analyse sets %Ln {row|rows} aside.", nullptr, oddCount())
                       : Tr::tr("%Ln odd {row is|rows are} kept, as you asked.", nullptr, oddCount())) +
           u' ' + reasons();
}

void Rows::describeIn(QJsonObject& json) const {
    json["row_description"] = rowsJson(request_.table, description_);
    json["set_aside"] = setsAside_ ? oddGroupsJson(request_.table, odd_) : QJsonArray();
}

}  // namespace covaria
