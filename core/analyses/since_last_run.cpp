#include "core/analyses/since_last_run.h"

#include "core/base/statistics.h"
#include "core/model/joint_model.h"
#include "core/model/needed_columns.h"
#include "core/model/prediction.h"
#include "core/study/response_record.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QJsonArray>

namespace covaria::analyses {
namespace {

/// Fewer new rows say little of a mean or of an error.
constexpr Index fewestNewRows = 10;
/// Below this, the variance of a mean cannot be estimated.
constexpr double fewestIndependentRows = 3;
/// A typical error varies by about this factor between cross-validation folds.
constexpr double usualGrowthOfError = 1.25;

/// The JSON of each response that has drivers of its own.
std::vector<QJsonObject> findingsIn(const QJsonObject& json) {
    const QJsonArray all = json.contains("responses") ? json["responses"].toArray() : QJsonArray{json};
    std::vector<QJsonObject> findings;
    for (const auto& one : all) {
        if (one.toObject().contains("drivers") && one.toObject().contains("verdicts")) {
            findings.push_back(one.toObject());
        }
    }
    return findings;
}

QMap<QString, QJsonObject> byColumn(const QJsonValue& verdicts) {
    QMap<QString, QJsonObject> columns;
    for (const auto& verdict : verdicts.toArray()) {
        columns[verdict.toObject().value("column").toString()] = verdict.toObject();
    }
    return columns;
}

/// The comparison of one response with its earlier self. The JSON of both must outlive it.
class RunComparison {
public:
    RunComparison(const QJsonObject& earlier, const QJsonObject& later)
        : earlier_(earlier), later_(later), json_{{"response", later["response"]}} {}

    void compareDrivers() {
        const QMap<QString, QJsonObject> before = byColumn(earlier_["drivers"]);
        const QMap<QString, QJsonObject> now = byColumn(later_["drivers"]);
        const QMap<QString, QJsonObject> verdicts = byColumn(later_["verdicts"]);
        QStringList came = now.keys();
        came.removeIf([&](const QString& name) { return before.contains(name); });
        QStringList kept;
        QStringList reversed;
        QStringList cleared;
        QStringList unproven;
        for (const QString& name : before.keys()) {
            if (now.contains(name)) {
                (signOf(before[name]) * signOf(now[name]) < 0 ? reversed : kept) << name;
            } else {
                (verdicts[name]["verdict"] == "no_effect" ? cleared : unproven) << name;
            }
        }
        QStringList sentences;
        const auto tell = [&](const char* key, const QStringList& names, const QString& pattern) {
            json_[key] = QJsonArray::fromStringList(names);
            if (!names.isEmpty()) {
                sentences << pattern.arg(formatNames(names));
            }
        };
        tell("new_drivers", came, Tr::tr("%1 {is a new driver|are new drivers}.", nullptr, came.size()));
        tell("reversed_drivers", reversed,
             Tr::tr("%1 now {acts|act} in the opposite direction.", nullptr, reversed.size()));
        tell("cleared_drivers", cleared,
             Tr::tr("%1 no longer {has|have} an effect.", nullptr, cleared.size()));
        tell("unproven_drivers", unproven,
             Tr::tr("%1 {is|are} no longer named, but these rows do not rule {it|them} out.", nullptr,
                    unproven.size()));
        const bool changed = !sentences.isEmpty();
        tell("kept_drivers", kept, Tr::tr("%1 {is still a driver|are still drivers}.", nullptr, kept.size()));
        headline_ << (changed ? Tr::tr("The drivers have changed.") : Tr::tr("The drivers are the same."));
        details_ << sentences.join(u' ');
    }

