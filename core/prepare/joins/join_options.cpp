#include "core/prepare/joins/join_options.h"

#include "core/data/column_lists.h"
#include "core/data/labels.h"
#include "core/rows/sampling.h"
#include "core/rows/timeline.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

std::vector<OptionSpec::Choice> statisticChoices() {
    const QStringList labels{Tr::tr("Mean"),          Tr::tr("Least"),   Tr::tr("Greatest"), Tr::tr("Spread"),
                             Tr::tr("First"),         Tr::tr("Last"),    Tr::tr("Sum"),      Tr::tr("Slope"),
                             Tr::tr("Count of rows"), Tr::tr("Duration")};
    std::vector<OptionSpec::Choice> choices;
    for (const QString& label : labels) {
        choices.push_back({statisticKey(static_cast<Statistic>(choices.size())), label});
    }
    return choices;
}

/// A name may itself hold the sign.
std::optional<ColumnPair> pairNamed(const Table& first, const Table& second, const QString& entry) {
    for (Index cut = -1; cut < entry.size(); ++cut) {
        if (cut < 0 || entry[cut] == u'=') {
            const std::optional<Index> one = first.find(cut < 0 ? entry : entry.first(cut).trimmed());
            const std::optional<Index> other = second.find(entry.sliced(cut + 1).trimmed());
            if (one && other) {
                return ColumnPair{*one, *other};
            }
        }
    }
    return std::nullopt;
}

std::optional<double> lengthOf(const Settings& settings, const QString& key, double secondsInUnit,
                               bool ofDates) {
    if (!settings.has(key)) {
        return std::nullopt;
    }
    const std::optional<rows::TypedTime> typed = rows::readTypedTime(settings.text(key));
    const auto refusal = [&](const QString& advice) {
        return usageError(
            Tr::tr("%1 (--%2) cannot be %3.").arg(settings.spec(key).label, key, quoted(settings.text(key))) +
            u' ' + advice);
    };
    if (!typed || (ofDates && typed->number != 0 && std::isnan(typed->seconds))) {
        throw refusal(Tr::tr("Give a time such as 90min or 2h."));
    }
    if (!std::isnan(typed->seconds) && std::isnan(secondsInUnit)) {
        throw refusal(Tr::tr("The time stamps have no known unit, so give a plain number in the same unit as "
                             "the time stamps."));
    }
    if (key != "clock" && (typed->number < 0 || (key == "window" && typed->number == 0))) {
        throw refusal(Tr::tr("It must be positive, since a join never takes a later reading."));
    }
    return std::isnan(typed->seconds) ? typed->number : typed->number * typed->seconds / secondsInUnit;
}

bool tellsDates(const Table& table, Index column) {
    return table.columns[column].kind == ColumnKind::DateTime &&
           (!table.columns[column].timeOnly || rows::stampsOf(table, column).columns.size() > 1);
}

void checkStamps(const Table& first, const Table& second, ColumnPair pair) {
    const Column& one = first.columns[pair.first];
    const Column& other = second.columns[pair.second];
    for (const auto& [table, column] : {std::pair(&first, &one), {&second, &other}}) {
        if (column->kind != ColumnKind::DateTime && column->kind != ColumnKind::Numeric) {
            throw dataError(Tr::tr("%1 of %2 holds neither dates nor numbers, so it cannot tell the time.")
                                .arg(quoted(column->name), table->name));
        }
    }
    const double ratio = rows::secondsInStamps(one) / rows::secondsInStamps(other);
    if (one.kind != other.kind || tellsDates(first, pair.first) != tellsDates(second, pair.second) ||
        (!std::isnan(ratio) && ratio != 1)) {
        throw dataError(
            Tr::tr("%1 of %2 and %3 of %4 do not count time in the same way. Both must be dates, or "
                   "times of day, or numbers in one unit. If one holds dates written as numbers, read it as "
                   "a date (--type or --join-type).")
                .arg(quoted(one.name), first.name, quoted(other.name), second.name));
    }
}

void checkKey(const Table& table, const Column& key) {
    requireDistinctLabels(key);
    // A spreadsheet keeps 15 digits of a number.
    if (key.kind == ColumnKind::Numeric &&
        std::ranges::any_of(key.values, [](double value) { return std::abs(value) >= 1e15; })) {
        throw dataError(
            Tr::tr("%1 of %2 has too many digits to be told apart as numbers, and a spreadsheet may have cut "
                   "them off. Export it again, and read it as text in both files (--type and --join-type).")
                .arg(quoted(key.name), table.name));
    }
}

