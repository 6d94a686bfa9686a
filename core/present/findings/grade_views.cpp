#include "core/present/findings/grade_views.h"

#include "core/data/row_numbers.h"
#include "core/study/grade_equations.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"
#include "core/views/sub_regressions.h"

#include <algorithm>

namespace covaria::present {
namespace {

constexpr Index mostSetPointsShown = 4;

/// Of the table.
Indices rowsOfGrade(const Verdicts& verdicts, const Indices& members) {
    return elementsAt(verdicts.data.design.rows, members);
}

QString gradeName(const Verdicts& verdicts, Index grade, const Indices& members) {
    return verdicts.result.hasHiddenGrades() ? formatCount(grade + 1)
                                             : verdicts.columnOf(verdicts.result.gradeTerm)
                                                   .text(verdicts.data.design.rows[members.front()]);
}

ResultTable gradesTable(const Verdicts& verdicts) {
    using Format = ResultTable::Format;
    const roles::Grades& grades = verdicts.result.grades;
    const Index shown = std::min(std::ssize(grades.setPoints), mostSetPointsShown);
    ResultTable table{Tr::tr("The mean of each group"),
                      {{verdicts.label(verdicts.result.gradeTerm), Format::Text},
                       {Tr::tr("Rows"), Format::Count},
                       {Column{verdicts.response.name, verdicts.response.unit}.label()}},
                      {},
                      12};
    for (Index k = 0; k < shown; ++k) {
        table.fields.push_back({verdicts.columnOf(grades.setPoints[k]).label()});
    }
    table.fields.push_back({Tr::tr("In the file"), Format::Text});
    for (Index grade = 0; const Indices& members : rowsByLabel(grades.labels)) {
        table.rows.push_back({gradeName(verdicts, grade, members), static_cast<double>(members.size()),
                              verdicts.data.design.y(members).mean()});
        for (Index k = 0; k < shown; ++k) {
            table.rows.back().emplace_back(grades.centres(grade, k));
        }
        table.rows.back().emplace_back(
            rowRanges(verdicts.data.request.table, rowsOfGrade(verdicts, members)));
        ++grade;
    }
    return table;
}

Document gradeEquationsView(const Verdicts& verdicts) {
    using Format = ResultTable::Format;
    const QStringList names = verdicts.data.design.terms.names();
    const std::vector<Indices> members = rowsByLabel(verdicts.result.grades.labels);
    ResultTable table{Tr::tr("Sub-regressions that differ between the groups"),
                      {{Tr::tr("Redundant column"), Format::Text},
                       {verdicts.label(verdicts.result.gradeTerm), Format::Text},
                       {Tr::tr("Slopes"), Format::Text}},
                      {},
                      12};
    Indices onlyBetween;
    for (const auto& [pooled, slopes] :
         study::equationsByGrade(verdicts.data.design, verdicts.result.grades, verdicts.equations)) {
        if (slopes.size() == 0) {
            onlyBetween.push_back(pooled.response);
        }
        for (Index grade = 0; grade < slopes.rows(); ++grade) {
            QStringList parts;
            for (Index k = 0; k < slopes.cols() && !std::isnan(slopes(grade, k)); ++k) {
                parts << labelled(names[pooled.predictors[k]], formatNumber(slopes(grade, k), 3));
            }
            if (!parts.isEmpty()) {
                table.rows.push_back(
                    {names[pooled.response], gradeName(verdicts, grade, members[grade]), parts.join("; ")});
            }
        }
    }
    Document document;
    if (!onlyBetween.empty()) {
        document.addText(
            Tr::tr("The {sub-regression|sub-regressions} of %1 only {reflects|reflect} differences between "
                   "the groups. Within a group, those columns are not related.",
                   nullptr, std::ssize(onlyBetween))
                .arg(formatList(views::quotedNames(names, onlyBetween))));
    }
    if (!table.rows.empty()) {
        document.addTable(std::move(table));
    }
    return document;
}

}  // namespace

QString gradesSentence(const Verdicts& verdicts) {
    const study::DriverResult& result = verdicts.result;
    if (result.gradeTerm < 0) {
        return {};
    }
    const QString setPoints = verdicts.names(result.grades.setPoints, mostSetPointsShown);
    const QString found = result.hasHiddenGrades()
                              ? Tr::tr("The rows fall into %1 groups with different values of %2. The groups "
                                       "may be products or grades, but no column identifies them.")
                                    .arg(formatCount(result.grades.count()), setPoints)
                              : Tr::tr("Each level of %1 runs at its own values of %2.")
                                    .arg(verdicts.name(result.gradeTerm), setPoints);
    return found + u' ' +
           Tr::tr("All effects are estimated within those groups, because comparing across groups would make "
                  "every set point seem to matter.");
}

Document gradesView(const Verdicts& verdicts) {
    const study::DriverResult& result = verdicts.result;
    Document document;
    if (result.gradeTerm < 0) {
        return document;
    }
    document.addHeading(Tr::tr("The groups of rows"));
    if (result[result.gradeTerm].proven && !result[result.gradeTerm].slight) {
        document.addText(
            Tr::tr("The response differs between the groups by more than the drivers account for. Anything "
                   "that differs between them could be the cause, and these data cannot tell what."));
    }
    document.addTable(gradesTable(verdicts));
    document.append(gradeEquationsView(verdicts));
    return document;
}

QJsonArray hiddenGroupsJson(const Verdicts& verdicts) {
    if (!verdicts.result.hasHiddenGrades()) {
        return {};
    }
    const roles::Grades& grades = verdicts.result.grades;
    const QStringList names = mapped<QList>(grades.setPoints, [&](Index j) { return verdicts.label(j); });
    const std::vector<Indices> members = rowsByLabel(grades.labels);
    return jsonArray(firstIndices(grades.count()), [&](Index grade) {
        return QJsonObject{{"group", static_cast<double>(grade + 1)},
                           {"rows", jsonNumbers(numbersInFile(verdicts.data.request.table,
                                                              rowsOfGrade(verdicts, members[grade])))},
                           {"columns", QJsonArray::fromStringList(names)},
                           {"means", jsonByName(names, [&](Index k) { return grades.centres(grade, k); })}};
    });
}

}  // namespace covaria::present
