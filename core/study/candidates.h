#pragma once

#include "core/methods/ready_method.h"
#include "core/stats/correg/models.h"
#include "core/study/resampling.h"

#include <exception>

namespace covaria::study {

/// A method that could not be prepared, or did not finish.
struct Failure {
    Failure(const methods::Method& failed, const std::exception_ptr& error);

    QString method;  ///< Its key.
    QString reason;
    QString message;  ///< With its label.
};

/// A method, and the settings in which it differs from the others.
struct CandidateModel {
    QString method;
    QVariantMap settings;
    bool everyModel = true;  ///< CorReg's marginal and plug-in models are worth their time for it.
    Past past = Past::Windows;
    bool contrasted = false;  ///< It reads the past where others do not, and its label says so.
};

std::vector<CandidateModel> candidatesNamed(const QStringList& methods);

methods::MethodSetup methodSetupFor(const Resampling& folds);
/// Throws if the data or the settings do not suit it.
methods::ReadyMethod readyMethod(const CandidateModel& candidate, methods::MethodSetup setup);

/// The methods of a comparison. One that the data does not suit joins the failures.
struct CandidateSet {
    CandidateSet(const std::vector<CandidateModel>& candidates, const methods::MethodSetup& setup);

    std::vector<methods::Method> methods() const;
    /// The set must outlive them.
    std::vector<Estimator> estimators() const;
    /// Its own failures, and those of its estimators in a contest. Throws a DataError if none is left.
    std::vector<Failure> failuresWith(const std::vector<std::exception_ptr>& ofEstimators) const;

    std::vector<CandidateModel> entered;  ///< Those that are ready.
    std::vector<methods::ReadyMethod> ready;
    std::vector<Failure> unready;
};

/// Which methods to try in which models, and for how long.
OptionSpecs candidateOptionSpecs(const QStringList& methods);
OptionSpec timeLimitOption();
std::vector<correg::ModelKind> modelsOf(const Settings& settings);

/// "Lasso", or with several models "Lasso (marginal)".
QString candidateLabel(const methods::Method& method, correg::ModelKind model, bool severalModels);

}  // namespace covaria::study
