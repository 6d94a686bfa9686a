#include "core/prepare/joins/phases.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/prepare/joins/phase_profile.h"
#include "core/rows/readings.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QRegularExpression>

#include <set>

namespace covaria::prepare {
namespace {

using Segments = std::vector<Traces::Segment>;

constexpr std::size_t mostNamedPhases = 20;

/// A step of a recipe may be repeated, but a column that changes more often for each of its values is a
/// reading.
constexpr double mostRunsPerPhase = 3;

/// Of the batches. A rarer phase would be a gap in most rows.
constexpr double leastShareWithPhase = 0.5;

/// Unless the user asks, phases need so many readings in the typical batch, and alignment so many batches.
constexpr double fewestReadingsForPhases = 12;
constexpr Index fewestBatchesToAlign = 10;

/// The profile is learned from so many batches, each at so many readings.
constexpr Index batchesForProfile = 60;
constexpr Index readingsForProfile = 120;

/// The levels of a column as phases.
class NamedPhases {
public:
    NamedPhases(const Column& column, const Matching& matching) : column_(column), matching_(matching) {
        // For each value, how far into each batch it first comes.
        std::map<double, std::vector<double>> onsets;
        for (const Span span : matching.spans) {
            std::set<double> seen;
            for (Index place = span.begin; place < span.end && onsets.size() <= mostValues; ++place) {
                const double value = valueAt(place);
                if (!std::isnan(value) && (place == span.begin || value != valueAt(place - 1))) {
                    ++runs_;
                    if (seen.insert(value).second) {
                        onsets[value].push_back(static_cast<double>(place - span.begin) /
                                                static_cast<double>(span.size()));
                        ++visits_;
                    }
                }
            }
        }
        for (const auto& [value, own] : onsets) {
            if (static_cast<double>(own.size()) >=
                    leastShareWithPhase * static_cast<double>(matching.matched()) &&
                onsets.size() <= mostValues) {
                values_.push_back(value);
            }
        }
        std::ranges::stable_sort(values_, {}, [&](double value) { return summarize(onsets[value]).mean; });
    }

    bool isUsable() const { return values_.size() >= 2 && values_.size() <= mostNamedPhases; }
    bool comeInTurn() const {
        return isUsable() && runs_ <= mostRunsPerPhase * visits_ &&
               visits_ >= 2 * static_cast<double>(matching_.matched());
    }

    QStringList names() const {
        return mapped<QList>(values_, [this](double value) -> QString {
            const QString text = column_.withValues({value}).text(0);
            return column_.kind == ColumnKind::Text ? text : column_.name + u' ' + text;
        });
    }

    Segments segmentsOf(Span span) const {
        Segments segments;
        for (Index place = span.begin; place < span.end; ++place) {
            const Index phase = std::ranges::find(values_, valueAt(place)) - values_.begin();
            // Some logs name a phase only in its first row.
            if (!segments.empty() && segments.back().end == place &&
                (segments.back().phase == phase || std::isnan(valueAt(place)))) {
                ++segments.back().end;
            } else if (phase < std::ssize(values_)) {
                segments.push_back({phase, place, place + 1});
            }
        }
        return segments;
    }

private:
    static constexpr std::size_t mostValues = 5 * mostNamedPhases;

    double valueAt(Index place) const { return column_.values[matching_.order[place]]; }

    const Column& column_;
    const Matching& matching_;
    std::vector<double> values_;
    double runs_ = 0;
    double visits_ = 0;
};

std::optional<Index> guessPhaseColumn(const Table& second, const Matching& matching) {
    static const QRegularExpression words("phase|step|stage|state|operation|[eé]tape",
                                          QRegularExpression::CaseInsensitiveOption);
    const auto isNamedSo = [&](Index j) { return second.columns[j].name.contains(words); };
    Indices columns = rows::inOrderOfName(second, firstIndices(second.columnCount()));
    std::ranges::stable_partition(columns, isNamedSo);
    const auto found = std::ranges::find_if(columns, [&](Index j) {
        return (isNamedSo(j) || second.columns[j].kind == ColumnKind::Text) &&
               NamedPhases(second.columns[j], matching).comeInTurn();
    });
    return found == columns.end() ? std::nullopt : std::optional(*found);
}

/// A profile in the tags' own units.
struct Alignment {
    Indices tags;
    Vector deviations;
    Matrix profile;

