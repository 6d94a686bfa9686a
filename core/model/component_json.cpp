#include "core/model/component_json.h"

#include "core/model/equation_json.h"
#include "core/stats/boosting/boosted_trees.h"
#include "core/stats/correg/models.h"
#include "core/stats/estimation/model_average.h"
#include "core/stats/gp/gaussian_process.h"
#include "core/stats/linear/surface.h"
#include "core/stats/regimes/proxies.h"
#include "core/stats/tree/tree.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::model {
namespace {

constexpr char16_t leafLetter = u'.';
constexpr QStringView gapLetters = u"flh";  ///< In the order of BoostedTrees::Gaps.

std::vector<boosting::BoostedTrees::Node> readBoostedTree(const JsonFields& fields, Index columns) {
    const QString letters = fields.text("nodes");
    const Vector values = fields.numbers("values");
    const Indices splitColumns = fields.indices("terms", columns);
    fields.check(letters.size() == 2 * std::ssize(splitColumns) + 1 &&
                     letters.count(leafLetter) == std::ssize(splitColumns) + 1,
                 "nodes");
    fields.check(values.size() == letters.size(), "values");
    std::vector<boosting::BoostedTrees::Node> tree;
    std::int32_t splits = 0;
    for (Index k = 0; k < letters.size(); ++k) {
        // A node must be the child of an earlier one, or a row could go round in circles.
        fields.check(k <= Index{2} * splits && (letters[k] == leafLetter || gapLetters.contains(letters[k])),
                     "nodes");
        tree.push_back({values[k]});
        if (letters[k] != leafLetter) {
            tree.back() = {values[k], static_cast<std::int32_t>(splitColumns[splits]), 2 * splits + 1,
                           static_cast<boosting::BoostedTrees::Gaps>(gapLetters.indexOf(letters[k]))};
            ++splits;
        }
    }
    return tree;
}

QJsonObject boostedTreeJson(const std::vector<boosting::BoostedTrees::Node>& tree) {
    QString letters;
    QJsonArray splitColumns;
    QJsonArray values;
    for (const boosting::BoostedTrees::Node& node : tree) {
        letters += node.column < 0 ? QChar(leafLetter) : gapLetters[static_cast<int>(node.gaps)];
        values.append(node.value);
        if (node.column >= 0) {
            splitColumns.append(node.column);
        }
    }
    return {{"nodes", letters}, {"terms", splitColumns}, {"values", values}};
}

/// From the field "trees". Checks all that evaluating them relies on.
boosting::BoostedTrees readBoostedTrees(const JsonFields& fields, Index columns) {
    boosting::BoostedTrees boosted;
    boosted.trees = mapped(fields.objects("trees"),
                           [&](const JsonFields& tree) { return readBoostedTree(tree, columns); });
    return boosted;
}

QJsonObject treeJson(const tree::Tree& tree) {
    QJsonArray nodes;
    for (const tree::TreeNode& node : tree.nodes) {
        QJsonObject json{{"mean", node.mean}};
        if (!node.isLeaf()) {
            json["term"] = static_cast<double>(node.column);
            json["threshold"] = node.threshold;
            json["first_child"] = static_cast<double>(node.firstChild);
        }
        nodes.append(json);
    }
    return {{"kind", "tree"}, {"nodes", nodes}};
}

std::shared_ptr<const NonlinearComponent> readTree(const JsonFields& fields, Index columns) {
    auto tree = std::make_shared<tree::Tree>();
    const std::vector<JsonFields> nodes = fields.objects("nodes");
    fields.check(!nodes.empty(), "nodes");
    for (const JsonFields& stored : nodes) {
        tree::TreeNode node{stored.number("mean")};
        if (stored.has("term")) {
            node.column = stored.index("term", columns);
            node.threshold = stored.number("threshold");
            node.firstChild = stored.index("first_child", std::ssize(nodes) - 1);
            stored.check(node.firstChild > std::ssize(tree->nodes), "first_child");
        }
        tree->nodes.push_back(node);
    }
    return tree;
}

QJsonObject regimesJson(const regimes::Regimes& regimes) {
    QJsonArray proxies;
    for (const regimes::Proxy& proxy : regimes.proxies) {
        proxies.append(QJsonObject{
            {"terms", jsonNumbers(proxy.terms)},
            {"kind", proxy.categorical ? "category" : "number"},
            {"origin", proxy.origin},
            {"step", proxy.step},
            {"log_densities", jsonNumbers(regimes.groups.logDensities[proxies.size()].reshaped())}});
    }
    return {{"kind", "regimes"},
            {"proportions", jsonNumbers(regimes.groups.proportions)},
            {"effects", jsonNumbers(regimes.effects)},
            {"proxies", proxies}};
}

std::shared_ptr<const NonlinearComponent> readRegimes(const JsonFields& fields, Index columns) {
    auto regimes = std::make_shared<regimes::Regimes>();
    regimes->effects = fields.numbers("effects");
    const Index groups = regimes->effects.size();
    regimes->groups.proportions = fields.numbers("proportions", groups);
    fields.check(groups > 0, "proportions");
    for (const JsonFields& stored : fields.objects("proxies")) {
        const Vector values = stored.numbers("log_densities");
        const regimes::Proxy proxy{stored.indices("terms", columns), stored.text("kind") == "category",
                                   stored.number("origin"), stored.number("step"), values.size() / groups};
        stored.check(!proxy.terms.empty(), "terms");
        stored.check(proxy.step > 0, "step");
        stored.check(proxy.nodes > 0 && proxy.nodes * groups == values.size(), "log_densities");
        regimes->proxies.push_back(proxy);
        regimes->groups.logDensities.emplace_back(values.reshaped(proxy.nodes, groups));
    }
    return regimes;
}

QJsonObject surfaceJson(const linear::Surface& surface) {
    QJsonArray pieces;
    for (const linear::Surface::Piece& piece : surface.pieces) {
        const QJsonArray ramps = jsonArray(piece.ramps, [](const linear::Ramp& ramp) {
            return QJsonObject{{"term", static_cast<double>(ramp.column)},
                               {"low", ramp.low},
                               {"high", ramp.high},
                               {"centre", ramp.centre}};
        });
        pieces.append(QJsonObject{{"coefficient", piece.coefficient}, {"ramps", ramps}});
    }
    return {{"kind", "surface"}, {"pieces", pieces}};
}

std::shared_ptr<const NonlinearComponent> readSurface(const JsonFields& fields, Index columns) {
    auto surface = std::make_shared<linear::Surface>();
    for (const JsonFields& stored : fields.objects("pieces")) {
        linear::Surface::Piece piece{.coefficient = stored.number("coefficient")};
        for (const JsonFields& ramp : stored.objects("ramps")) {
            piece.ramps.push_back({ramp.index("term", columns), ramp.number("low"), ramp.number("high"),
                                   ramp.number("centre")});
        }
        surface->pieces.push_back(piece);
    }
    return surface;
}

QJsonObject processJson(const gp::GaussianProcess& process) {
    return {{"kind", "gp"},
            {"terms", jsonNumbers(process.columns)},
            {"means", jsonNumbers(process.standard.means)},
            {"deviations", jsonNumbers(process.standard.deviations)},
            {"slopes", jsonNumbers(process.slopes)},
            {"scales", jsonNumbers(process.scales)},
            {"heights", jsonNumbers(process.heights)},
            {"centres", jsonNumbers(process.centres.reshaped())}};
}

std::shared_ptr<const NonlinearComponent> readProcess(const JsonFields& fields, Index columns) {
    auto process = std::make_shared<gp::GaussianProcess>();
    process->columns = fields.indices("terms", columns);
    const Index count = std::ssize(process->columns);
    process->standard.means = fields.numbers("means", count);
    process->standard.deviations = fields.numbers("deviations", count);
    fields.check((process->standard.deviations.array() > 0).all(), "deviations");
    process->slopes = fields.numbers("slopes", count);
    process->scales = fields.numbers("scales", count);
    process->heights = fields.numbers("heights");
    process->centres =
        fields.numbers("centres", process->heights.size() * count).reshaped(process->heights.size(), count);
    return process;
}

QJsonObject plainComponentJson(const NonlinearComponent& component) {
    if (const auto* process = dynamic_cast<const gp::GaussianProcess*>(&component)) {
        return processJson(*process);
    }
    if (const auto* surface = dynamic_cast<const linear::Surface*>(&component)) {
        return surfaceJson(*surface);
    }
    if (const auto* boosted = dynamic_cast<const boosting::BoostedTrees*>(&component)) {
        return {{"kind", "boosted"}, {"trees", jsonArray(boosted->trees, boostedTreeJson)}};
    }
    const auto* tree = dynamic_cast<const tree::Tree*>(&component);
    return tree ? treeJson(*tree) : regimesJson(dynamic_cast<const regimes::Regimes&>(component));
}

std::shared_ptr<const NonlinearComponent> readPlainComponent(const JsonFields& fields, Index columns) {
    if (fields.text("kind") == "gp") {
        return readProcess(fields, columns);
    }
    if (fields.text("kind") == "surface") {
        return readSurface(fields, columns);
    }
    if (fields.text("kind") == "boosted") {
        return std::make_shared<boosting::BoostedTrees>(readBoostedTrees(fields, columns));
    }
    fields.check(fields.text("kind") == "tree" || fields.text("kind") == "regimes", "kind");
    return fields.text("kind") == "tree" ? readTree(fields, columns) : readRegimes(fields, columns);
}

/// The components of a fit that is no average. Averages do not nest.
QJsonArray singleFitJson(const NonlinearComponents& components) {
    QJsonArray array;
    for (const auto& component : components) {
        const auto* ofResiduals = dynamic_cast<const correg::ResidualComponent*>(component.get());
        QJsonObject json = plainComponentJson(ofResiduals ? *ofResiduals->inner : *component);
        if (ofResiduals) {
            json["subregressions"] = equationsJson(ofResiduals->subRegressions);
        }
        array.append(json);
    }
    return array;
}

NonlinearComponents readSingleFit(const JsonFields& fields, Index columns) {
    NonlinearComponents components;
    for (const JsonFields& stored : fields.objectsIfAny("shapes")) {
        components.push_back(readPlainComponent(stored, columns));
        if (stored.has("subregressions")) {
            auto wrapped = std::make_shared<correg::ResidualComponent>();
            wrapped->inner = components.back();
            wrapped->subRegressions = readEquations(stored, columns);
            components.back() = std::move(wrapped);
        }
    }
    return components;
}

QJsonObject averageJson(const ModelAverage& average) {
    const QJsonArray members = jsonArray(average.members, [](const WeightedFit& member) {
        const Fit& fit = member.fit;
        QJsonObject json{{"weight", member.weight},
                         {"link", fit.family.linkName().data()},
                         {"intercept", fit.intercept},
                         {"coefficients", jsonNumbers(fit.coefficients)},
                         {"shapes", singleFitJson(fit.nonlinear)}};
        if (std::isfinite(fit.floor)) {
            json["floor"] = fit.floor;
        }
        return json;
    });
    return {{"kind", "average"}, {"link", average.family.linkName().data()}, {"members", members}};
}

std::shared_ptr<const NonlinearComponent> readAverage(const JsonFields& fields, Index columns) {
    auto average = std::make_shared<ModelAverage>();
    average->family = readFamily(fields);
    for (const JsonFields& stored : fields.objects("members")) {
        Fit fit{stored.number("intercept"), stored.numbers("coefficients", columns), readFamily(stored)};
        fit.nonlinear = readSingleFit(stored, columns);
        fit.floor = stored.has("floor") ? stored.number("floor") : -infinity;
        average->members.push_back({std::move(fit), stored.number("weight")});
    }
    return average;
}

QJsonObject distributionJson(const missing::GaussianDistribution& distribution) {
    QJsonArray blocks;
    for (const missing::GaussianDistribution::Block& block : distribution.blocks) {
        QJsonArray triangle;
        for (Index j = 0; j < block.precision.cols(); ++j) {
            for (Index i = 0; i <= j; ++i) {
                triangle.append(block.precision(i, j));
            }
        }
        blocks.append(QJsonObject{{"terms", jsonNumbers(block.columns)},
                                  {"mean", jsonNumbers(block.mean)},
                                  {"precision", triangle}});
    }
    return {{"blocks", blocks}};
}

QJsonObject distributionJson(const missing::StructuredDistribution& distribution) {
    QJsonArray mixtures;
    for (const correg::Mixture& mixture : distribution.mixtures) {
        const QJsonArray components =
            jsonArray(mixture.components, [](const kernels::GaussianComponent& one) {
                return QJsonObject{{"weight", one.weight}, {"mean", one.mean}, {"variance", one.variance}};
            });
        mixtures.append(QJsonObject{{"components", components}});
    }
    return {{"mixtures", mixtures}, {"subregressions", equationsJson(distribution.equations)}};
}

missing::GaussianDistribution readGaussian(const JsonFields& fields, Index columns) {
    missing::GaussianDistribution distribution;
    Indices covered;
    for (const JsonFields& stored : fields.objects("blocks")) {
        missing::GaussianDistribution::Block block{stored.indices("terms", columns), stored.numbers("mean")};
        const Index size = std::ssize(block.columns);
        const Vector triangle = stored.numbers("precision");
        stored.check(block.mean.size() == size, "mean");
        stored.check(triangle.size() == size * (size + 1) / 2, "precision");
        block.precision.resize(size, size);
        for (Index j = 0; j < size; ++j) {
            block.precision.col(j).head(j + 1) = triangle.segment(j * (j + 1) / 2, j + 1);
            block.precision.row(j).head(j) = triangle.segment(j * (j + 1) / 2, j).transpose();
        }
        stored.check(block.precision.llt().info() == Eigen::Success, "precision");
        covered.insert(covered.end(), block.columns.begin(), block.columns.end());
        distribution.blocks.push_back(std::move(block));
    }
    std::ranges::sort(covered);
    fields.check(covered == firstIndices(columns), "blocks");
    return distribution;
}

missing::StructuredDistribution readStructured(const JsonFields& fields, Index columns) {
    missing::StructuredDistribution distribution;
    for (const JsonFields& stored : fields.objects("mixtures")) {
        std::vector<kernels::GaussianComponent>& components = distribution.mixtures.emplace_back().components;
        for (const JsonFields& component : stored.objects("components")) {
            components.push_back(
                {component.number("weight"), component.number("mean"), component.number("variance")});
            stored.check(components.back().weight > 0 && components.back().variance > 0, "components");
        }
        stored.check(!components.empty() && components.size() <= kernels::maxMixtureComponents, "components");
    }
    fields.check(std::ssize(distribution.mixtures) == columns, "mixtures");
    distribution.equations = readEquations(fields, columns);
    return distribution;
}

}  // namespace

