#include "core/base/parallel.h"
#include "core/stats/correg/factored_regression.h"
#include "core/stats/correg/neighbourhood.h"
#include "core/stats/correg/search.h"
#include "core/stats/correg/swept_regression.h"
#include "core/stats/linear/least_squares.h"
#include "tests/core/stats/correg/structures.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

#include <numbers>

namespace covaria::test {

class SearchTest : public QObject {
    Q_OBJECT

    static double logChoose(double n, double k) {
        return std::log(std::tgamma(n + 1) / std::tgamma(k + 1) / std::tgamma(n - k + 1));
    }

    /// BIC_H as the thesis writes it, from regressions on the data itself.
    static double directScore(const Matrix& x, const Vector& marginalBic,
                              const correg::Structure& structure) {
        const auto n = static_cast<double>(x.rows());
        const auto d = static_cast<double>(x.cols());
        const auto free = static_cast<double>(std::ranges::count(structure, correg::Predictors()));
        double score = 2 * ((d - free) * std::log(free) + logChoose(d, free) + std::log(d + 1));
        for (Index j = 0; j < x.cols(); ++j) {
            if (structure[j].empty()) {
                score += marginalBic[j];
                continue;
            }
            const Matrix predictors =
                x(Eigen::indexing::all, Indices(structure[j].begin(), structure[j].end()));
            const double rss =
                (x.col(j) - linear::fitLeastSquares(predictors, x.col(j), RunContext()).predict(predictors))
                    .squaredNorm();
            const auto k = static_cast<double>(predictors.cols());
            score += n * (std::log(2 * std::numbers::pi * rss / n) + 1) + (k + 2) * std::log(n) +
                     2 * logChoose(free, k);
        }
        return score;
    }

    static correg::FoundStructure search(const Matrix& x, const Indices& termOfColumn = {}) {
        return correg::searchStructure(x, {termOfColumn}, {}, RunContext());
    }

private slots:
    void thereAreAsManyStructuresAsTheThesisCounts() {
        QCOMPARE(allStructures(2).size(), 3U);
        QCOMPARE(allStructures(3).size(), 13U);
        QCOMPARE(allStructures(4).size(), 87U);
        QCOMPARE(allStructures(5).size(), 841U);
    }

    void theSearchFindsTheBestOfAllStructures() {
        for (int seed = 0; seed < 25; ++seed) {
            Random random(seed);
            const Index d = 3 + seed % 3;
            const Matrix x =
                simulateSubRegressions({40, d, d / 2, 1 + seed % 2, random.uniform(0.3, 0.95)}, random).x;
            const correg::FoundStructure found = search(x);
            double best = infinity;
            for (const correg::Structure& structure : allStructures(d)) {
                best = std::min(best, directScore(x, found.evidence.marginalBic, structure));
            }
            CHECK_NEAR(found.bic, best, 1e-6);
        }
    }

    void oneChangeLeavesWhatAFreshRegressionDoes() {
        Random random(1);
        const correg::Evidence evidence =
            correg::gatherEvidence(simulateSubRegressions({60, 9, 4, 3, 0.8}, random).x, RunContext());
        const correg::StructureCriterion criterion(evidence, {}, {});
        const Indices all = firstIndices(9);
        const correg::Predictors present{1, 4, 6};
        correg::PartialRegression regression(criterion);
        regression.reset(0, all);
        std::ranges::for_each(present, [&](Index j) { regression.add(j); });
        Matrix shares(9, 4);
        regression.sharesAfterOneChange(shares);
        for (const Index added : {2, 3, 5, 7, 8}) {
            for (Index k = 0; k < 4; ++k) {
                const correg::Predictors changed = correg::withPredictor(
                    k < 3 ? correg::withoutPredictor(present, present[k]) : present, added);
                CHECK_NEAR(shares(added, k),
                           criterion.unexplained(0, changed) / criterion.unexplained(0, present), 1e-9);
            }
        }
    }

    void updatedRegressionsLeaveWhatFreshOnesDo() {
        Random random(12);
        const correg::Evidence evidence =
            correg::gatherEvidence(simulateSubRegressions({60, 9, 4, 3, 0.8}, random).x, RunContext());
        const correg::StructureCriterion criterion(evidence, {}, {});
        const correg::Predictors offered{1, 2, 4, 5, 7};
        correg::SweptRegression swept(criterion, 0, offered);
        correg::FactoredRegression factored;
        while (swept.size() > 1) {
            const correg::Predictors before = swept.predictors();
            CHECK_NEAR(swept.unexplained(), criterion.unexplained(0, before), 1e-12);
            for (const Index added : {3, 8}) {
                CHECK_NEAR(factored.unexplainedWith(added, before, 0, criterion),
                           criterion.unexplained(0, correg::withPredictor(before, added)), 1e-12);
            }
            swept.remove(swept.cheapestRemoval().position);
            for (const Index other : before) {
                QVERIFY(swept.unexplained() <=
                        criterion.unexplained(0, correg::withoutPredictor(before, other)) + 1e-12);
            }
        }
    }

