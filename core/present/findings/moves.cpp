#include "core/present/findings/moves.h"

#include "core/base/statistics.h"
#include "core/data/outcome_words.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/study/specifications.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <set>

namespace covaria::present {
namespace {

/// No move is proposed into the rarest values at either end, of which the data say little.
constexpr double shareAtEachEnd = 0.05;
/// A move along a curve stops once it has brought this share of all that the curve offers.
constexpr double shareOfGainWorthHaving = 0.9;

/// Which way the response should go: -1 for down, 1 for up, and 0 if nothing tells.
int wantedDirection(const Verdicts& verdicts) {
    const study::AnalysisRequest& request = verdicts.data.request;
    const Response& response = verdicts.response;
    const double mean = verdicts.data.design.y.mean();
    if (response.isBinary()) {
        return isDefect(response.classes.value(1), response.classes.value(0), mean) ? -1 : 1;
    }
    const capability::Limits limits = study::specificationOf(response.name, request.settings.list("spec"));
    if (!limits.given()) {
        return 0;
    }
    return limits.upper - mean < mean - limits.lower ? -1 : 1;
}

/// The measured values of a column of numbers.
struct Range {
    Range(const Verdicts& verdicts, Index term) {
        const std::vector<double> values =
            observedValues(elementsAt(verdicts.columnOf(term).values, verdicts.data.design.rows));
        low = quantile(values, shareAtEachEnd);
        median = quantile(values, 0.5);
        high = quantile(values, 1 - shareAtEachEnd);
    }

    double low = 0;
    double median = 0;
    double high = 0;
};

double heightAt(const drivers::EffectCurve& curve, double value) {
    const Index next = std::ranges::lower_bound(curve.at, value) - curve.at.begin();
    if (next == 0 || next == std::ssize(curve.at)) {
        return (next == 0 ? curve.heights.front() : curve.heights.back()).value;
    }
    return std::lerp(curve.heights[next - 1].value, curve.heights[next].value,
                     (value - curve.at[next - 1]) / (curve.at[next] - curve.at[next - 1]));
}

/// A plant holds a setting only so closely, and a narrow notch in a fitted curve is seldom real.
double meanHeightAround(const drivers::EffectCurve& curve, double value, double step) {
    constexpr std::array offsets{-0.25, -0.125, 0.0, 0.125, 0.25};
    return summarize(mapped(offsets, [&](double offset) { return heightAt(curve, value + offset * step); }))
        .mean;
}

class Adviser {
public:
    Adviser(const Verdicts& verdicts, int direction) : verdicts_(verdicts), direction_(direction) {}

    /// A sentence in the imperative; empty if the data show no safe move.
    QString moveOf(Index term) const {
        const drivers::TermVerdict& verdict = verdicts_[term];
        if (verdicts_.isCategory(term) && verdict.comparison.othersDiffer) {
            const auto [lowest, highest] = verdicts_.extremeLevels(term);
            return Tr::tr("Use the level %2 of %1, or copy what it does, rather than %3.")
                .arg(verdicts_.name(term), direction_ < 0 ? lowest : highest,
                     direction_ < 0 ? highest : lowest);
        }
        if (verdicts_.about(term).kind == study::Subject::Kind::Amount && !verdict.curve.at.empty()) {
            return alongCurve(term);
        }
        if (!verdicts_.hasDirection(term)) {
            return {};
        }
        const bool more = verdict.effect.value * direction_ > 0;
        if (verdicts_.isFlag(term)) {
            return (more ? Tr::tr("Prefer the level %2 of %1.") : Tr::tr("Avoid the level %2 of %1."))
                .arg(verdicts_.sourceName(term), quoted(verdicts_.about(term).levels.last()));
        }
        return alongLine(term, more);
    }

private:
    QString valueText(Index term, double value) const {
        return withUnit(formatRounded(value, verdicts_.stepOf(term)), verdicts_.columnOf(term).unit);
    }

    QString moveText(Index term, double from, double to, double gain) const {
        return (to > from ? Tr::tr("Raise %1 from its usual %2 to %3 (%4).")
                          : Tr::tr("Lower %1 from its usual %2 to %3 (%4)."))
            .arg(verdicts_.name(term), valueText(term, from), valueText(term, to),
                 (direction_ < 0 ? Tr::tr("expect a fall of about %1") : Tr::tr("expect a rise of about %1"))
                     .arg(amountOf(verdicts_, gain)));
    }