Family readFamily(const JsonFields& fields) {
    const std::optional<Family> family = Family::withLinkNamed(fields.text("link").toStdString());
    fields.check(family.has_value(), "link");
    return family.value_or(Family());
}

QJsonArray componentsJson(const NonlinearComponents& components) {
    const auto* average =
        components.size() == 1 ? dynamic_cast<const ModelAverage*>(components.front().get()) : nullptr;
    return average ? QJsonArray{averageJson(*average)} : singleFitJson(components);
}

NonlinearComponents readComponents(const JsonFields& fields, Index columns) {
    const std::vector<JsonFields> shapes = fields.objectsIfAny("shapes");
    if (shapes.size() == 1 && shapes.front().text("kind") == "average") {
        return {readAverage(shapes.front(), columns)};
    }
    return readSingleFit(fields, columns);
}

QJsonObject dispersionJson(const boosting::DispersionModel& dispersion) {
    return {{"terms", jsonNumbers(dispersion.columns)},
            {"trees", jsonArray(dispersion.trees.trees, boostedTreeJson)},
            {"margin", dispersion.margin}};
}

boosting::DispersionModel readDispersion(const JsonFields& fields, const Fit& fit) {
    Indices columns = fields.indices("terms", fit.coefficients.size());
    fields.check(std::ranges::is_sorted(columns), "terms");
    boosting::BoostedTrees trees = readBoostedTrees(fields, std::ssize(columns) + 1);
    return {std::move(columns), std::move(trees), fields.number("margin")};
}

QJsonObject gapModelJson(const missing::GapModel& model) {
    QJsonObject json = std::visit([](const auto& distribution) { return distributionJson(distribution); },
                                  model.distribution);
    json["means"] = jsonNumbers(model.scales.means);
    json["deviations"] = jsonNumbers(model.scales.deviations);
    json["widening"] = model.widening;
    if (!model.exactRelations.empty()) {
        json["exact"] = QJsonObject{{"subregressions", equationsJson(model.exactRelations)}};
    }
    return json;
}

missing::GapModel readGapModel(const JsonFields& fields, Index columns) {
    missing::GapModel model{ColumnScales{fields.numbers("means"), fields.numbers("deviations")},
                            fields.has("blocks") ? missing::RowDistribution(readGaussian(fields, columns))
                                                 : missing::RowDistribution(readStructured(fields, columns)),
                            fields.number("widening")};
    fields.check(model.scales.means.size() == columns, "means");
    fields.check(model.scales.deviations.size() == columns, "deviations");
    if (fields.has("exact")) {
        model.exactRelations = readEquations(fields.object("exact"), columns);
    }
    return model;
}

}  // namespace covaria::model
