#pragma once

#include <array>

namespace covaria::inline data {

/// What the user knows of a column's place in the process.
enum class ProcessRole {
    None,
    Setting,     ///< The plant chooses it.
    Beforehand,  ///< It is given before any setting acts, as the raw material and the weather are.
    Afterwards,  ///< It is an outcome, as the response is.
    Controlled,  ///< A controller or an operator moves it in answer to the process.
};

inline constexpr std::array realMarks{ProcessRole::Setting, ProcessRole::Beforehand, ProcessRole::Afterwards,
                                      ProcessRole::Controlled};

/// As in JSON and on the command line; empty for no mark.
inline const char* markKey(ProcessRole mark) {
    constexpr std::array keys{"", "setting", "beforehand", "afterwards", "controlled"};
    return keys[static_cast<int>(mark)];
}

}  // namespace covaria::inline data
