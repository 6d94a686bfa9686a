#include "core/base/statistics.h"
#include "core/stats/correg/descent.h"
#include "core/stats/correg/pruning.h"
#include "core/stats/correg/stability.h"
#include "tests/core/stats/correg/structures.h"
#include "tests/support/correlated_columns.h"
#include "tests/support/test.h"

namespace covaria::test {

class KnowledgeTest : public QObject {
    Q_OBJECT

    static bool obeys(const correg::Structure& structure, const correg::Knowledge& knowledge,
                      Index maxRedundant) {
        const auto links = [&](Index from, Index to) { return std::ranges::count(structure[to], from) > 0; };
        return correg::redundantCount(structure) <= maxRedundant &&
               std::ranges::all_of(knowledge.imposed,
                                   [&](const auto& rule) {
                                       return std::ranges::equal(structure[rule.first], rule.second);
                                   }) &&
               std::ranges::none_of(knowledge.forbidden,
                                    [&](const auto& pair) {
                                        return links(pair.first, pair.second) ||
                                               links(pair.second, pair.first);
                                    }) &&
               std::ranges::all_of(knowledge.keptFree, [&](Index j) { return structure[j].empty(); });
    }

    static correg::Knowledge randomKnowledge(Index d, int kinds, Random& random) {
        const Indices order = random.permutation(d);
        correg::Knowledge knowledge;
        if (kinds % 2 == 1) {
            knowledge.imposed[order[0]] = {order[1]};
        }
        if (kinds / 2 % 2 == 1) {
            knowledge.forbidden.emplace_back(order[2], order[3]);
        }
        if (kinds / 4 % 2 == 1) {
            knowledge.keptFree = {order[4]};
        }
        return knowledge;
    }

    static Matrix planted(int seed, Index rows = 300) {
        Random random(seed);
        return simulateSubRegressions({rows, 12, 4}, random).x;
    }

private slots:
    void theSearchFindsTheBestStructureThatObeys() {
        for (int seed = 0; seed < 48; ++seed) {
            Random random(seed);
            const Matrix x = simulateSubRegressions({60, 5, 2, 2, 0.8}, random).x;
            const correg::Knowledge knowledge = randomKnowledge(5, seed, random);
            const Index most = 1 + seed % 3;
            const correg::SearchOptions options{.maxRedundant = most,
                                                .prior = seed % 5 == 0 ? correg::Prior::Uniform
                                                                       : correg::Prior::Hierarchical};
            const correg::FoundStructure found = correg::searchStructure(x, knowledge, options, RunContext());
            const correg::StructureCriterion unruled(found.evidence, {}, {.prior = options.prior});
            double best = infinity;
            for (const correg::Structure& structure : allStructures(5)) {
                best = obeys(structure, knowledge, most) ? std::min(best, unruled.score(structure)) : best;
            }
            QVERIFY(obeys(found.structure, knowledge, most));
            CHECK_NEAR(found.bic, best, 1e-6);
        }
    }

    void theUniformPriorAddsNothing() {
        const correg::FoundStructure found =
            correg::searchStructure(planted(1), {}, {.prior = correg::Prior::Uniform}, RunContext());
        CHECK_NEAR(found.emptyBic, found.evidence.marginalBic.sum(), 1e-8);
    }

    void everyKindOfWalkObeysAndFindsTheOptimumAlone() {
        Random random(2);
        const correg::Evidence evidence =
            correg::gatherEvidence(simulateSubRegressions({80, 5, 2}, random).x, RunContext());
        const correg::Knowledge knowledge = randomKnowledge(5, 6, random);
        const correg::StructureCriterion criterion(evidence, knowledge, {});
        const double optimum = correg::bestStructure(criterion, {}, RunContext()).bic;
        for (const correg::Strategy strategy : {correg::Strategy::Column, correg::Strategy::RowAndColumn,
                                                correg::Strategy::Random, correg::Strategy::All}) {
            for (const correg::Crossing crossing : {correg::Crossing::Relax, correg::Crossing::Reject}) {
                const correg::SearchResult walked = correg::bestStructure(criterion,
                                                                          {.starts = 40,
                                                                           .steps = 100,
                                                                           .crossing = crossing,
                                                                           .strategy = strategy,
                                                                           .descends = false},
                                                                          RunContext());
                QVERIFY(obeys(walked.structure, knowledge, 5));
                CHECK_NEAR(walked.bic, optimum, 1e-6);
            }
        }
    }

    void cleaningLeavesNoLinkWorthRemoving() {
        const correg::FoundStructure found = correg::searchStructure(planted(3), {}, {}, RunContext());
        const correg::StructureCriterion criterion(found.evidence, {}, {});
        correg::Structure cluttered = found.structure;
        correg::Predictors& predictors = cluttered[found.subRegressions[0].response];
        predictors.clear();
        std::ranges::copy_if(firstIndices(12), std::back_inserter(predictors),
                             [&](Index j) { return found.structure[j].empty(); });
        QVERIFY(cluttered != found.structure);
        QVERIFY(correg::clean(criterion, cluttered) == found.structure);
    }

