#include "core/stats/gp/gp_kernels.h"

#include <algorithm>
#include <array>

// Highway includes this file once per instruction set, so the order below matters.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/gp/gp_kernels.cpp"
#include <hwy/foreach_target.h>  // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace covaria::kernels::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void squaredDistancesFor(const double* HWY_RESTRICT points, Index stride, Index count, const double* to,
                         Index dimensions, double* HWY_RESTRICT squares) {
    std::fill_n(squares, count, 0.0);
    Index j = 0;
    // Four columns at a time spare three in four of the loads and stores of the sums.
    for (; j + 4 <= dimensions; j += 4) {
        const double* column = points + j * stride;
        const std::array<double, 4> own{to[j], to[j + 1], to[j + 2], to[j + 3]};
        for (Index i = 0; i < count; ++i) {
            const auto square = [&](Index k) {
                return (column[k * stride + i] - own[k]) * (column[k * stride + i] - own[k]);
            };
            squares[i] += (square(0) + square(1)) + (square(2) + square(3));
        }
    }
    for (; j < dimensions; ++j) {
        const double own = to[j];
        for (Index i = 0; i < count; ++i) {
            squares[i] += (points[j * stride + i] - own) * (points[j * stride + i] - own);
        }
    }
}

void maternCorrelationsFor(double* values, double* slopes, Index size) {
    constexpr Index widest = 8;
    const hn::CappedTag<double, widest> tag;
    const auto correlate = [&](double* value, double* slope) HWY_ATTR {
        const auto squares = hn::Mul(hn::LoadU(tag, value), hn::Set(tag, 5));
        const auto reach = hn::Sqrt(squares);
        // The bound keeps later products clear of slow subnormal numbers.
        const auto decay = hn::Exp(tag, hn::Neg(hn::Min(reach, hn::Set(tag, 100))));
        const auto rise = hn::Add(hn::Min(reach, hn::Set(tag, 100)), hn::Set(tag, 1));
        const auto bend = hn::MulAdd(hn::Min(squares, hn::Set(tag, 1e4)), hn::Set(tag, 1.0 / 3), rise);
        hn::StoreU(hn::Mul(bend, decay), tag, value);
        if (slope != nullptr) {
            hn::StoreU(hn::Mul(hn::Mul(rise, decay), hn::Set(tag, 5.0 / 3)), tag, slope);
        }
    };
    const auto step = static_cast<Index>(hn::Lanes(tag));
    Index i = 0;
    for (; i + step <= size; i += step) {
        correlate(values + i, slopes != nullptr ? slopes + i : nullptr);
    }
    std::array<double, widest> lastValues{};
    std::array<double, widest> lastSlopes{};
    std::copy(values + i, values + size, lastValues.begin());
    correlate(lastValues.data(), lastSlopes.data());
    std::copy_n(lastValues.begin(), size - i, values + i);
    if (slopes != nullptr) {
        std::copy_n(lastSlopes.begin(), size - i, slopes + i);
    }
}

}  // namespace
}  // namespace covaria::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace covaria::kernels {

HWY_EXPORT(squaredDistancesFor);
HWY_EXPORT(maternCorrelationsFor);

void squaredDistances(const double* points, Index stride, Index count, const double* to, Index dimensions,
                      double* squares) {
    HWY_DYNAMIC_DISPATCH(squaredDistancesFor)(points, stride, count, to, dimensions, squares);
}

void maternCorrelations(double* values, double* slopes, Index size) {
    HWY_DYNAMIC_DISPATCH(maternCorrelationsFor)(values, slopes, size);
}

}  // namespace covaria::kernels
#endif
