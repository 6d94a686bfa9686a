#include "core/analysis/files/shape_json.h"

#include "core/analysis/files/equation_json.h"
#include "core/correg/models.h"
#include "core/tree/tree.h"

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

std::shared_ptr<const Shape> readTree(const JsonFields& fields, Index columns) {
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

QJsonObject plainShapeJson(const Shape& shape) {
    return treeJson(dynamic_cast<const Tree&>(shape));
}

std::shared_ptr<const Shape> readPlainShape(const JsonFields& fields, Index columns) {
    fields.check(fields.text("kind") == "tree", "kind");
    return readTree(fields, columns);
}

}  // namespace

QJsonArray shapesJson(const Shapes& shapes) {
    QJsonArray array;
    for (const auto& shape : shapes) {
        const auto* ownParts = dynamic_cast<const OwnPartsShape*>(shape.get());
        QJsonObject json = plainShapeJson(ownParts ? *ownParts->inner : *shape);
        if (ownParts) {
            json["subregressions"] = equationsJson(ownParts->subRegressions);
        }
        array.append(json);
    }
    return array;
}

Shapes readShapes(const JsonFields& fields, Index columns) {
    Shapes shapes;
    for (const JsonFields& stored :
         fields.has("shapes") ? fields.objects("shapes") : std::vector<JsonFields>()) {
        shapes.push_back(readPlainShape(stored, columns));
        if (stored.has("subregressions")) {
            auto wrapped = std::make_shared<OwnPartsShape>();
            wrapped->inner = shapes.back();
            wrapped->subRegressions = readEquations(stored, columns);
            shapes.back() = std::move(wrapped);
        }
    }
    return shapes;
}

}  // namespace covaria
