#include "core/data/column_lists.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tree/tree_views.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

Fitter prepareTree(const MethodSetup& setup) {
    return [setup, excluded = columnsNamed(setup.table, setup.settings.list("without"))](
               const MethodInput& input, MethodDetails* details, const RunContext& context) {
        Indices allowed = firstIndices(input.x.cols());
        std::erase_if(allowed,
                      [&](Index j) { return excluded.contains(setup.design.sources[input.origin[j]]); });
        Fit fit{input.y.mean(), Vector::Zero(input.x.cols())};
        TreeResult result;
        result.tree.nodes = {{fit.intercept, input.y.size()}};
        if (!allowed.empty()) {
            const TreeOptions options{input.settings.integer("leaf-rows"), input.settings.integer("depth"),
                                      input.settings.optionalNumber("cp"), input.tuning.scheme};
            result = fitTree(input.x(Eigen::indexing::all, allowed), input.y, options, context);
        }
        for (TreeNode& node : result.tree.nodes) {
            node.column = node.isLeaf() ? -1 : input.origin[allowed[node.column]];
        }
        if (details) {
            *details = describeTree(result, setup, input.origin.ownParts);
        }
        if (result.tree.leafCount() > 1) {
            fit.intercept = 0;
            fit.nonlinear = {std::make_shared<Tree>(std::move(result.tree))};
        }
        return fit;
    };
}

}  // namespace

Method treeMethod() {
    const TreeOptions defaults;
    return {.key = "tree",
            .label = Tr::tr("Regression tree"),
            .options = {OptionSpec::columns("without", Tr::tr("Grow without"),
                                            Tr::tr("Columns that the plant cannot act on. The tree then "
                                                   "looks for causes among the others.")),
                        OptionSpec::integer("depth", Tr::tr("Most levels"),
                                            Tr::tr("The most questions on the way to a leaf."),
                                            qlonglong{defaults.depth}, 1, 30),
                        OptionSpec::integer("leaf-rows", Tr::tr("Fewest rows in a leaf"),
                                            Tr::tr("A group needs three times as many rows to be split."),
                                            qlonglong{defaults.leafRows}, 1, 1e9)
                            .asAdvanced(),
                        tunedNumber("cp", Tr::tr("Price of a leaf"),
                                    Tr::tr("The share of the variance that a split must explain."), 0, 1)},
            .prepare = prepareTree,
            .linear = false,
            .keepsUnits = true,
            .manual = "methods.md#regression-tree"};
}

}  // namespace covaria
