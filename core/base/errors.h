#pragma once

#include <stdexcept>

namespace covaria {

/// The data or a file is at fault. The message is translated, in UTF-8, and names the cause.
class DataError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A setting is at fault. The message is translated, in UTF-8.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A decomposition failed. The message is a technical detail, since methods cannot translate.
class NumericalError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Unwinds a run that its owner has cancelled.
class Cancelled : public std::exception {
public:
    const char* what() const noexcept override { return "cancelled"; }
};

/// Unwinds a piece of a run that has used up its time.
class TooSlow : public std::exception {
public:
    const char* what() const noexcept override { return "too slow"; }
};

/// Guards a precondition that callers must have checked, with a message for the user, beforehand.
inline void require(bool condition, const char* precondition) {
    if (!condition) {
        throw std::invalid_argument(precondition);
    }
}

}  // namespace covaria
