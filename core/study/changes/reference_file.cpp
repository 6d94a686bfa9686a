#include "core/study/changes/reference_file.h"

#include "core/model/equation_json.h"
#include "core/model/preparation_json.h"
#include "core/text/tr.h"

#include <QFile>
#include <QFileInfo>

#include <cmath>

namespace covaria::study {
namespace {

constexpr int referenceVersion = 2;
constexpr const char* referenceFormat = "covaria-reference";
/// Stands for infinity, which JSON lacks.
constexpr double never = 1e300;

QJsonObject inControlJson(const monitoring::InControlModel& inControl) {
    return {{"deviation", inControl.level.deviation},
            {"rows_per_observation", inControl.level.autocorrelationTime},
            {"observations", inControl.observations},
            {"jump_limit", std::min(inControl.jumpLimit, never)},
            {"step", inControl.step},
            {"roughness", inControl.usualRoughness},
            {"roughness_deviation", inControl.roughness.deviation},
            {"roughness_rows", inControl.roughness.autocorrelationTime}};
}

double positiveIn(const model::JsonFields& fields, const char* key) {
    fields.check(fields.number(key) > 0, key);
    return fields.number(key);
}

monitoring::InControlModel readInControl(const model::JsonFields& fields) {
    return {monitoring::LongRunVariance{positiveIn(fields, "deviation"),
                                        positiveIn(fields, "rows_per_observation")},
            positiveIn(fields, "observations"),
            positiveIn(fields, "jump_limit"),
            fields.number("step"),
            fields.number("roughness"),
            monitoring::LongRunVariance{positiveIn(fields, "roughness_deviation"),
                                        positiveIn(fields, "roughness_rows")}};
}

QJsonArray watchedTermsJson(const SavedReference& reference) {
    const monitoring::Reference& plant = reference.plant;
    QJsonArray terms;
    for (Index j = 0; j < reference.terms.width(); ++j) {
        const Term& term = reference.terms.of(j);
        QJsonObject json{{"column", term.source},
                         {"unit", term.unit},
                         {"mean", plant.scales.means[j]},
                         {"deviation", plant.scales.deviations[j]},
                         {"freezes_after", std::min(plant.freezingLengths[j], never)},
                         {"longest_gap", static_cast<double>(plant.longestGaps[j])},
                         {"precision", jsonNumbers(plant.relations.precision.col(j).head(j + 1))},
                         {"habit", inControlJson(plant.watched[j].inControl)}};
        if (const std::optional<QString>& level = reference.terms.column(j).level) {
            json["level"] = *level;
            json["categories"] = QJsonArray::fromStringList(std::get<Term::Categorical>(term.recipe).levels);
        }
        const auto residual = std::ranges::find(std::span(plant.watched).subspan(reference.terms.width()), j,
                                                &monitoring::Signal::column);
        if (std::to_address(residual) != std::to_address(plant.watched.end())) {
            json["departure"] = inControlJson(residual->inControl);
        }
        terms.append(json);
    }
    return terms;
}

void readWatchedTerms(const std::vector<model::JsonFields>& terms, SavedReference& reference) {
    monitoring::Reference& plant = reference.plant;
    const Index count = std::ssize(terms);
    plant.scales = {Vector(count), Vector(count)};
    plant.freezingLengths.resize(count);
    plant.relations = {Vector::Zero(count), Matrix(count, count)};
    for (Index j = 0; j < count; ++j) {
        const model::JsonFields& term = terms[j];
        model::readColumn(term, term.has("level") ? term.texts("categories") : QStringList(),
                          reference.terms);
        plant.scales.means[j] = term.number("mean");
        plant.scales.deviations[j] = term.number("deviation");
        plant.freezingLengths[j] = positiveIn(term, "freezes_after");
        plant.longestGaps.push_back(term.has("longest_gap")
                                        ? term.index("longest_gap", std::numeric_limits<std::int32_t>::max())
                                        : 0);
        const Vector precision = term.numbers("precision");
        term.check(precision.size() == j + 1 && precision[j] > 0, "precision");
        plant.relations.precision.col(j).head(j + 1) = precision;
        plant.relations.precision.row(j).head(j + 1) = precision;
        plant.watched.push_back({j, false, readInControl(term.object("habit"))});
    }
    for (Index j = 0; j < count; ++j) {
        if (terms[j].has("departure")) {
            plant.watched.push_back({j, true, readInControl(terms[j].object("departure"))});
        }
    }
}

void readResponse(const model::JsonFields& fields, SavedReference& reference) {
    reference.response = {fields.text("column")};
    if (fields.has("classes")) {
        reference.response = {
            fields.text("column"), {}, Response::Kind::Binary, fields.texts("classes"), true};
        fields.check(reference.response.classes.size() == 2, "classes");
    }
    monitoring::ResponseReference& response = reference.ofResponse;
    response.mean = fields.number("mean");
    response.inControl = readInControl(fields.object("habit"));
    for (const model::JsonFields& driver : fields.objects("drivers")) {
        response.drivers.push_back(driver.index("term", reference.terms.width()));
        response.effects.push_back({driver.number("effect"), driver.number("margin")});
    }
}

}  // namespace

void saveReference(const SavedReference& reference, const QString& path) {
    const monitoring::Reference& plant = reference.plant;
    QJsonObject json{{"source", reference.source},
                     {"rows", static_cast<double>(plant.rows)},
                     {"false_alarm_rate", reference.falseAlarmRate},
                     {"limits", QJsonObject{{"row", plant.limits.ofRow},
                                            {"mean", plant.limits.ofMean},
                                            {"usual", plant.limits.usual}}},
                     {"terms", watchedTermsJson(reference)},
                     {"subregressions", model::equationsJson(plant.equations)}};
    model::writePreparation(reference.terms, json);
    if (!reference.response.name.isEmpty()) {
        const monitoring::ResponseReference& response = reference.ofResponse;
        QJsonArray drivers;
        for (std::size_t k = 0; k < response.drivers.size(); ++k) {
            drivers.append(QJsonObject{{"term", static_cast<double>(response.drivers[k])},
                                       {"effect", response.effects[k].value},
                                       {"margin", std::min(response.effects[k].margin, never)}});
        }
        QJsonObject stored{{"column", reference.response.name},
                           {"mean", response.mean},
                           {"habit", inControlJson(response.inControl)},
                           {"drivers", drivers}};
        if (reference.response.inWords) {
            stored["classes"] = QJsonArray::fromStringList(reference.response.classes);
        }
        json["response"] = stored;
    }
    // The first version would read a response in words by its codes.
    model::saveJson(json, referenceFormat, reference.response.inWords ? referenceVersion : 1, path,
                    QJsonDocument::Compact);
}

SavedReference loadReference(const QString& path) {
    const model::JsonFields fields = model::JsonFields::open(
        path, referenceFormat, referenceVersion,
        Tr::tr(
            "%1 is not a Covaria reference, or is damaged. Save the reference again from Changes (--save).")
            .arg(path));
    SavedReference reference{fields.text("source")};
    readWatchedTerms(fields.objects("terms"), reference);
    fields.check(reference.terms.width() > 0, "terms");
    model::readPreparation(fields, reference.terms);
    reference.falseAlarmRate = positiveIn(fields, "false_alarm_rate");
    reference.plant.rows = fields.index("rows", std::numeric_limits<std::int32_t>::max());
    reference.plant.equations = model::readEquations(fields, reference.terms.width());
    const model::JsonFields limits = fields.object("limits");
    reference.plant.limits = {positiveIn(limits, "row"), positiveIn(limits, "mean"),
                              positiveIn(limits, "usual")};
    if (fields.has("response")) {
        readResponse(fields.object("response"), reference);
    }
    return reference;
}

bool isSavedReference(const QString& path) {
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) &&
           file.peek(64).simplified().replace(" ", "").startsWith("{\"");
}

}  // namespace covaria::study
