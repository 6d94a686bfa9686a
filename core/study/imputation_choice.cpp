#include "core/study/imputation_choice.h"

#include "core/text/tr.h"

namespace covaria::study {
namespace {

/// Beyond this share of all cells, the results owe much to the imputation model.
constexpr double heavyShareOfGaps = 0.2;
/// Beyond this share of its rows, a column is more a guess than a measurement.
constexpr double mostlyFilledShare = 0.5;

}  // namespace

bool ImputationChoice::isHeavy() const {
    return static_cast<double>(gaps) > heavyShareOfGaps * static_cast<double>(cells);
}

ImputationChoice chooseImputation(const Design& design, const correg::Knowledge& knowledge,
                                  std::optional<missing::GapMethod> asked, const RunContext& context) {
    ImputationChoice choice{{}, design.hasGaps()};
    if (choice.fills && asked) {
        context.setStage(Tr::tr("Choosing how to fill the gaps").toStdString());
        choice = {missing::withAllRows(
                      design.x, 0, design.unlabelled,
                      [&](const Matrix& x) { return missing::chooseGapPlan(x, *asked, knowledge, context); }),
                  true};
    }
    for (const Term& term : design.terms.all()) {
        const Index gaps = design.x.col(term.columns.front()).array().isNaN().count();
        choice.gaps += gaps;
        choice.cells += design.x.rows();
        if (static_cast<double>(gaps) > mostlyFilledShare * static_cast<double>(design.x.rows())) {
            std::ranges::copy(term.columns, std::back_inserter(choice.mostlyFilled));
        }
    }
    return choice;
}

double imputationShare(const Design& design) {
    return design.hasGaps() ? 0.15 : 0;
}

OptionSpec gapMethodOption() {
    return OptionSpec::choice("gaps", Tr::tr("Fill gaps by"),
                              Tr::tr("How missing values are filled in. Automatic hides some known cells as "
                                     "a test, and takes whichever of the two models estimates them better."),
                              {{"auto", Tr::tr("Automatic")},
                               {"subregressions", Tr::tr("Sub-regressions")},
                               {"gaussian", Tr::tr("Regularised Gaussian")},
                               {"mean", Tr::tr("Column mean")}})
        .asShared();
}

OptionSpec::Choice gapMethodChoice(missing::GapMethod method) {
    return gapMethodOption().choices[static_cast<int>(method)];
}

}  // namespace covaria::study
