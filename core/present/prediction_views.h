#pragma once

#include "core/document/document.h"
#include "core/model/joint_model.h"
#include "core/model/prediction.h"

namespace covaria::present {

/// The range of what predictRows() gave for the table, with its warnings and, of `allRows`, its accuracy.
Document predictionSummary(const model::SavedModel& model, const Table& table, const Table& predictions,
                           bool allRows);
/// Of what jointPredictions() gave.
Document jointPredictionSummary(const model::Models& members, const Table& predictions);

XyPlot predictionPlot(const model::SavedModel& model, const Table& predictions);
/// Flagged rows first.
ResultTable predictionTable(const Table& predictions);

/// What takes one row's prediction away from that of a typical row, whose every column is at its median.
class RowContributions {
public:
    /// Of the table's row `row`. Throws a DataError if the model does not know its columns' medians.
    RowContributions(const model::SavedModel& model, const Table& table, const RunContext& context,
                     Index row = 0);

    Document document() const;
    QJsonObject json() const;

private:
    struct Contribution {
        QStringList columns;
        QString label;
        double size = 0;  ///< On the scale of the linear predictor.
    };

    QString predictionText(double prediction) const;

    const model::SavedModel& model_;
    Index sourceRow_;
    double prediction_ = 0;
    double typical_ = 0;
    std::vector<Contribution> contributions_;  ///< The strongest first.
};

}  // namespace covaria::present