    void pruningDropsWeakSubRegressionsButNoImposedOne() {
        Random random(4);
        Matrix x = simulation::normalMatrix(400, 6, random);
        x.col(1) += 3 * x.col(0);
        x.col(3) += 0.4 * x.col(2);
        const correg::Knowledge knowledge{.imposed = {{5, {4}}}};
        const auto count = [&](const correg::SearchOptions& options) {
            return correg::searchStructure(x, knowledge, options, RunContext()).subRegressions.size();
        };
        QCOMPARE(count({}), 3U);
        QCOMPARE(count({.pruning = correg::Pruning::RSquared, .minimumR2 = 0.5}), 2U);
        QCOMPARE(count({.pruning = correg::Pruning::FTest, .testLevel = 1e-40}), 2U);
        QCOMPARE(count({.pruning = correg::Pruning::FTest, .testLevel = 0.01}), 3U);
        // With two predictors, the F test's p-value is (1 - R²)^((n - 3) / 2).
        CHECK_NEAR(regressionPValue(0.3, 2, 23), std::pow(0.7, 10), 1e-12);
    }

    void theLassoPrunesIdlePredictors() {
        Random random(5);
        Matrix x = simulation::normalMatrix(100, 9, random);
        x.col(8) += x.col(0);
        const correg::Evidence evidence = correg::gatherEvidence(x, RunContext());
        correg::Structure cluttered(9);
        cluttered[8] = {0, 1, 2, 3, 4, 5, 6, 7};
        const correg::Predictors kept = correg::prune(cluttered, {evidence, {}, {}}, x,
                                                      {.pruning = correg::Pruning::Lasso}, RunContext())[8];
        QVERIFY(kept.at(0) == 0 && kept.size() < 6);
    }

    void aSearchContinuesFromItsOrigin() {
        const Matrix x = planted(6);
        const correg::FoundStructure first = correg::searchStructure(x, {}, {}, RunContext());
        const correg::FoundStructure next = correg::searchStructure(
            x, {}, {.starts = 1, .steps = 5, .descends = false, .origin = first.structure}, RunContext(9));
        CHECK_NEAR(next.traces[0].bics.front(), first.bic, 1e-6);
        QVERIFY(next.bic <= first.bic + 1e-6);
    }

    void patienceOrTheOwnerEndsASearchWithItsBest() {
        const Matrix x = planted(7);
        const correg::FoundStructure patient = correg::searchStructure(
            x, {}, {.starts = 1, .steps = 100'000'000, .patience = 200}, RunContext());
        QVERIFY(patient.traces[0].steps.back() < 10'000);
        RunMonitor monitor;
        const correg::WalkObserver stop = [&](Index, const correg::WalkTrace& trace) {
            if (trace.steps.size() == 2) {
                monitor.finishEarly();
            }
        };
        const correg::FoundStructure stopped =
            correg::searchStructure(x, {}, {.steps = 100'000'000, .observer = stop}, RunContext(1, &monitor));
        QVERIFY(stopped.endedEarly && stopped.bic < stopped.emptyBic);
    }

    void aReversalCostsWhatTheTurnedStructureScores() {
        Random random(8);
        const correg::FoundStructure found =
            correg::searchStructure(simulateSubRegressions({200, 3, 1}, random).x, {}, {}, RunContext());
        const correg::SubRegression& equation = found.subRegressions.at(0);
        const correg::StructureCriterion criterion(found.evidence, {.keptFree = {equation.predictors.at(1)}},
                                                   {});
        correg::Structure turned(3);
        turned[equation.predictors[0]] = {std::min(equation.response, equation.predictors[1]),
                                          std::max(equation.response, equation.predictors[1])};
        const correg::LinkFigures costs = correg::reversalCosts(criterion, found.structure, RunContext());
        QCOMPARE(costs.size(), 1U);
        CHECK_NEAR(costs.at({equation.predictors[0], equation.response}), criterion.score(turned) - found.bic,
                   1e-6);
    }

    void aStrongLinkRecursAndAFaintOneDoesNot() {
        Random random(9);
        Matrix x = simulation::normalMatrix(200, 4, random);
        x.col(1) += 2 * x.col(0);
        x.col(3) -= x.col(3).dot(x.col(2)) / x.col(2).squaredNorm() * x.col(2);
        x.col(3) += 0.27 * x.col(2);
        const correg::Knowledge knowledge{.keptFree = {0, 2}};
        const correg::LinkStability stability = correg::bootstrapLinks(
            x, correg::searchStructure(x, knowledge, {}, RunContext()), knowledge, {}, 40, RunContext());
        QCOMPARE(stability.sameWay.at({0, 1}), 1.0);
        CHECK_NEAR(stability.eitherWay.at({2, 3}), 0.6, 0.3);
    }
};

COVARIA_TEST(KnowledgeTest)

}  // namespace covaria::test

#include "knowledge_test.moc"
