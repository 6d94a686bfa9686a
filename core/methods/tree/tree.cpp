#include "core/stats/tree/tree.h"

#include "core/data/column_lists.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tuning_views.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/yes_no.h"

#include <QJsonArray>

#include <map>

namespace covaria::methods {
namespace {

struct Bounds {
    double low = -infinity;
    double high = infinity;
};

/// What leads to a node: the bounds on each column, in the order in which the tree asks.
using Rule = std::vector<std::pair<Index, Bounds>>;

class TreeReader {
public:
    TreeReader(const tree::Tree& tree, const MethodSetup& setup, bool ownParts)
        : tree_(tree), setup_(setup), ownParts_(ownParts),
          yesNo_(!ownParts && setup.design.response.isBinary()), rules_(tree.nodes.size()) {
        for (Index k = 0; k < std::ssize(tree.nodes); ++k) {
            const tree::TreeNode& node = tree.nodes[k];
            for (Index side = 0; side < 2 && !node.isLeaf(); ++side) {
                Rule rule = rules_[k];
                auto known = std::ranges::find(rule, node.column, &Rule::value_type::first);
                Bounds& bounds =
                    known == rule.end() ? rule.emplace_back(node.column, Bounds()).second : known->second;
                (side == 0 ? bounds.high : bounds.low) = node.threshold;
                rules_[node.firstChild + side] = std::move(rule);
            }
            if (node.isLeaf()) {
                leaves_.push_back(k);
            }
        }
        std::ranges::stable_sort(leaves_, std::greater(), [&](Index k) { return tree.nodes[k].mean; });
    }

    QString finding() const {
        const QString response = quoted(setup_.design.response.name);
        if (leaves_.size() == 1) {
            return Tr::tr("No split helps to predict %1, so the tree is simply its mean, %2.")
                .arg(response, value(0));
        }
        return Tr::tr("%1 is highest (%2) when %3. It is lowest (%4) when %5.")
            .arg(yesNo_ ? valueLabel() : response, value(leaves_.front()), ruleText(leaves_.front()),
                 value(leaves_.back()), ruleText(leaves_.back()));
    }

    /// Only the strongest splits of a large tree fit on a page.
    TreePlot plot() const {
        constexpr Index mostLeaves = 12;
        constexpr Index mostLevels = 4;
        std::vector<bool> opened(tree_.nodes.size(), false);
        std::multimap<double, std::pair<Index, Index>, std::greater<>> frontier{{0, {0, 0}}};
        Index drawn = 1;
        while (!frontier.empty() && drawn < mostLeaves) {
            const auto [k, level] = frontier.extract(frontier.begin()).mapped();
            opened[k] = !tree_.nodes[k].isLeaf() && level < mostLevels;
            drawn += opened[k] ? 1 : 0;
            for (Index side = 0; side < 2 && opened[k]; ++side) {
                const Index child = tree_.nodes[k].firstChild + side;
                frontier.emplace(tree_.nodes[child].strength, std::pair(child, level + 1));
            }
        }
        TreePlot plot{drawn == tree_.leafCount()
                          ? Tr::tr("The tree")
                          : Tr::tr("The top of the tree (%1 of %2 leaves)")
                                .arg(formatCount(drawn), formatCount(tree_.leafCount())),
                      valueLabel()};
        Indices shown{0};
        plot.nodes.push_back(
            {-1, Tr::tr("All rows"), {}, tree_.nodes[0].mean, value(0), tree_.nodes[0].rows});
        for (Index at = 0; at < std::ssize(shown); ++at) {
            const tree::TreeNode& parent = tree_.nodes[shown[at]];
            for (Index side = 0; side < 2 && opened[shown[at]]; ++side) {
                const Index k = shown.emplace_back(parent.firstChild + side);
                const auto [subject, test] =
                    condition(parent.column,
                              side == 0 ? Bounds{.high = parent.threshold} : Bounds{.low = parent.threshold});
                plot.nodes.push_back({at, subject, test, tree_.nodes[k].mean, value(k), tree_.nodes[k].rows});
            }
        }
        return plot;
    }

