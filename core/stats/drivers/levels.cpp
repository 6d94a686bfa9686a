#include "core/stats/drivers/levels.h"

#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/joint_test.h"

#include <algorithm>

namespace covaria::drivers {
namespace {

/// Of the tests among the levels of a category that is known to matter.
constexpr double levelAmongLevels = 0.01;

BasisFunctions selectedLevels(const BasisFunctions& basis, Index term) {
    return without(basis, [&](const BasisFunction& function) {
        return function.kind != BasisFunction::Kind::Level || !function.reads(term);
    });
}

}  // namespace

double Proof::lead() const {
    return zScore - criticalZ(level);
}

void Proof::putInto(TermEvidence& evidence) const {
    evidence.zScore = zScore;
    evidence.level = level;
    evidence.tolerance = score.tolerance;
    evidence.betweenLotShare = score.uncertainty.strata.ofLots;
    evidence.driftShare = score.uncertainty.strata.ofDrift;
}

double marginByTest(double size, double margin, double zScore) {
    return zScore > 2 ? std::min(margin, 2 * size / std::min(zScore, 5.0)) : margin;
}

bool LevelStudy::applies(Index term) const {
    if (dictionary_.scales()[term] != TermScale::Numeric) {
        return true;
    }
    Vector ofLevels = Vector::Zero(fitted_.x.rows());
    for (Index k = 0; k < std::ssize(fitted_.basis); ++k) {
        if (const BasisFunction& function = fitted_.basis[k];
            function.kind == BasisFunction::Kind::Level && function.reads(term)) {
            ofLevels += fitted_.fit.coefficients[k + 1] * function.values(fitted_.x);
        }
    }
    // Beside a slope, one of a setting's few values is only a hinge.
    const double rest = (fitted_.effects.contributionOf({{term}}) - ofLevels).norm();
    return std::ssize(dictionary_.levelsOf(term)) > mostValuesOfASetting ? ofLevels.norm() > rest
                                                                         : rest < 1e-6 * ofLevels.norm();
}

Proof LevelStudy::jointProof(Index term, const Adjusted& without) const {
    const JointTest test(fitted_.x, dictionary_.levelsOf(term), without);
    const std::optional<BasisFunction> category = test.fittedCategory();
    return {category ? without.adding(category->values(fitted_.x)) : ScoreTest(),
            dictionary_.jointLevelOf(term), test.zScore()};
}

LevelVerdict LevelStudy::tested(const BasisFunction& level, const Adjusted& adjusted) const {
    const Proof proof{adjusted.adding(level.values(fitted_.x)), level.level};
    LevelVerdict verdict{
        {fitted_.effects.ofScoreTest(level, proof.score)}, {}, level.factors[0].low, level.factors[0].centre};
    verdict.size = std::abs(verdict.effect.value);
    proof.putInto(verdict);
    return verdict;
}

TermVerdict LevelStudy::ofLeftOut(Index term) const {
    const BasisFunctions& functions = dictionary_.levelsOf(term);
    std::vector<LevelVerdict> levels =
        mapped(functions, [this](const BasisFunction& level) { return tested(level, fitted_.adjusted); });
    for (std::size_t k = 0; k < levels.size() && longRun_ != nullptr; ++k) {
        const ScoreTest score = longRun_->adjusted.adding(functions[k].values(fitted_.x));
        levels[k].longRun = longRun_->effects.ofScoreTest(functions[k], score);
        levels[k].longRunZScore = score.zScore();
    }
    LevelVerdict& clearest = *std::ranges::max_element(levels, {}, &LevelVerdict::zScore);
    const Proof joint = jointProof(term, fitted_.adjusted);
    const bool jointly = joint.lead() > clearest.zScore - criticalZ(clearest.level);
    clearest.standsOut = !jointly && hintsAtEffect(clearest.zScore, clearest.level);
    const TermEvidence& shown =
        clearest.standsOut ? clearest : *std::ranges::max_element(levels, {}, &LevelVerdict::reach);
    TermVerdict verdict{shown};
    verdict.zScore = jointly ? joint.zScore : clearest.zScore;
    verdict.level = jointly ? joint.level : clearest.level;
    // Whether a rare level could be off does not decide why the whole category is in doubt.
    verdict.tolerance = joint.score.tolerance;
    verdict.comparison.levels = std::move(levels);
    return verdict;
}

Vector LevelStudy::rowsOutside(Index term, const BasisFunctions& levels) const {
    Eigen::ArrayXd outside = Eigen::ArrayXd::Ones(fitted_.x.rows());
    for (const BasisFunction& level : levels) {
        outside *= (fitted_.x.col(term).array() != level.factors[0].low).cast<double>();
    }
    return outside;
}

LevelVerdict LevelStudy::standingOut(const BasisFunction& level, const Vector& ordinary,
                                     const Adjusted& without) const {
    LevelVerdict verdict = tested(level, without);
    verdict.standsOut = true;
    verdict.effect =
        fitted_.effects.ofLevel(level.column(), verdict.value, ordinary).times(verdict.deviation());
    verdict.size = std::abs(verdict.effect.value);
    // The variance that is robust to lots knows nothing of a single lot.
    if (!fitted_.model.family().isGaussian() || dictionary_.scales()[level.column()] == TermScale::Lot) {
        verdict.effect.margin = marginByTest(verdict.size, verdict.effect.margin, verdict.zScore);
    }
    if (longRun_ != nullptr) {
        verdict.longRun =
            longRun_->effects.ofLevel(level.column(), verdict.value, ordinary).times(verdict.deviation());
    }
    return verdict;
}

void LevelStudy::addOrdinaryLevels(Index term, const BasisFunctions& outlying,
                                   LevelComparison& comparison) const {
    const BasisFunctions& all = dictionary_.levelsOf(term);
    const Matrix columns = columnsOf(
        concatenated<BasisFunction>({basisWithout(fitted_.basis, term, true), outlying}), fitted_.x);
    const MixedFit fit = fitted_.refitted(columns, context_);
    const Adjusted beside(fit, columns, fitted_.allowances);
    comparison.othersDiffer = JointTest(fitted_.x, all, beside).zScore() > criticalZ(levelAmongLevels);
    std::vector<LevelVerdict>& levels = comparison.levels;
    const double ordinaryShare = rowsOutside(term, outlying).mean();
    for (const BasisFunction& function : all) {
        if (std::ranges::count(levels, function.factors[0].low, &LevelVerdict::value) == 0) {
            LevelVerdict& level = levels.emplace_back(tested(function, beside));
            level.selected = comparison.othersDiffer;
            level.ordinaryShare = ordinaryShare;
            level.level =
                comparison.othersDiffer ? levelAmongLevels / static_cast<double>(all.size()) : level.level;
        }
    }
    const auto height = [&](Index k) { return levels[k].height().value; };
    Indices known = indicesWhere(
        std::ssize(levels), [&](Index k) { return levels[k].standsOut || levels[k].effect.excludesZero(); });
    known = known.size() < 2 ? firstIndices(std::ssize(levels)) : known;
    comparison.lowest = std::ranges::min(known, {}, height);
    comparison.highest = std::ranges::max(known, {}, height);
    comparison.range = fitted_.effects.ofLevel(
        term, levels[comparison.highest].value,
        (fitted_.x.col(term).array() == levels[comparison.lowest].value).cast<double>());
}

void LevelStudy::describeSelected(Index term, const Adjusted& without, TermVerdict& verdict) const {
    const BasisFunctions& all = dictionary_.levelsOf(term);
    const bool nominal = dictionary_.scales()[term] == TermScale::Nominal;
    BasisFunctions outlying = selectedLevels(fitted_.basis, term);
    if (nominal && outlying.size() + 1 == all.size()) {
        outlying = elementsAt(all, JointTest(fitted_.x, all, without).outlyingLevels());
    }
    std::vector<LevelVerdict>& levels = verdict.comparison.levels;
    const Vector ordinary = rowsOutside(term, outlying);
    levels =
        mapped(outlying, [&](const BasisFunction& level) { return standingOut(level, ordinary, without); });
    if (nominal) {
        // One that a few rows or one lot make look odd.
        std::erase_if(levels, [](const LevelVerdict& level) {
            return !level.effect.excludesZero() || level.zScore == 0;
        });
        std::erase_if(outlying, [&](const BasisFunction& level) {
            return std::ranges::count(levels, level.factors[0].low, &LevelVerdict::value) == 0;
        });
        addOrdinaryLevels(term, outlying, verdict.comparison);
    }
    const LevelVerdict& clearest = *std::ranges::max_element(
        levels, {}, [](const LevelVerdict& level) { return std::pair(level.standsOut, level.zScore); });
    verdict.effect = clearest.effect;
    verdict.longRun = clearest.longRun;
    verdict.size = fitted_.effects.spreadOf(term);
    verdict.levelDifference =
        clearest.standsOut ? std::abs(clearest.difference().value) - clearest.difference().margin : 0;
}

}  // namespace covaria::drivers
