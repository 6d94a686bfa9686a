#pragma once

#include "core/stats/delays/delayed_drivers.h"
#include "core/stats/drivers/spread.h"
#include "core/stats/roles/damage.h"
#include "core/stats/roles/grades.h"
#include "core/stats/roles/paths.h"
#include "core/study/column_model.h"

namespace covaria::study {

/// What a verdict is about: a term, or one of its levels.
struct Subject {
    enum class Kind {
        Amount,
        Flag,      ///< A category of two levels, or a yes/no column.
        Category,  ///< Of three or more levels, as a whole.
        Lots,
        Level,
        HiddenGrades,  ///< It has no column in the table.
    };

    Kind kind = Kind::Amount;
    QString name;
    Index source = 0;        ///< In the table.
    Indices columns;         ///< Of the design. Lots and levels have none.
    QStringList levels;      ///< Of a term that has any, by their codes. A level lists its own.
    Index term = 0;          ///< Its own position, or that of a level's term.
    bool standsOut = false;  ///< Of a level.
    bool isDerived = false;  ///< An age or the like, whether Analyse or the user derived it.

    /// A value of its term, as the file has it.
    QString valueText(double value) const;
};

/// Stage 2: the verdicts. Those of the terms come first, in their canonical order, and those of their levels
/// follow in the same lists.
struct DriverResult : delays::TimedDriverTest {
    std::vector<Subject> subjects;
    Index termCount = 0;
    double familywiseErrorRate = 0;
    /// Largest first. Where levels stand out, they are named in their term's place.
    Indices drivers;
    Indices hints;
    Vector deviations;    ///< Of each subject. That of a category is 1.
    Matrix associations;  ///< Of each term (a row) with each driver, as associationsWith() gives them.
    Vector withResponse;  ///< Likewise.

    Index gradeTerm = -1;  ///< The category that all effects are read within, if any.
    roles::Grades grades;  ///< Its labels are those of the design's rows.
    std::vector<roles::Damage> damages;
    std::vector<roles::Follower> followers;
    std::vector<roles::Path> paths;
    /// From each driver to its near copies, which move with it.
    std::vector<roles::Path> copyPaths;
    Indices upstream;   ///< Largest first. The effect of each is its total effect.
    Indices giveaways;  ///< The terms that separate a yes/no response, or nearly are the response.

    std::vector<drivers::SpreadDriver> spreadDrivers;
    Vector residuals;  ///< Whitened, in the design's rows, if there are any of those.
    /// The response less what the terms explain, in the design's rows. It is empty after a glance.
    Vector unexplained;
    Index derivedTermsTried = 0;

    bool hasHiddenGrades() const {
        return gradeTerm >= 0 && subjects[gradeTerm].kind == Subject::Kind::HiddenGrades;
    }

    const drivers::TermVerdict& operator[](Index subject) const { return test.terms[subject]; }
    /// Whether a term that passed its test acts late.
    bool findsDelays() const;
    /// For each column of the design, the size of its term's effect if that is a driver, and otherwise 0.
    std::vector<double> sizes(const Design& design) const;
};

/// Each term is tested at its own delay, if the data's past is searched. Nothing here owes anything to the
/// seed or to the order of the columns, so it fills the gaps by a model of its own.
DriverResult testDrivers(const PreparedData& data, double familywiseErrorRate, const RunContext& context);

/// For each subject, the driver that it mostly follows, by its sub-regression or else by a strong
/// correlation; -1 if none.
Indices leadersOf(const DriverResult& result, const std::vector<correg::SubRegression>& equations);

/// As DriverResult::sizes(), by a brief test that looks for no delay. It only settles which columns stay
/// free, and is shown nowhere.
std::vector<double> roughDriverSizes(const Design& design, const RunContext& context);
/// With those, unless the settings say not to.
correg::SearchOptions searchKeepingDriversFree(const PreparedData& data, const RunContext& context);

}  // namespace covaria::study