    void aSpectrumOfFourSubstancesNeedsFewFreeColumns() {
        Random random(2);
        const Matrix peaks = Matrix::NullaryExpr(4, 150, [](Index peak, Index point) {
            return std::exp(-std::pow(static_cast<double>(point - 20 - 35 * peak) / 25, 2));
        });
        Matrix x = Matrix::NullaryExpr(80, 150, [&] { return random.normal(0, 1e-3); });
        for (Index peak = 0; peak < 4; ++peak) {
            x += Vector::NullaryExpr(80, [&] { return random.normal(); }).eval() * peaks.row(peak);
        }
        const correg::FoundStructure found = search(x);
        CHECK_NEAR(static_cast<double>(150 - correg::redundantCount(found.structure)), 6, 2);
        correg::Structure byPeaks(150, {20, 55, 90, 125});
        std::ranges::for_each(correg::Predictors(byPeaks[0]), [&](Index j) { byPeaks[j].clear(); });
        QVERIFY(found.bic < directScore(x, found.evidence.marginalBic, byPeaks));
    }

    void anAddedLinkRelaxesWhatItWouldCross() {
        Random random(1);
        const correg::Evidence evidence =
            correg::gatherEvidence(simulation::normalMatrix(30, 6, random), RunContext());
        const correg::StructureCriterion criterion(evidence, {}, {});
        correg::SearchState state(criterion, {{}, {}, {}, {}, {1, 2}, {2, 3}});
        state.toggleLink(5, 2);
        QVERIFY(state.structure() == correg::Structure({{}, {}, {5}, {}, {1}, {}}));
    }

    void neighboursAreScoredAsIfFromScratch() {
        Random random(2);
        correg::Evidence evidence =
            correg::gatherEvidence(simulateSubRegressions({50, 9, 4}, random).x, RunContext());
        evidence.linkPrices = simulation::normalMatrix(9, 9, random).cwiseAbs();
        const correg::StructureCriterion criterion(evidence, {.imposed = {{0, {1}}}, .forbidden = {{2, 3}}},
                                                   {.maxPredictors = 3, .maxRedundant = 4});
        for (const correg::Crossing crossing : {correg::Crossing::Relax, correg::Crossing::Reject}) {
            correg::SearchState state(criterion);
            correg::Neighbourhood neighbourhood(criterion, crossing);
            for (int step = 0; step < 600; ++step) {
                const Index response = random.below(9);
                const Index predictor = (response + 1 + random.below(8)) % 9;
                const double promised = neighbourhood.scores(state, response)[predictor];
                QCOMPARE(neighbourhood.score(state, predictor, response), promised);
                if (promised < infinity) {
                    const Index links = state.linkCount();
                    state.toggleLink(predictor, response);
                    state.commit();
                    CHECK_NEAR(promised, criterion.score(state.structure()), 1e-6);
                    QVERIFY(crossing == correg::Crossing::Relax || std::abs(state.linkCount() - links) == 1);
                }
            }
        }
    }

    void aPlantedStructureIsRecovered() {
        Random random(3);
        const simulation::CorrelatedColumns data = simulateSubRegressions({400, 40, 16}, random);
        const correg::FoundStructure found = search(data.x);
        QCOMPARE(found.subRegressions.size(), 16U);
        for (const correg::SubRegression& subRegression : found.subRegressions) {
            QVERIFY(data.predictorsOf.contains(subRegression.response));
            QVERIFY(std::ranges::includes(subRegression.predictors,
                                          data.predictorsOf.at(subRegression.response)));
            CHECK_NEAR(subRegression.r2, 0.7, 0.1);
        }
    }

    void pureNoiseHasNoStructure() {
        Random random(4);
        QVERIFY(search(simulation::normalMatrix(200, 30, random)).subRegressions.empty());
    }

    void exactRelationsAndConstantsKeepTheScoreFinite() {
        Random random(5);
        Matrix x = simulation::normalMatrix(60, 7, random);
        x.col(3) = 1.8 * x.col(0).array() + 32;
        x.col(4) = x.col(1) + x.col(2);
        x.col(5).setConstant(3);
        const correg::FoundStructure found = search(x);
        QVERIFY(std::isfinite(found.bic));
        QCOMPARE(found.subRegressions.size(), 2U);
        QVERIFY(std::ranges::all_of(found.subRegressions, &correg::SubRegression::exact));
        QVERIFY(std::isnan(found.evidence.marginalBic[5]));
    }

    void columnsOfOneFamilyNeverExplainEachOther() {
        Random random(6);
        Matrix x = simulation::normalMatrix(80, 3, random);
        x.col(1) = x.col(0) + 0.1 * x.col(1);
        QCOMPARE(search(x).subRegressions.size(), 1U);
        QVERIFY(search(x, {0, 0, 1}).subRegressions.empty());
    }

    void theNumberOfThreadsChangesNothing() {
        Random random(7);
        const Matrix x = simulateSubRegressions({30, 60, 25}, random).x;
        std::vector<double> scores;
        for (const int threads : {1, 2}) {
            withThreads(threads, [&] { scores.push_back(search(x).bic); });
        }
        QVERIFY(scores[0] == scores[1]);
    }
};

COVARIA_TEST(SearchTest)

}  // namespace covaria::test

#include "search_test.moc"