    ResultTable table() const {
        using Format = ResultTable::Format;
        ResultTable table{Tr::tr("Rules"),
                          {{yesNo_ ? Tr::tr("Share") : Tr::tr("Mean"),
                            yesNo_ ? Format::Percent : Format::Number, valueLabel()},
                           {Tr::tr("Rows"), Format::Count},
                           {Tr::tr("When"), Format::Text}},
                          {},
                          40};
        for (const Index k : leaves_) {
            table.rows.push_back(
                {tree_.nodes[k].mean, static_cast<double>(tree_.nodes[k].rows), ruleText(k)});
        }
        return table;
    }

    /// Each column's share of what the splits explain, largest first.
    BarPlot importance() const {
        std::map<Index, double> gains;
        double total = 0;
        for (const tree::TreeNode& node : tree_.nodes) {
            gains[node.column] += node.gain;
            total += node.gain;
        }
        gains.erase(-1);
        BarPlot plot{Tr::tr("Columns that the tree uses"), {Tr::tr("Share of what it explains (%)")}};
        for (const auto& [column, gain] : gains) {
            plot.bars.push_back({setup_.design.terms.column(column).name, 100 * gain / total});
        }
        std::ranges::stable_sort(plot.bars, std::greater(), &BarPlot::Bar::value);
        return plot;
    }

    QJsonObject json() const {
        QJsonArray rules;
        for (const Index k : leaves_) {
            QJsonArray conditions;
            for (const auto& [column, bounds] : rules_[k]) {
                conditions.append(QJsonObject{{"column", setup_.design.terms.column(column).name},
                                              {"from", bounds.low},
                                              {"below", bounds.high}});
            }
            rules.append(QJsonObject{{"mean", tree_.nodes[k].mean},
                                     {"rows", static_cast<double>(tree_.nodes[k].rows)},
                                     {"conditions", conditions}});
        }
        QJsonObject shares;
        for (const BarPlot::Bar& bar : importance().bars) {
            shares[bar.label] = bar.value / 100;
        }
        return {{"leaves", static_cast<double>(leaves_.size())}, {"rules", rules}, {"importance", shares}};
    }

private:
    QString valueLabel() const {
        if (yesNo_) {
            return Tr::tr("The share of %1").arg(views::className(setup_.design.response, 1));
        }
        return ownParts_ ? Tr::tr("Correction") : Tr::tr("Mean of %1").arg(setup_.design.response.label());
    }

    QString value(Index k) const {
        return yesNo_ ? formatPercent(tree_.nodes[k].mean)
                      : withUnit(formatNumber(tree_.nodes[k].mean), setup_.design.response.unit);
    }

    /// What is asked about, and the answer.
    std::pair<QString, QString> condition(Index j, Bounds bounds) const {
        const DesignColumn& asked = setup_.design.terms.column(j);
        const Column& column = setup_.table.columns[setup_.design.sources[j]];
        if (!ownParts_ && (asked.level || column.kind == ColumnKind::Boolean)) {
            return {column.name, (std::isfinite(bounds.low) ? "= " : "≠ ") + asked.level.value_or("true")};
        }
        const QString subject = ownParts_ ? Tr::tr("%1 (its own part)").arg(asked.name) : asked.name;
        const auto amount = [&](double number) { return withUnit(formatNumber(number, 5), column.unit); };
        if (std::isfinite(bounds.low) && std::isfinite(bounds.high)) {
            return {subject, Tr::tr("from %1 to %2").arg(formatNumber(bounds.low, 5), amount(bounds.high))};
        }
        return {subject, std::isfinite(bounds.low) ? "≥ " + amount(bounds.low) : "< " + amount(bounds.high)};
    }

    QString ruleText(Index k) const {
        QStringList parts;
        for (const auto& [column, bounds] : rules_[k]) {
            const auto [subject, test] = condition(column, bounds);
            parts << quoted(subject) + u' ' + QString(test).replace(u' ', QChar::Nbsp);
        }
        return formatList(parts, parts.size());
    }

