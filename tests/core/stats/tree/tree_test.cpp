#include "core/stats/tree/growing.h"
#include "core/stats/tree/pruning.h"
#include "tests/core/stats/linear/problems.h"
#include "tests/support/test.h"

namespace covaria::test {

class TreeTest : public QObject {
    Q_OBJECT

private slots:
    void pruningFindsTheCheapestSubtree() {
        for (int seed = 0; seed < 10; ++seed) {
            const auto [x, y] = standardisedProblem({.rows = 150, .columns = 6}, seed);
            tree::Tree whole = tree::TreeGrower(x, y, {.leafRows = 2}).grow({}, RunContext());
            tree::rankSplits(whole);
            const double total = (y.array() - y.mean()).square().sum();
            for (const double price : {0.002 * total, 0.01 * total, 0.05 * total}) {
                std::vector<double> savings(whole.nodes.size(), 0);
                for (Index k = std::ssize(savings) - 1; k >= 0; --k) {
                    if (const tree::TreeNode& node = whole.nodes[k]; !node.isLeaf()) {
                        savings[k] = std::max(0.0, node.gain - price + savings[node.firstChild] +
                                                       savings[node.firstChild + 1]);
                    }
                }
                const tree::Tree tree = tree::pruned(whole, price);
                CHECK_NEAR((y - tree.evaluate(x, x)).squaredNorm() +
                               price * static_cast<double>(tree.leafCount() - 1),
                           total - savings[0], 1e-8 * total);
            }
        }
    }

    void crossValidationKeepsThePlantedSplitsAlone() {
        Random random(2);
        const Matrix x = simulation::normalMatrix(600, 8, random);
        const Vector noise = simulation::normalMatrix(600, 1, random);
        const Vector steps = (x.col(2).array() > 0.5 && x.col(5).array() < 0).cast<double>();
        const tree::Tree tree = tree::fitTree(x, 4 * steps + noise, {}, RunContext()).tree;
        QCOMPARE(tree.leafCount(), 3);
        QCOMPARE(tree.columnsRead(), Indices({2, 5}));
        CHECK_NEAR(tree.nodes[0].threshold, 0.5, 0.05);
        QCOMPARE(tree::fitTree(x, noise, {}, RunContext()).tree.leafCount(), 1);
    }
};

COVARIA_TEST(TreeTest)

}  // namespace covaria::test

#include "tree_test.moc"
