#include "core/present/findings/verdict_views.h"

#include "core/base/statistics.h"
#include "core/present/findings/role_sentences.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/study/marks.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::present {
namespace {

/// Those that show two digits of the typical margin.
int decimalsFor(std::vector<double> margins) {
    std::erase_if(margins, [](double margin) { return !std::isfinite(margin); });
    return margins.empty() ? 0 : std::min(decimalsShowing(quantile(margins, 0.5), 2), 12);
}

QString wordFor(const drivers::TermVerdict& verdict) {
    if (hasRoleOfItsOwn(verdict.reason)) {
        return roleWord(verdict.reason);
    }
    const QStringList words{Tr::tr("driver"), Tr::tr("cannot tell"), Tr::tr("no effect worth having")};
    return verdict.hint ? Tr::tr("cannot tell (a hint)") : words[static_cast<int>(verdict.verdict)];
}

QString remarkOn(const Verdicts& verdicts, Index term) {
    const drivers::TermVerdict& verdict = verdicts[term];
    if (hasRoleOfItsOwn(verdict.reason)) {
        return roleRemark(verdicts, term);
    }
    if (verdict.copyOf >= 0) {
        return Tr::tr("near copy of %1").arg(verdicts.label(verdict.copyOf));
    }
    if (verdict.verdict != drivers::Verdict::Driver && verdicts.actsOtherwise(term)) {
        return std::ranges::count(verdicts.result.spreadDrivers, term, &drivers::SpreadDriver::term) > 0
                   ? Tr::tr("but it changes the scatter")
                   : Tr::tr("but a term derived from it is a driver");
    }
    if (const Indices levels = verdicts.levelsOf(term, true); !levels.empty()) {
        return Tr::tr("%1 {stands|stand} out", nullptr, std::ssize(levels))
            .arg(
                formatList(mapped<QList>(levels, [&](Index j) { return verdicts.about(j).levels.first(); })));
    }
    if (verdicts.isCategory(term) && verdict.verdict == drivers::Verdict::Driver) {
        return verdict.comparison.othersDiffer ? Tr::tr("its levels differ")
                                               : Tr::tr("changes the effect of other columns");
    }
    if (verdict.reason == drivers::Reason::Unsteady) {
        return Tr::tr("depends on a few rows");
    }
    if (verdicts.leaders[term] >= 0) {
        return Tr::tr("stand-in for %1").arg(verdicts.label(verdicts.leaders[term]));
    }
    if (verdict.verdict == drivers::Verdict::CannotTell) {
        return Tr::tr("needs %1").arg(remedyOf(verdict));
    }
    if (verdict.verdict == drivers::Verdict::NoEffect && verdict.proven) {
        return Tr::tr("shows, but is slight");
    }
    if (verdict.verdict == drivers::Verdict::Driver && verdict.actsBothWays()) {
        return Tr::tr("acts both ways");
    }
    return verdict.verdict == drivers::Verdict::Driver && !verdict.curve.at.empty() ? Tr::tr("curved")
                                                                                    : QString();
}

}  // namespace

ResultTable driversTable(const Verdicts& verdicts) {
    using Format = ResultTable::Format;
    const double scale = verdicts.response.isBinary() ? 100 : 1;
    const QString unit = verdicts.response.isBinary() ? Tr::tr("points") : verdicts.response.unit;
    const auto perStep = [&](Index j) { return scale / verdicts.divisorOf(j); };
    const std::vector<double> margins =
        mapped(verdicts.drivers, [&](Index j) { return perStep(j) * verdicts[j].effect.margin; });
    const int decimals = decimalsFor(margins);
    ResultTable table{Tr::tr("The drivers"),
                      {{Tr::tr("Driver"), Format::Text},
                       {Tr::tr("Raised by"), Format::Text, Tr::tr("One standard deviation of the column.")},
                       {Column{Tr::tr("Effect"), unit}.label(), Format::Number,
                        Tr::tr("The mean change in the response, with the other drivers held."), decimals},
                       {Tr::tr("95% interval"), Format::Text},
                       {Tr::tr("Steadiness"), Format::Text,
                        Tr::tr("The test is repeated, each time without another 5% of the rows. This is how "
                               "many of those reruns name it too.")},
                       {Tr::tr("Remark"), Format::Text}},
                      {},
                      20};
    for (const Index j : verdicts.drivers) {
        const drivers::IntervalEstimate& effect = verdicts[j].effect;
        QString step = verdicts.isFlag(j) ? Tr::tr("being in it") : verdicts.stepText(j);
        if (verdicts.isCategory(j)) {
            const auto [lowest, highest] = verdicts.extremeLevels(j);
            step = Tr::tr("%1 rather than %2").arg(highest, lowest);
        }
        const QString either = verdicts[j].actsBothWays() && !verdicts.isCategory(j)
                                   ? Tr::tr("It acts both ways, by about %1.")
                                         .arg(formatDecimals(perStep(j) * verdicts[j].size, decimals))
                                   : QString();
        const QString& name = verdicts.label(j);
        const drivers::Steadiness& steadiness = verdicts[j].steadiness;
        table.rows.push_back({verdicts.markOf(j) == ProcessRole::None
                                  ? name
                                  : Tr::tr("%1 (%2)").arg(name, study::markLabel(verdicts.markOf(j))),
                              step, perStep(j) * effect.value,
                              Tr::tr("%1 to %2", "an interval")
                                  .arg(formatDecimals(perStep(j) * effect.lower(), decimals),
                                       formatDecimals(perStep(j) * effect.upper(), decimals)),
                              steadiness.reruns > 0
                                  ? Tr::tr("%1 of %2", "reruns")
                                        .arg(formatCount(steadiness.named), formatCount(steadiness.reruns))
                                  : QString(),
                              (either + u' ' + driverRemarks(verdicts, j)).trimmed()});
    }
    return table;
}

