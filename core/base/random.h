#pragma once

#include "core/base/types.h"

#include <array>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>

namespace covaria {

/// A seed for the stream numbered `index`, unrelated to its siblings and to its parent.
std::uint64_t deriveSeed(std::uint64_t seed, std::uint64_t index);

/// A xoshiro256++ stream. Unlike std's distributions, its variates are the same on every platform.
class Random {
public:
    explicit Random(std::uint64_t seed);

    std::uint64_t bits() {
        const std::uint64_t result = std::rotl(state_[0] + state_[3], 23) + state_[0];
        const std::uint64_t shifted = state_[1] << 17U;
        state_[2] ^= state_[0];
        state_[3] ^= state_[1];
        state_[1] ^= state_[2];
        state_[0] ^= state_[3];
        state_[2] ^= shifted;
        state_[3] = std::rotl(state_[3], 45);
        return result;
    }

    /// In [0, 1).
    double uniform() { return static_cast<double>(static_cast<std::int64_t>(bits() >> 11U)) * 0x1p-53; }
    double uniform(double low, double high) { return low + (high - low) * uniform(); }

    /// In 0 .. count - 1.
    Index below(Index count) { return static_cast<Index>(uniform() * static_cast<double>(count)); }

    double normal();
    double normal(double mean, double deviation) { return mean + deviation * normal(); }

    /// With a rate of 1. The shape must be positive.
    double gamma(double shape);
    /// Takes as many steps as the count that it returns.
    Index poisson(double mean);

    /// An index drawn in proportion to its weight. At least one weight must be positive.
    Index weighted(std::span<const double> weights);

    template <typename T>
    void shuffle(std::vector<T>& items) {
        for (Index i = std::ssize(items) - 1; i > 0; --i) {
            std::swap(items[i], items[below(i + 1)]);
        }
    }

    Indices permutation(Index count);

private:
    std::array<std::uint64_t, 4> state_{};
};

}  // namespace covaria
