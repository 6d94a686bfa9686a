#pragma once

#include <QString>

namespace covaria {

/// A sentence may tell the command line's user which flag it is about, as in "Name the time column (--time)."
/// Results keep these hints, since a project may be read in either place. The window and the reports show
/// them through this, which leaves alone what is quoted or is no sentence: that is the user's own text.
QString withoutFlagHints(QString text);

}  // namespace covaria
