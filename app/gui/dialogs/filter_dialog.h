#pragma once

#include "core/data/edits.h"

#include <QDialog>

#include <functional>

namespace covaria::gui {

/// Opens a dialog that asks for some values of a column, starting from `filter`. `apply` may refuse them with
/// a UsageError.
void askForBounds(QWidget* parent, const QString& title, const QString& lead, const Column& column,
                  const Edits::Filter& filter, const std::function<void(const Edits::Filter&)>& apply);

}  // namespace covaria::gui
