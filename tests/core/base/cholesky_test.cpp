#include "core/base/cholesky.h"
#include "core/base/products.h"
#include "core/simulation/generators.h"
#include "tests/support/test.h"

namespace covaria::test {

class CholeskyTest : public QObject {
    Q_OBJECT

private slots:
    void itSolvesAndInvertsAtEverySize() {
        Random random(1);
        for (Index size = 1; size <= 75; ++size) {
            const Matrix matrix = gramOf(simulation::normalMatrix(2 * size + 3, size, random), RunContext());
            const Vector known = simulation::normalMatrix(size, 1, random);
            const Cholesky root(matrix);
            QVERIFY(root.isRegular());
            QVERIFY(root.solve(combineColumns(matrix, known)).isApprox(known, 1e-9));
            QVERIFY(root.inverse().lazyProduct(matrix).isIdentity(1e-9));
            QVERIFY(root.inverseDiagonal().isApprox(root.inverse().diagonal()));
        }
    }

    void theDeterminantIsThatOfEqualCorrelations() {
        const Matrix matrix = Matrix::Constant(50, 50, 0.3) + 0.7 * Matrix::Identity(50, 50);
        CHECK_NEAR(Cholesky(matrix).logDeterminant(), 49 * std::log(0.7) + std::log(0.7 + 50 * 0.3), 1e-10);
    }

    void anUnknownThatOthersDetermineIsLeftOut() {
        const Cholesky root(Matrix{{4, 4, 0}, {4, 4, 0}, {0, 0, 1}});
        QVERIFY(!root.isRegular());
        QVERIFY((root.solve(Vector{{8, 8, 3}}) - Vector{{2, 0, 3}}).isZero(1e-12));
    }
};

COVARIA_TEST(CholeskyTest)

}  // namespace covaria::test

#include "cholesky_test.moc"
