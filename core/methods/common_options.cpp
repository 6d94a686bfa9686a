#include "core/methods/common_options.h"

#include "core/stats/clere/options.h"
#include "core/stats/clere/parameters.h"
#include "core/text/tr.h"

namespace covaria::methods {

OptionSpec tunedNumber(const QString& key, const QString& label, const QString& help, double least,
                       double most) {
    return OptionSpec::number(key, label,
                              help + u' ' + Tr::tr("If you do not set it, it is chosen by cross-validation."),
                              {}, least, most)
        .asAdvanced();
}

OptionSpec standardizeOption() {
    return OptionSpec::flag(
               "standardize", Tr::tr("Standardise columns"),
               Tr::tr("Puts the columns on one scale before fitting, so that their units do not matter."),
               true)
        .asAdvanced();
}

Scaling scalingOf(const Settings& settings) {
    return settings.flag("standardize") ? Scaling::Standardized : Scaling::AsGiven;
}

OptionSpec penaltyOption() {
    return tunedNumber("lambda", Tr::tr("Penalty λ"), Tr::tr("A larger penalty gives a simpler model."), 0,
                       1e100);
}

OptionSpec tuningFoldsOption() {
    return OptionSpec::integer("tuning-folds", Tr::tr("Folds for tuning"),
                               Tr::tr("The number of folds in the cross-validation that a method uses to "
                                      "choose its own settings."),
                               10, 2, 1000)
        .asAdvanced();
}

OptionSpec refitOption() {
    return OptionSpec::flag(
        "refit", Tr::tr("Refit by least squares"),
        Tr::tr("Keeps the selected columns, but estimates their coefficients without shrinking them."));
}

OptionSpec criterionOption() {
    return OptionSpec::choice(
        "criterion", Tr::tr("Criterion"),
        Tr::tr("The criterion that chooses the model's size. AIC favours prediction, and BIC favours smaller "
               "models. ICL favours well separated groups, and equals BIC for a method without groups."),
        {{"aic", Tr::tr("AIC")}, {"bic", Tr::tr("BIC")}, {"icl", Tr::tr("ICL")}});
}

OptionSpec startsOption() {
    return OptionSpec::integer(
               "starts", Tr::tr("Starts"),
               Tr::tr("How many times the algorithm is started for each number of groups. If automatic, it "
                      "is 20 for regimes, and depends on the size of the data for CLERE."),
               {}, 1, 10'000'000)
        .asAdvanced();
}

OptionSpecs groupCountOptions() {
    return {OptionSpec::integer("groups", Tr::tr("Groups"),
                                Tr::tr("The exact number of groups. If automatic, the criterion chooses."),
                                {}, 1, clere::maxClereGroups),
            OptionSpec::integer("max-groups", Tr::tr("Most groups"),
                                Tr::tr("The largest number of groups that the criterion may choose."),
                                qlonglong{clere::ClereOptions().maxGroups}, 1, clere::maxClereGroups)};
}

OptionSpecs selectionOptions() {
    return {refitOption(), penaltyOption(), tuningFoldsOption()};
}

TuningOptions tuningBy(const MethodInput& input, const QString& key) {
    TuningOptions tuning = input.tuning;
    tuning.given = input.settings.optionalNumber(key);
    return tuning;
}

OptionSpecs familyOptions() {
    return allAdvanced(
        {OptionSpec::flag("logistic", Tr::tr("Logistic for yes/no"),
                          Tr::tr("Models the probability of a yes/no response by logistic regression, rather "
                                 "than treating it as the numbers 0 and 1."),
                          true),
         OptionSpec::flag(
             "poisson", Tr::tr("Log scale (Poisson)"),
             Tr::tr(
                 "Effects multiply rather than add. It suits counts, and any skewed response that is never "
                 "negative."))});
}

Family familyFor(const MethodInput& input) {
    if (input.kind == Response::Kind::Binary && input.settings.flag("logistic")) {
        return Family::binomial();
    }
    // The plug-in model's second stage fits residuals, which are no counts.
    if (!input.settings.flag("poisson") || input.origin.ownParts) {
        return Family();
    }
    if (input.y.minCoeff() < 0) {
        throw usageError(Tr::tr("The response has negative values, so it has no log scale (--poisson)."));
    }
    return input.kind == Response::Kind::Count ? Family::poisson() : Family::quasiPoisson();
}

}  // namespace covaria::methods
