#pragma once

#include "core/study/fitted_model.h"
#include "core/views/coefficients.h"
#include "core/views/formula.h"

namespace covaria::present {

/// What is said and shown of a fitted model. The arguments must outlive it.
class ModelPage {
public:
    ModelPage(const study::Resampling& folds, const study::FittedModel& model,
              std::optional<study::HeldOut> heldOut = {});

    /// Adds plots to those that the page opens with.
    void lead(Document plots) { details_.lead.append(std::move(plots)); }

    QString title() const;
    /// Both are empty without held-out rows.
    QString accuracy() const;
    Document checks() const;
    /// The other baseline. Empty unless the rows are a log.
    QString lastValueSentence() const;
    const methods::MethodDetails& details() const { return details_; }
    views::ExcelFormula formula() const;

    /// `validator` is the one that tested it, if any has.
    Document document(const study::Validator* validator) const;
    QJsonObject json() const;

private:
    void takeNotes(const Indices& columns);
    views::CoefficientView coefficients() const;
    QString effectsSentence() const;

    const study::Resampling& folds_;
    const study::PreparedData& data_ = folds_.data;
    const Design& design_ = data_.design;
    const Response& response_ = design_.response;
    const study::FittedModel& model_;
    std::optional<study::HeldOut> heldOut_;
    methods::MethodDetails details_;
    views::CoefficientNotes notes_;
};

}  // namespace covaria::present
