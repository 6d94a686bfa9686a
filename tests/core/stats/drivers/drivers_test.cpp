#include "core/base/parallel.h"
#include "core/data/response.h"
#include "core/simulation/generators.h"
#include "core/stats/drivers/drivers.h"
#include "tests/support/plant_logs.h"
#include "tests/support/test.h"

namespace covaria::test {

class DriversTest : public QObject {
    Q_OBJECT

    struct Case {
        Matrix x;
        Vector y;
        RowDependence dependence;
    };

    static drivers::DriverTest tested(const Case& made) {
        return drivers::testDrivers(made.x, made.y, made.dependence, {classifyResponse({}, made.y).family()},
                                    RunContext());
    }

    static Indices sortedDrivers(const drivers::DriverTest& test) {
        Indices drivers = test.drivers();
        std::ranges::sort(drivers);
        return drivers;
    }

    /// The first column is the only cause. `effect` is its true one for each of its units, if that is known.
    static void checkRates(const std::function<Case(Random&)>& generate, double effect = missingValue) {
        constexpr Index tables = 40;
        Index found = 0;
        Index misled = 0;
        Index covered = 0;
        for (Index seed = 0; seed < tables; ++seed) {
            Random random(seed);
            const Case made = generate(random);
            const drivers::DriverTest test = tested(made);
            const Index named = std::ranges::count(test.drivers(), 0);
            found += named;
            misled += std::ssize(test.drivers()) > named ? 1 : 0;
            const double deviation =
                std::sqrt((made.x.col(0).array() - made.x.col(0).mean()).square().mean());
            covered += std::abs(test.terms[0].effect.value - effect * deviation) > test.terms[0].effect.margin
                           ? 0
                           : 1;
        }
        QVERIFY2(found >= 37 && misled <= 5 && covered >= 35,
                 qPrintable(
                     QStringLiteral("%1 found, %2 misled, %3 covered").arg(found).arg(misled).arg(covered)));
    }

private slots:
    void ratesHoldOnIndependentRows() {
        checkRates(
            [](Random& random) {
                const Matrix x = simulation::normalMatrix(150, 25, random);
                return Case{x, 0.6 * x.col(0) + simulation::normalMatrix(150, 1, random)};
            },
            0.6);
    }

    void ratesHoldWhenEverythingDrifts() {
        checkRates(
            [](Random& random) {
                const Matrix x = slowColumns(600, 12, 0.98, random);
                return Case{x, 0.5 * x.col(0) + slowColumns(600, 1, 0.99, random), {Indices(600, 0)}};
            },
            0.5);
    }

    void ratesHoldWhenColumnsDescribeLots() {
        checkRates(
            [](Random& random) {
                const Indices lots = scatteredLots(400, 20, random);
                Matrix x = simulation::normalMatrix(20, 10, random)(lots, Eigen::indexing::all);
                const Vector shifts = x.col(0);
                x.col(0) = simulation::normalMatrix(400, 1, random);
                return Case{x,
                            0.4 * x.col(0) + shifts + 0.5 * simulation::normalMatrix(400, 1, random),
                            {{}, {lots}}};
            },
            0.4);
    }

    void ratesHoldForARareDefectAmongSkewedColumns() {
        checkRates([](Random& random) {
            Matrix x = simulation::normalMatrix(1200, 12, random);
            x.rightCols(11) = x.rightCols(11).array().exp();
            return Case{x, x.col(0).unaryExpr([&](double value) {
                            return random.uniform() < 1 / (1 + std::exp(4 - 1.2 * value)) ? 1.0 : 0.0;
                        })};
        });
    }

    void ignoringTheDriftWouldMislead() {
        Random random(1);
        const Case made{slowColumns(1500, 12, 0.99, random), slowColumns(1500, 1, 0.99, random)};
        QVERIFY(tested(made).drivers().size() >= 3);
        QCOMPARE(tested({made.x, made.y, {Indices(1500, 0)}}).drivers(), Indices());
    }

    void aCauseShowsUnderADriftThatDwarfsIt() {
        Random random(2);
        const Matrix x = slowColumns(3000, 6, 0.9, random);
        const drivers::DriverTest test =
            tested({x, 0.5 * x.col(0) + 20 * slowColumns(3000, 1, 0.9998, random), {Indices(3000, 0)}});
        QCOMPARE(test.drivers(), Indices{0});
        QVERIFY(test.filtered);
    }

    void thresholdsStepsAndPairsAreLocated() {
        Random random(3);
        const Matrix x = simulation::normalMatrix(3000, 8, random);
        const Vector y = 2 * (x.col(0).array() - 1).max(0) - (x.col(1).array() > -0.3).cast<double>() +
                         0.5 * x.col(2).array() * x.col(3).array() + 0.4 * x.col(4).array() +
                         0.3 * simulation::normalMatrix(3000, 1, random).array();
        const drivers::DriverTest test = tested({x, y});
        QCOMPARE(sortedDrivers(test), Indices({0, 1, 2, 3, 4}));
        const drivers::Threshold hinge = test.terms[0].threshold.value_or(drivers::Threshold{9});
        CHECK_NEAR(hinge.at, 1, 0.15);
        QVERIFY(hinge.above && hinge.raises && !hinge.sudden);
        const drivers::Threshold step = test.terms[1].threshold.value_or(drivers::Threshold{9});
        CHECK_NEAR(step.at, -0.3, 0.03);
        QVERIFY(step.sudden && step.raises != step.above);
        QCOMPARE(test.terms[2].moderators, Indices{3});
        QVERIFY(test.terms[2].actsBothWays() && test.terms[4].curve.at.empty());
    }

