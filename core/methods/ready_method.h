#pragma once

#include "core/methods/method.h"

namespace covaria::methods {

/// A method with its settings, and with the steps that all methods share: screening before, refitting after.
/// What its setup refers to must outlive it, and it must outlive its estimators.
class ReadyMethod {
public:
    ReadyMethod(const QString& key, const MethodSetup& setup);

    const Method& method() const { return method_; }
    /// Its label takes the place of %1 in the pattern.
    void markAsDelayed(const QString& pattern);
    Scaling scaling() const;

    /// For any rows and columns, in the data's units.
    Estimator estimator() const;

    /// For columns that vary and are scaled. It fills `details`, and `columns` with the design's column
    /// behind each of those that the details speak of.
    Estimator explaining(MethodDetails& details, Indices& columns, const PreviewSink& preview) const;

private:
    Response::Kind kindOf(const Origin& origin) const;
    Fit fitOnce(MethodInput input, MethodDetails* details, const RunContext& context) const;
    /// Runs the estimator on the columns that screening leaves.
    Estimator screened(Estimator estimator) const;

    Method method_;
    MethodSetup setup_;
    Fitter fitter_;
    Index mostColumns_;
};

}  // namespace covaria::methods
