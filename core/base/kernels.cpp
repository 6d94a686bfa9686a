#include "core/base/kernels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

// Highway includes this file once per instruction set, so the order below matters.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/base/kernels.cpp"
#include <hwy/foreach_target.h>  // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace covaria::kernels::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
constexpr Index maxLanes = 8;
using Tag = hn::CappedTag<double, maxLanes>;
using Pack = hn::Vec<Tag>;

HWY_INLINE Index lanes() {
    return static_cast<Index>(hn::Lanes(Tag()));
}
HWY_INLINE Pack load(const double* from) {
    return hn::LoadU(Tag(), from);
}
HWY_INLINE void store(Pack pack, double* to) {
    hn::StoreU(pack, Tag(), to);
}
HWY_INLINE Pack splat(double value) {
    return hn::Set(Tag(), value);
}
HWY_INLINE double total(Pack pack) {
    return hn::GetLane(hn::SumOfLanes(Tag(), pack));
}
HWY_INLINE Pack safeExp(Pack pack) {
    return hn::Exp(Tag(), hn::Max(pack, splat(-700)));
}

/// Loads up to one pack; lanes past `available` hold `filler`.
HWY_INLINE Pack loadUpTo(const double* from, Index available, double filler) {
    if (available >= lanes()) {
        return load(from);
    }
    std::array<double, maxLanes> padded{};
    padded.fill(filler);
    std::copy_n(from, available, padded.begin());
    return load(padded.data());
}

HWY_INLINE void storeUpTo(Pack pack, double* to, Index available) {
    if (available >= lanes()) {
        store(pack, to);
        return;
    }
    std::array<double, maxLanes> padded{};
    store(pack, padded.data());
    std::copy_n(padded.begin(), available, to);
}

double dotFor(const double* a, const double* b, Index size) {
    const Index step = lanes();
    Pack even = splat(0);
    Pack odd = splat(0);
    Index i = 0;
    for (; i + 2 * step <= size; i += 2 * step) {
        even = hn::MulAdd(load(a + i), load(b + i), even);
        odd = hn::MulAdd(load(a + i + step), load(b + i + step), odd);
    }
    if (i + step <= size) {
        even = hn::MulAdd(load(a + i), load(b + i), even);
        i += step;
    }
    double rest = 0;
    for (; i < size; ++i) {
        rest += a[i] * b[i];
    }
    return total(hn::Add(even, odd)) + rest;
}

double clampedDotFor(const double* a, double low, double high, double centre, const double* b, Index size) {
    const auto ramp = [&](Index i) HWY_ATTR {
        return hn::Sub(hn::Min(hn::Max(load(a + i), splat(low)), splat(high)), splat(centre));
    };
    const Index step = lanes();
    Pack even = splat(0);
    Pack odd = splat(0);
    Index i = 0;
    for (; i + 2 * step <= size; i += 2 * step) {
        even = hn::MulAdd(ramp(i), load(b + i), even);
        odd = hn::MulAdd(ramp(i + step), load(b + i + step), odd);
    }
    double rest = 0;
    for (; i < size; ++i) {
        rest += (std::min(std::max(a[i], low), high) - centre) * b[i];
    }
    return total(hn::Add(even, odd)) + rest;
}

void multiplyClampedFor(double* product, const double* a, double low, double high, double centre,
                        Index size) {
    for (Index i = 0; i < size; i += lanes()) {
        const Pack ramp =
            hn::Sub(hn::Min(hn::Max(loadUpTo(a + i, size - i, 0), splat(low)), splat(high)), splat(centre));
        storeUpTo(hn::Mul(ramp, loadUpTo(product + i, size - i, 0)), product + i, size - i);
    }
}

void multiplyByScoresFor(double* product, const double* a, std::span<const double> levels,
                         const double* scores, double centre, Index size) {
    for (Index i = 0; i < size; i += lanes()) {
        const Pack values = loadUpTo(a + i, size - i, 0);
        Pack score = splat(0);
        for (std::size_t k = 0; k < levels.size(); ++k) {
            score = hn::IfThenElse(hn::Eq(values, splat(levels[k])), splat(scores[k]), score);
        }
        storeUpTo(hn::Mul(hn::Sub(score, splat(centre)), loadUpTo(product + i, size - i, 0)), product + i,
                  size - i);
    }
}