    Matrix traceOf(const Table& second, const Indices& rows) const {
        Matrix trace(std::ssize(tags), std::ssize(rows));
        for (Index k = 0; k < trace.rows(); ++k) {
            const std::vector<double> values = rows::valuesAt(second.columns[tags[k]], rows);
            const double mean = summarize(values).mean;
            for (Index t = 0; t < trace.cols(); ++t) {
                trace(k, t) = std::isnan(values[t])
                                  ? 0
                                  : std::clamp((values[t] - mean) / deviations[k], -widest, widest);
            }
        }
        return trace;
    }

    /// In deviations, so that no spike gets a phase of its own.
    static constexpr double widest = 4;
};

Indices rowsOfSpan(const Matching& matching, Span span) {
    return {matching.order.begin() + span.begin, matching.order.begin() + span.end};
}

/// A line for each tag, such as "temp = 12.5: -1.2 0.4 1.9": its deviation, and its levels.
QStringList learnAlignment(const Table& second, const Indices& tags, const Matching& matching,
                           const RunContext& context) {
    const std::vector<Span> spans =
        without(matching.spans, [](Span span) { return span.size() < mostAlignedPhases; });
    const std::vector<Indices> samples =
        mapped(spreadRows(std::ssize(spans), batchesForProfile), [&](Index batch) {
            return elementsAt(rowsOfSpan(matching, spans[batch]),
                              spreadRows(spans[batch].size(), readingsForProfile));
        });
    Alignment alignment;
    std::vector<double> deviations;
    for (const Index tag : rows::inOrderOfName(second, tags)) {
        const std::vector<double> own = observedValues(mapped(samples, [&](const Indices& rows) {
            return summarize(rows::valuesAt(second.columns[tag], rows)).deviation;
        }));
        if (const double deviation = own.empty() ? 0 : quantile(own, 0.5); deviation > 1e-100) {
            alignment.tags.push_back(tag);
            deviations.push_back(deviation);
        }
    }
    if (deviations.empty()) {
        return {};
    }
    alignment.deviations = Eigen::Map<const Vector>(deviations.data(), std::ssize(deviations));
    const auto sampledTraces = [&] {
        return mapped(samples, [&](const Indices& rows) { return alignment.traceOf(second, rows); });
    };
    const Indices kept = tagsWithCourse(sampledTraces());
    alignment = {elementsAt(alignment.tags, kept), alignment.deviations(kept)};
    const Matrix profile = kept.empty() ? Matrix() : learnProfile(sampledTraces(), context);
    const auto text = [](double value) { return QString::number(value, 'g', 3); };
    return mapped<QList>(firstIndices(profile.rows()), [&](Index k) -> QString {
        return second.columns[alignment.tags[k]].name + " = " + text(alignment.deviations[k]) + ": " +
               mapped<QList>(toStdVector(profile.row(k)), text).join(u' ');
    });
}

Alignment readAlignment(const Table& second, const QStringList& lines) {
    Alignment alignment{.deviations = Vector(lines.size())};
    for (const QString& line : lines) {
        const std::vector<double> numbers =
            mapped(line.section(u'=', -1).replace(u':', u' ').split(u' ', Qt::SkipEmptyParts),
                   [](const QString& text) { return ordinaryNumber(text).value_or(missingValue); });
        const Index count = std::ssize(numbers) - 1;
        const Index k = std::ssize(alignment.tags);
        if (count < 2 || count > mostAlignedPhases || (k > 0 && count != alignment.profile.cols()) ||
            !(numbers[0] > 0) || observedValues(numbers).size() < numbers.size()) {
            throw usageError(Tr::tr("The profile of the phases (--phase-profile) cannot hold %1. Leave it "
                                    "out to have it learned again.")
                                 .arg(quoted(line)));
        }
        alignment.tags.push_back(second.indexOf(line.section(u'=', 0, -2).trimmed()));
        alignment.deviations[k] = numbers[0];
        alignment.profile.conservativeResize(lines.size(), count);
        alignment.profile.row(k) = Eigen::Map<const Vector>(numbers.data() + 1, count);
    }
    return alignment;
}

/// Without a profile, each trace is cut into equal parts.
Segments alignedSegments(const Table& second, const Matching& matching, const Alignment& alignment,
                         Index count, Span span) {
    if (span.size() < count) {
        return {};
    }
    const Indices ends =
        alignment.tags.empty()
            ? mapped(firstIndices(count), [&](Index k) { return (k + 1) * span.size() / count; })
            : alignToProfile(alignment.traceOf(second, rowsOfSpan(matching, span)), alignment.profile);
    return mapped(firstIndices(count), [&](Index k) {
        return Traces::Segment{k, span.begin + (k > 0 ? ends[k - 1] : 0), span.begin + ends[k]};
    });
}

void settlePhases(const Table& second, const Indices& tags, const Matching& matching, Settings& settings,
                  const RunContext& context) {
    if (settings.text("phases") == "auto") {
        const std::vector<double> lengths =
            without(mapped(matching.spans, [](Span span) { return static_cast<double>(span.size()); }),
                    [](double length) { return length == 0; });
        const bool isLong = quantile(lengths, 0.5) >= fewestReadingsForPhases && !tags.empty();
        const std::optional<Index> column = isLong ? guessPhaseColumn(second, matching) : std::nullopt;
        const QVariant otherwise =
            isLong && matching.matched() >= fewestBatchesToAlign ? QVariant("aligned") : QVariant();
        settings.set("phases", column ? QVariant(second.columns[*column].name) : otherwise);
    }
    if (settings.text("phases") == "aligned" && settings.list("phase-profile").isEmpty()) {
        const QStringList lines = learnAlignment(second, tags, matching, context);
        settings.set(lines.isEmpty() ? "phases" : "phase-profile",
                     lines.isEmpty() ? QVariant("thirds") : QVariant(lines));
    }
}

}  // namespace

Traces tracesOf(const Table& first, std::shared_ptr<const Table> second, const Indices& tags,
                const Matching& matching, Settings& settings, const RunContext& context) {
    settlePhases(*second, tags, matching, settings, context);
    Traces traces{std::move(second), matching.order};
    const Table& table = *traces.table;
    std::function<Segments(Span)> segmentsOf = [](Span span) { return Segments{{0, span.begin, span.end}}; };
    if (const QString way = settings.text("phases"); way == "aligned" || way == "thirds") {
        const Alignment alignment =
            way == "aligned" ? readAlignment(table, settings.list("phase-profile")) : Alignment();
        const Index count = way == "aligned" ? alignment.profile.cols() : 3;
        // Not translated, since formulas and saved models find columns by name.
        traces.phases =
            mapped<QList>(firstIndices(count), [](Index k) { return QString("phase %1").arg(k + 1); });
        segmentsOf = [&, alignment, count](Span span) {
            return alignedSegments(table, matching, alignment, count, span);
        };
    } else if (!way.isEmpty() && way != "none") {
        const NamedPhases named(table.columns[table.indexOf(way)], matching);
        if (!named.isUsable()) {
            throw dataError(Tr::tr("%1 cannot give the phases (--phases). That takes 2 to %2 values that "
                                   "each occur in most batches.")
                                .arg(quoted(way), formatCount(mostNamedPhases)));
        }
        traces.phases = named.names();
        segmentsOf = [named](Span span) { return named.segmentsOf(span); };
    }
    std::vector<Segments> all(matching.spans.size());
    parallelFor(std::ssize(all), [&](Index row) {
        context.throwIfCancelled();
        all[row] = matching.spans[row].size() > 0 ? segmentsOf(matching.spans[row]) : Segments();
    });
    for (Index row = 0; row < first.rowCount(); ++row) {
        traces.segments[first.sourceRows[row]] = std::move(all[row]);
    }
    return traces;
}

QString phasesSentence(const Traces& traces, const Settings& settings) {
    if (traces.phases.isEmpty()) {
        return {};
    }
    QString how = Tr::tr("%1 cuts each trace into the phases %2.")
                      .arg(quoted(settings.text("phases")), formatNames(traces.phases, 8));
    if (settings.text("phases") == "aligned") {
        how = Tr::tr("The traces were aligned by their shape, and cut into %Ln {phase|phases}.", nullptr,
                     traces.phases.size());
    } else if (settings.text("phases") == "thirds") {
        how = Tr::tr("Each trace was cut into three equal phases.");
    }
    return how + u' ' + Tr::tr("Each phase adds its means, its slopes and its length as columns (--phases).");
}

}  // namespace covaria::prepare