Document effectsPlot(const Verdicts& verdicts, Index most) {
    const auto axisOf = [&](const QString& quantity) {
        return Axis{
            Tr::tr("%1; lines are 95% intervals").arg(Column{quantity, verdicts.unitOfEffects()}.label())};
    };
    BarPlot plot{Tr::tr("Effects on %1").arg(verdicts.response.name),
                 axisOf(Tr::tr("Change per standard deviation of the column")),
                 {{Tr::tr("Raises it"), Hue::Orange},
                  {Tr::tr("Lowers it"), Hue::Blue},
                  {Tr::tr("Cannot tell"), Hue::Grey},
                  {Tr::tr("Acts both ways"), Hue::Purple},
                  {Tr::tr("Mean slope of a curve"), Hue::Green},
                  {Tr::tr("Highest level against lowest"), Hue::Sky}}};
    Indices shown = verdicts.drivers;
    // The bars are short-term effects, which say nothing of a hint that rests on the long run.
    std::ranges::copy_if(verdicts.hints, std::back_inserter(shown), [&](Index j) {
        return verdicts[j].reason != drivers::Reason::Transient &&
               (verdicts[j].reason != drivers::Reason::Slow || verdicts[j].proven);
    });
    shown.resize(std::min(std::ssize(shown), most));
    for (const Index j : shown) {
        const drivers::TermVerdict& verdict = verdicts[j];
        BarPlot::Bar bar{verdicts.label(j), verdict.size, 3};
        if (verdicts.isCategory(j) ? verdict.comparison.othersDiffer : !verdict.actsBothWays()) {
            bar = {bar.label, verdict.effect.value,   verdict.effect.value > 0 ? 0 : 1,
                   {},        verdict.effect.lower(), verdict.effect.upper()};
            bar.kind = verdict.curve.at.empty() ? bar.kind : 4;
        }
        bar.kind = verdict.comparison.othersDiffer ? 5 : bar.kind;
        if (verdicts.isFlag(j)) {
            for (double* figure : {&bar.value, &bar.lower, &bar.upper}) {
                *figure /= verdicts.divisorOf(j);
            }
            plot.axis = axisOf(Tr::tr("Change per standard deviation, or for being in the category"));
        }
        bar.kind = verdict.verdict == drivers::Verdict::Driver ? bar.kind : 2;
        plot.bars.push_back(bar);
    }
    Document document;
    if (!shown.empty()) {
        document.addPlots(std::move(plot));
    }
    return document;
}

Document effectCurves(const Verdicts& verdicts) {
    const Response& response = verdicts.response;
    const double lowest = verdicts.data.design.y.minCoeff() >= 0 ? 0 : -infinity;
    const double highest = verdicts.response.isBinary() ? 1 : infinity;
    PlotGallery gallery;
    for (const Index j : verdicts.drivers) {
        const drivers::EffectCurve& curve = verdicts[j].curve;
        Series series{.x = curve.at};
        for (const drivers::IntervalEstimate& height : curve.heights) {
            series.y.push_back(std::clamp(height.value, lowest, highest));
            series.lower.push_back(std::clamp(height.lower(), lowest, highest));
            series.upper.push_back(std::clamp(height.upper(), lowest, highest));
        }
        if (!curve.at.empty()) {
            gallery.plots.push_back({verdicts.label(j),
                                     {verdicts.columnOf(j).label()},
                                     {Column{response.name, verdicts.unitOfEffects()}.label()},
                                     {series}});
        }
    }
    Document document;
    if (!gallery.plots.empty()) {
        document.addHeading(Tr::tr("Effects that are not straight"));
        document.blocks.emplace_back(std::move(gallery));
    }
    return document;
}