double weightedDotFor(const double* weights, const double* a, const double* b, Index size) {
    Pack sum = splat(0);
    Index i = 0;
    for (; i + lanes() <= size; i += lanes()) {
        sum = hn::MulAdd(hn::Mul(load(weights + i), load(a + i)), load(b + i), sum);
    }
    double rest = 0;
    for (; i < size; ++i) {
        rest += weights[i] * a[i] * b[i];
    }
    return total(sum) + rest;
}

void addScaledFor(double* HWY_RESTRICT target, double factor, const double* source, Index size) {
    for (Index i = 0; i < size; ++i) {
        target[i] += factor * source[i];
    }
}

void addOuterProductFor(double* HWY_RESTRICT matrix, double factor, const double* vector, Index size) {
    for (Index j = 0; j < size; ++j) {
        addScaledFor(matrix + j * size, factor * vector[j], vector, size);
    }
}

void addWeightedFor(double* HWY_RESTRICT target, double factor, const double* weights, const double* source,
                    Index size) {
    for (Index i = 0; i < size; ++i) {
        target[i] += factor * weights[i] * source[i];
    }
}

void logarithmsFor(double* values, Index size) {
    for (Index i = 0; i < size; i += lanes()) {
        storeUpTo(hn::Log(Tag(), loadUpTo(values + i, size - i, 1)), values + i, size - i);
    }
}

void exponentialsFor(double* values, Index size) {
    for (Index i = 0; i < size; i += lanes()) {
        storeUpTo(safeExp(loadUpTo(values + i, size - i, 0)), values + i, size - i);
    }
}

/// Adds the products of two neighbouring columns at `left` with four at `right`; each load serves twice.
HWY_INLINE void addTile(const double* left, const double* right, Index rows, double* first, double* second) {
    Pack a0 = splat(0);
    Pack a1 = a0;
    Pack a2 = a0;
    Pack a3 = a0;
    Pack b0 = a0;
    Pack b1 = a0;
    Pack b2 = a0;
    Pack b3 = a0;
    Index i = 0;
    for (; i + lanes() <= rows; i += lanes()) {
        const Pack a = load(left + i);
        const Pack b = load(left + rows + i);
        const auto accumulate = [&](Index column, Pack& withA, Pack& withB) HWY_ATTR {
            const Pack other = load(right + column * rows + i);
            withA = hn::MulAdd(a, other, withA);
            withB = hn::MulAdd(b, other, withB);
        };
        accumulate(0, a0, b0);
        accumulate(1, a1, b1);
        accumulate(2, a2, b2);
        accumulate(3, a3, b3);
    }
    const auto finish = [&](Index column, Pack withA, Pack withB) HWY_ATTR {
        first[column] += total(withA);
        second[column] += total(withB);
        for (Index row = i; row < rows; ++row) {
            first[column] += left[row] * right[column * rows + row];
            second[column] += left[rows + row] * right[column * rows + row];
        }
    };
    finish(0, a0, b0);
    finish(1, a1, b1);
    finish(2, a2, b2);
    finish(3, a3, b3);
}

void addCrossProductsFor(const double* block, Index rows, Index columns, double* gram) {
    for (Index j = 0; j < columns; j += 2) {
        const Index width = std::min<Index>(2, columns - j);
        Index k = j;
        for (; k + 4 <= columns; k += 4) {
            addTile(block + j * rows, block + k * rows, rows, gram + j * columns + k,
                    gram + (j + 1) * columns + k);
        }
        for (; k < columns; ++k) {
            for (Index left = j; left < j + width; ++left) {
                gram[left * columns + k] += dotFor(block + left * rows, block + k * rows, rows);
            }
        }
    }
}