    QString holdText(Index term, double value, bool above) const {
        return (above ? Tr::tr("Do not let %1 fall below about %2.")
                      : Tr::tr("Do not let %1 rise above about %2."))
            .arg(verdicts_.name(term), valueText(term, value));
    }

    /// A rate cannot fall by more than it is, whatever the slope says.
    bool isPossible(double gain) const {
        const double rate = verdicts_.data.design.y.mean();
        return !verdicts_.response.isBinary() || gain < (direction_ < 0 ? rate : 1 - rate);
    }

    QString alongLine(Index term, bool more) const {
        const Range range(verdicts_, term);
        const double step = verdicts_.stepOf(term);
        const double to = std::clamp(range.median + (more ? step : -step), range.low, range.high);
        const double gain =
            std::abs(verdicts_[term].effect.value * (to - range.median)) / verdicts_.result.deviations[term];
        return valueText(term, to) == valueText(term, range.median) || !isPossible(gain)
                   ? holdText(term, range.median, more)
                   : moveText(term, range.median, to, gain);
    }

    QString alongCurve(Index term) const {
        const drivers::EffectCurve& curve = verdicts_[term].curve;
        const Range range(verdicts_, term);
        const double step = verdicts_.stepOf(term);
        const auto gainAt = [&](double value) {
            return direction_ *
                   (meanHeightAround(curve, value, step) - meanHeightAround(curve, range.median, step));
        };
        // What the usual value already achieves, the rows far from it lose.
        const double worst = std::ranges::min(curve.at, {}, gainAt);
        const double leastGain = std::max(-(1 - shareOfGainWorthHaving) * gainAt(worst),
                                          verdicts_.result.test.thresholds.minimumRelevantEffect / 2);
        // One step is tried first. A threshold may lie further away.
        for (const double reach : {step, infinity}) {
            const std::vector<double> within = mapped(curve.at, [&](double value) {
                return std::clamp(value, std::max(range.low, range.median - reach),
                                  std::min(range.high, range.median + reach));
            });
            if (const double most = gainAt(std::ranges::max(within, {}, gainAt)); most > leastGain) {
                const double to = std::ranges::min(within, {}, [&](double value) {
                    return std::pair(gainAt(value) < shareOfGainWorthHaving * most,
                                     std::abs(value - range.median));
                });
                return moveText(term, range.median, to, gainAt(to));
            }
        }
        const auto isSafe = [&](double value) {
            return gainAt(value) >= (1 - shareOfGainWorthHaving) * gainAt(worst);
        };
        const std::vector<double> safe = without(curve.at, std::not_fn(isSafe));
        return safe.empty() || safe.size() == curve.at.size() ? QString()
                                                              : keepWithin(term, safe.front(), safe.back());
    }

    /// The curve holds the other columns still, which the plant may never do. So a limit is only given if the
    /// measured rows beyond it were worse too.
    QString keepWithin(Index term, double low, double high) const {
        const Design& design = verdicts_.data.design;
        const std::vector<double> x = elementsAt(verdicts_.columnOf(term).values, design.rows);
        const auto meanWhere = [&](const auto& holds) {
            return direction_ * summarize(toStdVector(design.y(indicesWhere(
                                              design.y.size(), [&](Index row) { return holds(x[row]); }))))
                                    .mean;
        };
        const double inside = meanWhere([&](double value) { return low <= value && value <= high; });
        const std::vector<double>& at = verdicts_[term].curve.at;
        const bool hasLow = low > at.front() && meanWhere([&](double value) { return value < low; }) < inside;
        const bool hasHigh =
            high < at.back() && meanWhere([&](double value) { return value > high; }) < inside;
        if (hasLow && hasHigh) {
            return Tr::tr("Keep %1 between about %2 and %3.")
                .arg(verdicts_.name(term), valueText(term, low), valueText(term, high));
        }
        return hasLow || hasHigh ? holdText(term, hasLow ? low : high, hasLow) : QString();
    }

