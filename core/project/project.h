#pragma once

#include "core/project/run.h"

namespace covaria::project {

struct ProjectPage {
    QString analysis;
    QString name;
    QVariantMap settings;
    QString model;  ///< For an analysis that needs one: the name of the page that gives it, or a file's path.
    ProjectRun run;  ///< Without a result if the page has not run.

    bool isCurrent() const;
};

struct ReportLayout {
    QString title;  ///< Empty for the usual one.
    QString notes;
    QStringList order;    ///< Of the pages, by name. Those not listed follow.
    QStringList omitted;  ///< Likewise.
    bool letter = false;  ///< Rather than A4.
    /// Whether appendices follow the summary. If that was never chosen, they do once they have been arranged.
    std::optional<bool> full;
    QStringList outOfDate;  ///< The sections to include although they are. This choice is not stored.

    bool hasAppendices() const { return full.value_or(!order.isEmpty() || !omitted.isEmpty()); }

    bool operator==(const ReportLayout&) const = default;
};

/// All of a user's work on one table.
struct Project {
    Provenance source;
    std::shared_ptr<const Table> table = std::make_shared<Table>();  ///< As it was read.
    Edits edits;
    Roles roles;  ///< Among the columns of the edited table.
    std::vector<ProjectPage> pages;
    ReportLayout report;
    QString home;  ///< In a recovery file: the project file that it is a later state of.
};

/// Puts other rows in the project's place, with the given edits. Its roles carry over by name, and its
/// results are out of date. Throws a DataError if the edits do not fit, or if the response is gone. The
/// warnings name the columns that are gone, and those in another unit.
Project withOtherData(Project project, const Source& data, Edits edits, QStringList& warnings,
                      const RunContext& context = RunContext());

/// The pages that fill after Findings, without results: those of the gaps, the sub-regressions, CorReg, CLERE
/// and the comparison. Each takes what it shares with Findings from those settings.
std::vector<ProjectPage> mainPages(const QVariantMap& ofFindings = {});

/// Applies the project's edits.
std::shared_ptr<const Dataset> datasetOf(Project& project, RunMonitor& monitor);

/// Computes the result of one of the project's pages. Returns why it failed, if it did.
QString computePage(const Project& project, const std::shared_ptr<const Dataset>& data, ProjectPage& page,
                    RunMonitor& monitor);

/// Null unless it is up to date.
const ProjectPage* currentPage(const Project& project, const QString& analysis);
inline const ProjectPage* currentFindings(const Project& project) {
    return currentPage(project, "analyse");
}

/// A page's result as it is shown: a model's is set beside Findings, if both are up to date.
Document shownDocument(const Project& project, const ProjectPage& page);

/// Computes every result again, each with the settings of its page. A page that fails loses its result, and
/// is named in the warnings that are returned.
QStringList rerun(Project& project, RunMonitor& monitor);

}  // namespace covaria::project
