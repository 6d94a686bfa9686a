#pragma once

#include <QWidget>

#include <functional>

namespace covaria::widgets {

/// A list of names to tick, with a field that narrows a long one. `edit` gets the ticked names.
QWidget* createNamePicker(const QStringList& names, const QStringList& ticked,
                          const std::function<void(const QStringList&)>& edit);

}  // namespace covaria::widgets
