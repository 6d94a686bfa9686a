#pragma once

#include "core/present/findings/answers.h"
#include "core/present/model_page.h"
#include "core/study/cautions.h"
#include "core/study/recommendation.h"

namespace covaria::present {

/// Writes the page of Analyse.
class Findings {
public:
    /// How the contest for the best predictor ended.
    struct Prediction {
        const study::Ranking& ranking;
        const study::Recommendation& chosen;
        const study::FittedModel& model;
        const ModelPage& page;
        const validation::Validated& validated;  ///< Of that model.
        const study::Resampling& folds;
        Document strata;  ///< Empty unless each level of a column was analysed apart.
    };

    /// The verdicts must outlive it.
    explicit Findings(const Verdicts& verdicts)
        : verdicts_(verdicts), data_(verdicts.data), cautions_(study::cautionsOn(data_, verdicts.result)) {}

    /// The drivers, from a quicker test than the real one.
    Document roughLook();
    /// The drivers, which are known before the contest begins.
    Document firstLook();
    Document whole(const Prediction& prediction);

    /// For a manager. It needs the whole page to have been written.
    Document brief(const Prediction& prediction) const;

    /// What to change, for every main lever.
    QStringList changes() const;

    /// Those of the latest page.
    const QStringList& sentences() const { return sentences_; }

private:
    void begin(const QString& predictability);
    void say(Paragraph::Tone tone, QStringList sentences);
    /// Its findings and plain text count among the sentences.
    void include(Document part);
    QString predictability(const Prediction& prediction) const;
    QString assumedOrderCaveat(const Prediction& prediction) const;
    QString reconciliation(bool predicts) const;
    Answers answers(const Prediction& prediction) const;

    const Verdicts& verdicts_;
    const study::PreparedData& data_;
    study::Cautions cautions_;
    Document document_;  ///< What follows the four questions.
    QStringList sentences_;
    Index warningCount_ = 0;  ///< Of those under “What to beware of”.
};

}  // namespace covaria::present