    const Verdicts& verdicts_;
    int direction_;
};

QStringList movesOf(const Verdicts& verdicts, const Indices& levers, int direction, MoveLayout layout) {
    const Adviser adviser(verdicts, direction);
    QStringList moves = mapped<QList>(levers, [&](Index term) { return adviser.moveOf(term); });
    moves.removeAll(QString());
    if (moves.isEmpty()) {
        return {};
    }
    const QString aim =
        (direction < 0 ? Tr::tr("To lower %1:") : Tr::tr("To raise %1:")).arg(responseAsObject(verdicts));
    if (layout == MoveLayout::Paragraph) {
        return {aim + u' ' + moves.join(u' ')};
    }
    return QStringList(aim) + mapped<QList>(moves, [](const QString& move) { return QString("•  " + move); });
}

}  // namespace

Levers::Levers(const Verdicts& verdicts) {
    movable = mapped(mainOnes(verdicts.drivers), [&](Index driver) {
        const auto path = std::ranges::find_if(verdicts.result.paths, [&](const roles::Path& one) {
            return one.to == driver && verdicts.markOf(one.from) == ProcessRole::Setting &&
                   verdicts[one.from].reason == drivers::Reason::Upstream;
        });
        return path == verdicts.result.paths.end() ? driver : path->from;
    });
    std::set<Index> seen;
    std::erase_if(movable, [&](Index j) { return !seen.insert(j).second; });
    given = without(movable, [&](Index j) { return verdicts.markOf(j) != ProcessRole::Beforehand; });
    std::erase_if(movable, [&](Index j) { return verdicts.markOf(j) == ProcessRole::Beforehand; });
    std::ranges::stable_partition(movable,
                                  [&](Index j) { return verdicts.markOf(j) == ProcessRole::Setting; });
}

QStringList whatToChange(const Verdicts& verdicts, const study::Cautions& cautions, Index most,
                         MoveLayout layout) {
    if (verdicts.drivers.empty()) {
        return {verdicts.result.spreadDrivers.empty()
                    ? Tr::tr("Change nothing yet. These data do not show that any setting would help.")
                    : Tr::tr("These data do not show that any setting would move the mean. Only the scatter "
                             "may be reduced.")};
    }
    const Levers levers(verdicts);
    const Indices tangled = without(levers.movable, [&](Index j) {
        return std::ranges::count(cautions.cancelling, j) + std::ranges::count(cautions.responseCopies, j) ==
               0;
    });
    Indices plain = without(levers.movable, [&](Index j) {
        return std::ranges::count(tangled, j) > 0 || verdicts.derived(j) != nullptr || verdicts.isLot(j) ||
               verdicts.about(j).term == verdicts.result.gradeTerm;
    });
    const int wanted = wantedDirection(verdicts);
    std::erase_if(plain, [&](Index j) { return Adviser(verdicts, wanted > 0 ? 1 : -1).moveOf(j).isEmpty(); });
    plain.resize(std::min(most, std::ssize(plain)));

    QStringList sentences = movesOf(verdicts, plain, wanted > 0 ? 1 : -1, layout);
    if (wanted == 0 && !plain.empty()) {
        const bool straight =
            std::ranges::all_of(plain, [&](Index j) { return verdicts[j].curve.at.empty(); });
        sentences << (straight ? QStringList(Tr::tr("To raise it instead, do the opposite."))
                               : movesOf(verdicts, plain, 1, layout));
    }
    QStringList limits;
    if (const Indices unmarked =
            without(plain, [&](Index j) { return verdicts.markOf(j) == ProcessRole::Setting; });
        !unmarked.empty()) {
        limits << Tr::tr(
            "This holds only for a column that the plant can set. If it is just a reading, look for "
            "the setting that moves it.");
    }
    if (!tangled.empty()) {
        limits
            << Tr::tr(
                   "Do not change %1 on this evidence: {it is|they are} too closely tied to other columns, "
                   "or to the response itself.",
                   nullptr, std::ssize(tangled))
                   .arg(verdicts.names(tangled, 3));
    }
    if (!levers.given.empty()) {
        limits
            << Tr::tr(
                   "%1 cannot be set. Keep {it|them} steadier, or make up for {it|them} with the settings.",
                   nullptr, std::ssize(levers.given))
                   .arg(verdicts.names(levers.given, 3));
    }
    if (plain.empty()) {
        limits.prepend(Tr::tr("These data do not point to a simple change of one setting."));
    }
    sentences << limits.join(u' ');
    sentences.removeAll(QString());
    return sentences;
}

}  // namespace covaria::present
