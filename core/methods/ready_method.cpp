#include "core/methods/ready_method.h"

#include "core/base/products.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/stats/linear/likelihood_path.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {

ReadyMethod::ReadyMethod(const QString& key, const MethodSetup& setup)
    : method_(findMethod(key)), setup_(setup), fitter_(method_.prepare(setup)),
      mostColumns_(setup.settings.optionalInteger("screen").value_or(method_.mostColumns)) {
    method_.logScale = setup.settings.flag("poisson") &&
                       setup.design.response.kind == Response::Kind::Continuous &&
                       std::ranges::count(method_.options, "poisson", &OptionSpec::key) > 0;
    if (method_.logScale) {
        method_.label = Tr::tr("%1 on a log scale").arg(method_.label);
    }
    if (std::ranges::count(method_.options, "ar-errors", &OptionSpec::key) > 0 &&
        setup.settings.flag("ar-errors")) {
        method_.label = Tr::tr("%1 with autocorrelated errors").arg(method_.label);
    }
}

void ReadyMethod::markAsDelayed(const QString& pattern) {
    method_.delayed = true;
    method_.label = pattern.arg(method_.label);
}

Scaling ReadyMethod::scaling() const {
    return method_.keepsUnits ? Scaling::AsGiven : scalingOf(setup_.settings);
}

Response::Kind ReadyMethod::kindOf(const Origin& origin) const {
    return origin.ownParts ? Response::Kind::Continuous : setup_.design.response.kind;
}

Fit ReadyMethod::fitOnce(MethodInput input, MethodDetails* details, const RunContext& context) const {
    input.tuning = {.folds = setup_.settings.integer("tuning-folds"),
                    .scheme = input.origin.rows ? setup_.scheme.of(*input.origin.rows) : setup_.scheme,
                    .wholePath = details != nullptr};
    Fit fit = fitter_(input, details, context);
    if (setup_.settings.flag("refit") && std::ranges::count(method_.options, "refit", &OptionSpec::key) > 0) {
        const auto unpenalised = [family = fit.family](const Matrix& x, const Vector& y,
                                                       const RunContext& part) {
            return linear::fitUnpenalised(x, y, family, part);
        };
        fit = fitColumns(unpenalised, input.x, supportOf(fit.coefficients), input.y, Scaling::AsGiven,
                         context.part(7, 0));
    }
    if (fit.family.isGaussian() && !input.origin.ownParts) {
        fit.floor = setup_.floor;
    }
    return fit;
}

Estimator ReadyMethod::screened(Estimator estimator) const {
    return [this, inner = std::move(estimator)](const Matrix& x, const Vector& y, const RunContext& context,
                                                const Origin& origin) {
        return mostColumns_ > 0 && x.cols() > mostColumns_
                   ? fitColumns(inner, x, screenColumns(x, y, mostColumns_), y, Scaling::AsGiven, context,
                                origin)
                   : inner(x, y, context, origin);
    };
}

Estimator ReadyMethod::estimator() const {
    return guarded(
        screened([this](const Matrix& x, const Vector& y, const RunContext& context, const Origin& origin) {
            return fitOnce({x, y, origin, setup_.settings, kindOf(origin)}, nullptr, context);
        }),
        scaling());
}

Estimator ReadyMethod::explaining(MethodDetails& details, Indices& columns,
                                  const PreviewSink& preview) const {
    const Estimator inner =
        screened([this, &details, &columns, preview](const Matrix& x, const Vector& y,
                                                     const RunContext& context, const Origin& origin) {
            columns = origin.narrowedTo(firstIndices(x.cols())).columns;
            QStringList names;
            for (const Index column : columns) {
                const QString& name = setup_.design.terms.column(column).name;
                names << (origin.ownParts ? Tr::tr("%1 (its own part)").arg(name) : name);
            }
            return fitOnce({x, y, origin, setup_.settings, kindOf(origin), {}, names, preview}, &details,
                           context);
        });
    return [inner, &details, &columns](const Matrix& x, const Vector& y, const RunContext& context,
                                       const Origin& origin) {
        Fit fit = inner(x, y, context, origin);
        if (std::ssize(columns) < x.cols()) {
            details.warnings << Tr::tr("Of %1 columns, only the %2 that correlate most with the response "
                                       "were fitted (--screen).")
                                    .arg(formatCount(x.cols()), formatCount(std::ssize(columns)));
        }
        return fit;
    };
}

}  // namespace covaria::methods
