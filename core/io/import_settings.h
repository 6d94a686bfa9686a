#pragma once

#include "core/io/import_options.h"
#include "core/options/options.h"

namespace covaria::io {

/// How to read a file, as the dialog and the command line offer it.
OptionSpecs importOptionSpecs();

/// Throws a UsageError that says how a setting is written.
ImportOptions importOptionsOf(const Settings& settings);

/// For a second file from the same plant: the settings on how values are written, without those on where they
/// stand.
QVariantMap settingsForSecondFile(QVariantMap settings);
ImportOptions optionsForSecondFile(const QVariantMap& settings);

/// Whether a project or a model that holds these settings must be of version 5.
inline bool needsLatestVersion(const QVariantMap& settings) {
    return settings.contains("rename") || settings.contains("keep-titles");
}

/// As the settings spell them: "semicolon", "AB", "A3:F200", "5min".
QString separatorKey(char separator);
QString columnLetters(Index column);
QString rangeText(const CellRange& range);
QString intervalText(double seconds);

}  // namespace covaria::io
