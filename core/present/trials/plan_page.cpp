#include "core/present/trials/plan_page.h"

#include "core/present/table_view.h"
#include "core/present/trials/trial_words.h"
#include "core/present/what_if/sentences.h"
#include "core/study/trials/plan_lines.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria::present {

namespace {

using experiments::Plan;

/// A main effect that correlates less with every interaction is as good as clear of them.
constexpr double leastPartialAliasing = 0.15;

QString kindOfPlan(const study::TrialPlan& planned) {
    switch (planned.plan.kind) {
    case Plan::Kind::FullFactorial:
        return Tr::tr("It is a full factorial, which runs every combination of the settings.");
    case Plan::Kind::RegularFraction:
        return Tr::tr("It is a fractional factorial of resolution %1.")
            .arg(QStringList{"III", "IV", "V", "VI", "VII+"}[planned.plan.resolution - 3]);
    case Plan::Kind::PlackettBurman:
        return Tr::tr("It is a Plackett-Burman plan.");
    default:
        return planned.request.minimisesVariance
                   ? Tr::tr("Its runs were chosen to predict as precisely as possible (I-optimal).")
                   : Tr::tr("Its runs were chosen to estimate the effects as precisely as possible "
                            "(D-optimal).");
    }
}

QString planHeadline(const study::TrialPlan& planned) {
    const Index earlier = planned.request.earlier.runs();
    const QString names = factorNames(planned.factors, firstIndices(std::ssize(planned.factors)));
    return earlier > 0
               ? Tr::tr("The plan adds %Ln {run|runs} to the earlier %1, and varies %2.", nullptr,
                        planned.plan.layout.runs() - earlier)
                     .arg(formatCount(earlier), names)
               : Tr::tr("The plan has %Ln {run|runs}, and varies %1.", nullptr, planned.plan.layout.runs())
                     .arg(names);
}

/// With a yes/no response: enough for the usual power.
Index partsPerRun(const study::TrialPlan& planned) {
    const double parts = std::pow(
        planned.power.weakest().detectableSize() * planned.expected.noise / planned.expected.effect, 2);
    return planned.expected.ofSingleParts && parts < 1e9 ? std::lround(std::ceil(parts)) : 0;
}

double noiseOfRun(const study::TrialPlan& planned) {
    return planned.expected.noise / std::sqrt(static_cast<double>(std::max<Index>(partsPerRun(planned), 1)));
}

void addPowerSentences(const study::TrialPlan& planned, Document& document) {
    const experiments::EffectPower& weakest = planned.power.weakest();
    const QString& unit = planned.response.unit;
    const double noise = noiseOfRun(planned);
    if (weakest.freedom <= 0) {
        document.addParagraphs(
            Paragraph::Tone::Warning,
            {Tr::tr("This plan leaves no degrees of freedom to estimate the noise, so the effect of %1 could "
                    "not be tested. Allow more runs or more whole plots.")
                 .arg(factorNames(planned.factors, weakest.effect))});
    } else if (std::isnan(noise)) {
        document.addText(
            Tr::tr(
                "The plan has an 80% chance of detecting a factor that changes the response by %1 standard "
                "deviations of the noise. Enter the noise to see this size in the response's unit.")
                .arg(formatNumber(weakest.detectableSize(), 2)));
    } else {
        const QString detectable =
            Tr::tr("With a standard deviation of %1 from run to run, the plan has an 80% chance of detecting "
                   "a factor that changes the response by %2.")
                .arg(withUnit(formatNumber(noise, 2), unit),
                     withUnit(formatNumber(noise * weakest.detectableSize(), 2), unit));
        const double power = std::isnan(planned.expected.effect)
                                 ? missingValue
                                 : weakest.power(planned.expected.effect / noise);
        const QString ofEffect =
            Tr::tr("Its chance of finding an effect of %1 (its power) is %2.")
                .arg(withUnit(formatNumber(planned.expected.effect, 2), unit), shareText(power));
        document.addText(std::isnan(power) ? detectable : detectable + u' ' + ofEffect);
        if (power < experiments::usualPower - 0.005) {
            document.addParagraphs(
                Paragraph::Tone::Warning,
                {Tr::tr("That power is low, so the trial may well miss a real effect. Widen the ranges, "
                        "allow more runs, or make each result less noisy.") +
                 (planned.request.hardToChange.empty()
                      ? QString()
                      : u' ' + Tr::tr("For a factor that is hard to change, adding whole plots raises the "
                                      "power most."))});
        }
    }
}

QString aliasingSentence(const study::TrialPlan& planned) {
    const auto hasAlias = [&](std::size_t letters) {
        return std::ranges::any_of(planned.power.effects, [&](const experiments::EffectPower& one) {
            return one.effect.size() == letters && !one.aliases.empty();
        });
    };
    if (hasAlias(1)) {
        return Tr::tr("Some main effects are aliased with interactions: the runs cannot tell them apart. Use "
                      "this plan only to screen the factors, or double the number of runs.");
    }
    if (planned.power.partialAliasing > leastPartialAliasing) {
        return Tr::tr("An interaction that is not among the planned terms would bias the main effects, "
                      "because it is partly aliased with them (correlation up to %1).")
            .arg(formatNumber(planned.power.partialAliasing, 2));
    }
    return planned.request.order == experiments::Order::Linear
               ? Tr::tr("No main effect is aliased with a two-factor interaction.")
               : Tr::tr("The main effects and the interactions of two factors can all be told apart.");
}

QStringList instructionsFor(const study::TrialPlan& planned) {
    QStringList steps{Tr::tr(
        "Make the runs in the order of the sheet, which is random, and reset every factor before each run. "
        "Write down each result. If a setting was not reached, write the actual value in its place.")};
    if (!planned.request.hardToChange.empty()) {
        steps << Tr::tr("Set %1 only once for each whole plot (group of runs), and reset it for the next "
                        "whole plot even if the value is the same.")
                     .arg(factorNames(planned.factors, planned.request.hardToChange));
    }
    if (!planned.plan.layout.blocks.empty()) {
        steps << Tr::tr("Keep the conditions within a block alike, such as the day and the lot of material.");
    }
    if (!planned.expected.wait.isEmpty()) {
        steps << Tr::tr("Wait at least %1 after each change.").arg(planned.expected.wait);
    }
    if (const Index parts = partsPerRun(planned); parts > 0) {
        steps << Tr::tr(
            "Make %Ln {part|parts} in each run, and write down the share that is defective, from 0 to 1.",
            nullptr, parts);
    }
    return steps;
}

ResultTable plannedFactorsTable(const study::TrialPlan& planned) {
    using Format = ResultTable::Format;
    ResultTable table{Tr::tr("Factors"),
                      {{Tr::tr("Factor"), Format::Text}, {Tr::tr("Settings", "of a factor"), Format::Text}}};
    if (planned.proposed) {
        table.fields.push_back({Tr::tr("Why it is here"), Format::Text});
    }
    for (const study::TrialFactor& factor : planned.factors) {
        table.rows.push_back({factor.name, rangeText(factor),
                              planned.expected.levers.contains(factor.name)
                                  ? Tr::tr("Findings names it as a driver, which the trial will test.")
                                  : Tr::tr("Only a trial can tell whether it affects the response.")});
        table.rows.back().resize(table.fields.size());
    }
    return table;
}

ResultTable powerTable(const study::TrialPlan& planned) {
    using Format = ResultTable::Format;
    const double noise = noiseOfRun(planned);
    const double size = planned.expected.effect / noise;
    ResultTable table{
        Tr::tr("Power"),
        {{Tr::tr("Term"), Format::Text},
         {std::isnan(noise) ? Tr::tr("Detectable effect, in standard deviations")
                            : Column{Tr::tr("Detectable effect"), planned.response.unit}.label(),
          Format::Number, Tr::tr("The smallest effect that the trial has an 80% chance of detecting.")}},
        {},
        20};
    if (!std::isnan(size)) {
        table.fields.push_back(
            {Tr::tr("Power"), Format::Text, Tr::tr("The chance of finding the effect that is expected.")});
    }
    for (const experiments::EffectPower& one : planned.power.effects) {
        table.rows.push_back({effectName(planned.factors, one.effect),
                              one.detectableSize() * (std::isnan(noise) ? 1 : noise)});
        table.rows.back().resize(table.fields.size(), std::isnan(size) || one.freedom <= 0
                                                          ? QString()
                                                          : shareText(one.power(size)));
    }
    return table;
}

}  // namespace