/// For two packs of rows from `row` on, or one, and as many columns. The sums stay in registers.
template <int Packs, int Columns, typename Lanes>
HWY_INLINE void addToRows(Lanes tag, const Tile& target, Index row, double factor, const double* left,
                          const double* right, Index stride, Index depth) {
    const auto step = static_cast<Index>(hn::Lanes(tag));
    auto a0 = hn::Zero(tag);
    auto a1 = a0;
    auto a2 = a0;
    auto a3 = a0;
    auto b0 = a0;
    auto b1 = a0;
    auto b2 = a0;
    auto b3 = a0;
    const auto forEachColumn = [&](const auto& work) HWY_ATTR {
        work(0, a0, b0);
        if constexpr (Columns == 4) {
            work(1, a1, b1);
            work(2, a2, b2);
            work(3, a3, b3);
        }
    };
    for (Index k = 0; k < depth; ++k) {
        const auto first = hn::LoadU(tag, left + k * stride + row);
        const auto second = hn::LoadU(tag, left + k * stride + row + (Packs - 1) * step);
        forEachColumn([&](Index column, auto& a, auto& b) HWY_ATTR {
            const auto other = hn::Set(tag, right[k * stride + column]);
            a = hn::MulAdd(first, other, a);
            b = hn::MulAdd(second, other, b);
        });
    }
    forEachColumn([&](Index column, auto& a, [[maybe_unused]] auto& b) HWY_ATTR {
        double* to = target.values + column * target.stride + row;
        hn::StoreU(hn::MulAdd(hn::Set(tag, factor), a, hn::LoadU(tag, to)), tag, to);
        if constexpr (Packs == 2) {
            hn::StoreU(hn::MulAdd(hn::Set(tag, factor), b, hn::LoadU(tag, to + step)), tag, to + step);
        }
    });
}

template <int Columns>
HWY_INLINE void addToColumns(const Tile& target, double factor, const double* left, const double* right,
                             Index stride, Index depth) {
    const hn::CappedTag<double, 8> wide;
    const hn::CappedTag<double, 2> narrow;
    const auto step = static_cast<Index>(hn::Lanes(wide));
    const auto pair = static_cast<Index>(hn::Lanes(narrow));
    Index row = 0;
    for (; row + 2 * step <= target.rows; row += 2 * step) {
        addToRows<2, Columns>(wide, target, row, factor, left, right, stride, depth);
    }
    for (; row + step <= target.rows; row += step) {
        addToRows<1, Columns>(wide, target, row, factor, left, right, stride, depth);
    }
    for (; row + 2 * pair <= target.rows; row += 2 * pair) {
        addToRows<2, Columns>(narrow, target, row, factor, left, right, stride, depth);
    }
    for (; row < target.rows; ++row) {
        addToRows<1, Columns>(hn::CappedTag<double, 1>(), target, row, factor, left, right, stride, depth);
    }
}

void addProductsFor(const Tile& target, double factor, const double* left, const double* right, Index stride,
                    Index depth) {
    if (target.columns == 4) {
        addToColumns<4>(target, factor, left, right, stride, depth);
        return;
    }
    for (Index k = 0; k < target.columns; ++k) {
        addToColumns<1>({target.values + k * target.stride, target.stride, target.rows, 1}, factor, left,
                        right + k, stride, depth);
    }
}

double mixtureStepFor(const Bins& bins, GaussianComponent* components, int count, double varianceFloor) {
    struct Work {
        double logScale;
        double curvature;
        std::array<double, maxLanes> density, mass, shift, spread;
    };
    std::array<Work, maxMixtureComponents> work{};
    for (int k = 0; k < count; ++k) {
        const GaussianComponent& component = components[k];
        work[k].logScale = std::log(component.weight / std::sqrt(2 * std::numbers::pi * component.variance));
        work[k].curvature = -0.5 / component.variance;
    }
    Pack logLikelihood = splat(0);
    Pack values = splat(0);
    for (Index i = 0; i < bins.size; i += lanes()) {
        const Pack counts = loadUpTo(bins.counts + i, bins.size - i, 0);
        const Pack means = loadUpTo(bins.means + i, bins.size - i, 0);
        const Pack variances = loadUpTo(bins.variances + i, bins.size - i, 0);
        Pack largest = splat(-1e300);
        for (int k = 0; k < count; ++k) {
            const Pack offset = hn::Sub(means, splat(components[k].mean));
            const Pack logDensity = hn::MulAdd(hn::MulAdd(offset, offset, variances),
                                               splat(work[k].curvature), splat(work[k].logScale));
            store(logDensity, work[k].density.data());
            largest = hn::Max(largest, logDensity);
        }
        Pack sum = splat(0);
        for (int k = 0; k < count; ++k) {
            // The lower limit keeps later products clear of slow subnormal numbers.
            const Pack density =
                safeExp(hn::Max(hn::Sub(load(work[k].density.data()), largest), splat(-200)));
            store(density, work[k].density.data());
            sum = hn::Add(sum, density);
        }
        logLikelihood = hn::MulAdd(counts, hn::Add(largest, hn::Log(Tag(), sum)), logLikelihood);
        values = hn::Add(values, counts);
        const Pack scale = hn::Div(counts, sum);
        for (int k = 0; k < count; ++k) {
            Work& sums = work[k];
            const Pack mass = hn::Mul(scale, load(sums.density.data()));
            const Pack offset = hn::Sub(means, splat(components[k].mean));
            const Pack square = hn::MulAdd(offset, offset, variances);
            store(hn::Add(mass, load(sums.mass.data())), sums.mass.data());
            store(hn::MulAdd(mass, offset, load(sums.shift.data())), sums.shift.data());
            store(hn::MulAdd(mass, square, load(sums.spread.data())), sums.spread.data());
        }
    }
    for (int k = 0; k < count; ++k) {
        const double mass = total(load(work[k].mass.data()));
        const double shift = total(load(work[k].shift.data())) / mass;
        const double variance = total(load(work[k].spread.data())) / mass - shift * shift;
        components[k] = {mass / total(values), components[k].mean + shift, std::max(variance, varianceFloor)};
    }
    return total(logLikelihood);
}

}  // namespace
}  // namespace covaria::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace covaria::kernels {