    /// `rows` are the new ones of the design.
    void compareLevels(const study::ResponseRecord& record, const Design& design, const Indices& rows) {
        const study::ResponseLevel& before = record.level;
        const study::ResponseLevel now = study::ResponseLevel::of(toStdVector(design.y(rows)));
        const bool binary = design.response.isBinary();
        const auto text = [&](double value) {
            return binary ? formatPercent(value) : withUnit(formatNumber(value), design.response.unit);
        };
        const QString figures = (binary ? Tr::tr("The rate was %1, and is %2 in the %3 new rows.")
                                        : Tr::tr("The mean was %1, and is %2 in the %3 new rows."))
                                    .arg(text(before.mean), text(now.mean), formatCount(std::ssize(rows)));
        json_["mean_before"] = before.mean;
        json_["mean_now"] = now.mean;
        const double independent = std::min(before.independentRows, now.independentRows);
        if (independent < fewestIndependentRows) {
            details_ << figures + u' ' +
                            Tr::tr("It drifts too slowly to tell whether that is a real change.");
            return;
        }
        // Rows that are all alike, as when none has the defect, still have the earlier scatter by chance.
        const double error =
            std::max(now.standardError,
                     before.standardError * std::sqrt(before.independentRows / now.independentRows));
        const bool moved = std::abs(now.mean - before.mean) >
                           studentQuantile(0.975, independent - 1) * std::hypot(before.standardError, error);
        json_["level_changed"] = moved;
        details_ << figures + u' ' +
                        (moved ? Tr::tr("That is more than its usual variation explains.")
                               : Tr::tr("That is within its usual variation."));
        if (moved) {
            headline_ << (now.mean > before.mean ? Tr::tr("The response has risen.")
                                                 : Tr::tr("The response has fallen."));
        }
    }

    /// `guess` is what the model has to beat.
    void checkModel(const model::SavedModel& model, const Table& table, const Design& design,
                    const Indices& rows, double guess, const RunContext& context) {
        Indices rising = elementsAt(design.rows, rows);
        std::ranges::sort(rising);
        QStringList ignored;
        const std::optional<Table> extended = model::withDerivedColumns(
            model.terms, model.terms.withSources(model.fit.columnsUsed()), table, ignored);
        const Table predictions = model::predictRows(model, extended ? *extended : table, rising, context);
        const auto typicalError = [&](const auto& predict) {
            return std::sqrt(summarize(mapped(rows, [&](Index row) {
                                 return std::pow(design.y[row] - predict(row), 2);
                             })).mean);
        };
        const double error = typicalError([&](Index row) {
            return predictions.columns[0]
                .values[std::ranges::lower_bound(rising, design.rows[row]) - rising.begin()];
        });
        const double expected = std::sqrt(earlier_["validation_mse"].toDouble(missingValue));
        const bool helps = error < typicalError([guess](Index) { return guess; });
        // The error of a chance grows with the rate, however good the model is.
        const bool holds = design.response.isBinary() ? helps : error <= usualGrowthOfError * expected;
        json_["model_error"] = error;
        json_["expected_error"] = expected;
        json_["model_holds"] = holds;
        QString verdict = Tr::tr("The earlier model still predicts.");
        if (!holds) {
            verdict = helps ? Tr::tr("The earlier model predicts less well than it did.")
                            : Tr::tr("The earlier model no longer predicts.");
        }
        headline_ << verdict;
        const auto text = [&](double value) {
            return withUnit(formatNumber(value, 3), design.response.unit);
        };
        QStringList sentences{verdict};
        if (!design.response.isBinary()) {
            sentences << Tr::tr("Its typical error in the new rows is %1, where %2 was expected.")
                             .arg(text(error), text(expected));
        }
        if (!holds) {
            sentences << Tr::tr("If you saved it, replace it with the model of this run.");
        }
        details_ << sentences.join(u' ');
    }