Document planDocument(const study::TrialPlan& planned, const Table& sheet) {
    Document document;
    document.addFinding(planHeadline(planned));
    document.addText(kindOfPlan(planned) + u' ' + aliasingSentence(planned));
    addPowerSentences(planned, document);
    if (planned.request.earlier.runs() > 0 &&
        std::ranges::all_of(planned.request.constraints, &experiments::Constraint::equality)) {
        document.addParagraphs(Paragraph::Tone::Warning,
                               {Tr::tr("A run sheet does not record the constraints of its plan. If the "
                                       "earlier plan had any, enter those constraints again.")});
    }
    if (!planned.expected.curved.isEmpty() && planned.request.order != experiments::Order::Quadratic) {
        document.addOffer(Paragraph::Tone::Warning,
                          Tr::tr("According to Findings, the best value of %1 may lie between its two "
                                 "settings, and this plan would miss it.")
                              .arg(formatNames(planned.expected.curved)),
                          {Tr::tr("Plan for curvature"), "terms", "quadratic"});
    }
    document.addTable(plannedFactorsTable(planned));
    if (planned.proposed) {
        document.addOffer(
            Paragraph::Tone::Plain,
            Tr::tr(
                "The factors come from the findings. Each range covers about 90% of the rows in the plant's "
                "data. Check that every combination is safe, and remove any factor that cannot be set."),
            {Tr::tr("Edit these factors"), "factor",
             mapped<QList>(planned.factors, study::lineOfFactor).join(u'\n')});
    }
    document.addHeading(Tr::tr("How to run it"));
    document.addParagraphs(Paragraph::Tone::Plain, instructionsFor(planned));
    document.addTable(tableView(sheet));
    document.addOffer(
        Paragraph::Tone::Plain,
        Tr::tr("Save the run sheet, fill in the results, and give the file to the page Read the trial."),
        {Tr::tr("Read the trial"), "page", "trial"});
    document.addHeading(Tr::tr("What the trial can detect"));
    document.addTable(powerTable(planned));
    if (ResultTable aliases = aliasTable(planned.factors, aliasChainsOf(planned.power.effects));
        !aliases.rows.empty()) {
        document.addTable(std::move(aliases));
    }
    document.addNote(planned.furtherResponses.empty()
                         ? QString()
                         : Tr::tr("The size and the power of the plan are those for %1, the first response.")
                               .arg(quoted(planned.response.name)));
    document.addNote(confoundedSentence(planned.factors, planned.power.confounded));
    document.addNote(planned.power.byLenth
                         ? Tr::tr("Few degrees of freedom are left to estimate the noise, so the power is "
                                  "approximate, and holds only if most effects are small.")
                         : QString());
    document.addNote(planned.request.hardToChange.empty()
                         ? QString()
                         : Tr::tr("The power assumes that the variance between whole plots equals the "
                                  "variance between runs within a whole plot."));
    return document;
}

