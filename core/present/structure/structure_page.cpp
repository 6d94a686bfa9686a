#include "core/present/structure/structure_page.h"

#include "core/present/data_notes.h"
#include "core/present/odd_rows.h"
#include "core/present/row_sentences.h"
#include "core/present/structure/column_views.h"
#include "core/present/structure/equation_forms.h"
#include "core/present/structure/walks.h"
#include "core/stats/correg/descent.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <cmath>

namespace covaria::present {
namespace {

constexpr double halfExplained = 0.5;  ///< An R², as the finding words it.
// Differences in BIC.
constexpr double negligibleRulesCost = 0.05;
constexpr double decisiveRulesCost = 10;  ///< The usual bound of very strong evidence.

QString structureFinding(const QStringList& names, const std::vector<correg::SubRegression>& subRegressions,
                         bool limited) {
    if (subRegressions.empty() && limited) {
        return Tr::tr("Under your rules and limits, no column is redundant.");
    }
    if (std::ranges::none_of(subRegressions,
                             [](const correg::SubRegression& each) { return each.r2 >= halfExplained; }) &&
        !subRegressions.empty()) {
        return Tr::tr("%Ln of the %1 columns {has|have} a sub-regression, but none explains even half of its "
                      "column's variance.",
                      nullptr, std::ssize(subRegressions))
            .arg(formatCount(names.size()));
    }
    if (subRegressions.empty()) {
        return Tr::tr("No column is explained by the others: each of the %1 brings information of its own.")
            .arg(formatCount(names.size()));
    }
    const correg::SubRegression& tightest =
        *std::ranges::max_element(subRegressions, {}, &correg::SubRegression::r2);
    return Tr::tr("%Ln of the %1 columns {is|are} redundant: the other %2 largely explain {it|them}. The "
                  "strongest relation predicts %3 from %4 (R² %5).",
                  nullptr, std::ssize(subRegressions))
        .arg(formatCount(names.size()), formatCount(names.size() - std::ssize(subRegressions)),
             quoted(names[tightest.response]), formatList(views::quotedNames(names, tightest.predictors), 3),
             formatPercent(views::shownR2(tightest)));
}

QString freedSentence(const QStringList& names, const correg::FoundStructure& found,
                      const correg::SearchOptions& options) {
    return found.freed.empty()
               ? QString()
               : Tr::tr("%1 {stays|stay} free, since {it seems|they seem} to act on the response and %2 can "
                        "hardly tell which column is the redundant one.",
                        nullptr, std::ssize(found.freed))
                     .arg(formatList(views::quotedNames(names, found.freed)), criterionName(options));
}

QStringList structureWarnings(const study::AnalysisRequest& request, const study::StructureStudy& study) {
    const correg::FoundStructure& found = study.learned.structure;
    const QStringList names = study.design.terms.names();
    QStringList all = study.rules.warnings() + designWarnings(study.design, study.gaps);
    if (study.design.x.rows() < study.design.x.cols() && !study.rules.reusesStructure()) {
        all << Tr::tr("There are fewer rows (%1) than columns (%2), so some of these links may be chance.")
                   .arg(formatCount(study.design.x.rows()), formatCount(study.design.x.cols()));
    }
    for (const char* key : {"bootstrap", "max-redundant", "prune", "start-from"}) {
        if (study.rules.reusesStructure() && request.settings.given().contains(key)) {
            all << Tr::tr("A saved structure is used as it is, so the setting %1 has no effect (--%2).")
                       .arg(quoted(request.settings.spec(key).label), key);
        }
    }
    if (found.endedEarly) {
        all << Tr::tr("The search was stopped early. This is the best structure that it had found.");
    }
    const Indices inert = indicesWhere(names.size(), [&](Index j) { return found.evidence.isInert(j); });
    if (!inert.empty()) {
        all << Tr::tr("These columns have too few values to take part in any sub-regression: %1.")
                   .arg(formatList(views::quotedNames(names, inert)));
    }
    return all;
}

QString rulesSentence(const study::AnalysisRequest& request, const study::StructureStudy& study) {
    if (study.rules.reusesStructure()) {
        return Tr::tr("The sub-regressions are those of %1, with coefficients from these rows.")
            .arg(request.settings.text("structure"));
    }
    if (std::isnan(study.rulesCost)) {
        return {};
    }
    if (study.rulesCost < negligibleRulesCost) {
        return Tr::tr("Your rules cost nothing in %1: a search without them does no better.")
            .arg(criterionName(study.options));
    }
    return Tr::tr("Your rules cost %1 in %2, compared with a search without them.")
               .arg(formatNumber(study.rulesCost, 3), criterionName(study.options)) +
           u' ' +
           (study.rulesCost < decisiveRulesCost
                ? Tr::tr("That is too little for the data to tell the two structures apart.")
                : Tr::tr("The data alone would choose a different structure."));
}

QString signedCost(double cost) {
    return (cost < 0 ? u'−' : u'+') + formatNumber(std::round(10 * std::abs(cost)) / 10, 3);
}

/// The rules that could be set for a column, or lifted, without a contradiction.
std::vector<Offer> offersFor(Index column, const QStringList& names, const correg::Structure& structure,
                             const study::Rules& rules, const correg::LinkFigures& reversalCosts) {
    const QString name = quoted(names[column]);
    if (const QString line = rules.imposingLine(column); !line.isEmpty()) {
        return {{Tr::tr("Stop imposing %1").arg(quoted(line)), "impose", line, true}};
    }
    if (const QString line = rules.freeingLine(column); !line.isEmpty()) {
        return {{Tr::tr("Stop keeping %1 free").arg(quoted(line)), "keep-free", line, true}};
    }
    std::vector<Offer> offers{
        {Tr::tr("Keep %1 free: the plant can act on it").arg(name), "keep-free", names[column]}};
    const Indices predictors(structure[column].begin(), structure[column].end());
    if (predictors.empty() || rules.reusesStructure()) {
        return offers;
    }
    offers.push_back(
        {Tr::tr("Impose this sub-regression"), "impose", study::imposition(names, column, predictors)});
    for (const Index predictor : predictors) {
        if (const auto cost = reversalCosts.find({predictor, column}); cost != reversalCosts.end()) {
            offers.push_back({Tr::tr("Explain it the other way round: %1 from %2 (BIC %3)")
                                  .arg(quoted(names[predictor]), name, signedCost(cost->second)),
                              "impose",
                              study::imposition(names, predictor,
                                                study::reversedPredictors(structure, column, predictor))});
        }
    }
    for (const Index predictor : predictors) {
        offers.push_back({Tr::tr("Forbid the link with %1").arg(quoted(names[predictor])), "forbid",
                          names[column] + ", " + names[predictor]});
    }
    return offers;
}

/// `effects` is empty, or has each column's size as a driver.
Document graphView(GraphPlot graph, const QStringList& names, const std::vector<double>& effects) {
    QStringList drivers;
    for (const Index j : descendingOrder(std::ssize(effects), [&](Index k) { return effects[k]; })) {
        if (effects[j] > 0) {
            drivers << names[j];
        }
    }
    GraphPlot shown = views::readableGraph(std::move(graph), drivers);
    drivers.removeIf([&](const QString& name) {
        return std::ranges::count(shown.nodes, name, &GraphPlot::Node::name) == 0;
    });
    Document document;
    if (!shown.allNodes.empty()) {
        document.addText(drivers.isEmpty()
                             ? Tr::tr("The whole graph is too large to read at once, so it opens on the "
                                      "sub-regressions with the highest R².")
                             : Tr::tr("The whole graph is too large to read at once. It opens on the "
                                      "sub-regressions around the likely drivers of the response (%1), and "
                                      "fills any room left with those of the highest R².")
                                   .arg(formatNames(drivers, 4)));
    }
    document.addPlots(std::move(shown));
    return document;
}

}  // namespace

Document structurePage(const study::AnalysisRequest& request, const study::StructureStudy& study,
                       GraphPlot graph, const RunContext& context) {
    const correg::FoundStructure& found = study.learned.structure;
    const QStringList names = study.design.terms.names();
    const bool plots = request.depth == study::Depth::Full;
    Document document;
    document.addFinding(structureFinding(names, found.subRegressions,
                                         study.rules.knowledge().constrains() || study.options.maxRedundant ||
                                             study.options.pruning != correg::Pruning::None));
    document.addText(rulesSentence(request, study));
    document.append(oddRowsWarning(study.rows));
    document.addParagraphs(Paragraph::Tone::Warning, structureWarnings(request, study));
    if (plots && !graph.nodes.empty()) {
        const correg::StructureCriterion criterion(found.evidence, study.rules.knowledge(), study.options);
        const correg::LinkFigures costs = reversalCosts(criterion, found.structure, context);
        for (GraphPlot::Node& node : graph.nodes) {
            node.offers = offersFor(names.indexOf(node.name), names, found.structure, study.rules, costs);
            if (const std::optional<Offer> offer = residualOffer(study, names.indexOf(node.name))) {
                node.offers.push_back(*offer);
            }
        }
        document.append(graphView(std::move(graph), names, study.options.effects));
    }
    document.addText(freedSentence(names, found, study.options));
    document.append(views::equationTables(names, found.subRegressions));
    document.append(multiplicativeView(study));
    if (plots) {
        document.append(correlationViews(names, found));
        document.append(mixtureViews(names, study.design.x, found.evidence));
    }
    document.append(views::stabilityView(names, study.stability));
    document.addHeading(Tr::tr("The search"));
    document.addText(
        Tr::tr("The criterion %1, which weighs fit against complexity, is %2 for this structure and %3 "
               "with no sub-regression. Lower is better.")
            .arg(criterionName(study.options), formatNumber(found.bic, 7), formatNumber(found.emptyBic, 7)));
    if (plots && !found.traces.empty()) {
        document.blocks.emplace_back(walkPlots(found.traces, criterionName(study.options), 0));
    }
    document.addParagraphs(Paragraph::Tone::Note, QStringList(rowsSentence(study.rows)) +
                                                      designNotes(request.table, study.design, study.gaps));
    document.append(oddRowsFootnote(study.rows));
    return document;
}

}  // namespace covaria::present
