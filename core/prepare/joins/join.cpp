#include "core/prepare/joins/join.h"

#include "core/data/row_numbers.h"
#include "core/io/import_limits.h"
#include "core/prepare/append.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/joins/join_sentences.h"
#include "core/prepare/joins/joined_columns.h"
#include "core/prepare/joins/phases.h"
#include "core/prepare/joins/proposal.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>

namespace covaria::prepare {
namespace {

std::shared_ptr<const Table> secondTableOf(const Edits::Join& edit, const QString& condition,
                                           const RunContext& context) {
    std::shared_ptr<const Table> whole = tableOfFiles(edit.files, context);
    if (condition.isEmpty()) {
        return whole;
    }
    Indices rows = firstIndices(whole->rowCount());
    QStringList warnings;
    keepRowsWhere(*whole, {.formula = condition}, rows, warnings, context.part(0, 0));
    Table part = whole->withRows(rows);
    part.warnings << warnings;
    return std::make_shared<const Table>(std::move(part));
}

void refuseItself(const Table& first, const Table& second) {
    const auto same = [](const Column& one, const Column& other) {
        return one.name == other.name && std::ranges::equal(one.values, other.values, [](double x, double y) {
                   return !std::islessgreater(x, y);
               });
    };
    if (first.name == second.name && std::ranges::equal(first.columns, second.columns, same)) {
        throw dataError(
            Tr::tr("%1 is the table itself. If you meant another of its sheets, name it (--join-sheet).")
                .arg(second.name));
    }
}

void settleKey(const Table& first, const Table& second, Settings& settings) {
    if (!settings.list("on").isEmpty()) {
        return;
    }
    const bool byTime =
        settings.text("by") == "time" || std::ranges::any_of(keysOfTimeJoins(), [&](const QString& key) {
            return settings.given().contains(key);
        });
    std::vector<ColumnPair> key = proposeKey(first, second, byTime);
    if (!key.empty() && settings.has("from") && first.find(settings.text("from")) == key.back().first) {
        // The end is likeliest the next column of dates.
        const auto end = std::ranges::find(first.columns.begin() + key.back().first + 1, first.columns.end(),
                                           ColumnKind::DateTime, &Column::kind);
        key.back().first = end - first.columns.begin();
        key.resize(end == first.columns.end() ? 0 : key.size());
    }
    if (key.empty()) {
        throw dataError(
            Tr::tr("%1 and %2 seem to have neither a key nor time stamps in common. Name the columns "
                   "to match (--on A=B).")
                .arg(first.name, second.name));
    }
    settings.set("on", namesOfPairs(first, second, key));
}

/// They are settled once, so that next week's files give the same columns.
void settleStatistics(JoinPlan& plan, const Matching& matching, Settings& settings) {
    if (plan.takesLastReading() || !plan.statistics.empty()) {
        return;
    }
    plan.statistics = {Statistic::Mean};
    if (!plan.time && joinsTraces(matching)) {
        plan.statistics.push_back(Statistic::Count);
        if (!settings.has("phases")) {
            settings.set("phases", "auto");
        }
        if (!matching.stampColumns.empty()) {
            plan.statistics.push_back(Statistic::Duration);
        }
    }
    if (!plan.time) {
        settings.set("summaries", mapped<QList>(plan.statistics, statisticKey));
    }
}

void requireMatch(const Table& first, const Table& second, const JoinPlan& plan, const Matching& matching) {
    if (matching.matched() > 0) {
        return;
    }
    QString message = JoinSentences(first, second, plan, matching).noMatch();
    if (const std::vector<ColumnPair> key = plan.time ? plan.keys : proposeKey(first, second);
        !key.empty() && key != plan.keys) {
        message += u' ' + Tr::tr("%1 may be the key.").arg(formatNames(namesOfPairs(first, second, key)));
    }
    throw dataError(message);
}

std::shared_ptr<JoinRecord> recordOf(const Table& first, const std::shared_ptr<const Table>& second,
                                     const JoinPlan& plan, const Matching& matching) {
    const JoinSentences sentences(first, *second, plan, matching);
    const Indices unmatched = indicesWhere(
        first.rowCount(), [&](Index row) { return matching.misses[row] != Matching::Miss::None; });
    auto record = std::make_shared<JoinRecord>(JoinRecord{second->name,
                                                          {},
                                                          {},
                                                          sentences.summary(),
                                                          sentences.warnings(),
                                                          matching.matched(),
                                                          numbersInFile(first, unmatched)});
    // With a window or an offset the user has said when the columns act.
    if (plan.time && plan.takesLastReading() && plan.keys.empty() && plan.offset == 0) {
        record->log = second;
        record->logStamps = plan.time->second;
        record->stamps = first.columns[plan.time->first].name;
        record->clock = plan.clock;
    }
    return record;
}

void addPhases(Table& first, const std::shared_ptr<JoinRecord>& record, const Indices& tags,
               const Matching& matching, const RunContext& context) {
    io::checkResultSize(first.rowCount(),
                        first.columnCount() + record->traces.phases.size() * (2 * std::ssize(tags) + 1));
    for (auto& [column, summary] : phaseColumns(first, record->traces, tags, matching, context)) {
        const auto whole = std::ranges::find_if(record->summaries, [tag = summary.tag](const auto& other) {
            return other.second.tag == tag && other.second.phase < 0;
        });
        column.lineage = {whole == record->summaries.end()
                              ? QStringList()
                              : first.columns[first.indexOf(whole->first)].lineage.roots,
                          record};
        first.append(std::move(column));
        record->summaries[first.columns.back().name] = summary;
    }
}

}  // namespace

std::shared_ptr<const JoinRecord> join(Table& first, const Edits::Join& edit, const RunContext& context) {
    Settings settings(joinOptionSpecs(), edit.settings);
    const std::shared_ptr<const Table> second =
        secondTableOf(edit, settings.text("only"), context.part(0, 0.1));
    context.setStage(Tr::tr("Joining %1").arg(second->name).toStdString());
    refuseItself(first, *second);
    settleKey(first, *second, settings);
    JoinPlan plan(first, *second, settings);
    const Matching matching(first, *second, plan, context.part(0, 0.4));
    requireMatch(first, *second, plan, matching);
    settleStatistics(plan, matching, settings);
    const Indices brought = columnsBrought(*second, plan, matching);
    const Index added = joinedColumnCount(*second, brought, plan);
    if (added == 0) {
        throw dataError(Tr::tr("%1 has no column to add but its key.").arg(second->name));
    }
    io::checkResultSize(first.rowCount(), first.columnCount() + added);

    const std::shared_ptr<JoinRecord> record = recordOf(first, second, plan, matching);
    Indices tags = without(brought, [&](Index j) {
        return second->columns[j].kind != ColumnKind::Numeric ||
               std::ranges::count(matching.stampColumns, j) > 0;
    });
    if (!plan.takesLastReading() &&
        (plan.start || settings.has("phases") || (!plan.time && joinsTraces(matching)))) {
        record->traces = tracesOf(first, second, tags, matching, settings, context.part(2, 0));
        record->sentence = (record->sentence + u' ' + phasesSentence(record->traces, settings)).trimmed();
        std::erase(tags, second->find(settings.text("phases")).value_or(-1));
    }
    record->settings = settings.given();
    if (settings.has("only")) {
        record->sentence += u' ' + Tr::tr("Only its rows where %1 were read.").arg(settings.text("only"));
    }
    record->reading = edit.files.front().origin.settings;
    std::vector<std::vector<Column>> columns =
        joinedColumns(*second, brought, plan, matching, context.part(1, 0.5));
    QStringList renamed;
    for (Index k = 0; k < std::ssize(columns); ++k) {
        QStringList roots;
        for (Column& column : columns[k]) {
            const QString name = column.name;
            column.lineage.join = record;
            if (record->log != nullptr) {
                column.lineage.past = {second, &second->columns[brought[k]]};
            }
            first.append(std::move(column));
            roots = roots.isEmpty() ? QStringList(first.columns.back().name) : roots;
            first.columns.back().lineage.roots = roots;
            if (record->traces.table && k < std::ssize(brought)) {
                record->summaries[first.columns.back().name] = {.tag = brought[k]};
            }
            renamed << (first.columns.back().name == name ? QStringList()
                                                          : QStringList(first.columns.back().name));
        }
    }
    if (!record->traces.phases.isEmpty()) {
        addPhases(first, record, tags, matching, context.part(3, 0));
    }
    if (!renamed.isEmpty()) {
        record->sentence +=
            u' ' + Tr::tr("%Ln column {name was|names were} already in use, so a number was added: %1.",
                          nullptr, renamed.size())
                       .arg(formatNames(renamed));
    }
    for (const QString& warning : second->warnings) {
        first.warnings << labelled(second->name, warning);
    }
    first.warnings << record->warnings;
    return record;
}

}  // namespace covaria::prepare
