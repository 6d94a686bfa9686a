#include "core/present/findings/delay_findings.h"

#include "core/base/moments.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <set>

namespace covaria::present {
namespace {

constexpr Index rowsOverlaid = 200;

QString delayText(const Verdicts& verdicts, const delays::Delay& delay) {
    return verdicts.data.past.sampling.text(delay.typical, delay.earliest, delay.latest);
}

XyPlot impulsePlot(const Verdicts& verdicts, Index term) {
    const delays::Timing& timing = verdicts.timing(term);
    const auto& [spans, effects, total] = timing.impulse;
    const SamplingInterval& sampling = verdicts.data.past.sampling;
    const auto [unit, scale] = sampling.unitFor(static_cast<double>(spans.back().to));
    Series series;
    for (Index k = 0; k < std::ssize(spans); ++k) {
        for (const Index step : std::set{spans[k].from, spans[k].to}) {
            series.x.push_back(scale * static_cast<double>(step));
            series.y.push_back(effects[k].value);
            series.lower.push_back(effects[k].lower());
            series.upper.push_back(effects[k].upper());
        }
    }
    return {Tr::tr("%1: effect by delay").arg(verdicts.label(term)),
            {Column{Tr::tr("Delay"), unit}.label()},
            {Column{Tr::tr("Effect"), verdicts.unitOfEffects()}.label()},
            {series, {{}, Hue::Grey, Stroke::Dashed, {0, series.x.back()}, {0, 0}}},
            {},
            {{scale * static_cast<double>(timing.delay.typical), {}}}};
}

/// Rows from the middle of the longest stretch. The choice owes nothing to how well the two agree there.
Indices rowsToOverlay(const std::vector<TimePoint>& timePoints) {
    const TimePoint longest = std::ranges::max(
        timePoints, {}, [](const TimePoint& timePoint) { return timePoint.latest - timePoint.earliest; });
    Indices rows = firstIndices(std::ssize(timePoints));
    std::erase_if(rows, [&](Index row) { return timePoints[row].earliest != longest.earliest; });
    const auto first = rows.begin() + std::max<Index>(std::ssize(rows) - rowsOverlaid, 0) / 2;
    return {first, first + std::min(rowsOverlaid, std::ssize(rows))};
}

XyPlot overlayPlot(const Verdicts& verdicts, Index term) {
    const study::PreparedData& data = verdicts.data;
    const std::vector<TimePoint>& timePoints = data.past.history.timePoints;
    const Indices rows = rowsToOverlay(timePoints);
    const auto stepsTo = [&](Index row) {
        return static_cast<double>(timePoints[row].slot - timePoints[rows[0]].slot);
    };
    const auto [unit, scale] = data.past.sampling.unitFor(stepsTo(rows.back()));
    const Vector y = data.design.y(rows);
    const Vector felt = verdicts.timing(term).felt(rows);
    const bool lowers = verdicts[term].effect.value < 0;
    const double stretch = columnScales(y).deviations[0] / std::max(columnScales(felt).deviations[0], 1e-100);
    Series response{data.design.response.name, Hue::Blue, Stroke::Solid, {}, toStdVector(y)};
    std::ranges::transform(rows, std::back_inserter(response.x),
                           [&](Index row) { return scale * stepsTo(row); });
    const QString& name = verdicts.label(term);
    const Series driver{(lowers ? Tr::tr("%1, rescaled and inverted") : Tr::tr("%1, rescaled")).arg(name),
                        Hue::Orange, Stroke::Dashed, response.x,
                        toStdVector(y.mean() + (lowers ? -stretch : stretch) * (felt.array() - felt.mean()))};
    const Index firstRow = data.request.table.sourceRows[data.design.rows[rows[0]]];
    const auto delay = static_cast<double>(verdicts.timing(term).delay.typical);
    return {delay > 0 ? Tr::tr("%1, shifted by %2").arg(name, data.past.sampling.text(delay)) : name,
            {Column{Tr::tr("Time from row %1").arg(formatCount(firstRow)), unit}.label()},
            {data.design.response.label()},
            {response, driver}};
}

}  // namespace

QString delaySentence(const Verdicts& verdicts, Index term) {
    const delays::Delay& delay = verdicts.timing(term).delay;
    if (delay.latest == 0) {
        return {};
    }
    if (delay.typical == 0) {
        return Tr::tr("%1 begins to act at once, and takes up to %2 to have its full effect.")
            .arg(verdicts.name(term), verdicts.data.past.sampling.text(static_cast<double>(delay.latest)));
    }
    const bool raises = verdicts[term].effect.value > 0;
    QString pattern =
        raises ? Tr::tr("%1 rises about %2 after %3 rises.") : Tr::tr("%1 rises about %2 after %3 falls.");
    if (verdicts[term].actsBothWays() || verdicts.isCategory(term)) {
        pattern = Tr::tr("%1 responds about %2 after %3 moves.");
    } else if (verdicts.isFlag(term)) {
        pattern = raises ? Tr::tr("%1 rises about %2 after a change to %3.")
                         : Tr::tr("%1 falls about %2 after a change to %3.");
    }
    return pattern.arg(verdicts.subject(), delayText(verdicts, delay), verdicts.name(term));
}

QString delaysHeadline(const Verdicts& verdicts) {
    QStringList sentences;
    Indices prompt;
    for (const Index term : mainOnes(verdicts.drivers)) {
        if (verdicts.timing(term).delay.latest > 0) {
            sentences << delaySentence(verdicts, term);
        } else if (!verdicts.derived(term)) {
            prompt.push_back(term);
        }
    }
    if (!sentences.isEmpty() && !prompt.empty()) {
        sentences << Tr::tr("%1 {acts|act} without a delay.", nullptr, std::ssize(prompt))
                         .arg(verdicts.names(prompt, 6));
    }
    return sentences.join(u' ');
}

QString transientSentence(const Verdicts& verdicts, Index term) {
    const delays::Delay& delay = verdicts.timing(term).delay;
    return delay.typical == 0
               ? Tr::tr("The response moves while %1 changes, and then returns to its earlier level, so "
                        "holding this column at a new value may change nothing. The output of a controller "
                        "also behaves like this.")
                     .arg(verdicts.name(term))
               : Tr::tr("The response moves about %2 after %1 changes, and then returns to its earlier "
                        "level, so holding this column at a new value may change nothing.")
                     .arg(verdicts.name(term), delayText(verdicts, delay));
}

QString reactionsSentence(const Verdicts& verdicts) {
    QStringList columns;
    for (const Index term : verdicts.withReason(drivers::Reason::Reaction)) {
        const auto after = static_cast<double>(verdicts.timing(term).reaction.after);
        columns << Tr::tr("%1 (%2 later)").arg(verdicts.name(term), verdicts.data.past.sampling.text(after));
    }
    return columns.isEmpty()
               ? QString()
               : Tr::tr("%1 {follows|follow} %2, as a controller's output or a later measurement does, so "
                        "{it counts as a reaction|they count as reactions}, not {a driver|drivers}. Only a "
                        "trial with the control switched off can tell whether {it also affects|they also "
                        "affect} the response.",
                        nullptr, columns.size())
                     .arg(formatList(columns, 4), quoted(verdicts.response.name));
}

QString feedbackWarning(const Verdicts& verdicts) {
    Indices terms = mainOnes(verdicts.drivers);
    std::erase_if(terms, [&](Index j) { return verdicts.timing(j).reaction.after == 0; });
    return terms.empty()
               ? QString()
               : Tr::tr("%1 also {moves|move} a little after the response does. A noisy sensor can cause "
                        "this pattern, but so can a control loop, which would bias the estimated effect.",
                        nullptr, std::ssize(terms))
                     .arg(verdicts.names(terms));
}

Document delayPlots(const Verdicts& verdicts) {
    Document document;
    for (const Index term : verdicts.drivers) {
        if (const delays::Timing& timing = verdicts.timing(term); !timing.impulse.spans.empty()) {
            if (document.blocks.empty()) {
                document.addHeading(Tr::tr("When each driver acts"));
            }
            document.addPlots(impulsePlot(verdicts, term), overlayPlot(verdicts, term));
        }
    }
    if (!document.blocks.empty()) {
        document.addNote(
            Tr::tr("The left plot shows how much a rise of one standard deviation in a driver changes the "
                   "response at each delay, with a 95% confidence band. These changes add up to the driver's "
                   "total effect. The right plot shows the response together with the driver, shifted by its "
                   "delay. A delay shows which column moved first, not that one caused the other."));
    }
    return document;
}

}  // namespace covaria::present
