#pragma once

#include "core/methods/ready_method.h"
#include "core/stats/correg/models.h"
#include "core/study/delays.h"

#include <QJsonArray>

#include <deque>

namespace covaria {

/// The methods that could not be prepared, or did not finish, and why.
class Failures {
public:
    void add(const Method& method, const std::exception_ptr& failure);
    /// Adds the estimators of a contest that failed.
    void add(const std::vector<Method>& methods, const std::vector<std::exception_ptr>& failures);

    const QStringList& warnings() const { return warnings_; }
    const QJsonArray& json() const { return json_; }

private:
    QStringList warnings_;
    QJsonArray json_;
};

/// A method, and the settings in which it differs from the others.
struct CandidateModel {
    QString method;
    QVariantMap settings;
    bool everyModel = true;  ///< CorReg's marginal and plug-in models are worth their time for it.
    Past past = Past::None;
};

/// The methods of a comparison. One that the data does not suit joins the failures.
struct CandidateSet {
    CandidateSet(const QStringList& keys, const MethodSetup& setup);
    CandidateSet(const std::vector<CandidateModel>& entrants, const MethodSetup& setup);
    Q_DISABLE_COPY_MOVE(CandidateSet)
    ~CandidateSet() = default;

    /// Throws a DataError that gives the failures.
    [[noreturn]] void giveUp() const;

    std::deque<Settings> settings;
    std::vector<CandidateModel> entered;  ///< Those that are ready.
    std::vector<ReadyMethod> ready;
    std::vector<Method> methods;
    std::vector<Estimator> estimators;
    Failures failures;
};

/// Which methods to try in which models, and for how long.
OptionSpecs candidateOptionSpecs(const QStringList& methods);
OptionSpec timeLimitOption();
std::vector<ModelKind> modelsOf(const Settings& settings);

/// "Lasso", or with several models "Lasso (marginal)".
QString candidateLabel(const Method& method, ModelKind model, bool severalModels);

}  // namespace covaria
