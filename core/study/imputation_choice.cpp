#include "core/study/imputation_choice.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria {

ImputationChoice::ImputationChoice(const Design& design, const Knowledge& knowledge,
                                   std::optional<GapMethod> asked, const RunContext& context)
    : gaps_(design.gapCount()), cells_(design.cellCount()), fills_(shareFor(design) > 0),
      warnings_(design.warnings), notes_(design.dropped) {
    if (fills_ && asked) {
        context.setStage(Tr::tr("Choosing how to fill the gaps").toStdString());
        choice_ = withAllRows(design.x, 0, design.unlabelled,
                              [&](const Matrix& x) { return chooseGapPlan(x, *asked, knowledge, context); });
    }
    (5 * gaps_ > cells_ ? warnings_ : notes_) << (summary() + u' ' + recovery()).trimmed();
    notes_.removeAll(QString());
    QStringList sparse;
    for (Index j = 0; j < design.x.cols() && gaps_ > 0; ++j) {
        if (2 * design.x.col(j).array().isNaN().count() > design.x.rows()) {
            sparse << quoted(design.terms[j].name);
        }
    }
    if (!sparse.isEmpty()) {
        warnings_
            << Tr::tr(
                   "%Ln {column is|columns are} mostly filled in, so read {its|their} results with care: %1.",
                   nullptr, sparse.size())
                   .arg(formatList(sparse));
    }
}

double ImputationChoice::shareFor(const Design& design) {
    return design.x.hasNaN() || design.unlabelled.hasNaN() ? 0.15 : 0;
}

QString ImputationChoice::summary() const {
    if (gaps_ == 0) {
        return {};
    }
    QString text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled with the column's mean, which "
                          "weakens the relations found.",
                          nullptr, gaps_);
    if (plan().method == GapMethod::SubRegressions) {
        text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled from the other columns, by their "
                      "sub-regressions.",
                      nullptr, gaps_);
    } else if (plan().method == GapMethod::Gaussian) {
        text = Tr::tr("%Ln missing {value|values} (%1) {was|were} filled from the other columns, by a "
                      "regularised Gaussian model.",
                      nullptr, gaps_);
    }
    return text.arg(formatPercent(static_cast<double>(gaps_) / static_cast<double>(cells_)));
}

QString ImputationChoice::recovery() const {
    if (gaps_ == 0 || choice_.trials.empty() || plan().method == GapMethod::Mean) {
        return {};
    }
    const double ratio = choice_.chosen().meanSquaredError() / choice_.trials.front().meanSquaredError();
    const Index hidden = std::ssize(choice_.chosen().cells);
    return ratio < 0.97
               ? Tr::tr("On %Ln known {cell|cells} hidden as a test, that leaves %1 of the squared error of "
                        "the column mean.",
                        nullptr, hidden)
                     .arg(formatPercent(ratio))
               : Tr::tr(
                     "On %Ln known {cell|cells} hidden as a test, that did no better than the column mean.",
                     nullptr, hidden);
}

void ImputationChoice::describeIn(QJsonObject& result) const {
    result["gaps"] = json();
    result["warnings"] = QJsonArray::fromStringList(notes_);
}

QJsonObject ImputationChoice::json() const {
    QJsonArray trials;
    for (const Recovery& trial : choice_.trials) {
        trials.append(QJsonObject{{"method", gapMethodChoice(trial.method).key},
                                  {"mse", trial.meanSquaredError()},
                                  {"coverage", trial.coverage()},
                                  {"cells", static_cast<double>(trial.cells.size())}});
    }
    return {{"filled", static_cast<double>(gaps_)},
            {"method", fills_ ? QJsonValue(gapMethodChoice(plan().method).key) : QJsonValue()},
            {"widening", plan().widening},
            {"hidden", trials}};
}

OptionSpec gapMethodOption() {
    return OptionSpec::choice("gaps", Tr::tr("Fill gaps by"),
                              Tr::tr("The automatic choice hides known cells, and takes whichever of the two "
                                     "models recovers them better."),
                              {{"auto", Tr::tr("Automatic")},
                               {"subregressions", Tr::tr("Sub-regressions")},
                               {"gaussian", Tr::tr("Regularised Gaussian")},
                               {"mean", Tr::tr("Column mean")}})
        .asShared();
}

OptionSpec::Choice gapMethodChoice(GapMethod method) {
    return gapMethodOption().choices[static_cast<int>(method)];
}

}  // namespace covaria
