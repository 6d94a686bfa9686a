#pragma once

#include "core/present/findings/verdicts.h"
#include "core/study/cautions.h"

namespace covaria::present {

/// The main drivers, by what the plant can do about them.
struct Levers {
    explicit Levers(const Verdicts& verdicts);

    /// Those marked as settings come first. A setting upstream takes the place of the driver that it moves.
    Indices movable;
    Indices given;  ///< Beforehand.
};

enum class MoveLayout { Paragraph, List };

/// What to change, from where to where, and what that should bring. It names at most `most` levers.
QStringList whatToChange(const Verdicts& verdicts, const study::Cautions& cautions, Index most,
                         MoveLayout layout = MoveLayout::Paragraph);

}  // namespace covaria::present
