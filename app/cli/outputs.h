#pragma once

#include "app/cli/arguments.h"
#include "core/analyses/analysis.h"

/// The files that a command writes.
namespace covaria::cli {

/// Finds a mistake in them before the work is done, rather than after it.
void checkOutputs(const Arguments& arguments);

/// Throws a UsageError if one of them would replace one of those files.
void checkOutputsSpare(const Arguments& arguments, const QStringList& inputs);

/// Where the second table of an example goes.
QString secondOutOf(const Arguments& arguments);

/// Saves the result's model, and says in the result whether the file holds real rows.
void writeModel(const Arguments& arguments, const QString& path, analyses::AnalysisResult& result);

/// Those that the analysis itself offers.
void writeOutputs(const Arguments& arguments, const Table& table, analyses::AnalysisResult& result,
                  RunMonitor& monitor);

}  // namespace covaria::cli
