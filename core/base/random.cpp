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

double Random::gamma(double shape) {
    // Marsaglia and Tsang (2000), which needs a shape of at least 1.
    const double shrink = shape < 1 ? std::pow(1 - uniform(), 1 / shape) : 1;
    const double mode = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    while (true) {
        const double z = normal();
        const double cube = std::pow(1 + z / std::sqrt(9 * mode), 3);
        if (cube > 0 && std::log(1 - uniform()) < z * z / 2 + mode * (1 - cube + std::log(cube))) {
            return shrink * mode * cube;
        }
    }
}

Index Random::poisson(double mean) {
    Index count = -1;
    double elapsed = 0;
    while (elapsed <= mean) {
        elapsed -= std::log(1 - uniform());
        ++count;
    }
    return count;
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
