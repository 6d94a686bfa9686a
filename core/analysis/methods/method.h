#pragma once

#include "core/analysis/analysis.h"
#include "core/correg/search.h"
#include "core/linear/estimator.h"

namespace covaria {

/// The main fit of an analysis. Its columns vary, and are standardised if the settings ask.
struct MethodInput {
    const Matrix& x;
    const Vector& y;
    QStringList names;
    const Settings& settings;
    PreviewSink preview;
};

/// What a method has to say beyond its coefficients.
struct MethodDetails {
    QString finding;
    QStringList warnings;
    Document document;
    Matrix
        intervals;   ///< If any: the two ends of each coefficient's 95% interval, on the scale of the input.
    Indices groups;  ///< If any: the group of effects of each column; -1 for none.
    QJsonObject json;  ///< Goes under the method's key.
};

/// A linear estimator as users meet it. Adding one takes its own file and a line in methods().
struct Method {
    QString key;
    QString label;
    OptionSpecs options;
    std::function<Estimator(const Settings&)> estimator;  ///< For folds, where only coefficients matter.
    std::function<LinearFit(const MethodInput&, MethodDetails&, const RunContext&)> fitInDetail;
};

Method leastSquaresMethod();
Method lassoMethod();
Method clereMethod();

std::vector<Method> methods();
Method findMethod(const QString& key);
std::vector<OptionSpec::Choice> methodChoices();

/// Every method's options, each applying only when the setting `methodKey` names a method that has it.
OptionSpecs methodOptionSpecs(const QString& methodKey);

/// The search's options beside a method. If no chosen method has starts of its own, --starts is the search's.
SearchOptions searchOptionsBesideMethods(const Settings& settings);

}  // namespace covaria
