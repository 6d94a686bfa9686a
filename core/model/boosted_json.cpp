#include "core/model/boosted_json.h"

namespace covaria {
namespace {

constexpr char16_t leafLetter = u'.';
constexpr QStringView gapLetters = u"flh";  ///< In the order of BoostedTrees::Gaps.

std::vector<BoostedTrees::Node> readBoostedTree(const JsonFields& fields, Index columns) {
    const QString letters = fields.text("nodes");
    const Vector values = fields.numbers("values");
    const Indices terms = fields.indices("terms", columns);
    fields.check(letters.size() == 2 * std::ssize(terms) + 1 &&
                     letters.count(leafLetter) == std::ssize(terms) + 1,
                 "nodes");
    fields.check(values.size() == letters.size(), "values");
    std::vector<BoostedTrees::Node> tree;
    std::int32_t splits = 0;
    for (Index k = 0; k < letters.size(); ++k) {
        // A node must be the child of an earlier one, or a row could go round in circles.
        fields.check(k <= Index{2} * splits && (letters[k] == leafLetter || gapLetters.contains(letters[k])),
                     "nodes");
        tree.push_back({values[k]});
        if (letters[k] != leafLetter) {
            tree.back() = {values[k], static_cast<std::int32_t>(terms[splits]), 2 * splits + 1,
                           static_cast<BoostedTrees::Gaps>(gapLetters.indexOf(letters[k]))};
            ++splits;
        }
    }
    return tree;
}

}  // namespace

QJsonArray boostedTreesJson(const BoostedTrees& boosted) {
    QJsonArray trees;
    for (const std::vector<BoostedTrees::Node>& tree : boosted.trees) {
        QString letters;
        QJsonArray terms;
        QJsonArray values;
        for (const BoostedTrees::Node& node : tree) {
            letters += node.column < 0 ? QChar(leafLetter) : gapLetters[static_cast<int>(node.gaps)];
            values.append(node.value);
            if (node.column >= 0) {
                terms.append(node.column);
            }
        }
        trees.append(QJsonObject{{"nodes", letters}, {"terms", terms}, {"values", values}});
    }
    return trees;
}

BoostedTrees readBoostedTrees(const JsonFields& fields, Index columns) {
    BoostedTrees boosted;
    for (const JsonFields& tree : fields.objects("trees")) {
        boosted.trees.push_back(readBoostedTree(tree, columns));
    }
    return boosted;
}

}  // namespace covaria
