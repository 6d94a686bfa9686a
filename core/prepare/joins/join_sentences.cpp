#include "core/prepare/joins/join_sentences.h"

#include "core/base/statistics.h"
#include "core/data/row_numbers.h"
#include "core/io/shapes/clock_changes.h"
#include "core/prepare/joins/clocks.h"
#include "core/prepare/stamp_styles.h"
#include "core/rows/timeline.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

namespace covaria::prepare {
namespace {

using Miss = Matching::Miss;

QString reasonOf(Miss miss, const QString& second) {
    const QStringList reasons{{},
                              Tr::tr("the key is empty"),
                              Tr::tr("the key is not in %1").arg(second),
                              Tr::tr("the time stamp is empty"),
                              Tr::tr("the end comes before the start"),
                              Tr::tr("earlier than the first reading"),
                              Tr::tr("later than the last reading"),
                              Tr::tr("the plant stood still"),
                              Tr::tr("no reading is recent enough")};
    return reasons[static_cast<int>(miss)];
}

QString periodOf(const Table& table, Index column, const std::vector<double>& times) {
    const Summary range = summarize(times);
    Column ends = table.columns[column].withValues({range.minimum, range.maximum});
    ends.timeOnly = ends.timeOnly && rows::stampsOf(table, column).columns.size() == 1;
    return range.count == 0 ? QString()
                            : Tr::tr("%1 runs from %2 to %3.").arg(table.name, ends.text(0), ends.text(1));
}

}  // namespace

bool joinsTraces(const Matching& matching) {
    const auto count = [&](Index least) {
        return std::ranges::count_if(matching.groups, [&](Span group) { return group.size() >= least; });
    };
    return 2 * count(2) > count(1);
}

QString JoinSentences::keyNames() const {
    std::vector<ColumnPair> pairs = plan_.keys;
    if (plan_.time) {
        pairs.push_back(*plan_.time);
    }
    return formatNames(namesOfPairs(first_, second_, pairs));
}

QString JoinSentences::method() const {
    QStringList labels;
    const OptionSpec summaries = Settings(joinOptionSpecs()).spec("summaries");
    for (const Statistic statistic : plan_.statistics) {
        labels << summaries.describe(statisticKey(statistic)).toLower();
    }
    const QString which = formatList(labels, 10);
    if (plan_.takesLastReading()) {
        return std::isfinite(matching_.maxAge)
                   ? Tr::tr("Each row has the last earlier reading, if it is at most %1 old.")
                         .arg(plan_.lengthText(matching_.maxAge))
                   : Tr::tr("Each row has the last earlier reading.");
    }
    if (plan_.window) {
        return Tr::tr("The readings of the %1 up to each row are summarised by their %2.")
            .arg(plan_.lengthText(*plan_.window), which);
    }
    if (plan_.start) {
        return Tr::tr("The readings since %1 are summarised by their %2.")
            .arg(quoted(first_.columns[*plan_.start].name), which);
    }
    if (!joinsTraces(matching_)) {
        return {};
    }
    return matching_.stampColumns.empty()
               ? Tr::tr("The rows of each key are summarised by their %1.").arg(which)
               : Tr::tr("The rows of each key, which %1 puts in order, are summarised by their %2.")
                     .arg(quoted(second_.columns[matching_.stampColumns.front()].name), which);
}

QString JoinSentences::summary() const {
    QStringList sentences{Tr::tr("%1 was joined on %2, and %Ln of the %3 rows {has|have} a match.", nullptr,
                                 matching_.matched())
                              .arg(second_.name, keyNames(), formatCount(first_.rowCount())),
                          method()};
    if (plan_.offset > 0) {
        sentences << Tr::tr("The log is read %1 before each time stamp.").arg(plan_.lengthText(plan_.offset));
    }
    if (plan_.clock != 0) {
        sentences << (plan_.clock > 0 ? Tr::tr("Its clock is taken to be %1 ahead.")
                                      : Tr::tr("Its clock is taken to be %1 behind."))
                         .arg(plan_.lengthText(std::abs(plan_.clock)));
    }
    if (matching_.stopped > 0) {
        sentences << Tr::tr("%Ln of its rows {lies|lie} in a stop, and {was|were} skipped (--keep-stops).",
                            nullptr, matching_.stopped);
    }
    if (const auto& respellings = matching_.keys.respellings; !respellings.empty()) {
        sentences
            << Tr::tr(
                   "%Ln {key was|keys were} matched despite case, spaces or needless zeros, as %1 with %2.",
                   nullptr, std::ssize(respellings))
                   .arg(quoted(respellings[0].first), quoted(respellings[0].second));
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QString JoinSentences::keyOfRow(const Table& table, Index ColumnPair::* side, Index row) const {
    const auto textOf = [&](const ColumnPair& pair) { return table.columns[pair.*side].text(row); };
    return quoted(mapped<QList>(plan_.keys, textOf).join(", "));
}

QStringList JoinSentences::unmatchedRows() const {
    std::map<Miss, Indices> rowsOf;
    for (Index row = 0; row < first_.rowCount(); ++row) {
        if (matching_.misses[row] != Miss::None) {
            rowsOf[matching_.misses[row]].push_back(row);
        }
    }
    QStringList sentences;
    for (const auto& [miss, rows] : rowsOf) {
        QString reason = reasonOf(miss, second_.name);
        if (miss == Miss::UnknownKey) {
            reason +=
                " (" + keyOfRow(first_, &ColumnPair::first, rows.front()) + (rows.size() > 1 ? ", …)" : ")");
        }
        sentences
            << Tr::tr("{Row|Rows} %1: %2.", nullptr, std::ssize(rows)).arg(rowRanges(first_, rows), reason);
    }
    if (rowsOf.contains(Miss::BeforeLog) || rowsOf.contains(Miss::AfterLog)) {
        sentences << periods();
    }
    return sentences;
}

QString JoinSentences::repeatedKeys() const {
    std::set<Index> repeated;
    QStringList examples;
    for (Index row = 0; row < first_.rowCount(); ++row) {
        if (matching_.spans[row].size() > 1 && repeated.insert(matching_.keys.ofFirst[row]).second &&
            examples.size() < 3) {
            examples << keyOfRow(first_, &ColumnPair::first, row);
        }
    }
    if (repeated.empty() || joinsTraces(matching_)) {
        return {};
    }
    return Tr::tr(
               "%Ln {key is|keys are} duplicated in %1, such as %2. The rows of each were summarised as one "
               "(--summaries), so check that they are repeats of one thing.",
               nullptr, std::ssize(repeated))
        .arg(second_.name, formatList(examples));
}

QStringList JoinSentences::clockSentences() const {
    const ColumnPair time = plan_.time.value_or(ColumnPair());
    QStringList sentences{clockWarning(first_, second_, plan_, matching_)};
    if (plan_.clock == 0) {
        sentences << stampStyleWarnings(first_.columns[time.first], first_.name, second_.columns[time.second],
                                        second_.name);
    }
    return sentences;
}

/// Where the two files share their stamps, a reading that is held over was probably not meant.
QString JoinSentences::heldReadings() const {
    Indices rows = firstIndices(plan_.takesLastReading() && !plan_.maxAge ? first_.rowCount() : 0);
    std::erase_if(rows, [&](Index row) {
        return matching_.spans[row].size() == 0 ||
               matching_.times[matching_.spans[row].end - 1] == matching_.ends[row];
    });
    if (rows.empty() || 4 * std::ssize(rows) > matching_.matched()) {
        return {};
    }
    return Tr::tr("%1 has exactly the time stamp of most rows, but {row|rows} %2 took an earlier reading. To "
                  "get a missing value instead, set the oldest reading to 0 (--max-age 0).",
                  nullptr, std::ssize(rows))
        .arg(second_.name, rowRanges(first_, rows));
}

/// The rows whose stamps could mean either of two readings.
QStringList JoinSentences::doubtfulRows() const {
    const Index stamps = plan_.time.value_or(ColumnPair()).second;
    if (second_.columns[stamps].kind != ColumnKind::DateTime) {
        return {};
    }
    const auto rowsWhere = [&](const auto& test) {
        return indicesWhere(first_.rowCount(),
                            [&](Index row) { return matching_.spans[row].size() > 0 && test(row); });
    };
    const auto rowsOfKeys = mapped(matching_.groups, [&](Span group) {
        Indices rows(matching_.order.begin() + group.begin, matching_.order.begin() + group.end);
        std::ranges::sort(rows);
        return rows;
    });
    QStringList sentences;
    for (const double hour : io::repeatedHoursOf(rows::stampsOf(second_, stamps).times, rowsOfKeys)) {
        const Indices rows = rowsWhere([&](Index row) {
            const Span span = matching_.spans[row];
            return matching_.times[span.end - 1] >= hour &&
                   matching_.times[plan_.takesLastReading() ? span.end - 1 : span.begin] < hour + 3600;
        });
        if (!rows.empty()) {
            sentences << Tr::tr("{Row|Rows} %1 {reads|read} %2 in the hour that repeats when the clocks go "
                                "back, so {its|their} readings may be an hour off.",
                                nullptr, std::ssize(rows))
                             .arg(rowRanges(first_, rows), second_.name);
        }
    }
    // A spreadsheet's stamps are seldom more than a fraction of a second short.
    const Indices early = rowsWhere([&](Index row) {
        const Index next = matching_.spans[row].end;
        return plan_.takesLastReading() && next < matching_.groups[matching_.keys.ofFirst[row]].end &&
               matching_.times[next] - matching_.ends[row] <
                   std::min(0.5, 1e-3 * (matching_.times[next] - matching_.times[next - 1]));
    });
    if (20 * std::ssize(early) > matching_.matched()) {
        sentences << Tr::tr("{Row|Rows} %1 {falls|fall} a fraction of a second before a reading of %2, and "
                            "took the previous reading. If the time stamps are meant to be equal, set the "
                            "clock ahead by 1s (--clock 1s).",
                            nullptr, std::ssize(early))
                         .arg(rowRanges(first_, early), second_.name);
    }
    return sentences;
}

QStringList JoinSentences::oddStamps() const {
    QStringList sentences = clockSentences() + doubtfulRows();
    if (matching_.unstamped > 0) {
        sentences << Tr::tr("%Ln {row|rows} of %1 {has|have} no time stamp, and could not be joined.",
                            nullptr, matching_.unstamped)
                         .arg(second_.name);
    }
    Index repeats = 0;
    for (const Span group : matching_.groups) {
        for (Index place = group.begin + 1; place < group.end; ++place) {
            repeats += matching_.times[place] == matching_.times[place - 1] ? 1 : 0;
        }
    }
    if (20 * repeats > std::ssize(matching_.times)) {
        sentences << Tr::tr("%Ln {row|rows} of %1 {repeats|repeat} a time stamp. If the file holds several "
                            "lines or machines, also join on the column that identifies them (--on).",
                            nullptr, repeats)
                         .arg(second_.name);
    }
    const Index stamps = plan_.time.value_or(ColumnPair()).first;
    const std::vector<double> own = observedValues(rows::stampsOf(first_, stamps).times);
    const auto atMidnight = [](double time) { return std::fmod(time, 86'400) == 0; };
    if (first_.columns[stamps].kind == ColumnKind::DateTime && std::ranges::all_of(own, atMidnight) &&
        !std::ranges::all_of(matching_.times, atMidnight) && plan_.clock == 0) {
        sentences
            << Tr::tr("%1 has no time of day, so each row reads the log up to the midnight that begins its "
                      "day. For that day's own mean, give a window of 1d and a clock that is 1d ahead.")
                   .arg(quoted(first_.columns[stamps].name));
    }
    sentences << heldReadings();
    std::set<Index> readings;
    std::ranges::for_each(matching_.spans,
                          [&](Span span) { readings.insert(span.size() > 0 ? span.end : -1); });
    if (plan_.takesLastReading() && matching_.matched() > 3 * std::ssize(readings)) {
        sentences << Tr::tr(
                         "%1 has far fewer readings than %2 has rows, so each reading is repeated in the "
                         "rows that follow it. That is suitable if its columns are possible causes. To use "
                         "one of them as the response, open that file first and join the other file to it.")
                         .arg(second_.name, first_.name);
    }
    return sentences;
}

QStringList JoinSentences::warnings() const {
    QStringList sentences = plan_.time ? oddStamps() : QStringList(repeatedKeys());
    if (const Index missed = first_.rowCount() - matching_.matched(); missed > 0) {
        sentences.prepend(Tr::tr("%Ln {row has|rows have} no match in %1, and {gets|get} missing values in "
                                 "that file's columns.",
                                 nullptr, missed)
                              .arg(second_.name) +
                          u' ' + unmatchedRows().join(u' '));
    }
    sentences.removeAll(QString());
    return sentences;
}

QString JoinSentences::periods() const {
    const ColumnPair time = plan_.time.value_or(ColumnPair());
    return (periodOf(first_, time.first, rows::stampsOf(first_, time.first).times) + u' ' +
            periodOf(second_, time.second, matching_.times))
        .trimmed();
}

QString JoinSentences::noMatch() const {
    QStringList sentences{
        Tr::tr("No row of %1 has a match in %2 on %3.").arg(first_.name, second_.name, keyNames())};
    const auto unknown = std::ranges::find(matching_.misses, Miss::UnknownKey);
    if (!plan_.keys.empty() && unknown != matching_.misses.end() && !matching_.order.empty()) {
        sentences << Tr::tr("The first has keys such as %1, and the second such as %2.")
                         .arg(keyOfRow(first_, &ColumnPair::first, unknown - matching_.misses.begin()),
                              keyOfRow(second_, &ColumnPair::second, matching_.order.front()));
    } else {
        sentences << unmatchedRows();
    }
    if (plan_.time) {
        sentences << clockSentences();
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

}  // namespace covaria::prepare
