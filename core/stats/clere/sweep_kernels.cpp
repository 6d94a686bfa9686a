#include "core/stats/clere/sweep_kernels.h"

// Highway includes this file once per instruction set, so the order below matters.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/clere/sweep_kernels.cpp"
#include <hwy/foreach_target.h>  // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>
#include <hwy/cache_control.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace covaria::kernels::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
using Floats = hn::CappedTag<float, sweepPadding>;
using FloatPack = hn::Vec<Floats>;

HWY_INLINE Index floatLanes() {
    return static_cast<Index>(hn::Lanes(Floats()));
}
HWY_INLINE FloatPack loadFloats(const float* from) {
    return hn::LoadU(Floats(), from);
}

template <bool Squared>
HWY_INLINE float sumOfProducts(const float* column, const float* weights, Index rows) {
    const Index step = floatLanes();
    FloatPack even = hn::Zero(Floats());
    FloatPack odd = even;
    Index i = 0;
    for (; i + 2 * step <= rows; i += 2 * step) {
        const FloatPack first = loadFloats(column + i);
        const FloatPack second = loadFloats(column + i + step);
        even = hn::MulAdd(Squared ? hn::Mul(first, first) : first, loadFloats(weights + i), even);
        odd = hn::MulAdd(Squared ? hn::Mul(second, second) : second, loadFloats(weights + i + step), odd);
    }
    if (i < rows) {
        const FloatPack last = loadFloats(column + i);
        even = hn::MulAdd(Squared ? hn::Mul(last, last) : last, loadFloats(weights + i), even);
    }
    return hn::GetLane(hn::SumOfLanes(Floats(), hn::Add(even, odd)));
}

HWY_INLINE Index likeliestGroup(const Sweep& sweep, const float* gumbels, Index current, double slope,
                                double halfCurvature) {
    double highest = -infinity;
    Index drawn = current;
    for (Index k = 0; k < sweep.groups; ++k) {
        const double change = sweep.means[k] - sweep.means[current];
        const double score =
            sweep.logProportions[k] + gumbels[k] - change * change * halfCurvature + change * slope;
        // Without a branch, which chance would defeat.
        drawn += (k - drawn) & -static_cast<Index>(score > highest);
        highest = score > highest ? score : highest;
    }
    return drawn;
}

void gibbsSweepFor(const Sweep& given) {
    const Sweep sweep = given;  // A copy cannot be aliased, so it stays in registers.
    const Index rows = sweep.x.rows;
    const bool beyondCache = rows * sweep.x.count > 100'000;
    for (Index visit = 0; visit < sweep.x.count; ++visit) {
        for (Index i = 0; beyondCache && visit + 3 < sweep.x.count && i < rows; i += sweepPadding) {
            hwy::Prefetch(sweep.x.column(sweep.order[visit + 3]) + i);
        }
        const Index j = sweep.order[visit];
        const Index current = sweep.groupOf[j];
        if (sweep.groupSizes[current] == 1 && current >= sweep.firstGuarded) {
            continue;
        }
        const float* column = sweep.x.column(j);
        const double slope = sumOfProducts<false>(column, sweep.weightedResiduals, rows);
        const Index drawn = likeliestGroup(sweep, sweep.gumbels + visit * sweep.groups, current, slope,
                                           0.5 * sweep.curvatures[j]);
        if (drawn == current) {
            continue;
        }
        const FloatPack change =
            hn::Set(Floats(), static_cast<float>(sweep.means[current] - sweep.means[drawn]));
        for (Index i = 0; i < rows; i += floatLanes()) {
            const FloatPack weighted = hn::Mul(loadFloats(sweep.precisions + i), loadFloats(column + i));
            hn::StoreU(hn::MulAdd(change, weighted, loadFloats(sweep.weightedResiduals + i)), Floats(),
                       sweep.weightedResiduals + i);
        }
        --sweep.groupSizes[current];
        ++sweep.groupSizes[drawn];
        sweep.groupOf[j] = drawn;
    }
}

void gumbelsFromBitsFor(const std::uint32_t* bits, float* gumbels, Index size) {
    const hn::RebindToUnsigned<Floats> words;
    for (Index i = 0; i < size; i += floatLanes()) {
        // 23 bits under the exponent of 1 make a number in [1, 2), which is shifted strictly inside (0, 1).
        const auto mantissa =
            hn::Or(hn::ShiftRight<9>(hn::LoadU(words, bits + i)), hn::Set(words, 0x3F80'0000U));
        const FloatPack uniform = hn::Sub(hn::BitCast(Floats(), mantissa), hn::Set(Floats(), 1 - 0x1p-24F));
        hn::StoreU(hn::Neg(hn::Log(Floats(), hn::Neg(hn::Log(Floats(), uniform)))), Floats(), gumbels + i);
    }
}

void columnSumsFor(const FloatColumns& x, const float* weights, float* sums) {
    for (Index j = 0; j < x.count; ++j) {
        sums[j] = sumOfProducts<false>(x.column(j), weights, x.rows);
    }
}

void columnSquaresFor(const FloatColumns& x, const float* weights, float* sums) {
    for (Index j = 0; j < x.count; ++j) {
        sums[j] = sumOfProducts<true>(x.column(j), weights, x.rows);
    }
}

void transferColumnFor(const float* column, Index rows, double factor, double* from, double* to) {
    const hn::CappedTag<double, sweepPadding> doubles;
    const hn::Rebind<float, decltype(doubles)> halves;
    const auto scale = hn::Set(doubles, factor);
    for (Index i = 0; i < rows; i += static_cast<Index>(hn::Lanes(doubles))) {
        const auto values = hn::Mul(scale, hn::PromoteTo(doubles, hn::LoadU(halves, column + i)));
        hn::StoreU(hn::Add(hn::LoadU(doubles, to + i), values), doubles, to + i);
        if (from) {
            hn::StoreU(hn::Sub(hn::LoadU(doubles, from + i), values), doubles, from + i);
        }
    }
}

}  // namespace
}  // namespace covaria::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace covaria::kernels {

HWY_EXPORT(gibbsSweepFor);
HWY_EXPORT(gumbelsFromBitsFor);
HWY_EXPORT(columnSumsFor);
HWY_EXPORT(columnSquaresFor);
HWY_EXPORT(transferColumnFor);

void gibbsSweep(const Sweep& sweep) {
    HWY_DYNAMIC_DISPATCH(gibbsSweepFor)(sweep);
}

void gumbelsFromBits(const std::uint32_t* bits, float* gumbels, Index size) {
    HWY_DYNAMIC_DISPATCH(gumbelsFromBitsFor)(bits, gumbels, size);
}

void columnSums(const FloatColumns& x, const float* weights, float* sums) {
    HWY_DYNAMIC_DISPATCH(columnSumsFor)(x, weights, sums);
}

void columnSquares(const FloatColumns& x, const float* weights, float* sums) {
    HWY_DYNAMIC_DISPATCH(columnSquaresFor)(x, weights, sums);
}

void transferColumn(const float* column, Index rows, double factor, double* from, double* to) {
    HWY_DYNAMIC_DISPATCH(transferColumnFor)(column, rows, factor, from, to);
}

}  // namespace covaria::kernels
#endif
