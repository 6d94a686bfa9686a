#include "core/simulation/generators.h"
#include "core/stats/explanation/shapley.h"
#include "core/stats/linear/surface.h"
#include "tests/support/test.h"

namespace covaria::test {

class ShapleyTest : public QObject {
    Q_OBJECT

    /// x0 + 2 x1 + 3 x2 x3, without x4.
    static Fit withProduct() {
        auto surface = std::make_shared<linear::Surface>();
        surface->pieces = {{{{2, -99, 99}, {3, -99, 99}}, 3}};
        return {.coefficients = Vector{{1, 2, 0, 0, 0}}, .nonlinear = {surface}};
    }

private slots:
    void pushesAreShapleyValues() {
        const Matrix row{{1, -1, 2, 5, 7}};
        const Vector reference{{0, 0, 1, 1, 0}};
        const Vector pushes =
            explanation::shapleyValues(withProduct(), {{0, 1}, {2}, {3}}, {row, row}, reference);
        // Each of a product's factors moves once with the other at the reference, and once with it moved.
        CHECK_NEAR((pushes - Vector{{-1, 3 * (1 + 5) / 2.0, 3 * 4 * (1 + 2) / 2.0}}).norm(), 0, 1e-9);
    }

    void influencesAndInteractionsMatchTheirClosedForms() {
        Random random(1);
        const Matrix x = simulation::normalMatrix(20'000, 5, random);
        const Fit fit = withProduct();
        const explanation::Probe probe(fit, {x, x});
        const Vector influences = probe.influences({{1}, {0, 1}, {2}, {4}}, RunContext());
        CHECK_NEAR(influences[0], 2, 0.05);
        CHECK_NEAR(influences[1], std::sqrt(5.0), 0.05);
        CHECK_NEAR(influences[2], 3, 0.15);
        const Matrix interactions = probe.interactions({{1}, {2}, {3}}, RunContext());
        CHECK_NEAR(interactions(1, 2), 3, 0.15);
        CHECK_NEAR(interactions(0, 2) + influences[3], 0, 1e-9);
        const Vector means = probe.meansAlong({1}, {7, 8});
        CHECK_NEAR(means[0] - means[1], 2 * (x(7, 1) - x(8, 1)), 1e-9);
    }

    void nearCopiesAndTheDummiesOfACategoryGoTogether() {
        Random random(2);
        Matrix x = simulation::normalMatrix(200, 6, random);
        x.col(2) = 0.1 * x.col(2) - x.col(0);
        x.col(5) = x.col(5) + x.col(1);
        QCOMPARE(explanation::groupCopies(x, firstIndices(6), {0, 1, 2, 3, 3, 4}),
                 explanation::ColumnGroups({{0, 2}, {1}, {3, 4}, {5}}));
    }
};

COVARIA_TEST(ShapleyTest)

}  // namespace covaria::test

#include "shapley_test.moc"
