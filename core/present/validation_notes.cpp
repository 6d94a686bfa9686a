#include "core/present/validation_notes.h"

#include "core/present/data_notes.h"
#include "core/present/row_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::present {
namespace {

bool isAtRandom(const study::Split& split) {
    return split.kind == study::Split::Kind::Random || split.kind == study::Split::Kind::LeaveOneOut;
}

/// Why folds drawn at random would flatter a model; empty if they would not.
QString remarkOnRandomFolds(const study::Resampling& folds) {
    if (folds.data.rows.description.drifts) {
        return Tr::tr("Consecutive rows are correlated (autocorrelation), so cross-validation with random "
                      "folds would make a model look better than it is.");
    }
    return folds.split.lotShare > 0
               ? Tr::tr("%1 of the response's variance lies between lots, so cross-validation with random "
                        "folds would make a model look better than it is.")
                     .arg(formatPercent(folds.split.lotShare))
               : QString();
}

}  // namespace

QString splitSentence(const study::Resampling& folds) {
    const study::Split& split = folds.split;
    const Index count = std::ssize(split.folds);
    QStringList sentences;
    switch (split.kind) {
    case study::Split::Kind::Automatic:
        return {};
    case study::Split::Kind::File:
        return Tr::tr("The predictions were tested on the %Ln {row|rows} of %1.", nullptr,
                      split.outsideY.size())
            .arg(split.by);
    case study::Split::Kind::LeaveOneOut:
        return Tr::tr("The predictions were tested by leave-one-out cross-validation, on each of the %1 rows "
                      "in turn.")
            .arg(formatCount(count));
    case study::Split::Kind::Blocked:
        sentences << Tr::tr(
                         "The predictions were tested by cross-validation on %1 blocks of consecutive rows.")
                         .arg(formatCount(count));
        break;
    case study::Split::Kind::Group:
        sentences << Tr::tr("The predictions were tested by cross-validation on %1 folds, split by %2.")
                         .arg(formatCount(count / split.repeats), quoted(split.by));
        break;
    case study::Split::Kind::Random:
        sentences << Tr::tr("The predictions were tested by cross-validation on %1 random folds.")
                         .arg(formatCount(count / split.repeats));
    }
    if (split.repeats > 1 && !split.isBlocked()) {
        sentences << Tr::tr("The cross-validation was repeated %1 times, with new folds each time.")
                         .arg(formatCount(split.repeats));
    }
    sentences << (isAtRandom(split) ? QString() : remarkOnRandomFolds(folds));
    if (!split.embargoes.empty()) {
        sentences << Tr::tr("Each later block was predicted only from the rows before it, as it would be in "
                            "real use. Each early block was predicted only from the rows after it.");
    }
    sentences.removeAll(QString());
    return sentences.join(u' ');
}

QStringList splitWarnings(const study::Resampling& folds) {
    if (folds.split.isBlocked() && folds.split.repeats > 1) {
        return {Tr::tr(
            "Blocks of consecutive rows are always the same, so the cross-validation was not repeated.")};
    }
    return isAtRandom(folds.split) ? QStringList(remarkOnRandomFolds(folds)) : folds.split.fileWarnings;
}

QString delayedTermsNote(const TermList& terms) {
    return terms.width() == terms.present()
               ? QString()
               : Tr::tr(
                     "A name followed by [t-3] means that column three time steps earlier. A name followed "
                     "by [t-7..t-4] means its average from seven to four steps earlier. One step is %1.")
                     .arg(terms.sampling.text(1));
}

QStringList closingNotes(const study::Resampling& folds, const study::Validator* validator) {
    const study::PreparedData& data = folds.data;
    QStringList testing{validator ? splitSentence(folds) : QString()};
    if (validator != nullptr && validator->isShared()) {
        testing << Tr::tr(
            "To save time, the filling of missing values and the sub-regressions were estimated once from "
            "all rows, instead of in each cross-validation fold (--quick).");
        if (validator->trainingShare() < 1) {
            testing << Tr::tr("Each cross-validation fold trained on a sample of %1 of its training rows.")
                           .arg(formatPercent(validator->trainingShare()));
        }
    }
    return QStringList{rowsSentence(data.rows), testing.join(u' '), delayedTermsNote(data.design.terms)} +
           designNotes(data.request.table, data.design, data.imputation);
}

}  // namespace covaria::present
