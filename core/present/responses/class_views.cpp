#include "core/present/responses/class_views.h"

#include "core/present/findings/verdict_json.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

#include <functional>

namespace covaria::present {

namespace {

/// One entry for each column of a list: that of the class on which it has the strongest evidence, with the
/// classes that it acts on.
QJsonArray mergedOverClasses(const QStringList& names, const QMap<QString, QJsonObject>& ofClasses,
                             const char* key) {
    const auto weightOf = [](const QJsonObject& verdict) {
        return std::pair(-verdictKeys().indexOf(verdict["verdict"].toString()),
                         -verdict["p_value"].toDouble());
    };
    QStringList order;
    QMap<QString, QJsonObject> strongest;
    QMap<QString, QJsonArray> acting;
    for (const QString& name : names) {
        for (const auto& entry : ofClasses.value(name).value(key).toArray()) {
            const QJsonObject verdict = entry.toObject();
            const QString column = verdict["column"].toString();
            if (!strongest.contains(column) || weightOf(verdict) > weightOf(strongest[column])) {
                strongest[column] = verdict;
            }
            if (verdict["verdict"] == "driver" || verdict["role"] == "upstream") {
                acting[column].append(name);
            }
            order << column;
        }
    }
    order.removeDuplicates();
    return jsonArray(order, [&](const QString& column) {
        strongest[column]["classes"] = acting.value(column);
        return strongest[column];
    });
}

}  // namespace

QStringList classSentences(const study::DefectClasses& classes) {
    const auto defective = static_cast<double>(classes.defectiveRows());
    const study::DefectClasses::Class& first = classes.defects.front();
    const QString good = classes.good.name.isEmpty() ? Tr::tr("empty") : quoted(classes.good.name);
    QStringList sentences{
        Tr::tr("In %1 of the rows, %2 is not %3. Of those, %4 are %5.")
            .arg(formatPercent(defective / (defective + static_cast<double>(classes.good.rows))),
                 quoted(classes.response), good, formatPercent(static_cast<double>(first.rows) / defective),
                 quoted(first.name))};
    if (classes.basis == study::DefectClasses::Basis::EmptyCells) {
        sentences << Tr::tr("Most cells are empty, and are treated as good parts. If those parts were not "
                            "inspected, name the good class under Settings (--good).");
    } else if (classes.basis == study::DefectClasses::Basis::Commonest) {
        sentences << Tr::tr("No class has a name that suggests good parts, so the other classes are compared "
                            "with the most frequent one, %1. You can choose another under Settings (--good).")
                         .arg(good);
    }
    if (const QStringList rare =
            mapped<QList>(without(classes.defects, std::mem_fn(&study::DefectClasses::Class::judged)),
                          &study::DefectClasses::Class::name);
        !rare.isEmpty()) {
        sentences << Tr::tr("%1 {is|are} too rare to judge, with fewer than %2 rows{| each}.", nullptr,
                            rare.size())
                         .arg(formatNames(rare), formatCount(study::fewestRowsOfClass));
    }
    return sentences;
}

BarPlot paretoChart(const study::DefectClasses& classes) {
    BarPlot plot{Tr::tr("Pareto chart of %1, with the cumulative share").arg(classes.response),
                 {Tr::tr("Rows"), false, true},
                 {{{}, Hue::Blue}, {Tr::tr("Too rare to judge"), Hue::Grey}}};
    for (Index sum = 0; const study::DefectClasses::Class& one : classes.defects) {
        sum += one.rows;
        plot.bars.push_back(
            {Tr::tr("%1 (%2)").arg(one.name, formatPercent(static_cast<double>(sum) /
                                                           static_cast<double>(classes.defectiveRows()))),
             static_cast<double>(one.rows), one.judged ? 0 : 1});
    }
    plot.kinds.resize(classes.rareOdds() > 0 ? 2 : 1);
    return plot;
}

QJsonObject classesJson(const study::DefectClasses& classes, const QMap<QString, QJsonObject>& ofClasses) {
    QJsonObject json{
        {"response", classes.response},
        {"rows", static_cast<double>(classes.good.rows + classes.defectiveRows())},
        {"good", QJsonObject{{"class", classes.good.name}, {"rows", static_cast<double>(classes.good.rows)}}},
        {"classes", jsonArray(classes.defects, [&](const study::DefectClasses::Class& one) {
             return QJsonObject{
                 {"class", one.name},
                 {"rows", static_cast<double>(one.rows)},
                 {"too_rare", !one.judged},
                 {"analysis", ofClasses.contains(one.name) ? QJsonValue(ofClasses[one.name]) : QJsonValue()}};
         })}};
    for (const char* key : {"drivers", "upstream", "verdicts"}) {
        json[key] = mergedOverClasses(classes.judged(), ofClasses, key);
    }
    return json;
}

}  // namespace covaria::present
