#include "core/stats/regimes/regimes.h"

#include "core/data/column_lists.h"
#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/regimes/regime_views.h"
#include "core/stats/linear/least_squares.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

std::vector<regimes::Proxy> proxiesOf(const MethodSetup& setup) {
    std::vector<regimes::Proxy> proxies;
    for (const Index index : columnsNamed(setup.table, setup.settings.list("proxies"))) {
        const Column& column = setup.table.columns[index];
        regimes::Proxy proxy{firstIndices(setup.design.terms.present()), column.kind != ColumnKind::Numeric};
        std::erase_if(proxy.terms, [&](Index j) { return setup.design.sources[j] != index; });
        if (proxy.terms.empty()) {
            throw dataError(Tr::tr("%1 cannot be a proxy: it is the response, or is ignored or set aside.")
                                .arg(quoted(column.name)));
        }
        proxies.push_back(std::move(proxy));
    }
    if (proxies.empty()) {
        throw MissingSetting(
            Tr::tr("Choose the proxies: the columns that hint at the regime (--proxies).").toStdString());
    }
    return proxies;
}

regimes::RegimeOptions regimeOptionsOf(const Settings& settings) {
    return {settings.optionalInteger("groups"),
            settings.integer("max-groups"),
            {settings.choice<regimes::Loss::Kind>("loss"), settings.number("tau")},
            settings.flag("parametric"),
            settings.flag("two-step"),
            settings.optionalInteger("starts").value_or(regimes::RegimeOptions().starts),
            settings.integer("bootstrap")};
}

Fit runRegimes(const MethodSetup& setup, const std::vector<regimes::Proxy>& proxies, const MethodInput& input,
               MethodDetails* details, const RunContext& context) {
    const Indices covariates = indicesWhere(input.x.cols(), [&](Index j) {
        return std::ranges::none_of(proxies, [&](const regimes::Proxy& proxy) {
            return std::ranges::count(proxy.terms, input.origin[j]) > 0;
        });
    });
    // The first stage of the plug-in model has found the regimes already.
    if (input.origin.ownParts) {
        return fitColumns(linear::fitLeastSquares, input.x, covariates, input.y, Scaling::Standardized,
                          context);
    }
    regimes::RegimeOptions options = regimeOptionsOf(input.settings);
    options.resamples = details ? options.resamples : 0;
    if (input.y.size() < std::ssize(covariates) + options.groups.value_or(1) + 1) {
        throw dataError(Tr::tr("%1 rows are too few for %2 covariates and %Ln {regime|regimes}. Ignore some "
                               "columns, or screen them (--screen).",
                               nullptr, options.groups.value_or(1))
                            .arg(formatCount(input.y.size()), formatCount(std::ssize(covariates))));
    }
    regimes::RegimeResult result = regimes::fitRegimes(input.x(Eigen::indexing::all, covariates), input.y,
                                                       *input.origin.recorded, proxies, options, context);
    Fit fit{0, Vector::Zero(input.x.cols())};
    fit.coefficients(covariates) = result.slopes;
    if (details) {
        *details = describeRegimes(result, options, setup, input.y - fit.predict(input.x));
        if (result.slopeErrors.size() > 0) {
            Vector errors = Vector::Constant(input.x.cols(), missingValue);
            errors(covariates) = result.slopeErrors;
            details->intervals = bootstrapIntervals(fit.coefficients, errors);
        }
    }
    fit.nonlinear = {std::make_shared<regimes::Regimes>(std::move(result.regimes))};
    return fit;
}

Fitter prepareRegimes(const MethodSetup& setup) {
    return std::bind_front(runRegimes, setup, proxiesOf(setup));
}

}  // namespace

Method regimesMethod() {
    const OptionSpecs own{
        OptionSpec::columns("proxies", Tr::tr("Proxies"),
                            Tr::tr("The columns that hint at the regime: three or more if you can. The other "
                                   "columns get coefficients.")),
        OptionSpec::choice("loss", Tr::tr("Loss"),
                           Tr::tr("Mean fits by least squares. Huber and log-cosh are robust to outliers. "
                                  "Quantile and expectile model the high or the low values of the response."),
                           {{"mean", Tr::tr("Mean")},
                            {"quantile", Tr::tr("Quantile")},
                            {"expectile", Tr::tr("Expectile")},
                            {"huber", Tr::tr("Huber")},
                            {"logcosh", Tr::tr("Log-cosh")}}),
        OptionSpec::number("tau", Tr::tr("Level τ"),
                           Tr::tr("The quantile or expectile to model: 0.5 is the centre of the "
                                  "distribution, and 0.9 is its upper part."),
                           0.5, 0.001, 0.999)
            .when("loss", {"quantile", "expectile"}),
        OptionSpec::flag(
            "parametric", Tr::tr("Gaussian densities"),
            Tr::tr("Assumes that the proxies and the noise are Gaussian, which misleads if they are skewed."))
            .asAdvanced(),
        OptionSpec::flag("two-step", Tr::tr("Two steps"),
                         Tr::tr("Finds the regimes from the proxies alone, then regresses. It understates "
                                "their effects, and is here for comparison."))
            .asAdvanced(),
        startsOption(),
        OptionSpec::integer("bootstrap", Tr::tr("Bootstrap resamples"),
                            Tr::tr("The number of resamples used to compute the confidence intervals. With "
                                   "0, no intervals are computed."),
                            100, 0, 100'000)
            .asAdvanced()};
    return {.key = "regimes",
            .label = Tr::tr("Hidden regimes"),
            .options = own + groupCountOptions(),
            .prepare = prepareRegimes,
            .keepsUnits = true,
            .readsGaps = true,
            .manual = "regimes.md"};
}

}  // namespace covaria::methods
