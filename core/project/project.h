#pragma once

#include "core/analyses/analysis.h"
#include "core/data/edits.h"
#include "core/io/import.h"

namespace covaria {

/// Where a table came from.
struct Provenance {
    QString path;      ///< Empty for an example or a pasted table.
    QString checksum;  ///< The SHA-256 of the source's bytes, in hexadecimal.
    QVariantMap settings;
    QString description;  ///< How it was read, or what the example shows.
};

/// A result, and what it was computed with.
struct ProjectRun {
    std::shared_ptr<const AnalysisResult> result;
    QVariantMap settings;
    QString command;      ///< That repeats it.
    bool current = true;  ///< The data and the roles are still those that it had.
};

struct ProjectPage {
    QString analysis;
    QString name;
    QVariantMap settings;
    QString model;  ///< For an analysis that needs one: the name of the page that gives it, or a file's path.
    ProjectRun run;  ///< Without a result if the page has not run.
};

struct ReportLayout {
    QString title;  ///< Empty for the usual one.
    QString notes;
    QStringList order;    ///< Of the pages, by name. Those not listed follow.
    QStringList omitted;  ///< Likewise.
    bool letter = false;  ///< Rather than A4.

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

/// As it would be typed in a shell.
QString commandLine(const Analysis& analysis, const AnalysisRequest& request, const Provenance& source);

/// Puts other rows in the project's place. Its filters, transforms and roles carry over by name, and its
/// results are out of date. Throws a DataError if the new table lacks the response.
Project withOtherData(Project project, std::shared_ptr<const Table> table, Provenance source);

/// Names the columns that other data lacks, and those that it gives in another unit; empty if there are none.
QString otherDataWarning(const Project& project, const Table& other);

/// Computes every result again, each with the settings of its page. A page that fails loses its result, and
/// is named in the warnings that are returned.
QStringList rerun(Project& project, RunMonitor& monitor);

}  // namespace covaria
