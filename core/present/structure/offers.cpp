#include "core/present/structure/offers.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <cmath>

namespace covaria {

namespace {

QString signedCost(double cost) {
    return (cost < 0 ? u'−' : u'+') + formatNumber(std::round(10 * std::abs(cost)) / 10, 3);
}

std::vector<Offer> offersFor(Index column, const QStringList& names, const Structure& structure,
                             const Rules& rules, const LinkFigures& reversalCosts) {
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
    offers.push_back({Tr::tr("Impose this sub-regression"), "impose", imposition(names, column, predictors)});
    for (const Index predictor : predictors) {
        if (const auto cost = reversalCosts.find({predictor, column}); cost != reversalCosts.end()) {
            offers.push_back(
                {Tr::tr("Explain it the other way round: %1 from %2 (BIC %3)")
                     .arg(quoted(names[predictor]), name, signedCost(cost->second)),
                 "impose", imposition(names, predictor, reversedPredictors(structure, column, predictor))});
        }
    }
    for (const Index predictor : predictors) {
        offers.push_back({Tr::tr("Forbid the link with %1").arg(quoted(names[predictor])), "forbid",
                          names[column] + ", " + names[predictor]});
    }
    return offers;
}

}  // namespace

void addOffers(GraphPlot& graph, const QStringList& names, const Structure& structure, const Rules& rules,
               const LinkFigures& reversalCosts) {
    for (GraphPlot::Node& node : graph.nodes) {
        node.offers = offersFor(names.indexOf(node.name), names, structure, rules, reversalCosts);
    }
}

}  // namespace covaria
