#pragma once

#include "core/options/options.h"

#include <CLI/App.hpp>

/// Adds flags of Covaria's kinds to the parser.
namespace covaria::cli {

CLI::Option* addText(CLI::App& command, const char* name, const char* kind, QString& target,
                     const QString& help);

CLI::Option* addRepeatable(CLI::App& command, const QString& name, const QString& help,
                           const std::function<void(QStringList)>& store);

using SettingSink = std::function<void(const OptionSpec&, const QVariant&)>;

SettingSink into(QVariantMap& settings);

/// A flag for each option, named by the prefix and its key. Those of an empty group are not listed in the
/// help.
std::vector<CLI::Option*> addSettings(CLI::App& command, const OptionSpecs& options, const SettingSink& store,
                                      const QString& group, const QString& prefix = {});

}  // namespace covaria::cli
