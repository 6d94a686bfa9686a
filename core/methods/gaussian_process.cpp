#include "core/stats/gp/gaussian_process.h"

#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

/// A saved model holds each centre's columns.
constexpr Index mostCellsOfCentres = 150'000;
/// The cost grows as the cube of the rows, or else as the rows times the square of the centres.
constexpr Index mostRowsSolvedExactly = 1200;
constexpr Index usualCentres = 600;
constexpr Index fewestCentres = 200;
constexpr double offsetOfLogarithm = 0.01;  ///< Of the response's mean, so that a zero has a logarithm.

Fit runGaussianProcess(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const Index rows = input.y.size();
    const Index affordable = std::min<Index>(rows <= mostRowsSolvedExactly ? rows : usualCentres,
                                             std::max(mostCellsOfCentres / input.x.cols(), fewestCentres));
    const bool onLogScale = familyFor(input).isMultiplicative();
    const Vector y =
        onLogScale ? Vector((input.y.array() + offsetOfLogarithm * input.y.mean()).log()) : input.y;
    gp::GaussianProcessFit fitted =
        gp::fitGaussianProcess(input.x, y, input.settings.optionalInteger("centres").value_or(affordable),
                               input.tuning.scheme.blocked, context);
    Fit fit{fitted.intercept, Vector::Zero(input.x.cols()), onLogScale ? Family::quasiPoisson() : Family()};
    if (onLogScale) {
        // So that the predictions have the mean of the response, and not its median.
        fit.intercept =
            std::log(input.y.sum() / fitted.process.evaluate(input.x, input.x).array().exp().sum());
    }
    fitted.process.columns = input.origin.narrowedTo(fitted.process.columns).columns;
    if (details) {
        const Index centres = fitted.process.centres.rows();
        details->json = {{"centres", static_cast<double>(centres)}, {"noise_share", fitted.parameters.noise}};
        details->document.addNote(Tr::tr(
            "The model is a linear trend plus a smooth local correction around each of %Ln {row|rows}.",
            nullptr, centres));
    }
    fit.nonlinear = {std::make_shared<gp::GaussianProcess>(std::move(fitted.process))};
    return fit;
}

}  // namespace

Method gaussianProcessMethod() {
    return {.key = "gp",
            .label = Tr::tr("Gaussian process"),
            .options =
                OptionSpecs{OptionSpec::integer(
                                "centres", Tr::tr("Centres"),
                                Tr::tr("The largest number of rows around which the model makes a local "
                                       "correction. More centres follow finer detail, but take longer."),
                                {}, 2, 5000)
                                .asAdvanced()} +
                without(familyOptions(), [](const OptionSpec& option) { return option.key != "poisson"; }),
            .prepare = always(runGaussianProcess),
            .linear = false,
            .keepsUnits = true,
            .opaque = true,
            .manual = "methods.md#gaussian-process"};
}

}  // namespace covaria::methods
