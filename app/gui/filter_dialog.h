#pragma once

#include "core/data/edits.h"

#include <QDialog>

#include <functional>

namespace covaria {

/// Opens a dialog that asks which values of a column to keep, starting from `filter`.
void askForFilter(QWidget* parent, const Column& column, const Edits::Filter& filter,
                  const std::function<void(const Edits::Filter&)>& apply);

/// A cell of that column as the user types it; missing for an empty text. Throws a UsageError that says what
/// the column holds. Not for a column of text.
double typedValue(const Column& column, const QString& text);

}  // namespace covaria
