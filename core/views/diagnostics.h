#pragma once

#include "core/data/design.h"
#include "core/document/document.h"

namespace covaria::views {

/// Predicted against actual, residuals against predicted and against row order, and their normal quantiles.
Document diagnostics(const Table& table, const Design& design, const Vector& predictions);

/// How well held-out rows are predicted, in the response's units and against guessing the mean.
QString accuracySentence(const Response& response, double mse, double baselineMse);

/// Names the row that makes most of the held-out error; empty if none does.
QString dominantRowWarning(const Table& table, const Design& design, const Vector& predictions);

/// Whether an error is clearly below that of guessing the mean.
bool beatsTheMean(double mse, double baselineMse);

/// `errors` are in time order. Empty unless their last fifth is clearly the worst.
QString growingErrorWarning(const std::vector<double>& errors, const QString& unit);

}  // namespace covaria::views