Document levelPlots(const Verdicts& verdicts) {
    constexpr Index mostLevelsShown = 24;
    std::vector<Plot> plots;
    for (const Index term : mainOnes(indicesWhere(verdicts.result.termCount, [&](Index j) {
             return verdicts.isCategory(j) && verdicts[j].verdict == drivers::Verdict::Driver;
         }))) {
        BarPlot plot{Tr::tr("%1: each level against the others").arg(verdicts.label(term)),
                     Axis{Tr::tr("%1; lines are 95% intervals")
                              .arg(Column{verdicts.response.name, verdicts.unitOfEffects()}.label())},
                     {{Tr::tr("Stands out"), Hue::Orange}, {Tr::tr("Does not stand out"), Hue::Grey}}};
        std::vector<drivers::LevelVerdict> levels = verdicts[term].comparison.levels;
        std::ranges::stable_sort(levels, std::greater(), [](const drivers::LevelVerdict& level) {
            return std::pair(level.standsOut, level.zScore);
        });
        levels.resize(std::min(std::ssize(levels), mostLevelsShown));
        std::ranges::stable_sort(levels, std::greater(),
                                 [](const drivers::LevelVerdict& level) { return level.difference().value; });
        for (const drivers::LevelVerdict& level : levels) {
            const Index rows = std::lround(level.share * static_cast<double>(verdicts.data.design.y.size()));
            if (const drivers::IntervalEstimate difference = level.difference();
                std::isfinite(difference.margin)) {
                plot.bars.push_back({Tr::tr("%1 (%Ln {row|rows})", nullptr, rows)
                                         .arg(verdicts.about(term).valueText(level.value)),
                                     difference.value,
                                     level.standsOut ? 0 : 1,
                                     {},
                                     difference.lower(),
                                     difference.upper()});
            }
        }
        if (!plot.bars.empty()) {
            plots.emplace_back(std::move(plot));
        }
    }
    Document document;
    if (!plots.empty()) {
        document.addHeading(Tr::tr("The levels of each category"));
        document.addPlotsInPairs(std::move(plots));
    }
    return document;
}

ResultTable verdictsTable(const Verdicts& verdicts) {
    using Format = ResultTable::Format;
    const QString ofInterval = Tr::tr("An end of the effect's 95% interval.");
    ResultTable table{Tr::tr("Every column"),
                      {{Tr::tr("Column"), Format::Text},
                       {Tr::tr("Verdict"), Format::Text},
                       {Tr::tr("Effect"), Format::Number,
                        Tr::tr("The change in the response per standard deviation of the column.")},
                       {Tr::tr("At least"), Format::Number, ofInterval},
                       {Tr::tr("At most"), Format::Number, ofInterval}},
                      {},
                      40};
    if (verdicts.result.test.filtered) {
        table.fields.push_back(
            {Tr::tr("Long run"), Format::Number,
             Tr::tr("The same effect from whole levels rather than short-term changes. Drift "
                    "makes it far less certain.")});
    }
    const std::vector<double> margins =
        mapped(verdicts.all(), [&](Index j) { return verdicts[j].effect.margin; });
    for (ResultTable::Field& field : std::span(table.fields).subspan(2)) {
        field.decimals = decimalsFor(margins);
    }
    const bool timed = verdicts.result.findsDelays();
    if (timed) {
        table.fields.push_back(
            {Tr::tr("Delay"), Format::Text, Tr::tr("Until half of the effect has arrived.")});
    }
    table.fields.push_back({Tr::tr("Remark"), Format::Text});
    Indices order = verdicts.all();
    std::ranges::stable_sort(order, {}, [&](Index j) {
        return std::tuple(verdicts[j].verdict, verdicts[j].reason != drivers::Reason::Upstream,
                          !verdicts[j].hint, verdicts[j].copyOf < 0, -verdicts[j].size);
    });
    for (const Index j : order) {
        const drivers::TermVerdict& verdict = verdicts[j];
        const auto known = [&](double value) {
            // The levels have the effects, and not their term.
            return std::isfinite(verdict.effect.margin) && verdict.comparison.levels.empty() ? value
                                                                                             : missingValue;
        };
        table.rows.push_back({verdicts.label(j), wordFor(verdict), known(verdict.effect.value),
                              known(verdict.effect.lower()), known(verdict.effect.upper())});
        if (verdicts.result.test.filtered) {
            table.rows.back().emplace_back(verdict.longRun ? known(verdict.longRun->value) : missingValue);
        }
        if (const Index delay = verdicts.timing(j).delay.typical; timed) {
            table.rows.back().emplace_back(delay > 0 && (verdict.proven || verdict.hint)
                                               ? verdicts.data.past.sampling.text(static_cast<double>(delay))
                                               : QString());
        }
        table.rows.back().emplace_back(remarkOn(verdicts, j));
    }
    return table;
}

}  // namespace covaria::present
