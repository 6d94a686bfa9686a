#include "core/model/component_json.h"

#include "core/model/boosted_json.h"
#include "core/model/equation_json.h"
#include "core/stats/correg/models.h"
#include "core/stats/linear/surface.h"
#include "core/stats/regimes/proxies.h"
#include "core/stats/tree/tree.h"

namespace covaria {
namespace {

QJsonObject treeJson(const Tree& tree) {
    QJsonArray nodes;
    for (const TreeNode& node : tree.nodes) {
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
    auto tree = std::make_shared<Tree>();
    const std::vector<JsonFields> nodes = fields.objects("nodes");
    fields.check(!nodes.empty(), "nodes");
    for (const JsonFields& stored : nodes) {
        TreeNode node{stored.number("mean")};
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

QJsonObject regimesJson(const Regimes& regimes) {
    QJsonArray proxies;
    for (const Proxy& proxy : regimes.proxies) {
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
    auto regimes = std::make_shared<Regimes>();
    regimes->effects = fields.numbers("effects");
    regimes->groups.proportions = fields.numbers("proportions");
    const Index groups = regimes->effects.size();
    fields.check(groups > 0 && regimes->groups.proportions.size() == groups, "proportions");
    for (const JsonFields& stored : fields.objects("proxies")) {
        const Vector values = stored.numbers("log_densities");
        const Proxy proxy{stored.indices("terms", columns), stored.text("kind") == "category",
                          stored.number("origin"), stored.number("step"), values.size() / groups};
        stored.check(!proxy.terms.empty(), "terms");
        stored.check(proxy.step > 0, "step");
        stored.check(proxy.nodes > 0 && proxy.nodes * groups == values.size(), "log_densities");
        regimes->proxies.push_back(proxy);
        regimes->groups.logDensities.emplace_back(values.reshaped(proxy.nodes, groups));
    }
    return regimes;
}

QJsonObject surfaceJson(const Surface& surface) {
    QJsonArray pieces;
    for (const Surface::Piece& piece : surface.pieces) {
        QJsonArray ramps;
        for (const Ramp& ramp : piece.ramps) {
            ramps.append(QJsonObject{{"term", static_cast<double>(ramp.column)},
                                     {"low", ramp.low},
                                     {"high", ramp.high},
                                     {"centre", ramp.centre}});
        }
        pieces.append(QJsonObject{{"coefficient", piece.coefficient}, {"ramps", ramps}});
    }
    return {{"kind", "surface"}, {"pieces", pieces}};
}

std::shared_ptr<const NonlinearComponent> readSurface(const JsonFields& fields, Index columns) {
    auto surface = std::make_shared<Surface>();
    for (const JsonFields& stored : fields.objects("pieces")) {
        Surface::Piece piece{.coefficient = stored.number("coefficient")};
        for (const JsonFields& ramp : stored.objects("ramps")) {
            piece.ramps.push_back({ramp.index("term", columns), ramp.number("low"), ramp.number("high"),
                                   ramp.number("centre")});
        }
        surface->pieces.push_back(piece);
    }
    return surface;
}

QJsonObject plainShapeJson(const NonlinearComponent& shape) {
    if (const auto* surface = dynamic_cast<const Surface*>(&shape)) {
        return surfaceJson(*surface);
    }
    if (const auto* boosted = dynamic_cast<const BoostedTrees*>(&shape)) {
        return {{"kind", "boosted"}, {"trees", boostedTreesJson(*boosted)}};
    }
    const auto* tree = dynamic_cast<const Tree*>(&shape);
    return tree ? treeJson(*tree) : regimesJson(dynamic_cast<const Regimes&>(shape));
}

std::shared_ptr<const NonlinearComponent> readPlainShape(const JsonFields& fields, Index columns) {
    if (fields.text("kind") == "surface") {
        return readSurface(fields, columns);
    }
    if (fields.text("kind") == "boosted") {
        return std::make_shared<BoostedTrees>(readBoostedTrees(fields, columns));
    }
    fields.check(fields.text("kind") == "tree" || fields.text("kind") == "regimes", "kind");
    return fields.text("kind") == "tree" ? readTree(fields, columns) : readRegimes(fields, columns);
}

}  // namespace

QJsonArray componentsJson(const NonlinearComponents& shapes) {
    QJsonArray array;
    for (const auto& shape : shapes) {
        const auto* ownParts = dynamic_cast<const ResidualComponent*>(shape.get());
        QJsonObject json = plainShapeJson(ownParts ? *ownParts->inner : *shape);
        if (ownParts) {
            json["subregressions"] = equationsJson(ownParts->subRegressions);
        }
        array.append(json);
    }
    return array;
}

NonlinearComponents readComponents(const JsonFields& fields, Index columns) {
    NonlinearComponents shapes;
    for (const JsonFields& stored :
         fields.has("shapes") ? fields.objects("shapes") : std::vector<JsonFields>()) {
        shapes.push_back(readPlainShape(stored, columns));
        if (stored.has("subregressions")) {
            auto wrapped = std::make_shared<ResidualComponent>();
            wrapped->inner = shapes.back();
            wrapped->subRegressions = readEquations(stored, columns);
            shapes.back() = std::move(wrapped);
        }
    }
    return shapes;
}

}  // namespace covaria
