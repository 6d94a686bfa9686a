#include "core/stats/clere/sweep_kernels.h"

#include <array>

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

HWY_INLINE bool mustStay(const Sweep& sweep, Index group) {
    return sweep.groupSizes[group] == 1 && group >= sweep.firstGuarded;
}

HWY_INLINE void moveColumn(const Sweep& sweep, Index j, Index drawn) {
    const Index current = sweep.groupOf[j];
    const FloatPack change = hn::Set(Floats(), static_cast<float>(sweep.means[current] - sweep.means[drawn]));
    for (Index i = 0; i < sweep.x.rows; i += floatLanes()) {
        const FloatPack weighted =
            hn::Mul(loadFloats(sweep.precisions + i), loadFloats(sweep.x.column(j) + i));
        hn::StoreU(hn::MulAdd(change, weighted, loadFloats(sweep.weightedResiduals + i)), Floats(),
                   sweep.weightedResiduals + i);
    }
    --sweep.groupSizes[current];
    ++sweep.groupSizes[drawn];
    sweep.groupOf[j] = drawn;
}

/// 23 bits under the exponent of 1 make a number in [1, 2), which is shifted strictly inside (0, 1).
HWY_INLINE FloatPack uniformsFrom(const std::uint32_t* bits) {
    const hn::RebindToUnsigned<Floats> words;
    const auto mantissa = hn::Or(hn::ShiftRight<9>(hn::LoadU(words, bits)), hn::Set(words, 0x3F80'0000U));
    return hn::Sub(hn::BitCast(Floats(), mantissa), hn::Set(Floats(), 1 - 0x1p-24F));
}

Index gibbsSweepFor(const Sweep& given, const float* gumbels) {
    const Sweep sweep = given;  // A copy cannot be aliased, so it stays in registers.
    const Index rows = sweep.x.rows;
    const bool beyondCache = rows * sweep.x.count > 100'000;
    Index moves = 0;
    for (Index visit = 0; visit < sweep.x.count; ++visit) {
        for (Index i = 0; beyondCache && visit + 3 < sweep.x.count && i < rows; i += sweepPadding) {
            hwy::Prefetch(sweep.x.column(sweep.order[visit + 3]) + i);
        }
        const Index j = sweep.order[visit];
        const Index current = sweep.groupOf[j];
        if (mustStay(sweep, current)) {
            continue;
        }
        const double slope = sumOfProducts<false>(sweep.x.column(j), sweep.weightedResiduals, rows);
        if (const Index drawn = likeliestGroup(sweep, gumbels + visit * sweep.groups, current, slope,
                                               0.5 * sweep.curvatures[j]);
            drawn != current) {
            moveColumn(sweep, j, drawn);
            ++moves;
        }
    }
    return moves;
}

/// What decides the groups of a pack of columns.
struct Visits {
    using Values = std::array<float, sweepPadding>;

    Values slopes{};
    Values curvatures{};
    Values means{};
    Values groups{};
    std::array<Values, mostSweptGroups> cumulated;
};

HWY_INLINE FloatPack drawGroups(const Sweep& sweep, Visits& visits, FloatPack uniforms) {
    const auto splat = [](double value) HWY_ATTR { return hn::Set(Floats(), static_cast<float>(value)); };
    const FloatPack halfCurvatures = hn::Mul(splat(0.5), loadFloats(visits.curvatures.data()));
    FloatPack highest = splat(-1e30);
    for (Index k = 0; k < sweep.groups; ++k) {
        const FloatPack change = hn::Sub(splat(sweep.means[k]), loadFloats(visits.means.data()));
        const FloatPack score =
            hn::MulAdd(change, hn::NegMulAdd(change, halfCurvatures, loadFloats(visits.slopes.data())),
                       splat(sweep.logProportions[k]));
        hn::StoreU(score, Floats(), visits.cumulated[k].data());
        highest = hn::Max(highest, score);
    }
    FloatPack total = splat(0);
    for (Index k = 0; k < sweep.groups; ++k) {
        // The lower limit keeps the sums clear of slow subnormal numbers.
        total = hn::Add(
            total,
            hn::Exp(Floats(), hn::Max(hn::Sub(loadFloats(visits.cumulated[k].data()), highest), splat(-60))));
        hn::StoreU(total, Floats(), visits.cumulated[k].data());
    }
    const FloatPack reached = hn::Mul(uniforms, total);
    FloatPack drawn = splat(0);
    for (Index k = 0; k + 1 < sweep.groups; ++k) {
        drawn = hn::Add(
            drawn, hn::IfThenElseZero(hn::Lt(loadFloats(visits.cumulated[k].data()), reached), splat(1)));
    }
    return drawn;
}

Index quietGibbsSweepFor(const Sweep& given, const std::uint32_t* bits, float* slopes, bool known) {
    const Sweep sweep = given;
    Visits visits;  // NOLINT(*-member-init): each sum is written before it is read.
    Index moves = 0;
    for (Index visit = 0; visit < sweep.x.count;) {
        const Index count = std::min(floatLanes(), sweep.x.count - visit);
        for (Index k = 0; k < count; ++k) {
            const Index j = sweep.order[visit + k];
            if (!known || moves > 0) {
                slopes[j] = sumOfProducts<false>(sweep.x.column(j), sweep.weightedResiduals, sweep.x.rows);
            }
            visits.slopes[k] = slopes[j];
            visits.curvatures[k] = sweep.curvatures[j];
            visits.means[k] = static_cast<float>(sweep.means[sweep.groupOf[j]]);
            visits.groups[k] = static_cast<float>(sweep.groupOf[j]);
        }
        const FloatPack drawn = drawGroups(sweep, visits, uniformsFrom(bits + visit));
        const Index first = hn::FindFirstTrue(
            Floats(), hn::And(hn::FirstN(Floats(), count), hn::Ne(drawn, loadFloats(visits.groups.data()))));
        if (first < 0) {
            visit += count;
            continue;
        }
        if (const Index j = sweep.order[visit + first]; !mustStay(sweep, sweep.groupOf[j])) {
            hn::StoreU(drawn, Floats(), visits.groups.data());
            moveColumn(sweep, j, static_cast<Index>(visits.groups[first]));
            ++moves;
        }
        visit += first + 1;
    }
    return moves;
}

void gumbelsFromBitsFor(const std::uint32_t* bits, float* gumbels, Index size) {
    for (Index i = 0; i < size; i += floatLanes()) {
        const FloatPack uniform = uniformsFrom(bits + i);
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
HWY_EXPORT(quietGibbsSweepFor);
HWY_EXPORT(gumbelsFromBitsFor);
HWY_EXPORT(columnSumsFor);
HWY_EXPORT(columnSquaresFor);
HWY_EXPORT(transferColumnFor);

Index gibbsSweep(const Sweep& sweep, const float* gumbels) {
    return HWY_DYNAMIC_DISPATCH(gibbsSweepFor)(sweep, gumbels);
}

Index quietGibbsSweep(const Sweep& sweep, const std::uint32_t* bits, float* slopes, bool known) {
    return HWY_DYNAMIC_DISPATCH(quietGibbsSweepFor)(sweep, bits, slopes, known);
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
