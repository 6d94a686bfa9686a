#pragma once

#include "core/text/tr.h"

#include <cstdint>
#include <string_view>

namespace covaria::io {

inline DataError damagedWorkbook(const QString& detail) {
    return dataError(Tr::tr("The workbook is damaged or was cut short (%1).").arg(detail));
}

inline DataError encryptedWorkbook() {
    return dataError(Tr::tr("It is encrypted with a password. Save a copy without one."));
}

/// Reads little-endian fields, and throws a DataError rather than pass the end.
class ByteCursor {
public:
    explicit ByteCursor(std::string_view bytes = {}) : rest_(bytes) {}

    Index left() const { return std::ssize(rest_); }

    std::string_view take(Index count) {
        if (count > left()) {
            // Qualified, or lupdate files the text under a context that does not exist.
            throw damagedWorkbook(covaria::Tr::tr("a record ends too soon"));
        }
        const std::string_view taken = rest_.substr(0, count);
        rest_.remove_prefix(count);
        return taken;
    }

    std::uint64_t bits(Index bytes) {
        std::uint64_t value = 0;
        unsigned shift = 0;
        for (const char byte : take(bytes)) {
            value |= std::uint64_t{static_cast<unsigned char>(byte)} << shift;
            shift += 8;
        }
        return value;
    }

    /// An unsigned number of up to four bytes.
    Index number(Index bytes) { return static_cast<Index>(bits(bytes)); }

private:
    std::string_view rest_;
};

}  // namespace covaria::io
