#include "core/present/findings/verdict_views.h"

#include "core/base/statistics.h"
#include "core/present/findings/move_advice.h"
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

QString unitOfFigures(const Verdicts& verdicts) {
    return verdicts.response.isBinary() ? Tr::tr("percentage points") : verdicts.response.unit;
}

/// From an effect for one standard deviation to the figure that is shown.
double scaleOf(const Verdicts& verdicts, Index term) {
    return (verdicts.response.isBinary() ? 100 : 1) / verdicts.divisorOf(term);
}

/// A term's one figure, for every plot and table. An effect without a direction has a size and no margin.
drivers::IntervalEstimate quotedEffect(const Verdicts& verdicts, Index term) {
    if (const std::optional<CurveContrast> contrast = contrastOf(verdicts, term)) {
        return contrast->change.times(scaleOf(verdicts, term) * verdicts.divisorOf(term));
    }
    const drivers::TermVerdict& verdict = verdicts[term];
    const bool undirected =
        verdicts.isCategory(term)
            ? !verdict.comparison.othersDiffer
            : verdict.actsBothWays() && (verdict.hint || verdict.verdict == drivers::Verdict::Driver);
    return (undirected ? drivers::IntervalEstimate{verdict.size, missingValue} : verdict.effect)
        .times(scaleOf(verdicts, term));
}

QString stepInWords(const Verdicts& verdicts, Index term) {
    if (const std::optional<CurveContrast> contrast = contrastOf(verdicts, term)) {
        return Tr::tr("from %1 to %2").arg(contrast->from, contrast->to);
    }
    if (!verdicts.isCategory(term)) {
        return verdicts.isFlag(term) ? Tr::tr("being at that level")
                                     : QString(u'+' + verdicts.stepText(term));
    }
    if (!verdicts[term].comparison.othersDiffer) {
        return Tr::tr("another level");
    }
    const auto [lowest, highest] = verdicts.extremeLevels(term);
    return Tr::tr("%1 rather than %2").arg(highest, lowest);
}

ResultTable::Field stepField() {
    return {Tr::tr("Step", "a change in a column"), ResultTable::Format::Text,
            Tr::tr("The change in the column that the effect is given for. It is a round number near the "
                   "column's standard deviation. For a curve, it runs between the values at which the "
                   "response is lowest and highest.")};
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
        return Tr::tr("real, but too small to matter");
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
    const int decimals = decimalsFor(
        mapped(verdicts.drivers, [&](Index j) { return scaleOf(verdicts, j) * verdicts[j].effect.margin; }));
    ResultTable table{
        Tr::tr("The drivers"),
        {{Tr::tr("Driver"), Format::Text},
         stepField(),
         {Column{Tr::tr("Effect"), unitOfFigures(verdicts)}.label(), Format::Number,
          Tr::tr("The mean change in the response for that step, while the other drivers stay as they are."),
          decimals},
         {Tr::tr("95% interval"), Format::Text},
         {Tr::tr("Found again"), Format::Text,
          Tr::tr("The test is repeated, each time without another 5% of the rows. This is how "
                 "many of those reruns name it too.")},
         {Tr::tr("Remark"), Format::Text}},
        {},
        20};
    for (const Index j : verdicts.drivers) {
        const drivers::IntervalEstimate effect = quotedEffect(verdicts, j);
        const QString& name = verdicts.label(j);
        const drivers::Steadiness& steadiness = verdicts[j].steadiness;
        table.rows.push_back({verdicts.markOf(j) == ProcessRole::None
                                  ? name
                                  : Tr::tr("%1 (%2)").arg(name, study::markLabel(verdicts.markOf(j))),
                              stepInWords(verdicts, j), effect.value,
                              std::isnan(effect.margin) ? Tr::tr("up or down")
                                                        : Tr::tr("%1 to %2", "an interval")
                                                              .arg(formatDecimals(effect.lower(), decimals),
                                                                   formatDecimals(effect.upper(), decimals)),
                              steadiness.reruns > 0
                                  ? Tr::tr("%1 of %2", "reruns")
                                        .arg(formatCount(steadiness.named), formatCount(steadiness.reruns))
                                  : QString(),
                              driverRemarks(verdicts, j)});
    }
    return table;
}

Document effectsPlot(const Verdicts& verdicts, Index most) {
    BarPlot plot{Tr::tr("Effects on %1").arg(verdicts.response.name),
                 Axis{Tr::tr("%1; lines are 95% intervals")
                          .arg(Column{Tr::tr("Change for the step shown"), unitOfFigures(verdicts)}.label())},
                 {{Tr::tr("Raises it"), Hue::Orange},
                  {Tr::tr("Lowers it"), Hue::Blue},
                  {Tr::tr("Only a hint"), Hue::Grey},
                  {Tr::tr("Raises or lowers it"), Hue::Purple},
                  {Tr::tr("Along a curve"), Hue::Green},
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
        const drivers::IntervalEstimate effect = quotedEffect(verdicts, j);
        Index kind = effect.value > 0 ? 0 : 1;
        kind = verdict.curve.at.empty() ? kind : 4;
        kind = std::isnan(effect.margin) ? 3 : kind;
        kind = verdict.comparison.othersDiffer ? 5 : kind;
        plot.bars.push_back({verdicts.about(j).kind == study::Subject::Kind::Amount
                                 ? QString(verdicts.label(j) + ", " + stepInWords(verdicts, j))
                                 : verdicts.label(j),
                             effect.value,
                             verdict.verdict == drivers::Verdict::Driver ? kind : 2,
                             {},
                             effect.lower(),
                             effect.upper()});
    }
    Document document;
    if (!shown.empty()) {
        document.addPlots(std::move(plot));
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
                       stepField(),
                       {Column{Tr::tr("Effect"), unitOfFigures(verdicts)}.label(), Format::Number,
                        Tr::tr("The change in the response for that step.")},
                       {Tr::tr("At least"), Format::Number, ofInterval},
                       {Tr::tr("At most"), Format::Number, ofInterval}},
                      {},
                      40};
    if (verdicts.result.test.filtered) {
        table.fields.push_back({Tr::tr("Long run"), Format::Number,
                                Tr::tr("The same effect, estimated from the values themselves rather than "
                                       "from their short-term changes. Drift makes it far less certain.")});
    }
    const std::vector<double> margins =
        mapped(verdicts.all(), [&](Index j) { return scaleOf(verdicts, j) * verdicts[j].effect.margin; });
    for (ResultTable::Field& field : std::span(table.fields).subspan(3)) {
        field.decimals = decimalsFor(margins);
    }
    const bool timed = verdicts.result.findsDelays();
    if (timed) {
        table.fields.push_back(
            {Tr::tr("Delay"), Format::Text, Tr::tr("The time until half of the effect has arrived.")});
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
        const drivers::IntervalEstimate effect = quotedEffect(verdicts, j);
        table.rows.push_back({verdicts.label(j), wordFor(verdict),
                              std::isnan(known(effect.value)) ? QString() : stepInWords(verdicts, j),
                              known(effect.value), known(effect.lower()), known(effect.upper())});
        if (verdicts.result.test.filtered) {
            table.rows.back().emplace_back(verdict.longRun && verdict.curve.at.empty()
                                               ? known(scaleOf(verdicts, j) * verdict.longRun->value)
                                               : missingValue);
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
