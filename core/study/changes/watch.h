#pragma once

#include "core/stats/correg/knowledge.h"
#include "core/stats/monitoring/scoring.h"
#include "core/study/changes/reference_file.h"
#include "core/study/request.h"
#include "core/study/rows.h"
#include "core/views/row_plots.h"

namespace covaria::study {

/// A table held against a reference. A place counts the rows that are kept, in time order. The request must
/// outlive it.
class Watch {
public:
    enum class Basis { Found, Period, File };

    Watch(const AnalysisRequest& asked, const RunContext& context);
    Q_DISABLE_COPY_MOVE(Watch)
    ~Watch() = default;

    Index places() const { return std::ssize(time.rows); }
    QString name(Index term) const { return names[term]; }
    /// A new level and a gap concern a whole category.
    QString nameOf(const monitoring::ChangeOrigin& origin) const {
        return origin.kind >= monitoring::ChangeOrigin::Kind::NewLevel
                   ? reference.terms.of(origin.column).source
                   : name(origin.column);
    }
    QString newLevelOf(const monitoring::ChangeOrigin& origin) const;
    const QString& unit(Index term) const { return reference.terms.of(term).unit; }
    /// The change to tell first: the earliest that may have led to the largest, or else is not slight beside
    /// it. There must be one.
    const monitoring::Change& leading() const;
    /// For each of the terms, as the user marked it.
    std::vector<ProcessRole> termMarks() const;
    /// Whether a place lies outside the reference.
    bool isTested(Index place) const { return place < own.first || place >= own.second; }

    const AnalysisRequest& request;
    Rows rows;
    views::TimeAxis time;
    Basis basis = Basis::Found;
    std::pair<Index, Index> own;  ///< The places that are the reference, from the first up to the second.
    SavedReference reference;
    QStringList names;
    Matrix x;
    monitoring::Relations::Reading reading;
    monitoring::RowScores scores;
    Index searchedFrom = 0;
    double earlierRows = 0;
    std::vector<monitoring::Change>
        changes;  ///< Their places count from `searchedFrom`, as those of the response's shift do.
    Index changesLeftOut = 0;
    Vector y;  ///< Empty unless the reference knows the response.
    std::optional<monitoring::ResponseShift> responseShift;
    rows::WildCells wildCellsOfFile;  ///< Of the reference, if that is another table.
    QStringList warnings;
    QStringList notes;

private:
    /// `file` is the table of the reference, if that is another.
    void listTerms(const Table* file);
    void takeValues();
    /// A fault may widen a column's range so far that only the reference's own rows show its wild cells.
    void findWildCellsOfReference(const RunContext& context);
    /// A wild cell is no lasting change, but its own row is far from normal.
    void raiseAlarmsAtWildCells();
    void learnFromPeriod(const RunContext& context);
    void learnFromFile(const QString& path, const RunContext& context);
    void learn(Matrix values, const Vector& response, const RowDependence& dependence,
               const RunContext& context);
    correg::Knowledge knowledge() const;
    void search(const RunContext& context);
    void noteConstantDrifts();
    void warnOfSlowColumns();
    void keepTheLargest();

    Vector heldOut_;
};

/// What each driver accounts for, by name. The indicators of a category count together.
std::vector<std::pair<QString, drivers::IntervalEstimate>>
sharesByTerm(const Watch& watch, const monitoring::ResponseShift& moved);

/// In standard deviations: a change that is beyond doubt. One that has no size, such as a frozen sensor,
/// counts as that.
inline constexpr double clearChange = 4;

/// How large a change is, in usual deviations.
double weightOf(const monitoring::Change& change);

}  // namespace covaria::study
