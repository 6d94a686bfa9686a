#pragma once

#include <array>

namespace covaria::inline data {

/// What the user knows of a column's place in the process.
enum class ProcessRole {
    None,
    Setting,     ///< The plant chooses it.
    Beforehand,  ///< It is given before any setting acts, as the raw material and the weather are.
    Afterwards,  ///< It is an outcome, as the response is.
};

/// As in JSON and on the command line; empty for no mark.
inline const char* markKey(ProcessRole mark) {
    constexpr std::array keys{"", "setting", "beforehand", "afterwards"};
    return keys[static_cast<int>(mark)];
}

}  // namespace covaria::inline data