/// Takes the pair that tells the time out of the keys.
std::optional<ColumnPair> takeTime(const Table& first, const Table& second, const Settings& settings,
                                   std::vector<ColumnPair>& keys) {
    const QStringList own = keysOfTimeJoins();
    const auto given =
        std::ranges::find_if(own, [&](const QString& key) { return settings.given().contains(key); });
    if (settings.text("by") == "key") {
        if (given != own.end()) {
            throw usageError(
                Tr::tr("This join setting (--%1) only applies when the files are joined by time (--%2 %3).")
                    .arg(*given, "by", "time"));
        }
        return std::nullopt;
    }
    auto pair = std::ranges::find_if(keys, [&](ColumnPair key) {
        return first.columns[key.first].kind == ColumnKind::DateTime ||
               second.columns[key.second].kind == ColumnKind::DateTime;
    });
    const bool counted = rows::guessStamps(second, {}) == keys.back().second;
    if (pair == keys.end() && given == own.end() && settings.text("by") != "time" && !counted) {
        return std::nullopt;
    }
    const ColumnPair time = pair == keys.end() ? keys.back() : *pair;
    checkStamps(first, second, time);
    // The date and the time of day may both have been named.
    const Indices halves = rows::stampsOf(first, time.first).columns;
    std::erase_if(keys, [&](ColumnPair key) { return std::ranges::count(halves, key.first) > 0; });
    return time;
}

}  // namespace

QString statisticKey(Statistic statistic) {
    static const QStringList keys{"mean", "least", "greatest", "spread", "first",
                                  "last", "sum",   "slope",    "count",  "duration"};
    return keys[static_cast<int>(statistic)];
}

QStringList keysOfTimeJoins() {
    return {"window", "from", "offset", "max-age", "clock", "keep-stops"};
}

OptionSpecs joinOptionSpecs() {
    OptionSpec summaries = OptionSpec::several(
        "summaries", Tr::tr("Summaries"),
        Tr::tr("How to summarise the rows that belong to one key or one time window. If automatic, their "
               "mean is used, and for a batch trace also their count and duration."),
        statisticChoices(), {});
    summaries.initial = {};
    return {
        OptionSpec::texts(
            "on", Tr::tr("Matched on"),
            Tr::tr("The key or time column on which the two files are matched, written “batch”, or “A=B” if "
                   "its names differ. If automatic, Covaria proposes one.")),
        OptionSpec::text("window", Tr::tr("Window"),
                         Tr::tr("Summarises the readings over this length of time, such as 2h, up to and "
                                "including each row's time stamp. Without a window, each row takes the most "
                                "recent earlier reading, and Analyse looks for delays in the log."))
            .asOptional(),
        OptionSpec::text("from", Tr::tr("Start column"),
                         Tr::tr("Summarises the readings from the time in this column to the time on which "
                                "the files are matched."))
            .asOptional(),
        OptionSpec::text("offset", Tr::tr("Offset"),
                         Tr::tr("Reads the log this much earlier, for example when the product takes 30min "
                                "to reach the place where it is sampled."))
            .asOptional(),
        summaries,
        OptionSpec::text(
            "phases", Tr::tr("Phases"),
            Tr::tr("Also summarises each phase of a batch's trace. Name the column that identifies the "
                   "phase. Without such a column, the batches are aligned by the shape of their traces."),
            {{"auto", Tr::tr("From the data")},
             {"aligned", Tr::tr("By aligning the batches")},
             {"thirds", Tr::tr("Three equal parts")},
             {"none", Tr::tr("No phases")}}),
        OptionSpec::text("only", Tr::tr("Only rows where"),
                         Tr::tr("A formula that the second file's rows must meet, such as “Speed > 0” to "
                                "leave idle time out of a batch's trace."))
            .asOptional(),
        OptionSpec::choice("by", Tr::tr("Join by"),
                           Tr::tr("If automatic, time stamps are matched by time, and any other key must be "
                                  "equal in both files."),
                           {{"auto", Tr::tr("Automatic")}, {"key", Tr::tr("Key")}, {"time", Tr::tr("Time")}})
            .asAdvanced(),
        OptionSpec::text(
            "max-age", Tr::tr("Oldest reading"),
            Tr::tr("If the most recent reading is older than this, the row gets a missing value. If "
                   "automatic, the limit is about five sampling intervals of that column."))
            .asAdvanced(),
        OptionSpec::text(
            "clock", Tr::tr("Clock ahead by"),
            Tr::tr("How far the second file's clock is ahead of the first's, such as 1h or -2h."))
            .asOptional()
            .asAdvanced(),
        OptionSpec::flag(
            "keep-stops", Tr::tr("Keep the stops"),
            Tr::tr("Includes the readings taken while the plant was stopped in the summaries of a window."))
            .asAdvanced(),
        OptionSpec::texts("phase-profile", Tr::tr("Profile of the phases"),
                          Tr::tr("The usual level of each column in each aligned phase. It is learned once, "
                                 "and kept so that later files get the same phases."))
            .asFreeText()
            .asAdvanced(),
        OptionSpec::columns(
            "take", Tr::tr("Only these columns"),
            Tr::tr("The columns to take from the second file. If you choose none, all are taken."))
            .asAdvanced()};
}

