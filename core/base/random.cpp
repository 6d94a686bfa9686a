#include "core/base/random.h"

#include <cmath>
#include <numbers>
#include <numeric>

namespace covaria {
namespace {

/// SplitMix64's output function: nearby inputs give unrelated outputs.
std::uint64_t scramble(std::uint64_t value) {
    value += 0x9e3779b97f4a7c15ULL;
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebULL;
    return value ^ (value >> 31U);
}

}  // namespace

std::uint64_t deriveSeed(std::uint64_t seed, std::uint64_t index) {
    return scramble(scramble(seed) + index);
}

Random::Random(std::uint64_t seed) {
    for (std::uint64_t& word : state_) {
        seed = scramble(seed);
        word = seed;
    }
}

double Random::normal() {
    const double radius = std::sqrt(-2 * std::log(1 - uniform()));
    return radius * std::cos(2 * std::numbers::pi * uniform());
}

Index Random::weighted(std::span<const double> weights) {
    double remaining = uniform() * std::reduce(weights.begin(), weights.end());
    Index chosen = 0;
    for (Index i = 0; i < std::ssize(weights) && remaining >= 0; ++i) {
        if (weights[i] > 0) {
            chosen = i;
            remaining -= weights[i];
        }
    }
    return chosen;
}

Indices Random::permutation(Index count) {
    Indices order = firstIndices(count);
    shuffle(order);
    return order;
}

}  // namespace covaria