HWY_EXPORT(dotFor);
HWY_EXPORT(clampedDotFor);
HWY_EXPORT(weightedDotFor);
HWY_EXPORT(addScaledFor);
HWY_EXPORT(addOuterProductFor);
HWY_EXPORT(addWeightedFor);
HWY_EXPORT(logarithmsFor);
HWY_EXPORT(exponentialsFor);
HWY_EXPORT(addCrossProductsFor);
HWY_EXPORT(addProductsFor);
HWY_EXPORT(multiplyClampedFor);
HWY_EXPORT(multiplyByScoresFor);
HWY_EXPORT(mixtureStepFor);

void addProducts(const Tile& target, double factor, const double* left, const double* right, Index stride,
                 Index depth) {
    HWY_DYNAMIC_DISPATCH(addProductsFor)(target, factor, left, right, stride, depth);
}

void multiplyClamped(double* product, const double* a, double low, double high, double centre, Index size) {
    HWY_DYNAMIC_DISPATCH(multiplyClampedFor)(product, a, low, high, centre, size);
}

void multiplyByScores(double* product, const double* a, std::span<const double> levels, const double* scores,
                      double centre, Index size) {
    HWY_DYNAMIC_DISPATCH(multiplyByScoresFor)(product, a, levels, scores, centre, size);
}

double dot(const double* a, const double* b, Index size) {
    return HWY_DYNAMIC_DISPATCH(dotFor)(a, b, size);
}

double clampedDot(const double* a, double low, double high, double centre, const double* b, Index size) {
    return HWY_DYNAMIC_DISPATCH(clampedDotFor)(a, low, high, centre, b, size);
}

double weightedDot(const double* weights, const double* a, const double* b, Index size) {
    return HWY_DYNAMIC_DISPATCH(weightedDotFor)(weights, a, b, size);
}

void addOuterProduct(double* matrix, double factor, const double* vector, Index size) {
    HWY_DYNAMIC_DISPATCH(addOuterProductFor)(matrix, factor, vector, size);
}
void addScaled(double* target, double factor, const double* source, Index size) {
    HWY_DYNAMIC_DISPATCH(addScaledFor)(target, factor, source, size);
}

void addWeighted(double* target, double factor, const double* weights, const double* source, Index size) {
    HWY_DYNAMIC_DISPATCH(addWeightedFor)(target, factor, weights, source, size);
}

void logarithms(double* values, Index size) {
    HWY_DYNAMIC_DISPATCH(logarithmsFor)(values, size);
}

void exponentials(double* values, Index size) {
    HWY_DYNAMIC_DISPATCH(exponentialsFor)(values, size);
}

void addCrossProducts(const double* block, Index rows, Index columns, double* gram) {
    HWY_DYNAMIC_DISPATCH(addCrossProductsFor)(block, rows, columns, gram);
}

double mixtureStep(const Bins& bins, GaussianComponent* components, int count, double varianceFloor) {
    return HWY_DYNAMIC_DISPATCH(mixtureStepFor)(bins, components, count, varianceFloor);
}

}  // namespace covaria::kernels
#endif