    void aColumnThatPartsTheOutcomesIsADriver() {
        Random random(4);
        const Matrix x = simulation::normalMatrix(1000, 6, random);
        const drivers::DriverTest test = tested({x, (x.col(2).array() > 1.7).cast<double>()});
        QCOMPARE(test.drivers(), Indices{2});
        QVERIFY(test.terms[2].effect.lower() > 0);
    }

    void nearCopiesCountAsOneAndStandInsAsNone() {
        Random random(5);
        Matrix x = simulation::normalMatrix(600, 6, random);
        x.col(1) = x.col(0) + 0.03 * x.col(1);
        x.col(4) = x.col(2) + x.col(3) + 0.6 * x.col(4);
        const drivers::DriverTest test =
            tested({x, x.col(0) + x.col(2) + x.col(3) + simulation::normalMatrix(600, 1, random)});
        const Indices drivers = sortedDrivers(test);
        QVERIFY(drivers == Indices({0, 2, 3}) || drivers == Indices({1, 2, 3}));
        QCOMPARE(test.terms[drivers[0]].copies, Indices{1 - drivers[0]});
        QCOMPARE(test.terms[1 - drivers[0]].copyOf, drivers[0]);
    }

    void aDifferenceDrivesThoughNeitherColumnCorrelates() {
        Random random(11);
        Matrix x = simulation::normalMatrix(300, 10, random);
        x.col(1) = x.col(0) + 0.05 * x.col(1);
        QCOMPARE(
            sortedDrivers(tested({x, 15 * (x.col(1) - x.col(0)) + simulation::normalMatrix(300, 1, random)})),
            Indices({0, 1}));
    }

    void aTotalCannotBeToldFromItsParts() {
        Random random(6);
        Matrix x = simulation::normalMatrix(300, 5, random);
        x.col(2) = x.col(0) + x.col(1) + 0.02 * x.col(2);
        const drivers::DriverTest test =
            tested({x, x.col(0) + x.col(1) + simulation::normalMatrix(300, 1, random)});
        QCOMPARE(test.drivers(), Indices());
        QCOMPARE(test.hints().at(0), 2);
        QCOMPARE(test.terms[2].alternatives.size(), 2);
    }

    void aReactionThatReversesTheSignIsNoDriver() {
        Random random(7);
        const Vector disturbance = slowColumns(6000, 1, 0.98, random);
        Matrix x = simulation::normalMatrix(6000, 3, random);
        x.col(0) += 4 * disturbance;
        const drivers::DriverTest test =
            tested({x,
                    6 * disturbance - 0.8 * x.col(0) + 0.2 * simulation::normalMatrix(6000, 1, random),
                    {Indices(6000, 0)}});
        QCOMPARE(test.terms[0].verdict, drivers::Verdict::CannotTell);
        QCOMPARE(test.terms[0].reason, drivers::Reason::Reversal);
    }

    void onlyEnoughDataRulesAnEffectOut() {
        Random random(8);
        const Indices lots = scatteredLots(4000, 10, random);
        Matrix x = simulation::normalMatrix(4000, 3, random);
        const Matrix ofLots = simulation::normalMatrix(10, 2, random);
        x.col(2) = ofLots(lots, 0);
        const Vector y = x.col(0) + Vector(ofLots(lots, 1)) + simulation::normalMatrix(4000, 1, random);
        const drivers::DriverTest many = tested({x, y, {{}, {lots}}});
        QCOMPARE(many.terms[1].verdict, drivers::Verdict::NoEffect);
        QCOMPARE(many.terms[2].reason, drivers::Reason::FewLots);
        QVERIFY(many.terms[2].reach() > many.thresholds.minimumRelevantEffect && many.terms[2].moreData > 4);
        QCOMPARE(tested({x.topLeftCorner(40, 2), y.head(40)}).terms[1].reason, drivers::Reason::FewRows);
    }

    void filledGapsAloneProveNothing() {
        Random random(9);
        Matrix x = simulation::normalMatrix(800, 3, random);
        const Vector y = x.col(0).cwiseProduct(x.col(1)).array().tanh() +
                         0.2 * simulation::normalMatrix(800, 1, random).array();
        x.col(2).tail(700) = x.col(0).cwiseProduct(x.col(1)).array().tanh().tail(700);
        Matrix unknown = Matrix::Zero(800, 3);
        unknown.col(2).tail(700).setConstant(0.01);
        QCOMPARE(tested({x, y}).terms[2].verdict, drivers::Verdict::Driver);
        QVERIFY(drivers::testDrivers(x, y, {}, {.unknown = &unknown}, RunContext()).terms[2].verdict !=
                drivers::Verdict::Driver);
    }

    void theResultIsTheSameOnOneThread() {
        Random random(10);
        const Matrix x = slowColumns(800, 30, 0.9, random);
        const Case made{
            x, x.col(0) + x.col(1).cwiseAbs() + slowColumns(800, 1, 0.9, random), {Indices(800, 0)}};
        const drivers::DriverTest usual = tested(made);
        drivers::DriverTest alone;
        withThreads(1, [&] { alone = tested(made); });
        for (Index j = 0; j < x.cols(); ++j) {
            QCOMPARE(alone.terms[j].effect.value, usual.terms[j].effect.value);
            QCOMPARE(alone.terms[j].verdict, usual.terms[j].verdict);
        }
    }
};

COVARIA_TEST(DriversTest)

}  // namespace covaria::test

#include "drivers_test.moc"
