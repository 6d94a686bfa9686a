#pragma once

#include "core/base/matrix.h"

#include <optional>
#include <string_view>

namespace covaria::inline estimation {

/// The distribution of a response around its mean, and the link from the linear predictor to that mean, as in
/// a generalised linear model. No other code knows the links apart.
class Family {
public:
    /// Gaussian, with the identity link.
    Family() = default;
    static Family binomial() { return {Link::Logit}; }
    /// Only CLERE fits it, with its own likelihood, so it has a mean but no deviance here.
    static Family probit() { return {Link::Probit}; }
    static Family poisson() { return {Link::Log, true}; }
    /// Poisson's link and deviance, for a positive response that is no count.
    static Family quasiPoisson() { return {Link::Log}; }

    /// As in JSON and in saved models.
    std::string_view linkName() const;
    static std::optional<Family> withLinkNamed(std::string_view name);

    /// It is then fitted by least squares, and its variance is estimated from the residuals.
    bool isGaussian() const { return link_ == Link::Identity; }
    bool givesProbability() const { return link_ == Link::Probit || link_ == Link::Logit; }
    /// Effects multiply the mean.
    bool isMultiplicative() const { return link_ == Link::Log; }
    bool isOfCounts() const { return counts_; }

    /// A probit's mean allows for `spread`, the standard deviation of the linear predictor.
    double mean(double linear, double spread) const;
    Vector means(const Vector& linear) const;
    /// The link itself. A mean at an end of its range gets a large finite value. Not for the probit.
    Vector linearPredictors(const Vector& means) const;
    /// The linear predictor of a model with no column. It is finite even if all outcomes are alike.
    double nullPredictor(const Vector& y) const;
    /// The derivative of each mean by its linear predictor.
    Vector slopes(const Vector& means) const;
    /// The rate of events at a mean: of a probability, that of the rarer outcome.
    double eventRate(double mean) const;

    /// The weights of iteratively reweighted least squares.
    Vector weights(const Vector& means) const;
    /// Of each row's outcome. Not for the Gaussian.
    Vector skewnesses(const Vector& means) const;
    /// Each row's deviance without any overdispersion; the Gaussian's is the squared error.
    Vector unitDeviances(const Vector& y, const Vector& linear) const;
    /// The same from predicted means. A certain prediction counts as a hundred times less likely than
    /// `usual`, so that one mistake does not decide.
    Vector heldOutDeviances(const Vector& y, const Vector& means, double usual) const;
    double deviance(const Vector& y, const Vector& linear) const;
    /// For counts, the negative binomial whose Pearson statistic equals `freedom`. Others stay as they are.
    Family withFittedDispersion(const Vector& y, const Vector& means, double freedom) const;

private:
    enum class Link { Identity, Probit, Logit, Log };

    Family(Link link, bool counts = false) : link_(link), counts_(counts) {}
    Vector variances(const Vector& means) const;

    Link link_ = Link::Identity;
    bool counts_ = false;
    double overdispersion_ = 0;  ///< A count's variance is mean + overdispersion * mean².
};

}  // namespace covaria::inline estimation
