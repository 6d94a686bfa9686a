#include "core/stats/monitoring/in_control.h"
#include "core/stats/monitoring/scoring.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

#include <algorithm>

namespace covaria::test {

class InControlTest : public QObject {
    Q_OBJECT

    /// Of columns that correlate by autocorrelation^distance: a chain, in which only neighbours are tied.
    static Matrix chainPrecision(Index columns, double autocorrelation) {
        Matrix precision = Matrix::Identity(columns, columns);
        precision.diagonal().segment(1, columns - 2).array() += autocorrelation * autocorrelation;
        precision.diagonal(1).setConstant(-autocorrelation);
        precision.diagonal(-1).setConstant(-autocorrelation);
        return precision / (1 - autocorrelation * autocorrelation);
    }

    static Matrix chainRows(Index count, Index length, double autocorrelation, Random& random) {
        return slowColumns(length, count, autocorrelation, random).transpose();
    }

    static monitoring::RowScores scoresOf(const monitoring::Reference& reference, const Matrix& x) {
        const monitoring::Relations::Reading reading =
            reference.relations.read(reference.standardized(x), RunContext());
        return monitoring::scoreRows(reference, reading, reading.distances);
    }

private slots:
    void theWanderOfAnAutoregressionIsItsClosedForm() {
        for (const double autocorrelation : {0.0, 0.5, 0.9}) {
            Random random(1);
            const monitoring::InControlModel model =
                monitoring::InControlModel::of(3 * slowColumns(40'000, 1, autocorrelation, random));
            CHECK_NEAR(model.level.deviation, 3, 0.1);
            CHECK_NEAR(model.level.autocorrelationTime * (1 - autocorrelation) / (1 + autocorrelation), 1,
                       0.15);
            CHECK_NEAR(model.step, 3 * std::sqrt(2 * (1 - autocorrelation)), 0.05);
            for (const double rows : {1.0, 10.0, 100.0, 1000.0}) {
                const double exact = 9 / rows *
                                     ((1 + autocorrelation) / (1 - autocorrelation) -
                                      2 * autocorrelation * (1 - std::pow(autocorrelation, rows)) /
                                          (rows * std::pow(1 - autocorrelation, 2)));
                CHECK_NEAR(model.level.varianceOfMean(rows) / exact, 1, 0.2);
            }
        }
    }

    void aStepDoesNotPassForWander() {
        Random random(2);
        Vector values = slowColumns(2100, 1, 0, random);
        values.tail(1000).array() += 10;
        QCOMPARE_GT(monitoring::InControlModel::of(values).level.deviation, 4.0);
        CHECK_NEAR(monitoring::InControlModel::despiteChangesOf(values).level.deviation, 1, 0.1);
    }

    void roughnessTellsHowMuchTheNoiseGrew() {
        Random random(3);
        const monitoring::InControlModel model =
            monitoring::InControlModel::of(slowColumns(5000, 1, 0, random));
        const Vector fresh = slowColumns(5000, 1, 0, random);
        QCOMPARE(monitoring::varianceFactorAt(model.roughnessOf(fresh).mean()), 1.0);
        for (const double factor : {2.0, 3.0}) {
            CHECK_NEAR(std::sqrt(monitoring::varianceFactorAt(model.roughnessOf(factor * fresh).mean())) /
                           factor,
                       1, 0.1);
        }
    }

    void observedValuesKeepTheirRows() {
        const std::vector<double> series{missingValue, 4, missingValue, 6, missingValue};
        const monitoring::Observed observed(series);
        QCOMPARE(toStdVector(observed.values), (std::vector<double>{4, 6}));
        QCOMPARE((Indices{observed.rowAt(0), observed.rowAt(1), observed.rowAt(2)}), (Indices{1, 3, 5}));
    }

    void aFreezeMustOutlastTheUsualHolds() {
        const auto heldFor = [](double rows) {
            return monitoring::freezingLengthOf((Vector::LinSpaced(1000, 0, 999) / rows).array().floor());
        };
        QCOMPARE(heldFor(1), 10.0);
        QCOMPARE(heldFor(8), 48.0);
        QCOMPARE(heldFor(200), infinity);
    }

    void distancesAndResidualsAreThoseOfAChain() {
        constexpr double autocorrelation = 0.8;
        Random random(4);
        const Matrix z = chainRows(300, 5, autocorrelation, random);
        const monitoring::Relations relations{Vector::Constant(5, 7), chainPrecision(5, autocorrelation)};
        const monitoring::Relations::Reading reading = relations.read(z.array() + 7, RunContext());
        for (Index row = 0; row < z.rows(); ++row) {
            const Vector x = z.row(row);
            const double innovations = (x.tail(4) - autocorrelation * x.head(4)).squaredNorm() /
                                       (1 - autocorrelation * autocorrelation);
            CHECK_NEAR(reading.distances[row], (x[0] * x[0] + innovations) / 5, 1e-9);
            CHECK_NEAR(reading.conditionalResiduals(row, 2) / relations.precision(2, 2),
                       x[2] - autocorrelation * (x[1] + x[3]) / (1 + autocorrelation * autocorrelation),
                       1e-9);
        }
    }

    void aChainReachesOverAGapButARowOfGapsHasNoDistance() {
        const Matrix z{{1, missingValue, 2}, {missingValue, 1, missingValue}};
        const monitoring::Relations::Reading reading =
            monitoring::Relations{Vector::Zero(3), chainPrecision(3, 0.5)}.read(z, RunContext());
        CHECK_NEAR(reading.conditionalResiduals(0, 0), (1 - 0.25 * 2) / (1 - 0.25 * 0.25), 1e-12);
        QVERIFY(std::isnan(reading.distances[1]));
        QVERIFY(std::isnan(reading.conditionalResiduals(1, 1)));
    }

    void shrinkageRunsFromTheMeasuredTiesToHalfOfThem() {
        Random random(5);
        const Matrix z = chainRows(200, 4, 0.7, random).array() + 2;
        const Matrix centred = z.rowwise() - z.colwise().mean();
        const Matrix measured = centred.transpose().lazyProduct(centred) / 200;
        const Matrix halved = (measured + Matrix(measured.diagonal().asDiagonal())) / 2;
        const monitoring::RelationFit fit(z, firstIndices(200), {}, RunContext());
        QVERIFY(Matrix(fit.at(0).precision.lazyProduct(measured)).isIdentity(1e-9));
        QVERIFY(Matrix(fit.at(1).precision.lazyProduct(halved)).isIdentity(1e-9));
    }

    void anEquationHoldsHoweverMuchTheRestIsShrunk() {
        Random random(6);
        Matrix z = slowColumns(5000, 3, 0, random);
        z.col(2) = z.col(0) + 0.1 * z.col(2);
        const monitoring::RelationFit fit(z, firstIndices(5000), {{2, {0}}}, RunContext());
        CHECK_NEAR(fit.at(10).precision(2, 2), 100, 6);
    }

    void aRowAlarmsAloneOrThroughTheRecentMean() {
        const monitoring::AlarmLimits limits{.ofRow = 10, .ofMean = 2, .usual = 1};
        const Vector scores = limits.scoresOf(Vector::Constant(12, 3));
        for (Index row = 0; row < scores.size(); ++row) {
            CHECK_NEAR(scores[row], (3 - 2 * std::pow(0.8, row + 1)) / 2, 1e-12);
        }
        Vector spiked = Vector::Ones(12);
        spiked[1] = 1e6;
        QCOMPARE(limits.scoresOf(spiked)[1], 1e5);
        QCOMPARE_LT(limits.scoresOf(spiked)[8], 1.0);
    }

    void freshRowsAlarmAtAboutTheRateAskedFor() {
        for (const double asked : {0.01, 0.05}) {
            double rate = 0;
            for (int seed = 0; seed < 4; ++seed) {
                Random random(seed);
                Vector heldOut;
                const monitoring::Reference reference = monitoring::learnReference(
                    chainRows(2000, 5, 0.8, random), {asked}, heldOut, RunContext());
                CHECK_NEAR(heldOut.mean(), 1, 0.05);
                rate += (scoresOf(reference, chainRows(5000, 5, 0.8, random)).scores.array() > 1)
                            .cast<double>()
                            .mean() /
                        4;
            }
            QCOMPARE_LE(rate, 1.1 * asked);
            QCOMPARE_GE(rate, 0.3 * asked);
        }
    }

    void anAlarmNamesTheColumnAtFault() {
        Random random(7);
        Vector heldOut;
        const monitoring::Reference reference =
            monitoring::learnReference(chainRows(1000, 5, 0.9, random), {}, heldOut, RunContext());
        Matrix x = chainRows(300, 5, 0.9, random);
        x.col(3).segment(100, 20).array() += 2.5;
        x.col(0).tail(40).setConstant(0.1);
        const monitoring::RowScores scored = scoresOf(reference, x);
        QCOMPARE_GT(scored.scores.segment(103, 17).minCoeff(), 1.0);
        QCOMPARE(std::count(&scored.suspects[103], &scored.suspects[120], 3), 17);
        QCOMPARE_GT(scored.scores.tail(25).minCoeff(), 1.0);
        QCOMPARE(scored.suspects.back(), 0);
    }

    void aConstantColumnIsFarAwayOnceItMoves() {
        const monitoring::Reference reference{.scales = {Vector{{5.0, 1.0}}, Vector{{0.0, 2.0}}}};
        const Matrix z = reference.standardized(Matrix{{5, 5}, {4.99, 0}, {missingValue, 1}});
        QVERIFY(z.topRows(2) == (Matrix{{0, 2}, {-10, -0.5}}));
        QVERIFY(std::isnan(z(2, 0)));
    }

    void slowColumnsNeedTenOfTheirMemories() {
        Random random(8);
        QCOMPARE(monitoring::rowsNeededLike(slowColumns(5000, 9, 0, random)), 40);
        CHECK_NEAR(static_cast<double>(monitoring::rowsNeededLike(slowColumns(5000, 9, 0.9, random))), 190,
                   35);
    }
};

COVARIA_TEST(InControlTest)

}  // namespace covaria::test

#include "in_control_test.moc"
