#include "core/present/findings/strata_views.h"

#include "core/present/findings/headline.h"
#include "core/present/findings/verdict_json.h"
#include "core/present/findings/verdict_sentences.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {
namespace {

constexpr Index mostStrataPlots = 6;

QStringList namesWhere(const study::Strata& strata, bool differs) {
    return mapped<QList>(without(strata.effects,
                                 [&](const study::StratifiedEffect& effect) {
                                     return !effect.compared || effect.differs != differs;
                                 }),
                         &study::StratifiedEffect::name);
}

Verdicts verdictsOf(const study::Stratum& stratum) {
    static const std::vector<correg::SubRegression> noEquations;
    return {stratum.tested.data, stratum.tested.result, noEquations};
}

BarPlot stratumEffectsPlot(const study::Strata& strata, const study::StratifiedEffect& effect,
                           const QString& unit) {
    const QString quantity = effect.step == 1
                                 ? Tr::tr("Effect")
                                 : Tr::tr("Effect of a rise of %1").arg(formatNumber(effect.step, 3));
    BarPlot plot{effect.name,
                 {Tr::tr("%1; lines are 95% intervals").arg(Column{quantity, unit}.label())},
                 {{Tr::tr("A driver at this level"), Hue::Orange},
                  {Tr::tr("Not shown to be a driver at this level"), Hue::Grey}}};
    for (std::size_t k = 0; k < strata.strata.size(); ++k) {
        if (const drivers::IntervalEstimate& own = effect.effects[k]; std::isfinite(own.margin)) {
            const drivers::TermVerdict& verdict = strata.strata[k]->tested.result[effect.subjects[k]];
            const bool named =
                verdict.verdict == drivers::Verdict::Driver || verdict.reason == drivers::Reason::Upstream;
            plot.bars.push_back(
                {strata.strata[k]->level, own.value, named ? 0 : 1, {}, own.lower(), own.upper()});
        }
    }
    return plot;
}

}  // namespace

Document strataView(const study::Strata& strata, const Response& response) {
    using Format = ResultTable::Format;
    Document document;
    document.addHeading(Tr::tr("Each level of %1, analysed separately").arg(quoted(strata.column)));
    if (const QStringList names = namesWhere(strata, true); !names.isEmpty()) {
        document.addFinding(Tr::tr("The {effect|effects} of %1 {differs|differ} from level to level, by more "
                                   "than chance would explain.",
                                   nullptr, names.size())
                                .arg(formatNames(names)));
    }
    if (const QStringList names = namesWhere(strata, false); !names.isEmpty()) {
        document.addText(
            Tr::tr("The levels agree on the {effect|effects} of %1, within their confidence intervals. Even "
                   "so, a level with few rows may fail to detect {that effect|those effects}.",
                   nullptr, names.size())
                .arg(formatNames(names)));
    }
    ResultTable table{
        Tr::tr("What each level shows"),
        {{strata.column, Format::Text}, {Tr::tr("Rows"), Format::Count}, {Tr::tr("Finding"), Format::Text}}};
    for (const std::unique_ptr<study::Stratum>& stratum : strata.strata) {
        table.rows.push_back({stratum->level, static_cast<double>(stratum->tested.data.design.y.size()),
                              driversHeadline(verdictsOf(*stratum))});
    }
    if (!table.rows.empty()) {
        document.addTable(std::move(table));
    }
    std::vector<Plot> plots;
    for (const study::StratifiedEffect& effect : strata.effects) {
        if (effect.compared && std::ssize(plots) < mostStrataPlots) {
            plots.emplace_back(stratumEffectsPlot(
                strata, effect, response.isBinary() ? Tr::tr("probability") : response.unit));
        }
    }
    document.addPlotsInPairs(std::move(plots));
    QStringList small;
    for (const auto& [level, why] : strata.leftOut) {
        if (why.isEmpty()) {
            small << level;
        } else {
            document.addNote(Tr::tr("%1 could not be analysed separately. %2").arg(quoted(level), why));
        }
    }
    if (!small.isEmpty()) {
        document.addNote(
            Tr::tr("%1 {has|have} too few rows to be analysed separately.", nullptr, small.size())
                .arg(formatNames(small)));
    }
    return document;
}

QJsonObject strataJson(const study::Strata& strata) {
    return {{"column", strata.column},
            {"levels", jsonArray(strata.strata,
                                 [](const std::unique_ptr<study::Stratum>& stratum) {
                                     QJsonObject json{
                                         {"level", stratum->level},
                                         {"rows", static_cast<double>(stratum->tested.data.design.y.size())}};
                                     addVerdictsJson(verdictsOf(*stratum), json);
                                     return json;
                                 })},
            {"left_out", jsonArray(strata.leftOut, [](const auto& level) { return level.first; })},
            {"agree", QJsonArray::fromStringList(namesWhere(strata, false))},
            {"differ", QJsonArray::fromStringList(namesWhere(strata, true))}};
}

}  // namespace covaria::present
