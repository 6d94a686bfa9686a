#include "core/present/responses/overview.h"

#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <QJsonObject>

#include <cmath>
#include <map>

namespace covaria::present {

namespace {

/// Beyond so many responses, the table has numbers for names and signs for words.
constexpr Index mostResponsesInWords = 5;
constexpr Index mostConflictsTold = 4;

/// From this correlation, a quarter of what is unexplained in one response is shared with the other.
constexpr double leastSharedErrors = 0.5;

}  // namespace

Overview::Overview(std::vector<ResponseFindings> responses) : responses_(std::move(responses)) {
    QStringList columns;
    for (const ResponseFindings& response : responses_) {
        columns << response.summary.drivers;
        for (const auto& [name, item] : response.summary.columns.asKeyValueRange()) {
            columns << (item.reason == drivers::Reason::Upstream ? QStringList(name) : QStringList());
        }
    }
    columns.removeDuplicates();
    rows_ = mapped(columns, [this](const QString& column) { return rowOf(column); });
    std::ranges::stable_sort(rows_, std::greater(),
                             [](const Row& row) { return std::pair(row.conflicts(), row.driven.size()); });
}

Overview::Row Overview::rowOf(const QString& column) const {
    Row row{column};
    for (Index k = 0; k < std::ssize(responses_); ++k) {
        const FindingsSummary& summary = responses_[k].summary;
        // A level is only listed where its category acts.
        const FindingsSummary::Item item =
            summary.columns.value(column, summary.columns.value(column.section(u'=', 0, 0)));
        if (!summary.drivers.contains(column) && item.reason != drivers::Reason::Upstream) {
            row.effects.push_back(item.verdict == drivers::Verdict::NoEffect ? Effect::None
                                                                             : Effect::Unknown);
            continue;
        }
        row.driven.push_back(k);
        if (item.clearEffect == 0 || !item.hasDirection) {
            row.effects.push_back(Effect::Acts);
            continue;
        }
        row.effects.push_back(item.clearEffect > 0 ? Effect::Raises : Effect::Lowers);

        if (responses_[k].preferred != 0) {
            (item.clearEffect * responses_[k].preferred > 0 ? row.helped : row.harmed).push_back(k);
        }
    }
    return row;
}

bool Overview::isNumbered() const {
    return std::ssize(responses_) > mostResponsesInWords;
}

QString Overview::namesOf(const Indices& responses) const {
    return formatNames(mapped<QList>(responses, [this](Index k) { return responses_[k].name; }), 4);
}

QStringList Overview::sentences() const {
    const auto columnsWhere = [this](const auto& test) {
        return mapped<QList>(without(rows_, std::not_fn(test)), &Row::column);
    };
    const QStringList shared = columnsWhere([](const Row& row) { return row.driven.size() > 1; });
    const QString all = formatNames(mapped<QList>(responses_, &ResponseFindings::name), 4);
    if (rows_.empty()) {
        return {Tr::tr("No column can be named as a driver of any of %1.").arg(all)};
    }
    QStringList sentences{shared.isEmpty()
                              ? Tr::tr("No driver was found to act on more than one of %1.").arg(all)
                              : Tr::tr("%1 {acts|act} on more than one of %2.", nullptr, shared.size())
                                    .arg(formatNames(shared, 4), all)};
    const std::vector<Row> conflicts = without(rows_, std::not_fn(&Row::conflicts));
    for (const Row& row : std::span(conflicts).first(std::min(std::ssize(conflicts), mostConflictsTold))) {
        sentences << Tr::tr("There is a conflict over %1: raising it is better for %2, and worse for %3.")
                         .arg(quoted(row.column), namesOf(row.helped), namesOf(row.harmed));
    }
    if (const Index untold = std::ssize(conflicts) - mostConflictsTold; untold > 0) {
        sentences << Tr::tr("The table marks %Ln more {conflict|conflicts}.", nullptr, untold);
    }
    if (const Indices open =
            indicesWhere(std::ssize(responses_), [this](Index k) { return responses_[k].preferred == 0; });
        !shared.isEmpty() && !open.empty()) {
        sentences << Tr::tr("Conflicts can only be marked for a response with exactly one specification "
                            "limit, because that limit tells which direction is better. They are therefore "
                            "not marked for %1. What-if also handles responses with two limits.")
                         .arg(namesOf(open));
    }
    return sentences;
}

Document Overview::table(std::optional<Index> mostRows) const {
    Document document;
    if (rows_.empty()) {
        return document;
    }
    const QStringList cells = isNumbered()
                                  ? QStringList{"·", "?", "▲", "▼", "●"}
                                  : QStringList{Tr::tr("no effect"), Tr::tr("cannot tell"),
                                                Tr::tr("▲ raises"), Tr::tr("▼ lowers"), Tr::tr("● acts")};
    ResultTable table{
        Tr::tr("What each column does"), {{Tr::tr("Column"), ResultTable::Format::Text}}, {}, mostRows};
    for (Index number = 0; const ResponseFindings& response : responses_) {
        table.fields.push_back(
            {isNumbered() ? formatCount(++number) : response.name, ResultTable::Format::Text, response.name});
    }
    const bool marks = std::ranges::any_of(rows_, &Row::conflicts);
    if (marks) {
        table.fields.push_back({Tr::tr("Conflict"), ResultTable::Format::Text});
    }
    for (const Row& row : rows_) {
        table.rows.push_back({row.column});
        std::ranges::for_each(row.effects, [&](Effect effect) {
            table.rows.back().emplace_back(cells[static_cast<int>(effect)]);
        });
        table.rows.back().resize(table.fields.size(), row.conflicts() ? Tr::tr("yes") : QString());
    }
    document.addTable(std::move(table));
    if (isNumbered()) {
        document.addNote(Tr::tr("Raising a column raises (▲) or lowers (▼) a response, or affects it in no "
                                "single direction (●). Otherwise the column has no effect (·), or the data "
                                "cannot tell (?). The responses are numbered as in the list below."));
    } else if (std::ranges::any_of(
                   rows_, [](const Row& row) { return std::ranges::count(row.effects, Effect::Acts) > 0; })) {
        document.addNote(Tr::tr("A column that “acts” has an effect with no single direction: it is a "
                                "category, or its effect is curved, or it interacts with another column."));
    }
    return document;
}

Document Overview::headlines() const {
    Document document;
    for (Index number = 0; const ResponseFindings& response : responses_) {
        const QString named = response.headline.contains(quoted(response.name))
                                  ? response.headline
                                  : labelled(response.name, response.headline);
        document.addText(isNumbered() ? formatCount(++number) + ". " + named : named);
    }
    return document;
}

QJsonArray Overview::conflictsJson() const {
    const auto namesJson = [this](const Indices& some) {
        return jsonArray(some, [this](Index k) { return responses_[k].name; });
    };
    return jsonArray(without(rows_, std::not_fn(&Row::conflicts)), [&](const Row& row) {
        return QJsonObject{
            {"column", row.column}, {"helps", namesJson(row.helped)}, {"harms", namesJson(row.harmed)}};
    });
}

QString sharedErrorsSentence(const QStringList& names, const Matrix& correlations) {
    std::multimap<double, QString, std::greater<>> pairs;
    for (Index k = 0; k < correlations.rows(); ++k) {
        for (Index l = k + 1; l < correlations.rows(); ++l) {
            if (std::abs(correlations(k, l)) >= leastSharedErrors) {
                pairs.emplace(std::abs(correlations(k, l)), Tr::tr("%1 with %2 (correlation %3)")
                                                                .arg(quoted(names[k]), quoted(names[l]),
                                                                     formatDecimals(correlations(k, l), 2)));
            }
        }
    }
    return pairs.empty()
               ? QString()
               : Tr::tr("The residuals of these responses are correlated: %1. Such responses share a cause "
                        "that was not recorded, or one of them acts on the other.")
                     .arg(formatList(mapped<QList>(pairs, [](const auto& pair) { return pair.second; }), 3));
}

}  // namespace covaria::present
