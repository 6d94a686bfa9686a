#pragma once

#include "core/data/process_role.h"
#include "core/model/json_file.h"
#include "core/model/levers.h"
#include "core/model/real_rows.h"
#include "core/model/term_values.h"
#include "core/stats/boosting/dispersion.h"
#include "core/stats/capability/indices.h"
#include "core/stats/explanation/shapley.h"
#include "core/stats/missing/gap_model.h"
#include "core/stats/validation/domain.h"
#include "core/stats/validation/extrapolation.h"

namespace covaria::model {

/// All that predicting new rows needs. docs/formats.md describes its file.
struct SavedModel {
    QString method;
    QString model;
    QString response;
    QString unit;
    TermList terms;
    Fit fit;
    /// Half the width of the 95% prediction interval of a row without gaps. For a probability it is on the
    /// link's scale, and for a count on that of its root.
    double margin = 0;
    missing::GapModel gaps;
    std::optional<validation::ApplicabilityDomain> domain;
    QString outcome;  ///< Of a response of two words: the one that counts as 1.
    std::optional<boosting::DispersionModel>
        dispersion;  ///< If some rows are predicted better than others, in the margin's place.
    explanation::ColumnGroups copies;  ///< Columns that share a contribution. Any other stands alone.
    /// For a row that has only so many steps of history, what that adds to its linear predictor's variance.
    Vector shortfalls;
    std::vector<ProcessRole> marks;  ///< For each column that is not delayed, or empty.
    std::optional<Indices> drivers;  ///< The columns that Findings names, if the model is Analyse's.
    RealRows sample;                 ///< Of those that it learned from. It may be empty.
    bool predictive = true;          ///< It beat the mean on held-out rows, or that is not known.

    std::optional<LeverModel> levers;  ///< If the model is Analyse's.
    capability::Limits limits;         ///< Of the response's specification.

    std::optional<validation::Extrapolation> extrapolation;

    /// Of a response of classes. The model gives the chance of its outcome among the rows of that class and
    /// the good ones.
    struct Classes {
        QString good;         ///< Empty if an empty cell stands for a good part.
        double rareOdds = 0;  ///< The rows of the classes that have no model, over the good ones.
    };
    std::optional<Classes> classes;

    /// The models of the other responses and classes, which have none of their own. The sample then has their
    /// columns too.
    std::vector<std::shared_ptr<const SavedModel>> further;
    Matrix errorCorrelations;  ///< Between this model and those.

    /// Whether it stands for several responses or classes.
    bool isJoint() const { return !further.empty() || classes; }

    /// Whether its effects were measured in a designed experiment.
    bool isOfTrial() const { return method == "trial"; }

    /// How many steps back it reads.
    Index reach() const { return terms.maxLag(fit.columnsUsed()); }

    /// Those that its predictions or their intervals read, in rising order.
    Indices columnsRead() const;

    /// Whether a file that holds it needs version 5.
    bool isOfLatestVersion() const;
};

/// The model, knowing the drivers that Findings' own knows if it has none and they have one response.
/// `ofFindings` may be null.
std::shared_ptr<const SavedModel> withDriversOf(std::shared_ptr<const SavedModel> model,
                                                const SavedModel* ofFindings);

/// What-if then tells what the model predicts where a column differs, whether or not moving it would help.
std::shared_ptr<const SavedModel> withoutLevers(std::shared_ptr<const SavedModel> model);

Index realRowCount(const SavedModel& model);

/// That its file will hold real rows, and what they are for. It is empty if there are none.
QString realRowsSentence(const SavedModel& model);
/// It predicts the same. What-if then needs a table for all that rests on real rows.
SavedModel withoutRows(SavedModel model);

QJsonObject modelJson(const SavedModel& model);
SavedModel readModel(const JsonFields& fields);

/// Both throw a DataError that names the file and the cause.
void saveModel(const SavedModel& model, const QString& path);
SavedModel loadModel(const QString& path);

}  // namespace covaria::model
