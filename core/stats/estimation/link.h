#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// How the response follows from the linear predictor. Log is for counts.
enum class Link { Identity, Probit, Logit, Log };

inline bool givesProbability(Link link) {
    return link == Link::Probit || link == Link::Logit;
}

/// The expected response. A probit's allows for the spread of the linear predictor around its mean.
double expectedResponse(Link link, double mean, double spread);

// The rest is for the links that are fitted by their likelihood: all but the probit.

Vector meansOf(Link link, const Vector& linear);

/// The linear predictor of a model with no column. It is finite even if all outcomes are alike.
double flatPredictor(Link link, const Vector& y);

/// How fast each mean moves with its linear predictor, which is also the variance of an outcome or a count.
Vector slopesOf(Link link, const Vector& means);

/// Each row's deviance; without a link, its squared error.
Vector deviancesOf(Link link, const Vector& y, const Vector& linear);

/// Whether every value is 0 or 1.
bool isYesNo(const Vector& y);

/// Whole numbers from about zero up that scatter as counts of events do, rather than readings or scores.
bool isCount(const Vector& y);

/// The link of the response's own likelihood.
Link naturalLink(const Vector& y);

}  // namespace covaria