std::vector<ColumnPair> pairsNamed(const Table& first, const Table& second, const QStringList& entries) {
    std::vector<ColumnPair> pairs;
    const auto isPair = [&](const QString& text) { return pairNamed(first, second, text).has_value(); };
    for (const QString& entry : entries) {
        for (const QString& name : splitNames(entry, ",", isPair)) {
            const std::optional<ColumnPair> pair = pairNamed(first, second, name);
            pairs.push_back(pair ? *pair
                                 : ColumnPair{first.indexOf(name.section(u'=', 0, 0)),
                                              second.indexOf(name.section(u'=', -1))});
        }
    }
    return pairs;
}

QStringList namesOfPairs(const Table& first, const Table& second, const std::vector<ColumnPair>& pairs) {
    return mapped<QList>(pairs, [&](ColumnPair pair) -> QString {
        const QString& one = first.columns[pair.first].name;
        const QString& other = second.columns[pair.second].name;
        return one == other ? one : one + u'=' + other;
    });
}

JoinPlan::JoinPlan(const Table& first, const Table& second, const Settings& settings)
    : keys(pairsNamed(first, second, settings.list("on"))) {
    if (keys.empty()) {
        throw usageError(Tr::tr("Name the column that the two files have in common (--on)."));
    }
    time = takeTime(first, second, settings, keys);
    for (const ColumnPair key : keys) {
        checkKey(first, first.columns[key.first]);
        checkKey(second, second.columns[key.second]);
    }
    if (time) {
        const Column& stamps = second.columns[time->second];
        secondsInUnit = rows::secondsInStamps(stamps);
        const auto length = [&](const char* key) {
            return lengthOf(settings, key, secondsInUnit, stamps.kind == ColumnKind::DateTime);
        };
        window = length("window");
        maxAge = length("max-age");
        offset = length("offset").value_or(0);
        clock = length("clock").value_or(0);
        if (settings.has("from")) {
            start = first.indexOf(settings.text("from"));
            checkStamps(first, second, {*start, time->second});
        }
    }
    if (static_cast<int>(window.has_value()) + static_cast<int>(start.has_value()) +
            static_cast<int>(maxAge.has_value()) >
        1) {
        throw usageError(Tr::tr("Give only one of a window (--window), a start column (--from) and an oldest "
                                "reading (--max-age)."));
    }
    for (const QString& key : settings.list("summaries")) {
        statistics.push_back(static_cast<Statistic>(settings.position("summaries", key)));
    }
    if (takesLastReading() && !statistics.empty()) {
        throw usageError(
            Tr::tr("In a join by time, summaries need a window (--window) or a start column (--from)."));
    }
    if (takesLastReading() && settings.has("phases") && settings.text("phases") != "none") {
        throw usageError(
            Tr::tr("In a join by time, phases need a window (--window) or a start column (--from)."));
    }
    skipsStops = time && !takesLastReading() && !settings.flag("keep-stops");
    std::ranges::copy(columnsNamed(second, settings.list("take")), std::back_inserter(taken));
}

QString JoinPlan::lengthText(double length) const {
    return std::isnan(secondsInUnit) ? formatNumber(length) : formatDuration(length * secondsInUnit);
}

}  // namespace covaria::prepare
