#pragma once

#include "core/data/design.h"
#include "core/document/document.h"
#include "core/options/options.h"
#include "core/stats/estimation/tuning.h"

#include <QJsonObject>

namespace covaria::methods {

/// What an analysis tells a method once, before any fit.
struct MethodSetup {
    Settings settings;
    const Table& table;
    const Design& design;
    FoldScheme scheme;         ///< Of the folds that tune.
    double floor = -infinity;  ///< The least that the response can be.
};

/// One fit. Its columns vary, and are standardised if the settings ask.
struct MethodInput {
    const Matrix& x;
    const Vector& y;
    const Origin& origin;
    const Settings& settings;
    Response::Kind kind;  ///< Of y. Residuals are continuous, whatever the response is.

    TuningOptions tuning;
    QStringList names;  ///< Only when details are wanted.
    PreviewSink preview;
};

/// A number for each column, shown beside its coefficient.
struct ColumnFigure {
    QString key;
    ResultTable::Field field;
    Vector values;
    bool perUnit = false;  ///< Like a coefficient, it depends on the column's scale.
};

/// What a method has to say beyond its coefficients.
struct MethodDetails {
    QString finding;
    QStringList warnings;
    Document document;
    Matrix
        intervals;   ///< If any: the two ends of each coefficient's 95% interval, on the scale of the input.
    Indices groups;  ///< If any: the group of effects of each column; -1 for none.
    std::vector<ColumnFigure> figures;
    std::optional<Column> addition;  ///< A value for each row of the table, which the user may add to it.
    QJsonObject json;                ///< Goes under the method's key.
    Document lead;                   ///< The plots that its page opens with.
};

/// A method cannot run without a setting that has no default. A comparison goes on without it.
class MissingSetting : public UsageError {
public:
    using UsageError::UsageError;
};

/// `details` is null inside a fold, where only the fit matters.
using Fitter = std::function<Fit(const MethodInput&, MethodDetails* details, const RunContext&)>;

/// An estimator as users meet it. Adding one takes a function that returns this, and a line in catalogue.h.
struct Method {
    QString key;
    QString label;
    OptionSpecs options;
    /// Reads the files and names that the settings mention. Throws if they are at fault.
    std::function<Fitter(const MethodSetup&)> prepare;
    Index mostColumns = 0;    ///< If its cost grows fast with the columns: how many screening leaves it.
    bool linear = true;       ///< Otherwise it has no coefficients to show.
    bool keepsUnits = false;  ///< Its columns are never standardised for it.
    bool readsGaps = false;   ///< From its input's origin.
    bool opaque = false;      ///< Its fit can only be shown by probing it.
    bool logScale = false;    ///< As it is set up, its effects multiply a response that is no count.
    QString manual = "methods.md";
    bool delayed = false;  ///< In a contest in which others do not, it reads the past.
};

/// For a method that has nothing to prepare.
inline std::function<Fitter(const MethodSetup&)> always(const Fitter& fitter) {
    return [fitter](const MethodSetup&) { return fitter; };
}

}  // namespace covaria::methods
