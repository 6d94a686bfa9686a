#include "core/stats/boosting/boosting.h"

#include "core/base/statistics.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/stats/linear/elastic_net.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

Fit lassoToStartFrom(const MethodInput& input, Family family, const RunContext& context) {
    const auto lasso = [&](const Matrix& x, const Vector& y, const RunContext& part) {
        return linear::fitElasticNet(x, y, 1, family, {.folds = 5, .scheme = input.tuning.scheme}, part).fit;
    };
    return fitColumns(lasso, input.x, firstIndices(input.x.cols()), input.y, Scaling::Standardized, context);
}

/// How far two fits that learned from different rows disagree on a row's linear predictor.
double disagreement(const Vector& heldOut, const Vector& inSample) {
    const Summary summary = summarize(spanOf(heldOut - inSample));
    return summary.count > 1 ? summary.deviation : 0;
}

Fit runBoosting(bool fromLasso, const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const Family family = familyFor(input);
    const double lassoShare = fromLasso ? 0.15 : 0;
    Fit fit = fromLasso ? lassoToStartFrom(input, family, context.part(0, lassoShare))
                        : Fit{family.nullPredictor(input.y), Vector::Zero(input.x.cols()), family};
    const Vector start = fit.linearPredictor(input.x);
    boosting::BoostedFit boosted =
        boosting::fitBoosting(input.x, input.y, start,
                              {.family = family,
                               .scheme = input.tuning.scheme,
                               .depth = input.settings.optionalInteger("tree-depth"),
                               .rounds = input.settings.optionalInteger("trees"),
                               .patient = details != nullptr},
                              context.part(1, 1 - lassoShare), input.origin);
    const Index trees = std::ssize(boosted.trees.trees);
    const Indices columns = input.origin.narrowedTo(firstIndices(input.x.cols())).columns;
    if (details) {
        if (family.givesProbability()) {
            const Matrix* recorded = input.origin.ownParts ? nullptr : input.origin.recorded;
            const Vector inSample =
                start + boosted.trees.evaluate(
                            input.x, recorded ? Matrix((*recorded)(Eigen::indexing::all, columns)) : input.x);
            fit.spread = std::hypot(fit.spread, disagreement(boosted.heldOut, inSample));
        }
        details->json = {{"trees", static_cast<double>(trees)},
                         {"depth", static_cast<double>(boosted.growth.depth)},
                         {"rate", boosted.growth.rate}};
        details->document.addNote(
            trees == 0
                ? Tr::tr("On held-out rows no tree helped, so none was added.")
                : Tr::tr("The model is a sum of %Ln {tree|trees} of depth %1, with a learning rate of %2.",
                         nullptr, trees)
                      .arg(formatCount(boosted.growth.depth), formatNumber(boosted.growth.rate, 2)));
    }
    if (trees > 0) {
        boosted.trees.renumber(columns);
        fit.nonlinear = {std::make_shared<boosting::BoostedTrees>(std::move(boosted.trees))};
    }
    return fit;
}

Method boostingFrom(bool fromLasso, const QString& key, const QString& label) {
    const OptionSpecs own{
        OptionSpec::integer("tree-depth", Tr::tr("Depth of the trees"),
                            Tr::tr("The depth limits how many columns can interact. If automatic, 4 or 7 is "
                                   "chosen by testing on held-out rows."),
                            {}, 1, 12),
        OptionSpec::integer("trees", Tr::tr("Trees"),
                            Tr::tr("The number of trees. With more trees, each one has a smaller learning "
                                   "rate. If automatic, the number depends on the size of the table."),
                            {}, 1, 20'000)};
    return {.key = key,
            .label = label,
            .options = allAdvanced(own) + familyOptions(),
            .prepare = always(std::bind_front(runBoosting, fromLasso)),
            .linear = false,
            .keepsUnits = true,
            .readsGaps = true,
            .opaque = true,
            .manual = "methods.md#boosting"};
}

}  // namespace

Method boostingMethod() {
    return boostingFrom(false, "boosting", Tr::tr("Boosting"));
}

Method boostedLassoMethod() {
    return boostingFrom(true, "boosted-lasso", Tr::tr("Boosted lasso"));
}

}  // namespace covaria::methods