Document runSheetDocument(const study::TrialPlan& planned, const Table& sheet, Index seed) {
    Document document{Tr::tr("Trial of %1").arg(planned.response.name)};
    document.addParagraphs(Paragraph::Tone::Plain, instructionsFor(planned));
    document.addTable(tableView(sheet));
    document.addNote(Tr::tr("The run order was randomised with the seed %1.").arg(seed));
    return document;
}

QJsonObject planJson(const study::TrialPlan& planned, const Table& sheet) {
    const experiments::Layout& layout = planned.plan.layout;
    const double noise = noiseOfRun(planned);
    const double size = planned.expected.effect / noise;
    const QStringList names = mapped<QList>(sheet.columns, &Column::name);
    QJsonObject json{
        {"kind", QStringList{"full_factorial", "fraction", "plackett_burman",
                             "optimal"}[static_cast<int>(planned.plan.kind)]},
        {"runs", static_cast<double>(layout.runs())},
        {"terms",
         QStringList{"linear", "interactions", "quadratic"}[static_cast<int>(planned.request.order)]},
        {"response", planned.response.name},
        {"factors", jsonArray(planned.factors, trialFactorJson)},
        {"blocks", static_cast<double>(std::max<Index>(experiments::groupCount(layout.blocks), 1))},
        {"whole_plots", static_cast<double>(experiments::groupCount(layout.wholePlots))},
        {"resolution", planned.plan.resolution > 0 ? QJsonValue(static_cast<double>(planned.plan.resolution))
                                                   : QJsonValue()},
        {"determinant", planned.plan.determinant},
        {"noise", noise},
        {"effect", planned.expected.effect},
        {"aliases", aliasesJson(planned.factors, aliasChainsOf(planned.power.effects))},
        {"power", jsonArray(planned.power.effects,
                            [&](const experiments::EffectPower& one) {
                                return QJsonObject{
                                    {"term", effectName(planned.factors, one.effect)},
                                    {"detectable", one.detectableSize()},
                                    {"power", std::isnan(size) ? missingValue : one.power(size)}};
                            })},
        {"sheet", jsonArray(firstIndices(sheet.rowCount()), [&](Index row) {
             return jsonByName(names, [&](Index j) {
                 return sheet.columns[j].kind == ColumnKind::Text ? QJsonValue(sheet.columns[j].text(row))
                                                                  : QJsonValue(sheet.columns[j].values[row]);
             });
         })}};
    if (partsPerRun(planned) > 0) {
        json["parts_per_run"] = static_cast<double>(partsPerRun(planned));
    }
    if (!planned.expected.wait.isEmpty()) {
        json["wait"] = planned.expected.wait;
    }
    return json;
}

}  // namespace covaria::present
