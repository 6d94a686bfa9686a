#include "core/stats/experiments/strata.h"

#include <Eigen/Cholesky>

namespace covaria::experiments {

namespace {

/// Two effects are aliases from this squared correlation. A centre point that is a little off the middle must
/// not part them.
constexpr double leastAliasOverlap = 0.96;

/// Interactions that the other terms inflate by more than this are selected, rather than all fitted.
constexpr double mostInflation = 5;

/// A mixture's components are rounded, so this share of one's variance may be left.
constexpr double mixtureRounding = 1e-3;

Matrix inverseOfGram(const Matrix& x) {
    const Matrix gram = x.transpose() * x;
    return gram.llt().solve(Matrix::Identity(x.cols(), x.cols()));
}

std::vector<Effect> candidateEffects(const Trial& trial) {
    const Mixture& mixture = trial.mixture;
    return without(effectsUpTo(Order::Quadratic, trial.layout.levels), [&](const Effect& effect) {
        if (isSquare(effect)) {
            // In Scheffé's model the products of the components carry their curvature.
            return mixture.holds(effect[0]) || groupCount(groupsOfRows(trial.nominal.col(effect[0]))) < 3;
        }
        return effect.size() == 2 && mixture.holds(effect[0]) != mixture.holds(effect[1]) &&
               std::ranges::count(effect, mixture.components.back()) > 0;
    });
}

}  // namespace

Mixture findMixture(const Layout& layout) {
    const Matrix centred = layout.settings.rowwise() - layout.settings.colwise().mean();
    Indices free;
    for (const Index f : indicesWhere(centred.cols(), [&](Index g) { return layout.levels[g] == 0; })) {
        const Matrix x = centred(Eigen::indexing::all, free);
        const Vector slopes = inverseOfGram(x) * (x.transpose() * centred.col(f));
        if ((centred.col(f) - x * slopes).squaredNorm() > mixtureRounding * centred.col(f).squaredNorm()) {
            free.push_back(f);
            continue;
        }
        const Indices parts =
            indicesWhere(slopes.size(), [&](Index k) { return slopes[k] * slopes[k] > mixtureRounding; });
        if (parts.size() >= 2 && slopes(parts).maxCoeff() < 0) {
            Mixture mixture{concatenated<Index>({elementsAt(free, parts), {f}}),
                            Vector::Ones(std::ssize(parts) + 1)};
            mixture.weights.head(std::ssize(parts)) = -slopes(parts);
            return mixture;
        }
    }
    return {};
}

std::vector<ErrorStratum> ErrorStratum::of(const Trial& trial) {
    const Layout& layout = trial.layout;
    const Matrix blocks = blockColumns(layout.blocks, layout.runs());
    if (groupCount(layout.wholePlots) < 2 || groupCount(layout.wholePlots) == layout.runs()) {
        return {ErrorStratum(trial, candidateEffects(trial), {}, blocks)};
    }
    const Matrix plots = groupIndicators(layout.wholePlots);
    const ErrorStratum within(trial, candidateEffects(trial), {}, sideBySide(blocks, plots));
    const Matrix averaging = (plots * plots.colwise().sum().cwiseInverse().asDiagonal()).transpose();
    return {within, ErrorStratum(trial, within.confounded_, averaging, averaging * blocks)};
}

ErrorStratum::ErrorStratum(const Trial& trial, const std::vector<Effect>& effects, Matrix averaging,
                           const Matrix& nuisance)
    : trial_(&trial), averaging_(std::move(averaging)), nuisance_(nuisance.rows()) {
    nuisance_.add(nuisance);
    std::vector<Matrix> bases;
    ColumnSpace mains(nuisance.rows());
    for (const Effect& effect : effects) {
        ColumnSpace own(nuisance.rows());
        if (own.add(chainOf(effect, trial.nominal).columns).empty()) {
            confounded_.push_back(effect);
            continue;
        }
        const auto alike = std::ranges::find_if(bases, [&](const Matrix& basis) {
            return basis.transpose().lazyProduct(own.basis()).squaredNorm() >
                   leastAliasOverlap * static_cast<double>(own.rank());
        });
        if (alike != bases.end()) {
            chains_[alike - bases.begin()].aliases.push_back(effect);
            continue;
        }
        bases.push_back(own.basis());
        AliasChain& chain = chains_.emplace_back(chainOf(effect, trial.layout.settings));
        if (!trial.mixture.components.empty() && effect == Effect{trial.mixture.components.back()}) {
            chain = {effect, {}, {}, Matrix(nuisance.rows(), 0)};
        } else if (chain.isMain() && mains.add(chain.columns).size() < chain.kept.size()) {
            inestimable_ = effect[0];
        }
    }
    complete_ = inestimable_ < 0 && canFitAll();
}

AliasChain ErrorStratum::chainOf(const Effect& effect, const Matrix& settings) const {
    const Matrix columns = view(modelMatrix(contrastsOf({effect}, trial_->layout.levels), settings));
    const Indices kept = ColumnSpace(columns.rows()).add(columns);
    return {effect, {}, kept, columns(Eigen::indexing::all, kept)};
}

bool ErrorStratum::canFitAll() const {
    const std::optional<StratumFit> all =
        fit(firstIndices(std::ssize(chains_)), Vector::Zero(nuisance_.basis().rows()));
    return all && std::ranges::all_of(all->chains, [&](Index c) {
               const AliasChain& chain = chains_[c];
               if (chain.kept.size() > 1) {
                   // Without replicates, the interactions of categories serve as the error.
                   return chain.isMain() || all->freedom >= leastErrorFreedom;
               }
               const Index j = all->firstColumns[c];
               return isSquare(chain.effect) || !trial_->mixture.components.empty() ||
                      all->inverse(j, j) * chain.columns.squaredNorm() <= mostInflation;
           });
}

Indices ErrorStratum::mainChains() const {
    return indicesWhere(std::ssize(chains_), [&](Index c) { return chains_[c].isMain(); });
}

Matrix ErrorStratum::view(const Matrix& ofRuns) const {
    return nuisance_.residualsOf(averaging_.size() == 0 ? ofRuns : Matrix(averaging_ * ofRuns));
}

Matrix ErrorStratum::columnsOf(const Indices& chosen) const {
    Matrix x(nuisance_.basis().rows(), 0);
    std::ranges::for_each(chosen, [&](Index c) { x = sideBySide(x, chains_[c].columns); });
    return x;
}

std::optional<StratumFit> ErrorStratum::fit(const Indices& chosen, const Vector& y) const {
    StratumFit fitted{chosen, {0}};
    std::ranges::for_each(chosen, [&](Index c) {
        fitted.firstColumns.push_back(fitted.firstColumns.back() + chains_[c].columns.cols());
    });
    fitted.freedom = freedom() - fitted.firstColumns.back();
    if (fitted.freedom < 0) {
        return std::nullopt;
    }
    const Matrix x = columnsOf(chosen);
    if (std::ssize(ColumnSpace(x.rows()).add(x)) < x.cols()) {
        return std::nullopt;
    }
    fitted.inverse = inverseOfGram(x);
    fitted.coefficients = fitted.inverse * (x.transpose() * y);
    fitted.residuals = y - x * fitted.coefficients;
    return fitted;
}

Vector ErrorStratum::residualContrasts(const StratumFit& fitted) const {
    ColumnSpace space = nuisance_;
    space.add(columnsOf(fitted.chains));
    space.add(Matrix::Identity(fitted.residuals.size(), fitted.residuals.size()));
    return space.basis().rightCols(fitted.freedom).transpose() * fitted.residuals;
}

Matrix ErrorStratum::hypothesis(const StratumFit& fitted, Index chain) const {
    const Index size = fitted.coefficients.size();
    const Mixture& mixture = trial_->mixture;
    const auto componentOf = [&](Index c) {
        return std::ranges::find(mixture.components, chains_[c].isMain() ? chains_[c].effect[0] : -1) -
               mixture.components.begin();
    };
    const Index own = componentOf(chain);
    if (own == mixture.weights.size()) {
        const Index place = std::ranges::find(fitted.chains, chain) - fitted.chains.begin();
        return Matrix::Identity(size, size)
            .middleRows(fitted.firstColumns[place], chains_[chain].columns.cols());
    }
    // The other components give way in proportion to their ranges.
    Matrix direction = Matrix::Zero(1, size);
    for (std::size_t place = 0; place < fitted.chains.size(); ++place) {
        if (const Index other = componentOf(fitted.chains[place]); other < mixture.weights.size() - 1) {
            direction(0, fitted.firstColumns[place]) =
                other == own ? 1 : -mixture.weights[own] / (mixture.weights.sum() - mixture.weights[own]);
        }
    }
    return direction;
}

void ErrorStratum::credit(Index chain, const Effect& alias) {
    std::vector<Effect> others = chains_[chain].aliases;
    std::ranges::replace(others, alias, chains_[chain].effect);
    chains_[chain] = chainOf(alias, trial_->layout.settings);
    chains_[chain].aliases = others;
}

}  // namespace covaria::experiments
