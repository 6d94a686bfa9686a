#include "core/base/parallel.h"
#include "core/stats/linear/least_squares.h"
#include "core/stats/missing/recovery.h"
#include "tests/core/stats/missing/holes.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

namespace covaria::test {

class RecoveryTest : public QObject {
    Q_OBJECT

    static missing::LearnedColumns learn(const Matrix& x,
                                         missing::GapMethod method = missing::GapMethod::Automatic) {
        return missing::learnColumns(x, missing::chooseGapPlan(x, method, {}, RunContext()).plan, {},
                                     correg::SearchOptions(), RunContext());
    }

    /// Against the column mean's.
    static double relativeError(const Matrix& truth, const Matrix& x, const missing::GapModel& model) {
        const auto error = [&](const missing::RowDistribution& distribution) {
            return (missing::standardize(missing::GapModel{model.scales, distribution}.fill(x, RunContext()),
                                         model.scales) -
                    missing::standardize(truth, model.scales))
                .squaredNorm();
        };
        return error(model.distribution) / error(missing::independentGaussian(x.cols()));
    }

private slots:
    void intervalsCoverTheHiddenCells_data() {
        QTest::addColumn<int>("rows");
        QTest::addColumn<int>("method");
        for (const int rows : {40, 400}) {
            for (const missing::GapMethod method :
                 {missing::GapMethod::SubRegressions, missing::GapMethod::Gaussian}) {
                QTest::addRow("%d rows, method %d", rows, static_cast<int>(method))
                    << rows << static_cast<int>(method);
            }
        }
    }

    void intervalsCoverTheHiddenCells() {
        QFETCH(int, rows);
        QFETCH(int, method);
        double inside = 0;
        double cells = 0;
        for (int seed = 0; cells < 1500; ++seed) {
            Random random(seed);
            const Matrix truth = simulateSubRegressions({rows, 30, 12}, random).x;
            const Matrix x = withHoles(truth, 0.1, random);
            Matrix deviations;
            const Matrix filled =
                learn(x, static_cast<missing::GapMethod>(method)).gaps.fill(x, RunContext(), &deviations);
            inside += static_cast<double>(
                (x.array().isNaN() && (filled - truth).array().abs() <= 1.96 * deviations.array()).count());
            cells += static_cast<double>(x.array().isNaN().count());
        }

        CHECK_NEAR(inside / cells, 0.95, 0.03);
    }

    void theStructureIsFoundDespiteGaps() {
        Random random(1);
        const simulation::CorrelatedColumns data = simulateSubRegressions({400, 40, 16}, random);
        const correg::FoundStructure found = learn(withHoles(data.x, 0.15, random)).structure;
        const auto right = std::ranges::count_if(found.subRegressions, [&](const correg::SubRegression& s) {
            return data.predictorsOf.contains(s.response);
        });
        QVERIFY(right >= 15 && found.subRegressions.size() <= 17);
        for (const correg::SubRegression& subRegression : found.subRegressions) {
            CHECK_NEAR(subRegression.r2, 0.7, 0.12);
        }
    }

    void gapsInNoiseMakeNoStructure() {
        Random random(2);
        for (const double share : {0.1, 0.5}) {
            QVERIFY(learn(withHoles(simulation::normalMatrix(150, 25, random), share, random))
                        .structure.subRegressions.empty());
        }
    }

    void eachMethodIsChosenWhereItFits() {
        Random random(3);
        const Matrix sparse = simulateSubRegressions({40, 60, 24, 2, 0.9}, random).x;
        const Matrix dense =
            simulation::normalMatrix(80, 10, random) * simulation::normalMatrix(10, 40, random) +
            simulation::normalMatrix(80, 40, random);
        QCOMPARE(missing::chooseGapPlan(withHoles(sparse, 0.1, random), missing::GapMethod::Automatic, {},
                                        RunContext())
                     .plan.method,
                 missing::GapMethod::SubRegressions);
        QCOMPARE(missing::chooseGapPlan(withHoles(dense, 0.1, random), missing::GapMethod::Automatic, {},
                                        RunContext())
                     .plan.method,
                 missing::GapMethod::Gaussian);
    }

