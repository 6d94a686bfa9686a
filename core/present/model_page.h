#pragma once

#include "core/study/fitted_model.h"
#include "core/views/coefficients.h"
#include "core/views/formula.h"

namespace covaria {

/// What is said and shown of a fitted model. The arguments must outlive it.
class ModelPage {
public:
    ModelPage(const Resampling& folds, const FittedModel& model, std::optional<HeldOut> heldOut = {});

    /// Adds plots to those that the page opens with.
    void lead(Document plots) { details_.lead.append(std::move(plots)); }

    QString title() const;
    /// Both are empty without held-out rows.
    QString accuracy() const;
    Document checks() const;
    /// The other baseline. Empty unless the rows are a log.
    QString lastValueSentence() const;
    const MethodDetails& details() const { return details_; }
    ExcelFormula formula() const;

    /// `validator` is the one that tested it, if any has.
    Document document(const Validator* validator) const;
    QJsonObject json() const;

private:
    void takeNotes(const Indices& columns);
    CoefficientView coefficients() const;
    QString effectsSentence() const;

    const Resampling& folds_;
    const PreparedData& data_ = folds_.data;
    const Design& design_ = data_.design;
    const Response& response_ = design_.response;
    const FittedModel& model_;
    std::optional<HeldOut> heldOut_;
    MethodDetails details_;
    CoefficientNotes notes_;
};

}  // namespace covaria
