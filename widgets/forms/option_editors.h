#pragma once

#include "core/options/options.h"

#include <functional>

class QWidget;

namespace covaria::widgets {

/// Takes an invalid value when the user leaves a setting to be decided.
using OptionSink = std::function<void(const QVariant&)>;

/// The field for one option, showing `value`. A Column option's choices are the columns.
QWidget* createOptionEditor(const OptionSpec& option, const QVariant& value, const OptionSink& edit);

/// Makes a field that is left automatic say what was decided; an invalid guess says nothing.
void showGuess(QWidget& editor, const OptionSpec& option, const QVariant& guess);

}  // namespace covaria::widgets
