#pragma once

#include "core/io/raw_sheet.h"

#include <array>
#include <bit>
#include <cstring>

namespace covaria::io {

/// How many bytes scanShortDecimal() may read, wherever the number ends.
inline constexpr Index shortDecimalReach = 18;

/// The usual case of scanPlainNumber(), with up to seven digits on either side of the mark and no exponent.
/// It finds the digits of eight bytes at once, since a loop would be mispredicted in every number.
/// The caller must check that what follows ends the number.
inline const char* scanShortDecimal(const char* at, bool commaIsMark, RawCell& cell) {
    static constexpr std::array<std::int64_t, 8> scales{1,      10,      100,       1000,
                                                        10'000, 100'000, 1'000'000, 10'000'000};
    const auto takeDigits = [&at](std::int64_t& value) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, at, 8);
        eight ^= 0x3030303030303030U;
        const int count =
            std::countr_zero((eight | (eight + 0x0606060606060606U)) & 0xF0F0F0F0F0F0F0F0U) / 8 % 8;
        eight = (eight << 8U) << (56 - 8 * count);
        eight = (eight * 10 + (eight >> 8U)) & 0x00FF00FF00FF00FFU;
        eight = (eight * 100 + (eight >> 16U)) & 0x0000FFFF0000FFFFU;
        value = static_cast<std::int64_t>((eight * 10'000 + (eight >> 32U)) & 0xFFFFFFFFU);
        at += count;
        return count;
    };
    const bool negative = *at == '-';
    at += negative ? 1 : 0;
    const bool startsWithZero = *at == '0';
    std::int64_t whole = 0;
    const int digits = takeDigits(whole);
    if (std::endian::native != std::endian::little || digits == 0 || (startsWithZero && digits > 1)) {
        return nullptr;
    }
    std::int64_t fraction = 0;
    int decimals = 0;
    cell.tag = CellTag::Number;
    if (const char mark = *at; mark == '.' || (mark == ',' && commaIsMark)) {
        ++at;
        decimals = takeDigits(fraction);
        if (decimals == 0) {
            return nullptr;
        }
        cell.tag = static_cast<CellTag>(
            static_cast<int>(mark == '.' ? CellTag::PointDecimal : CellTag::CommaDecimal) + decimals);
    }
    const std::int64_t scale = scales[decimals];
    cell.value =
        static_cast<double>(whole * scale + fraction) / static_cast<double>(negative ? -scale : scale);
    return at;
}

}  // namespace covaria::io