    void compareRows(const model::SavedModel* model, const study::AnalysisRequest& request,
                     const RunContext& context) {
        const Roles roles =
            request.roles.only(request.table, request.table.indexOf(later_["response"].toString()));
        const study::Rows all = study::chooseRows(request.table, roles, request.settings, context);
        const Design design = study::designOf(all, roles, study::Markers::SetAside);
        const std::optional<study::ResponseRecord> record =
            study::ResponseRecord::from(earlier_["response_record"]);
        const Indices rows = record ? record->newRowsOf(all, design) : firstIndices(design.y.size());
        json_["new_rows"] = static_cast<double>(rows.size());
        if (std::ssize(rows) < fewestNewRows) {
            details_ << Tr::tr(
                "The file has too few new rows to compare the level of the response, or to check "
                "the earlier model.");
            return;
        }
        if (record && record->outcome != design.response.classes.value(1)) {
            details_ << Tr::tr(
                "The response has other outcomes than before, so its rate cannot be compared.");
            return;
        }
        if (record) {
            compareLevels(*record, design, rows);
        }
        if (model != nullptr && earlier_["predictable"].toBool()) {
            checkModel(*model, request.table, design, rows, record ? record->level.mean : design.y.mean(),
                       context);
        }
    }

    void tellFailure(const QString& cause) {
        details_ << Tr::tr("The earlier model could not be checked. %1").arg(cause);
    }

    QString headline() const { return headline_.join(u' '); }
    const QStringList& details() const { return details_; }
    QJsonObject json() const {
        QJsonObject all = json_;
        QStringList sentences = details_;
        sentences.removeAll(QString());
        all["sentences"] = QJsonArray::fromStringList(sentences);
        return all;
    }

private:
    /// 0 unless the interval of the effect has one sign.
    static int signOf(const QJsonObject& verdict) {
        return static_cast<int>(verdict["interval"][0].toDouble() > 0) -
               static_cast<int>(verdict["interval"][1].toDouble() < 0);
    }

    const QJsonObject& earlier_;
    const QJsonObject& later_;
    QJsonObject json_;
    QStringList headline_;
    QStringList details_;
};

/// The headlines come first, and the details follow the opening or else end the document.
void insertChanges(const Document& headlines, const Document& details, Document& document) {
    const Index opening = document.openingLength();
    document.blocks.insert(opening > 0 ? document.blocks.begin() + opening : document.blocks.end(),
                           details.blocks.begin(), details.blocks.end());
    document.blocks.insert(document.blocks.begin(), headlines.blocks.begin(), headlines.blocks.end());
}

}  // namespace

void addChangesSince(const AnalysisResult& earlier, const study::AnalysisRequest& request,
                     const RunContext& context, AnalysisResult& result) {
    const std::vector<QJsonObject> before = findingsIn(earlier.json);
    const std::vector<QJsonObject> now = findingsIn(result.json);
    Document headlines;
    Document details;
    details.addHeading(Tr::tr("Since the last run"));
    QJsonArray changes;
    for (const QJsonObject& later : now) {
        const QString response = later["response"].toString();
        const auto same = std::ranges::find(
            before, response, [](const QJsonObject& one) { return one["response"].toString(); });
        if (same == before.end()) {
            continue;
        }
        RunComparison comparison(*same, later);
        comparison.compareDrivers();
        try {
            comparison.compareRows(model::memberFor(earlier.model, response).get(), request, context);
        } catch (const DataError& error) {
            comparison.tellFailure(messageOf(error));
        }
        const QString label = now.size() > 1 ? Tr::tr("%1, since the last run").arg(quoted(response))
                                             : Tr::tr("Since the last run");
        headlines.addText(labelled(label, comparison.headline()));
        details.addText(now.size() > 1 ? labelled(response, comparison.details().join(u' ')) : QString());
        details.addParagraphs(Paragraph::Tone::Plain, now.size() > 1 ? QStringList() : comparison.details());
        changes.append(comparison.json());
    }
    if (!changes.isEmpty()) {
        insertChanges(headlines, details, result.document);
        insertChanges(headlines, details, result.brief);
        result.json["since_last_run"] = changes;
    }
}

}  // namespace covaria::analyses