    const tree::Tree& tree_;
    const MethodSetup& setup_;
    bool ownParts_;
    bool yesNo_;
    std::vector<Rule> rules_;  ///< Of each node.
    Indices leaves_;           ///< Highest mean first.
};

/// The tree's columns are the design's. With `ownParts`, it reads their residuals and predicts a correction.
MethodDetails describeTree(const tree::TreeResult& result, const MethodSetup& setup, bool ownParts) {
    const TreeReader reader(result.tree, setup, ownParts);
    MethodDetails details{.finding = reader.finding(), .json = reader.json()};
    details.json["cp"] = result.price;
    std::vector<Plot> plots;
    if (result.tree.leafCount() > 1) {
        details.document.addPlots(reader.plot());
        details.document.addTable(reader.table());
        BarPlot importance = reader.importance();
        importance.bars.resize(std::min<std::size_t>(importance.bars.size(), 12));
        plots.emplace_back(std::move(importance));
    }
    if (result.errors.size() > 1) {
        plots.emplace_back(tuningPlot({Tr::tr("Leaves"), result.leafCounts.maxCoeff() > 30, true},
                                      {{}, result.leafCounts, result.errors, result.standardErrors},
                                      static_cast<double>(result.tree.leafCount())));
    }
    details.document.addPlotsInPairs(std::move(plots));
    return details;
}

Fitter prepareTree(const MethodSetup& setup) {
    return [setup, excluded = columnsNamed(setup.table, setup.settings.list("without"))](
               const MethodInput& input, MethodDetails* details, const RunContext& context) {
        const Indices allowed = indicesWhere(input.x.cols(), [&](Index j) {
            return !excluded.contains(setup.design.sources[input.origin[j]]);
        });
        Fit fit{input.y.mean(), Vector::Zero(input.x.cols())};
        tree::TreeResult result;
        result.tree.nodes = {{fit.intercept, input.y.size()}};
        if (!allowed.empty()) {
            const tree::TreeOptions options{input.settings.integer("leaf-rows"),
                                            input.settings.integer("depth"),
                                            input.settings.optionalNumber("cp"), input.tuning.scheme};
            result = tree::fitTree(input.x(Eigen::indexing::all, allowed), input.y, options, context);
        }
        for (tree::TreeNode& node : result.tree.nodes) {
            node.column = node.isLeaf() ? -1 : input.origin[allowed[node.column]];
        }
        if (details) {
            *details = describeTree(result, setup, input.origin.ownParts);
        }
        if (result.tree.leafCount() > 1) {
            fit.intercept = 0;
            fit.nonlinear = {std::make_shared<tree::Tree>(std::move(result.tree))};
        }
        return fit;
    };
}

}  // namespace

Method treeMethod() {
    const tree::TreeOptions defaults;
    return {
        .key = "tree",
        .label = Tr::tr("Regression tree"),
        .options =
            {OptionSpec::columns("without", Tr::tr("Grow without"),
                                 Tr::tr("Columns that the plant cannot act on. The tree then "
                                        "looks for causes among the others.")),
             OptionSpec::integer(
                 "depth", Tr::tr("Most levels"),
                 Tr::tr("The maximum depth of the tree: the largest number of splits on the way to a leaf."),
                 qlonglong{defaults.depth}, 1, 30),
             OptionSpec::integer("leaf-rows", Tr::tr("Fewest rows in a leaf"),
                                 Tr::tr("The minimum number of rows in a leaf. A node is split only if it "
                                        "has three times this many rows."),
                                 qlonglong{defaults.leafRows}, 1, 1e9)
                 .asAdvanced(),
             tunedNumber("cp", Tr::tr("Price of a leaf"),
                         Tr::tr("The share of the variance that a split must explain."), 0, 1)},
        .prepare = prepareTree,
        .linear = false,
        .keepsUnits = true,
        .manual = "methods.md#regression-tree"};
}

}  // namespace covaria::methods
