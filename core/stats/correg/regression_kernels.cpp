#include "core/stats/correg/regression_kernels.h"

// Highway includes this file once per instruction set, so the order below matters.
// clang-format off
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/stats/correg/regression_kernels.cpp"
#include <hwy/foreach_target.h>  // NOLINT(misc-header-include-cycle)
#include <hwy/highway.h>
// clang-format on

HWY_BEFORE_NAMESPACE();
namespace covaria::kernels::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

void addPredictorFor(const PredictorStep& given) {
    const PredictorStep step = given;  // A copy cannot be aliased, so it stays in registers.
    const hn::CappedTag<double, candidatePadding> tag;
    double* added = step.factor + step.earlier * step.stride;
    for (Index i = 0; i < step.count; ++i) {
        added[i] = step.correlations[step.candidates[i]];
    }
    for (Index i = 0; i < step.count; i += static_cast<Index>(hn::Lanes(tag))) {
        auto explained = hn::Zero(tag);
        for (Index l = 0; l < step.earlier; ++l) {
            explained = hn::MulAdd(hn::Set(tag, step.own[l]),
                                   hn::LoadU(tag, step.factor + l * step.stride + i), explained);
        }
        // The spare values are zeroed, or they would grow from one step to the next.
        const auto left = hn::IfThenElseZero(
            hn::FirstN(tag, step.count - i),
            hn::Mul(hn::Sub(hn::LoadU(tag, added + i), explained), hn::Set(tag, step.inverseNorm)));
        hn::StoreU(left, tag, added + i);
        hn::StoreU(hn::NegMulAdd(hn::Set(tag, step.projection), left, hn::LoadU(tag, step.covariances + i)),
                   tag, step.covariances + i);
        hn::StoreU(hn::NegMulAdd(left, left, hn::LoadU(tag, step.variances + i)), tag, step.variances + i);
    }
}

}  // namespace
}  // namespace covaria::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace covaria::kernels {

HWY_EXPORT(addPredictorFor);

void addPredictor(const PredictorStep& step) {
    HWY_DYNAMIC_DISPATCH(addPredictorFor)(step);
}

}  // namespace covaria::kernels
#endif