    void copiesStuckSensorsAndFlagsAreSound() {
        Random random(4);
        Matrix truth = simulation::normalMatrix(300, 9, random);
        truth.col(1) = truth.col(0);
        truth.col(2) = 1.8 * truth.col(0).array() + 32;
        truth.col(3).head(240).setConstant(0.25);
        truth.col(4) = (truth.col(5).array() > 0).cast<double>();
        truth.col(6).setConstant(7);
        Matrix x = withHoles(truth, 0.1, random);
        x.col(7).setConstant(missingValue);
        x.col(8).tail(297).setConstant(missingValue);
        x.row(5).setConstant(missingValue);
        for (const missing::GapMethod method :
             {missing::GapMethod::SubRegressions, missing::GapMethod::Gaussian}) {
            const missing::LearnedColumns learned = learn(x, method);
            const Matrix filled = learned.gaps.fill(x, RunContext());
            QVERIFY(filled.allFinite() && learned.gaps.draw(x, RunContext()).allFinite() &&
                    std::isfinite(learned.structure.bic));
            QCOMPARE(std::ranges::count_if(learned.structure.subRegressions, &correg::SubRegression::exact),
                     2);
            QVERIFY((filled.col(6).array() == 7).all());
            const Vector errors = x.col(0).array().isNaN().select(0, (filled - truth).col(1));
            CHECK_NEAR(errors.cwiseAbs().maxCoeff(), 0, 0.05);
        }
    }

    void filledRowsKeepExactRelationsSoLeastSquaresStaysSmall() {
        Random random(8);
        Matrix truth = simulation::normalMatrix(200, 7, random);
        truth.col(1) = 1.8 * truth.col(0).array() + 32;
        truth.col(4) = truth.col(2) + truth.col(3);
        const Vector y = simulation::noisyResponse(truth, Vector::Unit(7, 0), 0.5, random);
        const Matrix x = withHoles(truth, 0.15, random);
        for (const missing::GapMethod method :
             {missing::GapMethod::SubRegressions, missing::GapMethod::Gaussian}) {
            const missing::GapModel model = learn(x, method).gaps;
            for (const Matrix& filled : {model.fill(x, RunContext()), model.draw(x, RunContext())}) {
                CHECK_NEAR((filled.col(4) - filled.col(2) - filled.col(3)).cwiseAbs().maxCoeff(), 0, 1e-7);
                CHECK_NEAR(guarded(linear::fitLeastSquares, Scaling::Standardized)(filled, y, RunContext())
                               .coefficients.cwiseAbs()
                               .maxCoeff(),
                           0.5, 0.1);
            }
        }
    }

    void unitsAndOffsetsChangeNothing() {
        Random random(5);
        const Matrix x = withHoles(simulateSubRegressions({200, 10, 4}, random).x, 0.1, random);
        Matrix moved = x;
        moved.leftCols(3) *= 1e9;
        moved.middleCols(3, 2) *= 1e-9;
        moved.rightCols(5).array() += 1e9;
        const missing::LearnedColumns plain = learn(x);
        const missing::LearnedColumns other = learn(moved);
        QVERIFY(plain.structure.structure == other.structure.structure);
        const Matrix difference =
            missing::standardize(plain.gaps.fill(x, RunContext()), plain.gaps.scales) -
            missing::standardize(other.gaps.fill(moved, RunContext()), other.gaps.scales);
        CHECK_NEAR(difference.cwiseAbs().maxCoeff(), 0, 1e-3);
    }

    void aWideTableIsFilledBlockByBlock() {
        Random random(6);
        Matrix truth = simulation::normalMatrix(400, 600, random);
        truth.rightCols(300) = truth.leftCols(300) + 0.1 * truth.rightCols(300);
        const Matrix x = withHoles(truth, 0.05, random);
        const missing::GapModel model =
            missing::learnColumns(
                x, missing::chooseGapPlan(x, missing::GapMethod::Gaussian, {}, RunContext()).plan, {}, {},
                RunContext())
                .gaps;
        QVERIFY2(relativeError(truth, x, model) < 0.15,
                 qPrintable(QString::number(relativeError(truth, x, model))));
    }

    void theNumberOfThreadsChangesNothing() {
        Random random(7);
        const Matrix x = withHoles(simulateSubRegressions({900, 30, 12}, random).x, 0.1, random);
        std::vector<Matrix> draws;
        for (const int threads : {1, 2}) {
            withThreads(threads, [&] { draws.push_back(learn(x).gaps.draw(x, RunContext())); });
        }
        QVERIFY(draws[0] == draws[1]);
    }
};

COVARIA_TEST(RecoveryTest)

}  // namespace covaria::test

#include "recovery_test.moc"
