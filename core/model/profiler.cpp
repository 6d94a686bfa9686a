#include "core/model/profiler.h"

#include "core/base/statistics.h"
#include "core/prepare/derived_columns.h"
#include "core/prepare/formula/formula.h"
#include "core/stats/estimation/indicators.h"
#include "core/stats/validation/following.h"
#include "core/text/tr.h"

#include <QSet>

#include <algorithm>
#include <cmath>

namespace covaria::model {

namespace {

/// The columns that bear on its further models.
QSet<QString> sourcesOfFurther(const SavedModel& model) {
    QSet<QString> sources;
    for (const std::shared_ptr<const SavedModel>& other : model.further) {
        if (const std::optional<LeverModel>& levers = other->levers) {
            for (const Index f :
                 concatenated<Index>({indicesWhere(std::ssize(levers->standings),
                                                   [&](Index term) { return levers->isLever(term); }),
                                      levers->spreadDrivers})) {
                const QString& source = other->terms.all()[f].source;
                sources << source;
                // A term such as a first-order lag is moved by its own source.
                const auto derived = std::ranges::find(other->terms.derived, source, &Column::name);
                if (derived != other->terms.derived.end() &&
                    !prepare::standsAlone(derived->derivation.value_or(Derivation()).formula)) {
                    std::ranges::for_each(prepare::sourcesOf(derived->derivation.value_or(Derivation())),
                                          [&](const QString& name) { sources << name; });
                }
            }
        } else {
            std::ranges::for_each(other->fit.columnsUsed(),
                                  [&](Index j) { sources << other->terms.of(j).source; });
        }
    }
    return sources;
}

}  // namespace

void OperatingPoint::set(Index factor, double value) {
    values[factor] = value;
    if (std::ranges::count(chosen, factor) == 0) {
        chosen.push_back(factor);
    }
}

Profiler::Profiler(std::shared_ptr<const SavedModel> model)
    : model_(std::move(model)), domain_(model_->domain.value_or(validation::ApplicabilityDomain())) {
    if (domain_.low.size() != model_->terms.width()) {
        throw dataError(
            Tr::tr("This model file does not hold the range of its columns. Fit and save the model again."));
    }
    listFactors();
    derived_ = DerivedLinks(model_->terms, factors_);
    if (model_->levers) {
        keepEquationsOfLevers();
    }
    linkEquations();
    Matrix medians = unlinkedDesign(pointIn(domain_.typical).values.transpose());
    derived_.follow(medians, factors_, domain_.typical, true);
    for (const correg::SubRegression& equation : equationLinks_) {
        const Index j = equation.response;
        const double onEquation = medians(0, j) - equation.residuals(medians)[0];
        medians(0, j) =
            equation.exact() ? onEquation : std::clamp(onEquation, domain_.low[j], domain_.high[j]);
    }
    typical_ = pointIn(medians.row(0)).values;
    typical_ = settled(typical()).values;
    linkedDrivers_ = rankedDrivers(true);
    unlinkedDrivers_ = rankedDrivers(false);
}

void Profiler::listFactors() {
    const TermList& list = model_->terms;
    const Indices drivers = model_->drivers.value_or(Indices());
    const QSet<QString> ofFurther = sourcesOfFurther(*model_);
    for (const Term& term : list.all()) {
        const Index j = term.columns.front();
        if (j >= list.present()) {
            break;
        }
        Factor factor{term.source,    term.unit,       term.columns,         {},
                      domain_.low[j], domain_.high[j], domain_.deviations[j]};
        factor.mark = model_->marks.empty() ? ProcessRole::None : model_->marks[j];
        factor.drives = std::ranges::find_first_of(drivers, term.columns) != drivers.end();
        if (const LeverModel* known = levers()) {
            factor.standing = known->standings[factors_.size()];
            factor.drives = known->isLever(std::ssize(factors_)) || ofFurther.contains(term.source) ||
                            std::ranges::count(known->spreadDrivers, std::ssize(factors_)) > 0;
        }
        if (term.isCategorical() || std::ranges::count(domain_.flags, j) > 0) {
            factor.levels = term.isCategorical() ? list.codedLevels(term) : QStringList{"0", "1"};
            factor.low = 0;
            factor.high = static_cast<double>(term.columns.size());
        }
        factors_.push_back(std::move(factor));
    }
    factorOfColumn_ =
        mapped(firstIndices(list.width()), [&](Index j) { return list.column(list.sourceOf(j)).term; });
}

void Profiler::keepEquationsOfLevers() {
    const auto isLever = [&](Index j) {
        return factorOf(j).drives || factorOf(j).standing == Standing::NearCopy;
    };
    const Indices kept = indicesWhere(std::ssize(domain_.equations), [&](Index k) {
        const correg::SubRegression& equation = domain_.equations[k];
        return equation.exact() ||
               (isLever(equation.response) && std::ranges::all_of(equation.predictors, isLever));
    });
    domain_.equations = elementsAt(domain_.equations, kept);
    domain_.limits = domain_.limits(kept).eval();
}

Index Profiler::reach() const {
    return levers() ? std::ranges::max(levers()->delays, {}, &Lag::to).to : model_->reach();
}

bool Profiler::isStraight() const {
    const auto isLine = [](const drivers::BasisFunction& function) {
        const drivers::BasisFactor& factor = function.factors.front();
        return function.factors.size() == 1 && std::isinf(factor.low) && std::isinf(factor.high) &&
               factor.levels.empty();
    };
    return derived_.links().empty() &&
           (levers() ? std::ranges::all_of(levers()->effects.basis, isLine) : model_->fit.nonlinear.empty());
}

void Profiler::linkEquations() {
    const auto isDerived = [&](Index j) { return factorOf(j).follows; };
    for (const correg::SubRegression& equation : domain_.equations) {
        Factor& factor = factors_[factorOfColumn_[equation.response]];
        const bool mayCircle = derived_.isSource(factorOfColumn_[equation.response]) &&
                               std::ranges::any_of(equation.predictors, isDerived);
        if (factor.levels.isEmpty() && !factor.follows && !mayCircle && (!levers() || equation.exact())) {
            factor.tied = true;
            equationLinks_.push_back(equation);
        }
    }
}

OperatingPoint Profiler::pointIn(const Vector& x) const {
    Vector values(std::ssize(factors_));
    for (Index f = 0; f < values.size(); ++f) {
        const Vector own = x(factors_[f].columns);
        values[f] = factors_[f].levels.isEmpty() ? own[0] : static_cast<double>(likeliestLevel(own));
    }
    return {values, true, {}, values};
}

Vector Profiler::factorValuesIn(const RealRows& rows, Index row) const {
    Vector x = domain_.typical;
    x(rows.columns) = rows.values.row(row);
    return pointIn(x).values;
}

OperatingPoint Profiler::originOf(const OperatingPoint& point) const {
    return {point.origin.size() > 0 ? point.origin : typical_, point.linked, {}, point.origin};
}

Matrix Profiler::unlinkedDesign(const Matrix& values) const {
    Matrix x = Matrix::Zero(values.rows(), domain_.low.size());
    for (Index f = 0; f < values.cols(); ++f) {
        factors_[f].putInto(x, values.col(f));
    }
    return x;
}

Matrix Profiler::valuesIn(const Matrix& x) const {
    Matrix values(x.rows(), std::ssize(factors_));
    for (Index f = 0; f < values.cols(); ++f) {
        values.col(f) = factors_[f].valuesIn(x);
    }
    return values;
}

Matrix Profiler::designRows(const Matrix& values, const OperatingPoint& point) const {
    Matrix moved = values;
    if (levers() && point.linked && !point.chosen.empty()) {
        // What is given beforehand follows nothing, not even as a near copy.
        const Indices given = indicesWhere(moved.cols(), [&](Index f) {
            return factors_[f].mark == ProcessRole::Beforehand && !factors_[f].drives;
        });
        levers()->follow(originOf(point).values, concatenated<Index>({point.chosen, given}), moved);
    }
    Matrix x = unlinkedDesign(moved);
    if (point.linked) {
        std::vector<bool> held(x.cols());
        std::vector<bool> stiff(x.cols());
        for (Index j = 0; j < x.cols(); ++j) {
            const Factor& factor = factorOf(j);
            held[j] = !factor.levels.isEmpty() || factor.follows ||
                      std::ranges::count(point.chosen, factorOfColumn_[j]) > 0;
            stiff[j] = factor.mark == ProcessRole::Beforehand;
        }
        const Vector origin = unlinkedDesign(originOf(point).values.transpose()).row(0);
        const validation::Following following(domain_, equationLinks_, origin, std::move(held), stiff);
        following.updatePredictors(x);
        following.updateResponses(x);
        if (!derived_.links().empty()) {
            derived_.follow(x, factors_, domain_.typical, true);
            following.updateResponses(x);  // Some may have a derived column among their predictors.
        }
    } else {
        derived_.follow(x, factors_, domain_.typical, false);
    }
    for (Index j = model_->terms.present(); j < x.cols(); ++j) {
        x.col(j) = x.col(model_->terms.sourceOf(j));
    }
    return x;
}

Vector Profiler::designRows(const OperatingPoint& point) const {
    return designRows(point.values.transpose(), point).row(0);
}

Matrix Profiler::designAlong(OperatingPoint point, Index factor, const Vector& tried) const {
    point.set(factor, point.values[factor]);
    Matrix values = point.values.transpose().replicate(tried.size(), 1);
    values.col(factor) = tried;
    return designRows(values, point);
}

std::vector<Estimate> Profiler::estimatesAlong(const OperatingPoint& point, Index factor,
                                               const Vector& tried) const {
    return estimatesAt(designAlong(point, factor, tried), point);
}

OperatingPoint Profiler::settled(const OperatingPoint& point) const {
    OperatingPoint result = point;
    result.values = pointIn(designRows(point)).values;
    return result;
}

std::vector<Estimate> Profiler::estimates(const Matrix& values, const OperatingPoint& point) const {
    return estimatesAt(designRows(values, point), point);
}

std::vector<Estimate> Profiler::estimatesAt(const Matrix& x, const OperatingPoint& point) const {
    if (!levers()) {
        return estimatesOf(*model_, x, x);
    }
    const Matrix start = designRows(originOf(point)).transpose();
    return estimatesByLevers(start, x);
}

std::vector<Estimate> Profiler::estimatesByLevers(const Matrix& origins, const Matrix& x) const {
    const Index copies = origins.rows() == 1 ? x.rows() : 1;
    const Matrix start = origins.replicate(copies, 1);
    std::vector<Estimate> bases = estimatesOf(*model_, origins, origins);
    bases.resize(x.rows(), bases.empty() ? Estimate() : bases.front());
    Vector widening = Vector::Ones(x.rows());
    if (const auto& dispersion = model_->dispersion; dispersion && !levers()->spreadDrivers.empty()) {
        Matrix moved = start;
        for (const Index f : levers()->spreadDrivers) {
            moved(Eigen::indexing::all, factors_[f].columns) = x(Eigen::indexing::all, factors_[f].columns);
        }
        const Vector predictions =
            Vector::NullaryExpr(x.rows(), [&](Index row) { return bases[row].prediction; });
        widening =
            dispersion->margins(moved, predictions).cwiseQuotient(dispersion->margins(start, predictions));
    }
    const Gains gains = levers()->gains(valuesIn(start), valuesIn(x), true);
    return mapped(firstIndices(x.rows()), [&](Index row) {
        const auto [centre, lower, upper] = bases[row];
        return shifted(
            *model_,
            {centre, std::lerp(centre, lower, widening[row]), std::lerp(centre, upper, widening[row])},
            gains.values[row], gains.errors[row]);
    });
}

Vector Profiler::predictionsAt(const Matrix& x, const OperatingPoint& point) const {
    const auto predicted = [&](const Matrix& rows) -> Vector {
        return model_->fit.linearPredictor(rows).unaryExpr(
            [&](double linear) { return predictionAt(*model_, linear); });
    };
    if (!levers()) {
        return predicted(x);
    }
    const Matrix start = designRows(originOf(point)).transpose();
    const double base = predicted(start)[0];
    return levers()
        ->gains(valuesIn(start).replicate(x.rows(), 1), valuesIn(x), false)
        .values.unaryExpr(
            [&](double change) { return shifted(*model_, {base, base, base}, change, 0).prediction; });
}

std::vector<Estimate> Profiler::estimatesAfter(const Matrix& origins, const Matrix& values) const {
    const Matrix x = designRows(values, {.linked = false});
    if (!levers()) {
        return estimatesOf(*model_, x, x);
    }
    return estimatesByLevers(designRows(origins, {.linked = false}), x);
}

Estimate Profiler::gain(const OperatingPoint& from, const OperatingPoint& to) const {
    const Gains gains =
        levers()->gains(valuesIn(designRows(from).transpose()), valuesIn(designRows(to).transpose()), true,
                        levers()->gradeOf(originOf(from).values));
    const double before = estimate(from).prediction;
    const auto changeBy = [&](double change) {
        return shifted(*model_, {before, before, before}, change, 0).prediction - before;
    };
    const double margin = normalQuantile(0.975) * gains.errors[0];
    return {changeBy(gains.values[0]), changeBy(gains.values[0] - margin),
            changeBy(gains.values[0] + margin)};
}

Estimate Profiler::estimate(const OperatingPoint& point) const {
    return estimates(point.values.transpose(), point).front();
}

std::set<Index> Profiler::involvedFactors(bool linked) const {
    std::set<Index> involved;
    const auto take = [&](const Indices& columns) {
        std::ranges::for_each(columns, [&](Index j) { involved.insert(factorOfColumn_[j]); });
    };
    if (levers()) {
        const Indices own = indicesWhere(std::ssize(factors_), [&](Index f) { return factors_[f].drives; });
        involved.insert(own.begin(), own.end());
    } else {
        take(model_->fit.columnsUsed());
        take(involved.empty() ? Indices() : model_->drivers.value_or(Indices()));
        take(indicesWhere(model_->terms.present(), [this, sources = sourcesOfFurther(*model_)](Index j) {
            return sources.contains(factorOf(j).name);
        }));
    }
    // A follower hands its influence on to the columns that it follows.
    for (std::size_t before = 0; std::exchange(before, involved.size()) < involved.size();) {
        for (const correg::SubRegression& equation : equationLinks_) {
            if (linked && involved.contains(factorOfColumn_[equation.response])) {
                take(equation.predictors);
            }
        }
        for (const DerivedLinks::Link& link : derived_.links()) {
            if (factors_[link.factor].isBound(linked) && involved.contains(link.factor)) {
                involved.insert(link.sources.begin(), link.sources.end());
            }
        }
    }
    std::erase_if(involved, [&](Index f) { return factors_[f].isBound(linked); });
    return involved;
}

Indices Profiler::rankedDrivers(bool linked) const {
    std::vector<std::tuple<bool, bool, double, Index>> ranks;
    for (const Index f : involvedFactors(linked)) {
        // One standard deviation either way tells the influence, without the weight that a long tail would
        // get.
        const Factor& factor = factors_[f];
        const Vector tried =
            factor.levels.isEmpty()
                ? Vector::LinSpaced(5, typical_[f] - factor.deviation, typical_[f] + factor.deviation)
                : Vector::LinSpaced(factor.levels.size(), 0, factor.high);
        const Matrix x = designAlong({typical_, linked}, f, tried);
        const Vector predictions =
            levers() ? predictionsAt(x, {typical_, linked}) : model_->fit.linearPredictor(x);
        ranks.emplace_back(!factor.drives, !factor.drives && linked && factor.tied,
                           predictions.minCoeff() - predictions.maxCoeff(), f);
    }
    std::ranges::sort(ranks);
    return mapped(ranks, [](const auto& rank) { return std::get<3>(rank); });
}

}  // namespace covaria::model
